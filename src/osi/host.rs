//! The host vehicle, wherever a message has it.

use super::Fault;
use super::lanes::fingerprint;
use super::point::{Point, Pose, Vector};
use super::wire::{Message, NO_ID, Result};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, plausible};

/// The field of a `SensorView` that holds its ground truth, and that of a `GroundTruth` for its objects.
pub const GROUND_TRUTH: u32 = 7;
const OBJECT: u32 = 5;
/// Below this speed a host may stand, in m/s.
pub const CREEPING: f64 = 0.5;

/// What is known of it. Vectors are in its own frame: forwards, and to the left.
#[derive(Clone, Copy, Default)]
pub struct Host<'a> {
    /// Of the centre of its bounding box.
    pub pose: Option<Pose>,
    /// In m/s and m/s².
    pub velocity: Option<Vector>,
    pub acceleration: Option<Vector>,
    /// In rad/s and rad/s².
    pub yaw_rate: Option<f64>,
    pub yaw_acceleration: f64,
    /// The steering wheel's angle, in rad.
    pub wheel: Option<f64>,
    /// How far the rear axle lies behind that centre, in m.
    pub rear: Option<f64>,
    /// 1 while it indicates to the left, and −1 to the right.
    pub indicator: f64,
    /// The `MovingObject`, if it is one.
    pub object: Message<'a>,
}

/// What one pass over a ground truth finds.
pub struct Survey<'a> {
    /// The host's id as the ground truth states it.
    pub id: u64,
    /// Differs between maps that differ; 0 without one.
    pub fingerprint: u64,
    pub time: Option<f64>,
    /// The part that holds the moving objects.
    objects: Message<'a>,
}

impl<'a> Survey<'a> {
    pub fn new() -> Self {
        Self { id: NO_ID, fingerprint: 0, time: None, objects: Message::default() }
    }

    #[inline(never)]
    pub fn add(&mut self, truth: Message<'a>) -> Result {
        let (mut fields, mut first) = (truth.fields(), None);
        let mut start = 0;
        while let Some((number, field)) = fields.next_message()? {
            let end = truth.0.len() - fields.left();
            match number {
                2 => self.time = Some(field.as_time()?),
                3 => self.id = field.as_id()?,
                OBJECT => self.objects = Message(&truth.0[*first.get_or_insert(start)..end]),
                _ => self.fingerprint = fingerprint(self.fingerprint, number, field),
            }
            start = end;
        }
        Ok(())
    }

    /// A `SensorView`. It may have its ground truth in several parts, as a static and a moving one.
    pub fn of_view(view: Message<'a>) -> Result<Self> {
        let (mut survey, mut fields) = (Self::new(), view.fields());
        while let Some(field) = fields.next_message()? {
            if let (GROUND_TRUTH, truth) = field {
                survey.add(truth)?;
            }
        }
        survey.time = view.time(&[2])?.or(survey.time);
        Ok(survey)
    }

    /// The host of the `view` that was surveyed. `known` is its id from earlier messages, and is kept up to
    /// date. Where no message has ever named it, it is the first moving object.
    #[inline(never)]
    pub fn host(&self, view: Message, known: &mut u64) -> Result<Host<'a>> {
        let ids = [view.id(&[8])?, self.id, view.id(&[6, 11])?, *known];
        // A writer that copies an id which is not there writes 0.
        let is_unnamed = ids.iter().all(|&id| id == NO_ID || id == 0) && *known == NO_ID;
        let (mut fields, mut best) = (self.objects.fields(), None::<(usize, u64, Message)>);
        while let Some(field) = fields.next_message()? {
            let (OBJECT, object) = field else { continue };
            let id = object.id(&[1])?;
            let rank = ids.iter().position(|&named| named == id && id != NO_ID);
            let rank = rank.or(is_unnamed.then_some(ids.len()));
            if let Some(rank) = rank.filter(|&rank| best.is_none_or(|(least, ..)| rank < least)) {
                best = Some((rank, id, object));
            }
        }
        let own = view.message(&[6])?.unwrap_or_default();
        let mut host = match (best, own.message(&[13])?) {
            (Some((_, id, object)), _) => {
                *known = id;
                Host::of_object(object)?
            }
            (None, Some(motion)) => Host::of_motion(motion)?,
            (None, None) => Host::of_base(own.message(&[1])?.unwrap_or_default())?,
        };
        host.wheel = host.wheel.or(own.double(&[6, 1, 1])?);
        Ok(host)
    }
}

impl<'a> Host<'a> {
    /// Gives `inputs` the curvature of its path, for a planner that starts each plan from that.
    pub fn give_curvature(&self, config: &Config, inputs: &mut Inputs) {
        let v = self.velocity.map_or(0.0, |velocity| velocity.0);
        let Vector(along, across) = self.acceleration.unwrap_or_default();
        let kappa = self.yaw_rate.unwrap_or(across / v) / v;
        (inputs.ego_kappa, inputs.ego_kappa_dot) = match config.ego_use_curvature && v > CREEPING {
            true => (kappa, (self.yaw_acceleration - kappa * along) / v),
            false => (0.0, 0.0),
        };
    }

    /// A `MovingObject`.
    fn of_object(object: Message<'a>) -> Result<Self> {
        let rear = object.vector(&[5, 4])?.map(|to_rear| -to_rear[0]);
        Ok(Self {
            object,
            wheel: object.double(&[5, 8])?,
            rear: rear.filter(|rear| rear.abs() < 20.0),
            indicator: match object.varint(&[6, 2, 1])? {
                Some(3) => 1.0,
                Some(4) => -1.0,
                _ => 0.0,
            },
            ..Self::of_base(object.message(&[2])?.unwrap_or_default())?
        })
    }

    /// A `BaseMoving`, whose vectors are global.
    pub fn of_base(base: Message) -> Result<Self> {
        let yaw_acceleration = base.double(&[8, 3])?.unwrap_or(0.0);
        Ok(Self { yaw_acceleration, ..Self::of(base, [2, 3, 4, 5, 6], true)? })
    }

    /// A `VehicleMotion`, whose position is the rear axle's, and whose vectors are the vehicle's own.
    fn of_motion(motion: Message) -> Result<Self> {
        Ok(Self { rear: Some(0.0), ..Self::of(motion, [1, 2, 3, 5, 4], false)? })
    }

    /// From the `numbers` of the fields for position, orientation, velocity, acceleration and turning.
    #[inline(never)]
    fn of(message: Message, numbers: [u32; 5], is_global: bool) -> Result<Self> {
        let mut vectors = [None; 5];
        for (vector, number) in vectors.iter_mut().zip(numbers) {
            *vector = message.vector(&[number])?;
        }
        let [position, orientation, velocity, acceleration, turning] = vectors;
        let yaw = orientation.map_or(0.0, |angles| angles[2]);
        let is_sound =
            |vector: &[f64; 3]| Vector(vector[0], vector[1]).length() <= plausible::SPEED;
        if !yaw.is_finite() || !velocity.iter().all(is_sound) {
            return Err(Fault::NotFinite);
        }
        let direction = Vector::of_angle(yaw);
        let axis = if is_global { direction } else { Vector(1.0, 0.0) };
        let own = |[x, y, _]: [f64; 3]| axis.resolve(Vector(x, y));
        let at = position.map(|position| Point::new(position).ok_or(Fault::NotFinite));
        Ok(Self {
            pose: at.transpose()?.map(|at| Pose { at, direction }),
            velocity: velocity.map(own),
            acceleration: acceleration.filter(is_sound).map(own),
            yaw_rate: turning.map(|rates| rates[2]),
            ..Self::default()
        })
    }
}

/// That of a `velocity` in the host's own frame, in rad. It fades out towards a stand, where it has no meaning.
pub fn side_slip(velocity: Vector) -> f64 {
    Vector(velocity.0.max(1.0), velocity.1).angle()
}
