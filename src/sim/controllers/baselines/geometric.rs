//! Pure pursuit and Stanley. Like the textbook's, they learn nothing.

use super::told::Told;
use super::view::Lane;

/// The points at which pure pursuit takes the curvature ahead.
const PURSUIT_POINTS: u32 = 12;
/// Keeps Stanley's gain on the offset finite at a standstill, m/s.
const STANLEY_SOFTENING: f64 = 1.0;

/// The circle from the rear axle through the lane's centre, a look-ahead away, 1/m.
pub fn pursuit([distance, time, delays]: [f64; 3], told: &Told, lane: &Lane, v: f64) -> f64 {
    let (b, reach) = (told.to_rear(), distance + v * (time + delays * told.delay(v)));
    let shares = (0..PURSUIT_POINTS).map(|i| (f64::from(i) + 0.5) / f64::from(PURSUIT_POINTS));
    let bend: f64 = shares.map(|x| lane.kappa(x * reach - b) * (1.0 - x)).sum();
    let slip = told.side_slip(v) * lane.kappa(0.0);
    let heading = lane.heading(slip);
    let aside = reach * (heading + slip) + lane.d - b * heading;
    2.0 * (bend / f64::from(PURSUIT_POINTS) - aside / (reach * reach))
}

/// Stanley's law at the front axle, with the curvature fed forward and a gain that falls with speed.
pub fn stanley([gain, most, preview]: [f64; 3], told: &Told, lane: &Lane, v: f64) -> f64 {
    let slip = told.side_slip(v) * lane.kappa(0.0);
    let course = lane.heading(slip) + slip;
    let error = lane.d + (told.plant.wheelbase - told.to_rear()) * course;
    let feedback = course + libm::atan(gain * error / (v + STANLEY_SOFTENING));
    let per_radian = told.plant.steering_angle(1.0, v).abs().recip().min(most / v);
    lane.kappa(v * preview * told.delay(v)) - per_radian * feedback
}
