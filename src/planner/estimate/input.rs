//! What the filter is told at each step, and what that leaves unseen.

use super::history::History;
use super::model::state::LATENCY;
use super::neighbours::Neighbours;
use super::signals::Signals;
use crate::math::kalman::Kalman;
use crate::planner::interface::config::Config;
use crate::planner::road::{Dated, Frame, Moment};

/// All that one step of the filter is told.
pub struct FilterInput<'a> {
    pub config: &'a Config,
    pub frame: &'a Frame,
    pub dated: Dated,
    pub signals: &'a Signals,
    pub history: &'a History,
    pub now: Moment,
    /// In m/s, above 0.
    pub speed: f64,
    /// In m/s².
    pub acceleration: f64,
    /// The path's measured curvature, if it is to be used; in 1/m.
    pub kappa: Option<f64>,
    /// Whether a driver steers, and not the command.
    pub is_driven: bool,
    /// In m.
    pub lane_width: f64,
    pub neighbours: Neighbours,
}

impl FilterInput<'_> {
    /// Whether a driver steers, and only the lane shows how.
    pub(super) fn is_blind(&self) -> bool {
        self.is_driven && self.signals.wheel.last().or(self.signals.yaw_rate.last()).is_none()
    }

    /// Whether it is a sensor's frame without a timestamp, and so older than it seems.
    pub(super) fn is_undated(&self) -> bool {
        !self.dated.is_stamped && self.config.source().is_on_car()
    }

    /// By how much, in s.
    pub(super) fn latency(&self, kalman: &Kalman) -> f64 {
        f64::from(self.is_undated()) * kalman.x[LATENCY]
    }

    /// How far back the last measurement lies that shows a driver's steering, in m.
    pub(super) fn steering_behind(&self, kalman: &Kalman) -> f64 {
        let since = self.now.odometer - self.dated.taken.odometer;
        let is_late = self.is_blind() && self.config.source().is_on_car();
        f64::from(is_late) * (since + self.speed * self.latency(kalman))
    }
}
