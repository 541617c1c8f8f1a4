//! What a plan in shadow started from, for `funnel replay`.

use super::Planner;
use crate::planner::interface::inputs::Inputs;
use crate::planner::road::{self, Moment};

/// A line is read as at this speed at most, in m/s. A speed in the wrong unit would smooth its bends away.
const BASE_SPEED: f64 = 12.0;

/// The lane at the car, as one frame has it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SeenLane {
    /// When it was so, in s; and whether a timestamp says that.
    pub time: f64,
    pub is_stamped: bool,
    /// The car against the lane, in m and rad; and the lane's curvature, in 1/m.
    pub offset: f64,
    pub heading: f64,
    pub curvature: f64,
}

pub struct Witness {
    pub lane: SeenLane,
    /// The driver's steering-wheel angle, as an input or else the filter tells it; in rad.
    pub wheel: f64,
}

impl Planner {
    /// Whether the last attempt to plan gave a shadow command.
    pub(crate) fn has_shadow(&self) -> bool {
        self.memory.shadow.is_some()
    }

    /// Whether `inputs` have a road, where all before had none.
    pub(crate) fn meets_first_road(&self, inputs: &Inputs) -> bool {
        !self.memory.road_seen && road::empty_input(&self.config, inputs).is_none()
    }

    /// None unless the step from `time` made a plan.
    pub(crate) fn witness(&self, time: f64) -> Option<Witness> {
        let (memory, config) = (&self.memory, &self.config);
        memory.shadow.filter(|_| memory.motion.start() == time)?;
        let now = Moment { time, odometer: memory.history.odometer_at(time) };
        let dated = memory.clock.last();
        let at_car = self.frame.at_car(config, dated, now, memory.speed.min(BASE_SPEED));
        let is_on_car = config.source().is_on_car();
        let lane = SeenLane {
            time: if is_on_car { dated.taken.time } else { time },
            is_stamped: dated.is_stamped || !is_on_car,
            offset: self.frame.pose.d,
            heading: at_car.heading,
            curvature: at_car.curvature,
        };
        let wheel = self.command_for(memory.history.steering_at(time)).steering_wheel_angle;
        Some(Witness { lane, wheel })
    }
}
