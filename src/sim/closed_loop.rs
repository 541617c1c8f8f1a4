//! The closed loop: perception, the FMU and the car, step by step.

use super::meter::Meter;
use super::perception::{Frame, Perception};
use super::planners::Planner;
use super::plant::{self, Plant, Vehicle};
use super::scenario::event::{self, TIME_TOLERANCE, reached};
use super::scenario::{Family, Motion, PerceptionSettings, PlantKind, Scenario, Timing};
use super::simulator::{Run, Simulator};
use super::trace::{self, Detail, Sample, Snapshot, Trace};
use super::wiring::Wiring;
use crate::input::Result;

/// A run is cut short when the car is further than this from the lane centre, m.
const OFF_THE_ROAD: f64 = 50.0;
/// Up to this value, `status` says that the command is from a new plan.
const LAST_PLANNED_STATUS: i32 = 1;

/// A run in progress.
pub struct ClosedLoop<'a> {
    scenario: &'a Scenario,
    planner: &'a Planner,
    seed: u64,
    /// s.
    step: f64,
    wiring: Wiring<'a>,
    perception: Perception<'a>,
    plant: Plant<'a>,
    meter: Meter<'a>,
    engaged: bool,
    /// The lane changes so far, m.
    lane_shift: f64,
    /// The newest frame that the FMU has.
    frame: Frame,
}

impl<'a> ClosedLoop<'a> {
    pub fn new(
        simulator: &'a Simulator,
        scenario: &'a Scenario,
        planner: &'a Planner,
        seed: u64,
    ) -> Result<Self> {
        let settings = &scenario.settings;
        let (perception, events) = match planner.ideal {
            true => (flawless(&settings.perception), &[][..]),
            false => (settings.perception, &settings.events[..]),
        };
        let instance = simulator.start(scenario, planner)?;
        let wiring = Wiring::new(instance, &simulator.ports, scenario, perception, events)?;
        let step = Timing::new(&settings.plant, &perception).step;
        let course = &scenario.course;
        let speed = course.motion(0.0, 0.0, step).speed;
        Ok(Self {
            scenario,
            planner,
            seed,
            step,
            perception: Perception::new(scenario, perception, events, wiring.distances(), seed),
            wiring,
            plant: Plant::new(&settings.plant, &settings.start, &course.road, speed, step),
            meter: Meter::new(scenario, step),
            engaged: true,
            lane_shift: 0.0,
            frame: Frame::default(),
        })
    }

    pub fn run(mut self, detail: Detail) -> Result<Run> {
        let steps = (((self.scenario.duration + TIME_TOLERANCE) / self.step) as u64).max(1);
        let sample_stride = trace::stride(trace::SAMPLING, self.step, steps);
        let snapshot_stride = trace::stride(trace::SNAPSHOTS, self.step, steps);
        let mut trace = Trace::default();
        let mut sample = Sample::default();
        let mut done = 0;
        while done < steps && self.on_the_road() {
            let motion = self.observe(done, &mut sample);
            self.plan(&mut sample, motion)?;
            if detail >= Detail::Samples && done % sample_stride == 0 {
                trace.samples.push(sample);
            }
            if detail >= Detail::Plans && done % snapshot_stride == 0 {
                trace.snapshots.push(self.snapshot(sample)?);
            }
            self.steer(&sample, motion)?;
            done += 1;
        }
        self.observe(done, &mut sample);
        self.meter.add_state(&sample);
        if detail >= Detail::Samples {
            trace.samples.push(sample);
        }
        self.wiring.instance.terminate()?;

        let completed = self.on_the_road();
        let (metrics, statuses) = self.meter.finish(&sample.vehicle, completed);
        Ok(Run {
            scenario: self.scenario.name().into(),
            planner: self.planner.name.clone(),
            seed: self.seed,
            metrics,
            statuses,
            messages: self.wiring.instance.take_messages(),
            trace,
        })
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
        let motion = course.motion(time, vehicle.station, self.step);
        sample.time = time;
        sample.speed = motion.speed;
        sample.vehicle = *vehicle;
        sample.road = course.road.at(vehicle.station);
        motion
    }

    /// Feeds and steps the FMU, and puts its command, or the driver's, into `sample`.
    fn plan(&mut self, sample: &mut Sample, motion: Motion) -> Result<()> {
        let (time, vehicle) = (sample.time, &sample.vehicle);
        let settings = &self.scenario.settings;
        let engaged = reached(time, settings.start.engage_time);
        if std::mem::replace(&mut self.engaged, engaged) != engaged {
            self.wiring.set_engaged(engaged)?;
        }
        if let Some(mut measurement) = self.perception.update(time, vehicle, motion.speed) {
            self.wiring.send_frame(time, &mut measurement)?;
            self.frame = measurement.frame;
        }
        self.wiring.send_vehicle(time, vehicle, motion)?;
        self.wiring.instance.do_step(time, self.step)?;
        (sample.command, sample.status) = self.wiring.command(motion.speed)?;

        if engaged {
            self.meter.add_state(sample);
            self.meter.add_command(&sample.command, sample.status);
        } else {
            let (road, offset) = (&self.scenario.course.road, settings.start.offset);
            sample.command = plant::drive(vehicle, road, &settings.plant, offset, motion.speed);
            self.meter.add_driver(&sample.command);
        }
        Ok(())
    }

    /// Moves the car under the command of `sample`.
    fn steer(&mut self, sample: &Sample, motion: Motion) -> Result<()> {
        self.plant.advance(&sample.command, motion);
        // On the plant `plan` the offset is the plan's own, which knows only the believed road.
        if self.scenario.settings.plant.kind == PlantKind::Plan
            && sample.status <= LAST_PLANNED_STATUS
            && let [now, next] = self.wiring.plan(&sample.vehicle, sample.time, 2)?[..]
        {
            let Vehicle { d, .. } = sample.vehicle;
            self.plant.vehicle.d = d + (next.state[0] - now.state[0]);
        }
        Ok(())
    }

    fn snapshot(&self, sample: Sample) -> Result<Snapshot> {
        let nodes = match sample.status <= LAST_PLANNED_STATUS && self.wiring.shows_plan() {
            true => self.wiring.plan(&sample.vehicle, sample.time, usize::MAX)?,
            false => Vec::new(),
        };
        Ok(Snapshot { sample, frame: self.frame.clone(), nodes })
    }
}

/// The perception of the planner `ideal`: the true road, at once.
fn flawless(settings: &PerceptionSettings) -> PerceptionSettings {
    PerceptionSettings {
        family: Some(Family::Perfect),
        latency: Some(0.0),
        speed_preview: settings.speed_preview,
        ..PerceptionSettings::default()
    }
}
