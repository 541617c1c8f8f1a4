//! The target's way from one offset to another: a quintic in time, which ends at rest.

use super::funnel::Target;
use super::grid::Grid;
use crate::planner::settings::SETTINGS;
use crate::qp::Quad;
use crate::stored::stored;

/// Places along a path at which its acceleration and jerk are judged.
const PLACES: u32 = 16;
/// A duration that is too short grows by this factor, at most so many times.
const STRETCH: (f64, u32) = (1.05, 100);
/// No path takes less, in s.
const SHORTEST: f64 = 0.5;

/// Its times are those of a clock that runs at [`pace`].
#[derive(Clone, Copy, Debug, Default)]
pub struct Path {
    /// In s.
    pub start: f64,
    pub duration: f64,
    /// Of the offset in m, by ascending power of the time since `start`.
    coefficients: [f64; 6],
}

stored!(Path { start: "start", duration: "duration", coefficients: "coefficients" });

/// The rate of a path's clock at the speed `v`. A slow car changes lane over a distance, and not in a time.
pub fn pace(v: f64) -> f64 {
    (v / SETTINGS.change.slow).clamp(0.0, 1.0)
}

impl Path {
    /// The quickest path that leaves the offset, speed and acceleration `from` at `start`, reaches `goal`
    /// no sooner than `end`, and keeps within an acceleration and a jerk.
    pub fn new(from: [f64; 3], goal: f64, [start, end]: [f64; 2], most: [f64; 2]) -> Self {
        let [d, speed, acceleration] = from;
        let lasting = |t: f64| {
            let (way, v, a) = (goal - d, speed * t, 0.5 * acceleration * t * t);
            let [cubic, quartic, quintic] = [
                (10.0 * way - 6.0 * v - 3.0 * a) / t.powi(3),
                (-15.0 * way + 8.0 * v + 3.0 * a) / t.powi(4),
                (6.0 * way - 3.0 * v - a) / t.powi(5),
            ];
            let coefficients = [d, speed, 0.5 * acceleration, cubic, quartic, quintic];
            Self { start, duration: t, coefficients }
        };
        let most = [most[0].max(acceleration.abs()), most[1]];
        let mut path = lasting((end - start).max(SHORTEST));
        for _ in 0..STRETCH.1 {
            if path.places().all(|(_, x)| x[2].abs() <= most[0] && x[3].abs() <= most[1]) {
                break;
            }
            path = lasting(STRETCH.0 * path.duration);
        }
        path
    }

    pub fn end(&self) -> f64 {
        self.start + self.duration
    }

    /// The offset and its first three derivatives at `time`.
    pub fn at(&self, time: f64) -> [f64; 4] {
        let (t, c) = ((time - self.start).max(0.0).min(self.duration), &self.coefficients);
        let d = c[0] + t * (c[1] + t * (c[2] + t * (c[3] + t * (c[4] + t * c[5]))));
        if time > self.end() {
            return [d, 0.0, 0.0, 0.0];
        }
        [
            d,
            c[1] + t * (2.0 * c[2] + t * (3.0 * c[3] + t * (4.0 * c[4] + t * 5.0 * c[5]))),
            2.0 * c[2] + t * (6.0 * c[3] + t * (12.0 * c[4] + t * 20.0 * c[5])),
            f64::from(time >= self.start) * (6.0 * c[3] + t * (24.0 * c[4] + t * 60.0 * c[5])),
        ]
    }

    /// Times from its start to its end, each with [`Self::at`].
    pub fn places(&self) -> impl Iterator<Item = (f64, [f64; 4])> {
        let time = |i| self.start + self.duration * f64::from(i) / f64::from(PLACES);
        (0..=PLACES).map(time).map(|time| (time, self.at(time)))
    }

    /// When a path that rests at both ends has covered this `fraction` of its way.
    pub fn time_of(&self, fraction: f64) -> f64 {
        let covered = |x: f64| x.powi(3) * (10.0 + x * (6.0 * x - 15.0));
        let (mut x, mut step) = (0.5, 0.5_f64);
        while step > 1e-3 {
            step *= 0.5;
            x += step.copysign(fraction - covered(x));
        }
        self.start + x * self.duration
    }

    /// Moves it to the left by `distance`, in m.
    pub fn shift(&mut self, distance: f64) {
        self.coefficients[0] += distance;
    }

    /// Moves the reference along it, from its `time` at node 0 on, for a car of this `gain`.
    pub fn lead(&self, mut time: f64, grid: &Grid, gain: f64, targets: &mut [Target]) {
        if time >= self.end() && self.at(time)[0] == 0.0 {
            return;
        }
        for (i, target) in targets.iter_mut().enumerate() {
            let ([d, speed, acceleration, jerk], pace) = (self.at(time), pace(target.speed));
            let per_metre = target.speed.max(SETTINGS.change.slow).recip();
            let bend = per_metre * per_metre / gain;
            target.path = Quad([d, speed * per_metre, acceleration * bend, jerk * pace * bend]);
            target.reference += target.path;
            time += pace * grid.spans.get(i).map_or(0.0, |span| span.duration);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_path_joins_its_ends_smoothly_and_within_its_limits() {
        let mut chance = fastrand::Rng::with_seed(1);
        for _ in 0..200 {
            let [d, speed, acceleration, goal] =
                [4.0, 1.2, 0.6, 4.0].map(|size| size * (2.0 * chance.f64() - 1.0));
            let path = Path::new([d, speed, acceleration], goal, [3.0, 4.0], [0.7, 1.5]);
            assert_eq!(path.at(3.0)[..3], [d, speed, acceleration]);
            let last = path.at(path.end() - 1e-9);
            assert!((last[0] - goal).abs() + last[1].abs() + last[2].abs() < 1e-6, "{last:?}");
            for time in (1..200).map(|i| 3.0 + 0.005 * f64::from(i) * path.duration) {
                let [before, here, after] = [-1e-5, 0.0, 1e-5].map(|h| path.at(time + h));
                assert!((0..3).all(|i| ((after[i] - before[i]) / 2e-5 - here[i + 1]).abs() < 1e-6));
                assert!(here[2].abs() < 0.75 && here[3].abs() < 1.6, "{here:?}");
            }
        }
    }
}
