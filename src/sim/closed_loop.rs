//! The closed loop: perception, the controller and the car, step by step.

use super::controllers::{Controller, Inputs};
use super::metrics::coverage;
use super::metrics::recorder::{FINAL_WINDOW, Recorder};
use super::metrics::trace::{self, Detail, Run, Sample, Snapshot, Trace};
use super::pace::Pace;
use super::plant::{self, Command, Plant, Vehicle};
use super::scenario::Scenario;
use super::sensors::{Measurement, Perception, Sensor, Signals};
use super::settings::event::{self, reached};
use super::settings::{PlantKind, Timing};
use crate::formats::Result;
use crate::formats::road::speed::Motion;
use crate::master::Instance;

/// A run is cut short when the car is further than this from the lane centre, m.
const OFF_THE_ROAD: f64 = 50.0;
/// Up to this value, `status` says that the command is from a new plan.
const LAST_PLANNED_STATUS: i32 = 1;

/// A run in progress.
pub struct ClosedLoop<'a> {
    scenario: &'a Scenario,
    /// s.
    step: f64,
    sensor: &'a Sensor<'a>,
    perception: Perception<'a>,
    signals: Signals<'a>,
    controller: Controller<'a>,
    plant: Plant<'a>,
    pace: Pace<'a>,
    recorder: Recorder<'a>,
    /// The jumps of the lane so far, m.
    lane_shift: f64,
    /// The newest frame that the controller has.
    seen: Option<Measurement>,
}

impl<'a> ClosedLoop<'a> {
    pub fn new(
        sensor: &'a Sensor<'a>,
        perception: Perception<'a>,
        signals: Signals<'a>,
        controller: Controller<'a>,
        plant: Plant<'a>,
        pace: Pace<'a>,
    ) -> Self {
        let scenario @ Scenario { settings, .. } = sensor.scenario;
        let step = Timing::new(&settings.plant, &sensor.settings).step;
        Self {
            scenario,
            step,
            sensor,
            perception,
            signals,
            controller,
            plant,
            pace,
            recorder: Recorder::new(scenario, step),
            lane_shift: 0.0,
            seen: None,
        }
    }

    /// Fills in `run`. A fault of an FMU ends it.
    pub fn run(mut self, mut run: Run, detail: Detail) -> Run {
        let (mut sample, mut done) = (Sample::default(), 0);
        let driven = self.drive(detail, &mut done, &mut sample, &mut run.trace);
        self.observe(done, &mut sample);
        self.recorder.add_state(&sample, true);
        if detail >= Detail::Samples {
            run.trace.samples.push(Sample { peaks: self.recorder.peaks, ..sample });
        }
        let mut instances = [self.controller.instance(), self.plant.instance()];
        let ended =
            driven.and_then(|()| instances.iter_mut().flatten().try_for_each(|i| i.terminate()));
        run.end = trace::rounded(sample.time);
        if let Err(error) = ended {
            run.fail(Some(run.end), &error);
        }
        run.messages = instances.into_iter().flatten().flat_map(Instance::take_messages).collect();

        let completed = self.on_the_road() && run.failure.is_none();
        self.recorder.finish(completed, &mut run);
        run.coverage = coverage::count(&self.scenario.course.road, &run.trace.snapshots);
        run
    }

    /// Takes the steps, and counts them in `done`.
    fn drive(
        &mut self,
        detail: Detail,
        done: &mut u64,
        sample: &mut Sample,
        trace: &mut Trace,
    ) -> Result<()> {
        let (steps, rate) = (self.pace.steps(), self.scenario.settings.trace_rate);
        let sample_stride = trace::stride(trace::sampling(rate, self.step), self.step, steps);
        let snapshot_stride = trace::stride(trace::SNAPSHOTS, self.step, steps);
        let mut known = Vec::new();
        while self.pace.goes_on(*done) && self.on_the_road() {
            let motion = self.observe(*done, sample);
            self.plan(sample, motion)?;
            if detail >= Detail::Samples && done.is_multiple_of(sample_stride) {
                sample.learnt = self.controller.learnt()?;
                sample.peaks = std::mem::take(&mut self.recorder.peaks);
                trace.samples.push(*sample);
            }
            if detail >= Detail::Plans && done.is_multiple_of(snapshot_stride) {
                trace.snapshots.push(self.snapshot(*sample)?);
            }
            if let Some(instance) = self.controller.instance().filter(|_| detail == Detail::Inputs)
            {
                let before = std::mem::replace(&mut known, instance.given()?);
                let changed =
                    known.iter().enumerate().filter(|&(i, now)| before.get(i) != Some(now));
                trace.inputs.push(changed.map(|(_, &now)| now).collect());
            }
            self.steer(sample, motion)?;
            if self.scenario.settings.speed.follow_advice {
                self.pace.advance(sample.vehicle.station, motion, self.controller.advice()?);
            }
            *done += 1;
        }
        Ok(())
    }

    /// False too for a state that is not a number.
    fn on_the_road(&self) -> bool {
        self.plant.vehicle.d.abs() <= OFF_THE_ROAD
    }

    /// Puts the truth after `index` steps into `sample`, and returns the next step's motion.
    fn observe(&mut self, index: u64, sample: &mut Sample) -> Motion {
        let time = index as f64 * self.step;
        let vehicle = &mut self.plant.vehicle;
        let lane_shift = event::lane_shift(&self.scenario.settings.events, time);
        vehicle.d -= lane_shift - std::mem::replace(&mut self.lane_shift, lane_shift);

        let course = &self.scenario.course;
        let motion = self.pace.motion(time, vehicle.station);
        sample.time = time;
        sample.speed = motion.speed;
        sample.vehicle = *vehicle;
        sample.road = course.road.at(vehicle.station);
        sample.lane = self.recorder.lanes.follow(sample);
        motion
    }

    /// Steps the controller, and puts its command, or the driver's, into `sample`.
    fn plan(&mut self, sample: &mut Sample, motion: Motion) -> Result<()> {
        let (time, vehicle) = (sample.time, &sample.vehicle);
        let settings = &self.scenario.settings;
        let engaged = reached(time, settings.start.engage_time);
        let arriving = self.perception.update(time, vehicle, motion.speed);
        let is_new = arriving.is_some();
        if is_new {
            self.seen = arriving;
        }
        let odometry = self.signals.update(time, vehicle, motion);
        let seen = self.seen.as_ref();
        let inputs = Inputs { time, engaged, vehicle, speed: motion.speed, odometry, seen, is_new };
        (sample.command, sample.status) = self.controller.step(&inputs, self.sensor, self.step)?;
        sample.alert = self.controller.alert()?;
        if let Some(alert) = sample.alert {
            self.recorder.add_alert(sample, alert);
        }

        if engaged {
            self.recorder.add_state(sample, self.pace.is_ending(time, FINAL_WINDOW));
            self.recorder.add_command(sample);
        } else {
            sample.command = self.driver(sample, settings.start.offset);
            self.recorder.add_driver(sample);
        }
        Ok(())
    }

    /// The command of a driver who holds the car at `offset` in the lane that it is in.
    fn driver(&self, sample: &Sample, offset: f64) -> Command {
        let Scenario { settings, course, .. } = self.scenario;
        let offset = offset + self.recorder.lanes.nearest(sample.vehicle.d);
        plant::drive(&sample.vehicle, &course.road, &settings.plant, offset, sample.speed)
    }

    /// Moves the car under the command of `sample`, as far as a driver or a trouble lets it.
    fn steer(&mut self, sample: &Sample, motion: Motion) -> Result<()> {
        let (settings, time) = (&self.scenario.settings, sample.time);
        let mut command = sample.command;
        if let Some(offset) = event::overridden(&settings.events, time) {
            command = self.driver(sample, offset);
        } else if reached(time, settings.start.engage_time) {
            command.steering_angle = event::steered(&settings.events, time, command.steering_angle);
        }
        self.plant.set_grip(event::grip(&settings.events, time));
        self.plant.advance(&command, motion)?;
        // On the plant `plan` the offset is the plan's own, which knows only the believed road.
        if settings.plant.kind == PlantKind::Plan
            && sample.status <= LAST_PLANNED_STATUS
            && let [now, next] = self.controller.plan(&sample.vehicle, 2)?[..]
        {
            let Vehicle { d, .. } = sample.vehicle;
            self.plant.vehicle.d = d + (next.state[0] - now.state[0]);
        }
        Ok(())
    }

    fn snapshot(&self, sample: Sample) -> Result<Snapshot> {
        let nodes = match sample.status <= LAST_PLANNED_STATUS && self.controller.shows_plan() {
            true => self.controller.plan(&sample.vehicle, usize::MAX)?,
            false => Vec::new(),
        };
        let frame = self.seen.as_ref().map(|seen| seen.frame.clone()).unwrap_or_default();
        Ok(Snapshot { sample, frame, nodes })
    }
}
