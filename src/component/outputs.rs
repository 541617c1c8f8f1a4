//! The table of the FMU's outputs.

use super::variables::Kind::{self, Boolean, Integer, Real};
use crate::planner::command::Planner;
use crate::planner::interface::config::MAX_STEPS;
use crate::planner::interface::plan::Node;

pub struct Output {
    /// Permanent, and unique over all tables.
    pub id: u32,
    pub name: &'static str,
    pub unit: &'static str,
    pub kind: Kind,
    pub count: usize,
    pub about: &'static str,
    pub source: Source,
}

#[derive(Clone, Copy)]
pub enum Source {
    Planner(fn(&Planner) -> f64),
    Node(fn(&Node) -> f64),
}

impl Output {
    /// Nodes beyond the plan read as zero.
    #[inline]
    pub fn read(&self, planner: &Planner, index: usize) -> f64 {
        match self.source {
            Source::Planner(read) => read(planner),
            Source::Node(read) => planner.plan().node(index).map_or(0.0, |node| read(&node)),
        }
    }
}

const fn scalar(
    id: u32,
    name: &'static str,
    unit: &'static str,
    kind: Kind,
    read: fn(&Planner) -> f64,
    about: &'static str,
) -> Output {
    Output { id, name, unit, kind, count: 1, about, source: Source::Planner(read) }
}

const fn per_node(
    id: u32,
    name: &'static str,
    unit: &'static str,
    read: fn(&Node) -> f64,
    about: &'static str,
) -> Output {
    Output { id, name, unit, kind: Real, count: MAX_STEPS + 1, about, source: Source::Node(read) }
}

#[rustfmt::skip]
pub const OUTPUTS: &[Output] = &[
    scalar(200, "cmd.kappa", "1/m", Real, |p| p.command().kappa,
        "Commanded curvature."),
    scalar(201, "cmd.kappa_dot", "1/(m.s)", Real, |p| p.command().kappa_dot,
        "Rate of the commanded curvature."),
    scalar(202, "cmd.u", "1/(m.s2)", Real, |p| p.command().u,
        "Second derivative of the commanded curvature, just before the step's end."),
    scalar(203, "cmd.steering_angle", "rad", Real, |p| p.command().steering_angle,
        "The command as road-wheel angle: (vehicle.wheelbase + vehicle.understeer_gradient * v^2) * cmd.kappa."),
    scalar(204, "cmd.steering_wheel_angle", "rad", Real, |p| p.command().steering_wheel_angle,
        "The command as steering-wheel angle."),
    scalar(205, "status", "", Integer, |p| f64::from(p.command().status as u8),
        "0 planned; 1 planned with relaxed limits; 2 holding (standstill, reverse, not engaged); \
         3 unusable input, following the last plan; 4 no plan left."),
    scalar(206, "alert", "", Integer, |p| p.command().alert.into(),
        "0 when all is well; else a sum of 1: the car is outside its lane or bounds, or about to be; \
         2: the steering does not follow the command; 4: inputs contradict each other; 8: the frames' \
         clock does not fit the simulation's; 16: the road needs more than a limit allows."),
    scalar(207, "lane.change_phase", "", Integer, |p| f64::from(p.lane_change_phase() as u8),
        "0 none; 1 waiting, for the first second or for room between the bounds; 2 moving; \
         3 done, while lane.change is still held; 4 returning to the old lane."),
    scalar(208, "advice.speed", "m/s", Real, |p| p.advised_speed(),
        "The highest speed from which the believed road can be driven within advice.lateral_acceleration \
         and advice.deceleration, with a margin that grows with the funnel. At most 100."),
    scalar(210, "plan.cost", "", Real, |p| p.plan().cost(),
        "Objective of the last plan."),
    scalar(211, "plan.iterations", "", Integer, |p| p.plan().iterations().into(),
        "Solver iterations of the last plan."),
    scalar(212, "plan.optimal", "", Boolean, |p| p.plan().is_optimal().into(),
        "False if the solver stopped at its bound on iterations."),
    scalar(213, "plan.count", "", Integer, |p| p.plan().node_count() as f64,
        "Nodes of the last plan, N + 1; 0 before the first."),
    scalar(214, "observer.bias", "1/m", Real, |p| p.plan().steering_bias(),
        "Curvature that the vehicle is estimated to drive beyond the command."),
    scalar(215, "observer.delay", "s", Real, |p| p.plan().delay(),
        "The delay that the last plan allowed for: vehicle.delay, or with the filter the equivalent delay at this speed."),
    scalar(216, "observer.understeer_gradient", "rad.s2/m", Real, |p| p.plan().understeer_gradient(),
        "The understeer gradient as learnt: vehicle.understeer_gradient, as the observer corrected it."),
    scalar(217, "observer.offset", "m", Real, |p| p.plan().offset(),
        "Estimated offset of the reference point from the lane centre, left positive. Without the filter, the frame's."),
    scalar(218, "observer.heading_error", "rad", Real, |p| p.plan().heading_error(),
        "Estimated yaw minus the road's tangent angle at the reference point. Without the filter, the frame's."),
    per_node(220, "plan.n###.s", "m", |n| n.s,
        "Distance of the node ahead of where the car was when the plan was made."),
    per_node(221, "plan.n###.d", "m", |n| n.state[0],
        "Planned offset."),
    per_node(222, "plan.n###.theta", "rad", |n| n.state[1],
        "Planned direction of travel, counted like ego.theta; with road.source 1 to 3, from the measured one."),
    per_node(223, "plan.n###.kappa", "1/m", |n| n.state[2],
        "Planned curvature command."),
    per_node(224, "plan.n###.kappa_dot", "1/(m.s)", |n| n.state[3],
        "Planned rate of the curvature command."),
    per_node(225, "plan.n###.u", "1/(m.s2)", |n| n.u,
        "Mean planned input from this node to the next."),
    per_node(230, "funnel.n###.d", "m", |n| n.half_width[0],
        "Half-width of the funnel in the offset, before it is cut to the lane."),
    per_node(231, "funnel.n###.theta", "rad", |n| n.half_width[1],
        "Half-width of the funnel in the heading."),
    per_node(232, "funnel.n###.kappa", "1/m", |n| n.half_width[2],
        "Half-width of the funnel in the curvature."),
    per_node(233, "funnel.n###.kappa_dot", "1/(m.s)", |n| n.half_width[3],
        "Half-width of the funnel in the curvature's rate."),
    per_node(240, "reference.n###.theta", "rad", |n| n.reference[1],
        "Tangent angle of the believed road."),
    per_node(241, "reference.n###.kappa", "1/m", |n| n.reference[2],
        "Curvature of the believed road."),
    scalar(250, "shadow.kappa", "1/m", Real, |p| p.shadow().kappa,
        "With shadow.enabled, the curvature that would be commanded 0.5 s after taking over now. \
         Where there is no plan it is cmd.kappa, and without that parameter 0."),
    scalar(251, "shadow.steering_wheel_angle", "rad", Real, |p| p.shadow().steering_wheel_angle,
        "The same as steering-wheel angle."),
];
