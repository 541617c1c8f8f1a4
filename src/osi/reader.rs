//! What is remembered from message to message, and which message gives the road.

use super::detections::{BOUNDARY, Detections};
use super::host::{CREEPING, GROUND_TRUTH, Host, Survey, side_slip};
use super::map::Map;
use super::route::Route;
use super::wire::{Message, NO_ID, Result};
use super::{DATA, Fault, VIEW, speeds, truth};
use crate::planner::interface::config::{Config, Source};
use crate::planner::interface::inputs::Inputs;
use crate::stored::stored;

/// There is always room for the map of a message this large, in bytes.
const ROOM: usize = 4 << 20;
/// A message that seems older than this has a clock of its own, in s.
const MAX_AGE: f64 = 0.5;
/// The pose that goes with road points counts as the present one, which it is not for longer than this; in s.
const MAX_HOLD: f64 = 0.3;

/// The bytes of a message, or why there are none; nothing if it has not been given anew.
pub type Delivery<'a> = Option<Result<&'a [u8]>>;

#[derive(Clone)]
pub struct Reader {
    map: Map,
    /// Room to work in. A new map is decoded into it, so that a damaged one costs nothing.
    spare: Map,
    /// See [`Map::make_room`].
    room: usize,
    /// That of the last map that was decoded.
    fingerprint: u64,
    host_id: u64,
    route: Route,
    detections: Detections,
    /// Whether a `SensorView`, a `SensorData` and a detected boundary have ever come.
    has_come: [bool; 3],
    /// The time, x and y of the last host that gave a road.
    last: [Option<f64>; 3],
    /// What the messages say of `ego.v`, `ego.a`, `ego.yaw_rate` and `ego.steering_wheel_feedback`.
    motion: [Option<f64>; 4],
    /// Whether the host has been lost since.
    is_lost: bool,
    /// See [`Host::rear`].
    rear: Option<f64>,
    fault: Option<Fault>,
}

stored!(Reader {
    map: "map",
    spare: "spare",
    room: "room",
    fingerprint: "fingerprint",
    host_id: "host_id",
    route: "route",
    detections: "detections",
    has_come: "has_come",
    last: "last",
    motion: "motion",
    is_lost: "is_lost",
    rear: "rear",
    fault: "fault"
});

impl Default for Reader {
    fn default() -> Self {
        Self {
            map: Map::default(),
            spare: Map::default(),
            room: ROOM,
            fingerprint: 0,
            host_id: NO_ID,
            route: Route::default(),
            detections: Detections::default(),
            has_come: [false; 3],
            last: [None; 3],
            motion: [None; 4],
            is_lost: false,
            rear: None,
            fault: Some(Fault::Empty),
        }
    }
}

impl Reader {
    /// Allocates all that reading will need. A new reader needs this, and so does a clone.
    #[inline(never)]
    pub fn make_room(&mut self) {
        self.room = self.room.min(2 * super::MAX_BYTES);
        self.map.make_room(self.room);
        self.spare.make_room(self.room);
    }

    /// Takes the map and the host's id from a `GroundTruth`, however large. It allocates.
    pub fn read_map(&mut self, truth: &[u8]) -> Result {
        self.room = self.room.max(2 * truth.len());
        self.make_room();
        let mut survey = Survey::new();
        survey.add(Message(truth))?;
        self.host_id = survey.id;
        self.renew_map(&survey, &|map| map.decode(Message(truth)))
    }

    /// Gives `inputs` the road of a `SensorView` or a `SensorData` that is read at `time`, or an empty one.
    #[inline(never)]
    pub fn read(
        &mut self,
        [view, data]: [Delivery; 2],
        time: f64,
        config: &Config,
        inputs: &mut Inputs,
    ) {
        for (has_come, message) in self.has_come.iter_mut().zip([view, data]) {
            *has_come |= !matches!(message, None | Some(Err(Fault::Empty)));
        }
        if let Some(Ok(data)) = data.filter(|_| !self.has_come[2]) {
            self.has_come[2] = matches!(Message(data).message(&[BOUNDARY]), Ok(Some(_)));
        }
        let outcome = match self.source() {
            Source::Points => view.map(|view| self.read_view(view, time, config, inputs)),
            _ => {
                if let Some(view) = view.filter(|_| self.has_come[0]) {
                    let host = view.and_then(|view| self.host_in(Message(view)));
                    self.take_motion(host.as_ref().ok());
                }
                data.map(|data| self.read_data(Message(data?), config, inputs))
            }
        };
        self.spare.clear();
        self.fault = outcome.map_or(self.fault, Result::err);
        if self.fault.is_some_and(|fault| fault != Fault::Stale) {
            self.last = [None; 3];
        } else if self.source() == Source::Points && time - inputs.road_timestamp > MAX_HOLD {
            (self.fault, self.is_lost) = (Some(Fault::Stale), true);
        }
        if self.fault.is_some() {
            (inputs.road_count, inputs.line_count) = (0, 0);
        }
    }

    /// Which of the planner's inputs hold the road. A sensor that detects boundaries is believed over a map.
    pub fn source(&self) -> Source {
        let [view, data, boundary] = self.has_come;
        if boundary || (data && !view) { Source::Line } else { Source::Points }
    }

    /// The message that should have given the road, and why it did not.
    pub fn fault(&self) -> Option<(&'static str, Fault)> {
        Some((if self.source() == Source::Points { VIEW } else { DATA }, self.fault?))
    }

    /// Whether the messages tell the host's speed.
    pub fn knows_speed(&self) -> bool {
        self.motion[0].is_some()
    }

    /// Puts what the messages say of the host's motion in place of the `inputs`, for one step.
    #[inline(never)]
    pub fn lend_motion(&self, inputs: &mut Inputs) -> Wired {
        let wired = Wired(motion(inputs).map(|slot| *slot));
        for (i, (slot, told)) in motion(inputs).into_iter().zip(self.motion).enumerate() {
            // The speed is held while the host is lost. A held gyro or wheel would look frozen.
            let lost = [told.unwrap_or(0.0), 0.0, f64::NAN, f64::NAN][i];
            *slot = told.map_or(*slot, |told| if self.is_lost { lost } else { told });
        }
        // A car of which nothing is known is not standing.
        if self.fault.is_some() && !self.knows_speed() && inputs.ego_v == 0.0 {
            inputs.ego_v = f64::NAN;
        }
        wired
    }

    fn read_view(
        &mut self,
        view: Result<&[u8]>,
        time: f64,
        config: &Config,
        inputs: &mut Inputs,
    ) -> Result {
        self.take_motion(None);
        let view = Message(view?);
        let survey = Survey::of_view(view)?;
        self.renew_map(&survey, &|map| {
            let mut fields = view.fields();
            while let Some((number, truth)) = fields.next_message()? {
                (number == GROUND_TRUTH).then(|| map.decode(truth)).transpose()?;
            }
            Ok(())
        })?;
        let host = survey.host(view, &mut self.host_id)?;
        let pose = host.pose.ok_or(Fault::NoHost)?;
        self.take_motion(Some(&host));
        let now = [survey.time, Some(pose.at.x), Some(pose.at.y)];
        if std::mem::replace(&mut self.last, now) == now
            && self.motion[0].unwrap_or(inputs.ego_v).abs() > CREEPING
        {
            return Ok(());
        }
        if self.map.lanes.is_empty() {
            return Err(Fault::NoMap);
        }
        let age = survey.time.map(|taken| time - taken).filter(|age| (0.0..MAX_AGE).contains(age));
        inputs.road_timestamp = time;
        host.give_curvature(config, inputs);
        speeds::give(&host, survey.time, config, inputs)?;
        truth::give((&self.map, &mut self.route), (&host, pose, age.unwrap_or(0.0)), config, inputs)
    }

    fn read_data(&mut self, data: Message, config: &Config, inputs: &mut Inputs) -> Result {
        let mut host = self.host_in(data.message(&[8])?.unwrap_or_default())?;
        if host.velocity.is_none() {
            host =
                Host { rear: host.rear, ..Host::of_base(data.message(&[3])?.unwrap_or_default())? };
        }
        if host.velocity.is_some() {
            self.take_motion(Some(&host));
        }
        inputs.ego_side_slip = side_slip(host.velocity.unwrap_or_default());
        host.give_curvature(config, inputs);
        speeds::give(&host, data.time(&[8, 2])?, config, inputs)?;
        let rear = self.rear.unwrap_or(0.5 * config.vehicle_wheelbase);
        self.spare.decode_detections(data, rear)?;
        let taken = [data.time(&[20, 1])?, data.time(&[9])?, data.time(&[2])?];
        inputs.road_timestamp = taken.into_iter().flatten().next().unwrap_or(-1.0);
        let reach = truth::reach(self.motion[0].unwrap_or(inputs.ego_v));
        self.detections.give(&self.spare, [reach, config.lane_width], inputs)
    }

    fn host_in<'a>(&mut self, view: Message<'a>) -> Result<Host<'a>> {
        Survey::of_view(view)?.host(view, &mut self.host_id)
    }

    #[inline(never)]
    fn take_motion(&mut self, host: Option<&Host>) {
        self.is_lost = host.is_none();
        let Some(host) = host else { return };
        let speed = host.velocity.map(|velocity| velocity.length().copysign(velocity.0));
        let motion = [speed, host.acceleration.map(|a| a.0), host.yaw_rate, host.wheel];
        self.motion = motion.map(|value| value.filter(|value| !value.is_nan()));
        self.rear = host.rear.or(self.rear);
    }

    /// Takes the map that `decode` gives, if the `survey` has found a new one and it has lanes.
    #[inline(never)]
    fn renew_map(&mut self, survey: &Survey, decode: &dyn Fn(&mut Map) -> Result) -> Result {
        if survey.fingerprint == 0 || survey.fingerprint == self.fingerprint {
            return Ok(());
        }
        let decoded = decode(&mut self.spare).and_then(|()| self.spare.complete());
        if decoded.is_ok() {
            self.fingerprint = survey.fingerprint;
            if self.spare.has_lanes() {
                std::mem::swap(&mut self.map, &mut self.spare);
            }
        }
        self.spare.clear();
        decoded
    }
}

/// The inputs of the host's motion, as the importer has set them.
pub struct Wired([f64; 4]);

impl Wired {
    pub fn restore(self, inputs: &mut Inputs) {
        motion(inputs).into_iter().zip(self.0).for_each(|(slot, wired)| *slot = wired);
    }
}

fn motion(inputs: &mut Inputs) -> [&mut f64; 4] {
    let Inputs { ego_v, ego_a, ego_yaw_rate, ego_steering_wheel_feedback, .. } = inputs;
    [ego_v, ego_a, ego_yaw_rate, ego_steering_wheel_feedback]
}
