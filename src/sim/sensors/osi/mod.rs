//! A frame as an OSI message: a `SensorView` of the true lanes, or a `SensorData` of the seen boundaries.

mod map;
pub mod writer;

use std::ops::Range;

use map::Map;
use writer::Fields;

use super::{Measurement, Odometry, Sensor};
use crate::formats::road::speed::Motion;
use crate::formats::road::wrap_angle;
use crate::sim::settings::Feed;

const HOST_ID: u64 = 1;
/// A view has the lanes from this far behind the car, m.
const BEHIND: f64 = 30.0;
/// The map for initialisation ends here at the latest, m.
const LONGEST_MAP: f64 = 100e3;
/// Of the host's bounding box, m.
const OVERHANGS: f64 = 1.8;
const HEIGHT: f64 = 1.5;

/// Writes the messages of one run. The centre of the host's bounding box is the measuring point.
pub struct Encoder<'a> {
    sensor: &'a Sensor<'a>,
    map: Map<'a>,
    /// The sections in sight, and their part of a ground truth.
    sections: (Range<i64>, Vec<u8>),
    /// The steps of the host's future trajectory and their length in s, if it is given.
    horizon: Option<(usize, f64)>,
    /// The last message; empty before the first.
    pub message: Vec<u8>,
}

impl<'a> Encoder<'a> {
    pub fn new(sensor: &'a Sensor<'a>, horizon: Option<(usize, f64)>) -> Self {
        Self {
            sensor,
            map: Map::new(sensor.scenario),
            sections: Default::default(),
            horizon,
            message: Vec::new(),
        }
    }

    /// A `GroundTruth` of the whole road.
    pub fn whole_map(&self) -> Vec<u8> {
        let (road, mut bytes) = (&self.sensor.scenario.course.road, Vec::new());
        let (truth, end) =
            (&mut Fields(&mut bytes), road.length().min(LONGEST_MAP) + self.sensor.range());
        truth.version();
        truth.id(3, HOST_ID);
        Map::sections(-BEHIND, end).for_each(|section| self.map.write(truth, section));
        bytes
    }

    /// Makes the message of what was `seen`, which states the `time`.
    pub fn encode(&mut self, seen: &Measurement, odometry: Odometry, time: Option<f64>) {
        let mut message = std::mem::take(&mut self.message);
        message.clear();
        let fields = &mut Fields(&mut message);
        if self.sensor.settings.source == Feed::OsiDetections {
            self.data(fields, seen, odometry, time);
        } else if !seen.frame.points.is_empty() {
            let station = seen.vehicle.station;
            let sections = Map::sections(station - BEHIND, station + seen.frame.reach());
            if sections != self.sections.0 {
                self.sections = (sections.clone(), Vec::new());
                sections.for_each(|i| self.map.write(&mut Fields(&mut self.sections.1), i));
            }
            self.view(fields, seen, odometry, time);
        }
        self.message = message;
    }

    fn view(&self, view: &mut Fields, seen: &Measurement, odometry: Odometry, time: Option<f64>) {
        let begin = |fields: &mut Fields| {
            fields.version();
            time.inspect(|&time| fields.time(2, time));
        };
        begin(view);
        view.message(7, |truth| {
            begin(truth);
            truth.id(3, HOST_ID);
            truth.message(5, |object| self.host(object, seen, odometry, time));
            truth.0.extend(&self.sections.1);
        });
        view.id(8, HOST_ID);
    }

    fn host(&self, object: &mut Fields, seen: &Measurement, odometry: Odometry, time: Option<f64>) {
        let Sensor { scenario, settings, .. } = self.sensor;
        let (vehicle, plant, ahead) =
            (&seen.vehicle, &scenario.settings.plant, settings.sensor_distance);
        // Errors of the pose are those of the car's localisation, and detections have them already.
        let (offset, course) = match settings.source {
            Feed::OsiDetections => (vehicle.d, vehicle.theta),
            _ => (vehicle.d + seen.offset_error + seen.lane, vehicle.theta + seen.heading_error),
        };
        // A ground truth whose road is not a number has lost the car.
        let is_lost = settings.source == Feed::Osi && seen.frame.at(0.0).mean[0].is_nan();
        let yaw = if is_lost { f64::NAN } else { course - vehicle.side_slip };
        let turned = |angle: f64, along: f64, left: f64| {
            let (sin, cos) = libm::sincos(angle);
            [along * cos - left * sin, along * sin + left * cos, 0.0]
        };
        let sum = |a: [f64; 3], b: [f64; 3]| [0, 1, 2].map(|i| a[i] + b[i]);
        let yaw_rate = settings.feedback.has_gyro().then_some(odometry.yaw_rate);
        let swing = turned(yaw, 0.0, ahead * yaw_rate.unwrap_or(0.0));
        let centre = sum(turned(yaw, ahead, 0.0), [0.0, 0.0, 0.5 * HEIGHT]);

        object.id(1, HOST_ID);
        object.message(2, |base| {
            base.vector(1, [plant.wheelbase + OVERHANGS, plant.width, HEIGHT]);
            base.vector(2, sum(self.map.place(vehicle.station, offset), centre));
            base.vector(3, [0.0, 0.0, wrap_angle(yaw)]);
            base.vector(4, sum(turned(course, odometry.motion.speed, 0.0), swing));
            base.vector(5, turned(yaw, odometry.motion.acceleration, vehicle.lateral_acceleration));
            yaw_rate.inspect(|&rate| base.vector(6, [0.0, 0.0, rate]));
            if settings.ego_curvature {
                let Motion { speed, acceleration } = odometry.motion;
                base.vector(
                    8,
                    [0.0, 0.0, vehicle.kappa_dot * speed + vehicle.kappa * acceleration],
                );
            }
        });
        let vehicle_type = 2;
        object.varint(3, vehicle_type);
        object.message(5, |attributes| {
            attributes.vector(4, [-self.rear(), 0.0, 0.0]);
            attributes.vector(5, [plant.wheelbase - self.rear(), 0.0, 0.0]);
            if settings.feedback.has_wheel() {
                attributes.double(8, odometry.wheel);
            }
        });
        if let Some(((steps, dt), time)) = self.horizon.zip(time) {
            let mut station = vehicle.station;
            for i in 0..=steps {
                station +=
                    dt * scenario.course.motion(seen.time + i as f64 * dt, station, dt).speed;
                object.message(8, |state| {
                    state.time(1, time + (i + 1) as f64 * dt);
                    state.vector(2, sum(self.map.place(station, offset), centre));
                });
            }
        }
        if settings.source == Feed::Osi {
            object.message(9, |class| class.id(1, self.map.lane_at(vehicle.station, offset)));
        }
    }

    /// How far the rear axle lies behind the measuring point, m.
    fn rear(&self) -> f64 {
        self.sensor.scenario.settings.plant.to_rear() + self.sensor.settings.sensor_distance
    }

    fn data(&self, data: &mut Fields, seen: &Measurement, odometry: Odometry, time: Option<f64>) {
        data.version();
        time.inspect(|&time| data.time(2, time));
        data.message(6, |mounting| mounting.vector(1, [self.rear(), 0.0, 0.0]));
        data.message(8, |view| self.view(view, seen, odometry, time));
        let (line, half) = (self.sensor.line(seen), self.sensor.scenario.settings.road.half_lane());
        for (id, left) in [(2, half), (3, -half)] {
            data.message(21, |boundary| {
                boundary.message(1, |header| {
                    header.id(1, id);
                    header.double(3, 1.0);
                });
                for point in &line {
                    let [cos, sin] = point.tangent;
                    let at = [point.x - left * sin, point.y + left * cos, 0.0];
                    boundary.message(3, |point| point.vector(1, at));
                }
                for point in line.iter().filter(|_| self.sensor.settings.deviations) {
                    boundary.message(4, |rmse| rmse.vector(1, [0.0, point.y_std, 0.0]));
                }
            });
        }
    }
}
