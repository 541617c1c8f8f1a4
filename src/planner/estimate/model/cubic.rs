//! A lane camera's four coefficients as functions of the knots.
//!
//! They are a least-squares fit over the camera's range, so they are no values of the road at the car but
//! weighted sums of the curvature ahead. Three things about the fit are learnt: whether it runs along the
//! lane or over x, how much more the near markings weigh, and whether it is a clothoid's.

use std::sync::LazyLock;

use nalgebra::{Matrix2, Matrix4, Vector2, Vector4};

use super::knots::Knots;
use super::state::{FIT_IS_CLOTHOID, FIT_OVER_X, FIT_WEIGHT, KNOTS, ROAD};
use crate::math::kalman::{Row, Vector};

/// Places along the range at which the road enters the fit, and markings that the camera fits to.
const PLACES: usize = 20;
const MARKINGS: usize = 16;
/// A camera weighs the marking at `x` by `1/(c + x)²`, over a range of 1. These are the `c` where
/// [`FIT_WEIGHT`] is 0 and 1.
const NEAREST: [f64; 2] = [1e3, 0.03];
/// No camera fits y(x) to a lane whose angle has a larger sine.
const MAX_SINE: f64 = 0.65;

/// What the curvature at each place adds to a cubic's value, slope, curvature and change of curvature,
/// over a range of 1.
type Kernel = [Vector4<f64>; PLACES];

/// Those of both cubics, and of a clothoid. [`FIT_WEIGHT`] and [`FIT_IS_CLOTHOID`] interpolate between them.
static KERNELS: LazyLock<[Kernel; 3]> =
    LazyLock::new(|| [cubic(NEAREST[0]), cubic(NEAREST[1]), clothoid()].map(exact_on_clothoids));

/// Works the kernels out, so that no step has to.
pub fn prepare() {
    LazyLock::force(&KERNELS);
}

fn place(i: usize) -> f64 {
    (i as f64 + 0.5) / PLACES as f64
}

/// A clothoid starts with the lane's position and tangent, and fits the mean curvature up to each marking.
fn clothoid() -> Kernel {
    let markings = (1..=MARKINGS).map(|i| i as f64 / MARKINGS as f64);
    let markings = markings.map(|x| (x, Vector2::new(1.0, 0.5 * x)));
    let normal = markings.clone().map(|(_, basis)| basis * basis.transpose());
    let inverse = normal.sum::<Matrix2<f64>>().try_inverse().unwrap_or_default();
    std::array::from_fn(|i| {
        let covered = |x: f64| (x * PLACES as f64 - i as f64).clamp(0.0, 1.0) / PLACES as f64;
        let moments = markings.clone().map(|(x, basis)| basis * (covered(x) / x));
        let fit = inverse * moments.sum::<Vector2<f64>>();
        Vector4::new(0.0, 0.0, fit[0], fit[1])
    })
}

fn cubic(nearest: f64) -> Kernel {
    let markings = (0..MARKINGS).map(|i| {
        let x = i as f64 / (MARKINGS - 1) as f64;
        (x, Vector4::new(1.0, x, x * x / 2.0, x * x * x / 6.0), (nearest + x).powi(-2))
    });
    let normal = markings.clone().map(|(_, basis, weight)| basis * basis.transpose() * weight);
    let inverse = normal.sum::<Matrix4<f64>>().try_inverse().unwrap_or_default();
    std::array::from_fn(|i| {
        let moments =
            markings.clone().map(|(x, basis, weight)| basis * (weight * (x - place(i)).max(0.0)));
        inverse * moments.sum::<Vector4<f64>>() / PLACES as f64
    })
}

/// Takes the quadrature's error out, so that a clothoid gives its own coefficients exactly.
fn exact_on_clothoids(kernel: Kernel) -> Kernel {
    let lever = |i: usize| place(i) - 0.5;
    let on_arc = Vector4::z() - kernel.iter().sum::<Vector4<f64>>();
    let on_ramp = Vector4::w()
        - 0.5 * Vector4::z()
        - (0..PLACES).map(|i| kernel[i] * lever(i)).sum::<Vector4<f64>>();
    let spread: f64 = (0..PLACES).map(|i| lever(i).powi(2)).sum();
    std::array::from_fn(|i| kernel[i] + on_arc / PLACES as f64 + on_ramp * (lever(i) / spread))
}

/// What the road adds to the four coefficients of a cubic over a range of 1, linearised about a state.
pub struct Fit {
    by_knot: [Vector4<f64>; KNOTS],
    learnt: [(usize, Vector4<f64>); 3],
}

impl Fit {
    /// That of the road in the state `x` over `range` from the station `origin` on, for a camera at `yaw`
    /// against the lane.
    pub fn new(knots: &Knots, x: &Vector, origin: f64, range: f64, yaw: f64) -> Self {
        let curvature = |s: f64| knots.curvature_of(x, origin + s);
        let step = range / PLACES as f64;
        let mut by_knot = [Vector4::zeros(); KNOTS];
        let [mut by_axis, mut by_weight, mut by_kind] = [Vector4::zeros(); 3];
        // Over x, y'' = κ/cos³θ, the sine of θ grows by κ·dx, and the station by dx/cos θ.
        let (mut s, mut sine) = (0.0, -yaw);
        let [plain, near, clothoid] = &*KERNELS;
        let (over_x, weight, kind) = (x[FIT_OVER_X], x[FIT_WEIGHT], x[FIT_IS_CLOTHOID]);
        for i in 0..PLACES {
            let middle = (sine + 0.5 * step * curvature(s)).clamp(-MAX_SINE, MAX_SINE);
            let secant = (1.0 - middle * middle).sqrt().recip();
            let (along, further) = (range * place(i), s + 0.5 * step * secant);
            let (steeper, slope) = (secant.powi(3), near[i] - plain[i]);
            let cubic = plain[i] + slope * weight;
            let kernel = cubic + (clothoid[i] - cubic) * kind;
            for (station, part) in [(along, 1.0 - over_x), (further, over_x * steeper)] {
                for (knot, fraction) in knots.curvature(origin + station) {
                    by_knot[knot - ROAD] += kernel * (part * fraction);
                }
            }
            let (on_lane, on_x) = (curvature(along), curvature(further));
            by_axis += kernel * (steeper * on_x - on_lane);
            let seen = on_lane + over_x * (steeper * on_x - on_lane);
            by_weight += slope * ((1.0 - kind) * seen);
            by_kind += (clothoid[i] - cubic) * seen;
            (s, sine) = (s + step * secant, sine + step * on_x);
        }
        Self {
            by_knot,
            learnt: [(FIT_OVER_X, by_axis), (FIT_WEIGHT, by_weight), (FIT_IS_CLOTHOID, by_kind)],
        }
    }

    /// Adds `factor` times the coefficient `i` to `row`. `x` is the same state.
    pub fn add(&self, i: usize, factor: f64, row: &mut Row, x: &Vector) {
        let slopes = row.slope.as_mut_slice()[ROAD..].iter_mut().zip(&self.by_knot);
        slopes.for_each(|(slope, by)| *slope += factor * by[i]);
        for (state, by) in &self.learnt {
            row.add_deviation(*state, factor * by[i], x);
        }
    }
}
