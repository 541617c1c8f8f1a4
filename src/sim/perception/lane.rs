//! A frame as a camera reports it: one clothoid.

use super::frame::Frame;

/// Distances at which the clothoid is fitted.
const FIT_POINTS: usize = 16;

/// The lane as a clothoid from a measuring point.
#[derive(Clone, Copy, Debug)]
pub struct Lane {
    /// Tangent angle in the true road's angles (rad), curvature (1/m) and dκ/ds (1/m²).
    pub mean: [f64; 3],
    /// Their standard deviations.
    pub std: [f64; 3],
    /// How far it holds, m.
    pub range: f64,
}

impl Lane {
    /// The clothoid that fits `frame` from the distance `origin` on, for at most `range` metres.
    ///
    /// It has the frame's tangent at the origin. The mean curvature up to each distance is a line,
    /// which is fitted by least squares; so near points count most, as they do for a camera.
    pub fn fit(frame: &Frame, origin: f64, range: f64) -> Self {
        let start = frame.at(origin);
        let range = (frame.reach() - origin).clamp(0.0, range);
        if range == 0.0 {
            let (mean, std) = (start.mean, start.std);
            return Self { mean, std, range };
        }
        let count = FIT_POINTS as f64;
        let middle = 0.5 * range * (count + 1.0) / count;
        let (mut sum, mut moment, mut spread) = (0.0, 0.0, 0.0);
        for index in 1..=FIT_POINTS {
            let l = range * index as f64 / count;
            let mean_curvature = (frame.at(origin + l).mean[0] - start.mean[0]) / l;
            sum += mean_curvature;
            moment += mean_curvature * (l - middle);
            spread += (l - middle) * (l - middle);
        }
        let slope = moment / spread;

        // Curvature and its rate each explain half of what the tangent's variance gains in range.
        let (near, far) = (start.std[0], frame.at(origin + range).std[0]);
        let growth = (0.5 * (far * far - near * near)).max(0.0).sqrt();
        Self {
            mean: [start.mean[0], sum / count - slope * middle, 2.0 * slope],
            std: [near, growth / range, 2.0 * growth / (range * range)],
            range,
        }
    }
}
