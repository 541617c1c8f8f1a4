//! The line that a baseline follows when it is asked to change lane.

use crate::sim::settings::{Settings, request};

/// From the request to the move, and the move's length; in s.
const WAIT: f64 = 1.7;
const DURATION: f64 = 6.4;

/// The offset from the road's own lane in m at `time`, with its speed and acceleration.
///
/// Each request adds a smooth step. One that ends before the middle of that takes another off.
pub fn aim(settings: &Settings, time: f64) -> [f64; 3] {
    let mut sum = [0.0; 3];
    for request in request::begun(&settings.events, time) {
        let (start, width) =
            (request.time + WAIT, 2.0 * settings.road.half_lane() * request.sign());
        let back = (request.until < start + 0.5 * DURATION).then_some(request.until.max(start));
        for (start, width) in [(start, width)].into_iter().chain(back.map(|back| (back, -width))) {
            let x = ((time - start) / DURATION).clamp(0.0, 1.0);
            sum[0] += width * x.powi(3) * (10.0 + x * (6.0 * x - 15.0));
            sum[1] += width * 30.0 * (x * (1.0 - x)).powi(2) / DURATION;
            sum[2] += width * 60.0 * x * (1.0 - x) * (1.0 - 2.0 * x) / (DURATION * DURATION);
        }
    }
    sum
}
