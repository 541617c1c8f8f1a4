//! What a plan is made from, besides the speeds.

use super::corridor::Corridor;
use crate::planner::estimate::Start;
use crate::planner::interface::command::Steering;
use crate::planner::road::Curve;

pub struct Situation<'a> {
    pub road: &'a Curve,
    pub corridor: Corridor<'a>,
    /// The car's station among those of the corridor, in m.
    pub travelled: f64,
    pub start: Start,
    pub steering: Steering,
    /// The car's present speed, and its direction of travel as the plan is to count it.
    pub speed: f64,
    pub theta: f64,
    /// The curvature that a lowered limit still lets pass in 1/m, and the rate at which that falls.
    pub overhang: [f64; 2],
}
