//! Keeps the road belief and the car's pose up to date, and finds where the next plan starts.

use serde::{Deserialize, Serialize};

use super::config::Config;
use super::history::History;
use super::inputs::{Inputs, within};
use super::leg::{Leg, Moment, Pose};
use super::observer::Observer;
use super::road::sources::{self, Sighting};
use super::road::{Belief, RoadPoint, Viewpoint, wrap};
use super::status::Fault;

/// After this long without a measurement the observer starts afresh, in s.
const LOST_AFTER: f64 = 3.0;
/// A sensor's offset and heading that stay the same count as held for this long, in s.
const HELD_FOR: f64 = 0.5;
/// The share of the evidence on the angles that outlasts a frame.
const EVIDENCE_KEPT: f64 = 0.98;
/// Less evidence than this, in rad², can come from noise on a straight road.
const CONVINCING: f64 = 1e-4;
/// A timestamp may be this far ahead of the simulation, in s, and then counts as now. One that is
/// further ahead is from another clock, or in another unit.
const EARLY: f64 = 2.0;

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Tracking {
    pub belief: Belief,
    observer: Observer,
    /// The last measurement, and the time from which it has been the same.
    sighting: Sighting,
    changed: f64,
    /// Evidence that the angles of frames without a timestamp are fixed to the world (positive), or
    /// turn with the car; in rad². None while their first angle has never changed.
    fixed_angles: Option<f64>,
}

/// The car at the time when a command sent now takes effect.
pub struct Start {
    pub pose: Pose,
    /// The believed road there.
    pub road: RoadPoint,
    /// Distance ahead of the car's present position, in m.
    pub ahead: f64,
    /// The time until then, in s.
    pub delay: f64,
    /// Curvature that the car drives beyond the command, in 1/m.
    pub bias: f64,
    /// The road's tangent there minus the car's measured direction of travel, in rad.
    pub tangent: f64,
}

impl Tracking {
    /// Forgets the road and the pose; and the steering bias too, unless `keep_bias`.
    pub fn forget(&mut self, keep_bias: bool) {
        self.belief.clear();
        self.observer.lose_track();
        if !keep_bias {
            self.observer = Observer::default();
        }
    }

    /// Takes the road and the pose from `inputs`. On a fault, nothing has changed.
    #[inline(always)]
    pub fn update(
        &mut self,
        config: &Config,
        inputs: &Inputs,
        history: &History,
        now: Moment,
    ) -> Result<(), Fault> {
        let sighting = sources::read(config, inputs, self.belief.incoming())?;
        within("road.timestamp", &[inputs.road_timestamp], -1e12, now.time.max(0.0) + EARLY)?;
        let stamp = (inputs.road_timestamp >= 0.0).then_some(inputs.road_timestamp);
        let taken = match stamp {
            Some(time) if time < now.time => {
                let odometer =
                    self.belief.origin_of(time).unwrap_or_else(|| history.odometer_at(time));
                Moment { time, odometer: odometer.min(now.odometer) }
            }
            _ => now,
        };
        let age = now.time - taken.time;
        let timed_out = config.road_timeout > 0.0 && age > config.road_timeout;
        if timed_out && now.odometer - taken.odometer > self.belief.incoming().end() {
            return Err(Fault::Stale { age });
        }

        // A sensor measures the pose with the frame; with points, the pose is the present one.
        let from_sensor = config.road_source != 0;
        let measured = if from_sensor { taken } else { now };
        let filtering = config.filters();
        let last = self
            .observer
            .moment()
            .filter(|last| filtering && (0.0..LOST_AFTER).contains(&(measured.time - last.time)));
        // An unchanged reading is being held for a while. After that, the loop is open or at rest.
        let unchanged = last.is_some()
            && (sighting.d, sighting.theta) == (self.sighting.d, self.sighting.theta);
        if !unchanged {
            self.changed = measured.time;
        }
        let held = unchanged
            && from_sensor
            && (measured.time - self.changed < HELD_FOR || self.belief.is_held());
        if let Some(last) = last.filter(|_| !unchanged) {
            // The way here was driven on the belief so far.
            self.observer.predict(
                config,
                &Leg::new(history, &self.belief, self.delay(config), last, measured),
                measured,
                self.sighting.misfit,
            );
        }

        let turned = sighting.rotation != self.sighting.rotation;
        if last.is_some() && stamp.is_none() && turned {
            self.weigh_angles(&sighting, measured);
        }
        let from = Viewpoint { time: taken.time, odometer: taken.odometer, speed: inputs.ego_v };
        if let Some(elapsed) = self.belief.accept(config, stamp, turned, from).filter(|_| filtering)
        {
            self.observer.renew_frame(self.belief.tangent_variance(), elapsed);
        }
        if held {
            return Ok(());
        }
        self.sighting = sighting;
        let pose = Pose { d: sighting.d, heading: self.heading(&sighting, measured) };
        match last {
            Some(_) if unchanged => self.observer.pin(measured, pose),
            Some(_) => self.observer.correct(config, pose, inputs.ego_v),
            None if filtering => self.observer.start(
                config,
                measured,
                pose,
                inputs.ego_v,
                self.belief.tangent_variance(),
            ),
            None => self.observer.place(measured, pose),
        }
        Ok(())
    }

    /// Weighs whether the frames' angles are fixed to the world, by whether the first one has turned
    /// as much as the road did since the frame before.
    fn weigh_angles(&mut self, sighting: &Sighting, moment: Moment) {
        let mut walk = self.belief.curve().walk();
        let (first, turned) =
            (walk.at(0.0).theta, wrap(sighting.rotation - self.sighting.rotation));
        let road = walk.at(self.belief.station(moment.odometer).max(0.0)).theta - first;
        let kept = EVIDENCE_KEPT * self.fixed_angles.unwrap_or(0.0);
        self.fixed_angles = Some(kept + turned.powi(2) - (turned - road).powi(2));
    }

    /// The measured direction of travel against the road.
    #[inline(always)]
    fn heading(&self, sighting: &Sighting, moment: Moment) -> f64 {
        let belief = &self.belief;
        // Angles that turn with the car still count from the road at the car, however old the frame.
        let turning =
            belief.is_held() && self.fixed_angles.is_none_or(|evidence| evidence < -CONVINCING);
        let station = if turning { 0.0 } else { belief.station(moment.odometer) };
        wrap(
            sighting.theta + sighting.side_slip
                - belief.rotation()
                - belief.curve().walk().at(station).theta,
        )
    }

    /// Time from the command to the path's curvature, in s.
    pub fn delay(&self, config: &Config) -> f64 {
        self.observer.delay(config)
    }

    /// Carries the pose over `delay`, in which the car drives `ahead` metres.
    #[inline(always)]
    pub fn start(&self, history: &History, now: Moment, delay: f64, ahead: f64) -> Start {
        let then = Moment { time: now.time + delay, odometer: now.odometer + ahead };
        let leg =
            Leg::new(history, &self.belief, delay, self.observer.moment().unwrap_or(now), then);
        let [measured_at, road] = leg.road;
        Start {
            pose: leg.carry(self.observer.pose(), self.observer.bias(), false),
            road,
            ahead,
            delay,
            bias: self.observer.bias(),
            tangent: road.theta - measured_at.theta - self.observer.pose().heading,
        }
    }
}
