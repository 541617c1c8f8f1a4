//! From the filter's car to the paper's: the circle that it would settle on if the command were held.
//!
//! Taken at the equivalent delay, that circle answers a change of the command as the paper's model
//! does. So the planner feeds back only the integrating modes, and leaves the yaw resonance alone.

use super::filter::Filter;
use super::input::FilterInput;
use super::model::car::{Car, Motion};
use super::model::pose_history::Viewpoint;
use super::model::priors::unit_angle;
use super::model::state::*;
use super::{Response, Rival, Start};
use crate::math::dual::Dual;
use crate::math::kalman::Vector;
use crate::planner::road::{Curve, Pose, RoadPoint};
use crate::planner::settings::SETTINGS;

/// A shorter lever counts as none, in m.
const LEAST_LEVER: f64 = 0.02;

/// A path against a straight line, as a parabola in the distance along it.
#[derive(Clone, Copy)]
struct Circle {
    /// m, rad and 1/m.
    lateral: f64,
    course: f64,
    kappa: f64,
}

impl Circle {
    fn after(self, s: f64) -> Self {
        let lateral = self.lateral + s * (self.course + 0.5 * s * self.kappa);
        Self { lateral, course: self.course + s * self.kappa, ..self }
    }
}

impl Filter {
    /// Writes the believed `road`, with stations from the car, and finds where a plan starts on it.
    pub fn start(&self, input: &FilterInput, planned: f64, added: f64, road: &mut Curve) -> Start {
        self.knots.write(&self.kalman, &Viewpoint::present(input.config, &self.kalman.x), road);
        if !input.config.source().is_on_car() {
            self.append_frame(input, road);
        }
        let mut x = self.kalman.x;
        let caution = self.caution(input, road);
        // The steering that a usual side force needs stays, or the car would stand off the centre.
        let usual = SETTINGS.plan.side_force;
        x[BIAS] += caution * x[SIDE_FORCE].clamp(-usual, usual);
        x[UNDERSTEER] -= caution;
        // To fight a hand or an end stop in full would wind the command up. A disturbance that swings is
        // the model's error, and to fight that would keep it swinging.
        let [most, factor] = SETTINGS.plan.most_disturbance;
        let most = f64::from(!input.is_driven) * most * unit_angle(input.config, input.speed);
        let lasting = (factor * self.supervisor.push).clamp(-most, most);
        x[DISTURBANCE] = x[DISTURBANCE].clamp(lasting.min(0.0), lasting.max(0.0));
        // Where no frame says that it is the lane which slides, the car is kept from following it.
        x[YAW] += self.staleness(input) * x[SLIDE] / input.speed.max(2.0);
        let mut start = start(input, x, planned, added, road);
        // A steering that has just fallen far behind may be at its rate limit. To ask for more would make the
        // car swing ever wider.
        let [usual, slowest, behind] = SETTINGS.plan.rack_rate;
        let strain = (self.supervisor.steering_jump() / behind).min(1.0);
        start.response.rack_rate = usual + strain * (slowest - usual);
        self.course_bias.apply(x[OFFSET], input.speed, &mut start);
        let mixture = self.rival_road.mixture(&self.knots, &x, input.speed);
        Start { is_rejoining: self.rejoining > 0.0, rival: self.rival, mixture, ..start }
    }

    /// How much of the understeer the plan leaves out, in rad per m/s².
    ///
    /// On a straight `road`, a backlash or a hand passes for understeer, and a car that is taken for too
    /// dull is steered too hard. In a bend it would run wide without.
    fn caution(&self, input: &FilterInput, road: &Curve) -> f64 {
        let v = input.speed;
        let bends = [0.0, v].map(|s| road.walk().at(s).kappa * v * v / SETTINGS.car.excitation);
        let deviations = SETTINGS.plan.caution / (1.0 + bends[0].powi(2) + bends[1].powi(2));
        (self.kalman.x[UNDERSTEER] - input.config.vehicle_understeer_gradient)
            .clamp(0.0, deviations * self.kalman.variance(UNDERSTEER).sqrt())
    }

    /// Continues `road` by the frame's points beyond the knots.
    fn append_frame(&self, input: &FilterInput, road: &mut Curve) {
        let travelled = input.now.odometer - input.dated.taken.odometer;
        let (end, frame) = (road.points()[KNOTS - 1], &input.frame.curve);
        let turn = end.theta - frame.walk().at(end.s + travelled).theta;
        for point in
            frame.points().iter().filter(|point| point.s - travelled > end.s + self.knots.spacing)
        {
            let s = point.s - travelled;
            let offset_std = end.offset_std + (s - end.s) * end.std[0];
            road.push(RoadPoint { s, theta: point.theta + turn, offset_std, ..*point });
        }
    }
}

/// The circle that the path nears while the motion goes `from` one `to` a settled one, at the speed `v`.
fn asymptote(car: &Car<0>, v: f64, from: &Motion<0>, to: &Motion<0>) -> Circle {
    // With `M·ẋ = A·x`, the integral of a transient over time is what settles under `M·x`.
    let integral = |x: Motion<0>| {
        car.settled(&Motion {
            front_slip: car.inertia.front_slip * x.front_slip,
            rear_slip: car.inertia.rear_slip * x.rear_slip,
            wheel: car.inertia.wheel * x.wheel,
        })
    };
    let area = integral(Motion {
        front_slip: from.front_slip - to.front_slip,
        rear_slip: from.rear_slip - to.rear_slip,
        wheel: from.wheel - to.wheel,
    });
    let moment = integral(area);
    Circle {
        lateral: v * (car.side_slip(&area).value - v * car.kappa(&moment).value),
        course: v * car.kappa(&area).value + car.side_slip(to).value,
        kappa: car.kappa(to).value,
    }
}

/// The start of a plan made now, for a car in the state `x` at station 0 of `road`.
fn start(input: &FilterInput, mut x: Vector, planned: f64, added: f64, road: &mut Curve) -> Start {
    let (history, time, v) = (input.history, input.now.time, input.speed);
    // At low speed the car's middle swings out ahead of the turn, which no delay describes. So the plan is
    // made for the point behind it that does not slip, and for the path that this trails along.
    let lever = x[LEVER] - x[REAR_COMPLIANCE] * v * v;
    let lever = if lever > LEAST_LEVER { lever } else { 0.0 };
    if lever > 0.0 {
        road.trail(lever);
        (x[LEVER], x[OFFSET]) = (x[LEVER] - lever, x[OFFSET] - lever * x[YAW]);
    }
    let (mut car, zero) =
        (Car::<0>::new(input.config, &x, v, input.acceleration), Dual::constant(0.0));
    let course = x[YAW] + car.side_slip(&car.motion).value + lever * car.kappa(&car.motion).value;

    // The commands in the dead time act whatever is planned.
    let dead_time = car.dead_time.value.max(0.0);
    let travel = car.drive(Some(history), time, dead_time);
    let command = Dual::constant((planned + added) * car.command_gain + x[DISTURBANCE]);
    car.turn_through_backlash(command - car.motion.wheel);
    let held = car.settled(&car.forcing(command));
    let mut circle = asymptote(&car, v, &car.motion, &held);
    circle.lateral += x[OFFSET] + v * dead_time * x[YAW] + travel.lateral.value;
    circle.course += x[YAW] + travel.turn.value;

    // The answer to a step of the command gives the equivalent delay, here as a distance.
    let rest = Motion { front_slip: zero, rear_slip: zero, wheel: zero };
    let unit = car.settled(&Motion { wheel: Dual::constant(car.command_gain), ..rest });
    let step = asymptote(&car, v, &rest, &unit);
    let lag = -step.course / step.kappa;
    let (circle, ahead) = (circle.after(lag), v * dead_time + lag);

    let (here, there) = (road.walk().at(0.0), road.walk().at(ahead));
    // The straight line is the lane's tangent at the car.
    let axis = here.theta + lever * here.kappa;
    let tangent = there.theta - axis;
    let gain = step.kappa;
    Start {
        pose: Pose {
            d: circle.lateral
                - (lever * lever * here.kappa + there.area - here.area - ahead * axis),
            theta: circle.course - tangent,
        },
        road: there,
        ahead,
        delay: ahead / v,
        tangent: tangent - course,
        is_rejoining: false,
        rival: Rival::default(),
        mixture: None,
        response: Response {
            gain,
            lever,
            damping: 1.0,
            rack_rate: SETTINGS.plan.rack_rate[0],
            bias: circle.kappa - gain * planned,
            spread: step.after(lag).lateral / step.kappa,
        },
    }
}
