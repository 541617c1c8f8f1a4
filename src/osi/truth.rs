//! From a map and the host on it to the planner's inputs, as road points.

use super::host::{Host, side_slip};
use super::map::Map;
use super::path::{Path, Wish};
use super::point::{Pose, Vector};
use super::route::Route;
use super::spline::Spline;
use super::wire::Result;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::{Inputs, MAX_POINTS};

/// The road is given this far ahead, in s, and between these distances in m.
const PREVIEW: f64 = 7.0;
const REACH: [f64; 2] = [60.0, 400.0];
/// At a map's end the road is continued up to this distance ahead, in m.
const LEAST_REACH: f64 = 5.0;
/// The first gap between points is this fraction of an even one, at a stand and from [`FAST`] m/s on. A
/// town's corners need it short, and a map's roughness would look like bends at speed.
pub const NEAR_GAP: [f64; 2] = [0.25, 0.5];
const FAST: f64 = 25.0;

/// How far ahead the road is of use at a `speed`, in m.
#[expect(clippy::manual_clamp, reason = "a speed that is not a number gives the least")]
pub fn reach(speed: f64) -> f64 {
    (PREVIEW * speed.abs()).max(REACH[0]).min(REACH[1])
}

/// The distance of point `i` from the first, as a fraction of the last one's.
pub fn spread(i: usize, near_gap: f64) -> f64 {
    let x = i as f64 / (MAX_POINTS - 1) as f64;
    x * (near_gap + (1.0 - near_gap) * x)
}

/// Gives `inputs` the lane of a `host` whose centre was at `pose` some `age` seconds ago.
pub fn give(
    (map, route): (&Map, &mut Route),
    (host, pose, age): (&Host, Pose, f64),
    config: &Config,
    inputs: &mut Inputs,
) -> Result {
    let (velocity, acceleration) =
        (host.velocity.unwrap_or(Vector(inputs.ego_v, 0.0)), host.acceleration.unwrap_or_default());
    let (rear, mut path) = (host.rear.unwrap_or(0.5 * config.vehicle_wheelbase), Path::default());
    let reach = reach(velocity.0);
    // While it changes lane, that is what it indicates.
    let turn = if inputs.lane_change == 0 { host.indicator } else { 0.0 };
    let wish = Wish { reach: reach + rear.abs(), turn, known: &[] };
    let width = route.follow(map, pose.ahead(-rear), (wish, config.lane_width), &mut path)?;
    inputs.lane_measured_width = width.unwrap_or(0.0);

    // The reference point now, and its direction of travel.
    let swing = config.sensor_distance * host.yaw_rate.filter(|r| r.is_finite()).unwrap_or(0.0);
    let after =
        |t: f64| Vector(velocity.0 + t * acceleration.0, velocity.1 - swing + t * acceleration.1);
    let (moved, now) = (after(0.5 * age).times(age), after(age));
    let mut pose = pose.ahead(moved.0 - config.sensor_distance);
    pose.at = pose.at.moved(pose.direction.left(), moved.1);
    inputs.ego_theta = pose.direction.angle() + side_slip(now);

    let (mut spline, _) = path.spline(pose);
    let s = spline.abreast(0.0, pose.at);
    let foot = spline.pose(s);
    inputs.ego_d = foot.direction.cross(foot.at.to(pose.at));
    let reach = spline.room(s, 1.0, reach).max(LEAST_REACH);
    let near_gap = NEAR_GAP[0] + (NEAR_GAP[1] - NEAR_GAP[0]) * (now.0 / FAST).powi(2).min(1.0);
    sample(&mut spline, |i| reach * spread(i, near_gap), s, inputs);
    Ok(())
}

/// Tangents and curvatures come from the chords between the samples, so that they add up to the spline's
/// positions however it wavers in between.
fn sample(spline: &mut Spline, distance: impl Fn(usize) -> f64, start: f64, inputs: &mut Inputs) {
    let mut before = spline.pose(start).at;
    let mut behind = spline.pose(start - distance(1)).at.to(before);
    let (mut length, mut angle, mut s) = (behind.length(), behind.angle(), 0.0);
    let mut gaps = [0.0; MAX_POINTS];
    for (i, gaps) in gaps.iter_mut().enumerate() {
        let point = spline.pose(start + distance(i + 1)).at;
        let chord = std::mem::replace(&mut before, point).to(point);
        let turn = std::mem::replace(&mut behind, chord).resolve(chord).angle();
        let kappa = 2.0 * turn / (length + chord.length());
        (inputs.road_s[i], inputs.road_kappa[i]) = (s, kappa);
        (inputs.road_theta[i], *gaps) = (angle + 0.5 * length * kappa, length * chord.length());
        (length, angle) = (chord.length(), angle + turn);
        // An arc that turns by φ is longer than its chord by φ²/24.
        s += length * (1.0 + (kappa * length).powi(2) / 24.0);
    }
    for (i, gaps) in gaps.iter().enumerate() {
        let (near, far) = (i.saturating_sub(1), (i + 1).min(MAX_POINTS - 1));
        let change = inputs.road_kappa[far] - inputs.road_kappa[near];
        inputs.road_dkappa[i] = change / (inputs.road_s[far] - inputs.road_s[near]);
        inputs.road_theta[i] -= inputs.road_dkappa[i] * gaps / 6.0;
    }
    inputs.road_count = MAX_POINTS as i32;
}
