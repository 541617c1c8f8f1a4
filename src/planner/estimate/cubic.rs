//! A lane camera's cubic as a function of the knots.
//!
//! The cubic is a least-squares fit over the camera's range, so its coefficients are no values of the
//! road at the car. They are weighted sums of the curvature ahead. Whether a camera fits over x or along
//! the lane is learnt: in a town corner the two differ by a fifth.

use std::sync::LazyLock;

use nalgebra::{Matrix4, Vector4};

use super::kalman::{Row, Vector};
use super::knots::Knots;
use super::state::{CONVENTION, ROAD};

/// Places along the range at which the road enters the fit, and markings that the camera fits to.
const PLACES: usize = 20;
const MARKINGS: usize = 16;
/// A usual camera weighs the marking at `x` by `1/(NEAREST + x)²`, over a range of 1.
const NEAREST: f64 = 0.15;
/// No camera fits y(x) to a lane whose angle has a larger sine.
const MAX_SINE: f64 = 0.65;

/// What the curvature at each place adds to a cubic's value, slope, curvature and change of curvature,
/// over a range of 1.
type Kernel = [Vector4<f64>; PLACES];

static KERNEL: LazyLock<Kernel> = LazyLock::new(kernel);

/// Works the kernel out, so that no step has to.
pub fn prepare() {
    LazyLock::force(&KERNEL);
}

fn place(i: usize) -> f64 {
    (i as f64 + 0.5) / PLACES as f64
}

fn kernel() -> Kernel {
    let markings = (0..MARKINGS).map(|i| {
        let x = i as f64 / (MARKINGS - 1) as f64;
        (x, Vector4::new(1.0, x, x * x / 2.0, x * x * x / 6.0), (NEAREST + x).powi(-2))
    });
    let normal = markings.clone().map(|(_, basis, weight)| basis * basis.transpose() * weight);
    let inverse = normal.sum::<Matrix4<f64>>().try_inverse().unwrap_or_default();
    let kernel: Kernel = std::array::from_fn(|i| {
        let moments =
            markings.clone().map(|(x, basis, weight)| basis * (weight * (x - place(i)).max(0.0)));
        inverse * moments.sum::<Vector4<f64>>() / PLACES as f64
    });
    // Takes the quadrature's error out, so that a clothoid gives its own coefficients exactly.
    let lever = |i: usize| place(i) - 0.5;
    let on_arc = Vector4::z() - kernel.iter().sum::<Vector4<f64>>();
    let on_ramp = Vector4::w()
        - 0.5 * Vector4::z()
        - (0..PLACES).map(|i| kernel[i] * lever(i)).sum::<Vector4<f64>>();
    let spread: f64 = (0..PLACES).map(|i| lever(i).powi(2)).sum();
    std::array::from_fn(|i| kernel[i] + on_arc / PLACES as f64 + on_ramp * (lever(i) / spread))
}

/// What the road from the station `origin` on adds to the four coefficients of a cubic over `range`,
/// for a camera at `yaw` against the lane. Linearised about the state `x`.
pub fn rows(knots: &Knots, x: &Vector, origin: f64, range: f64, yaw: f64) -> [Row; 4] {
    let curvature = |s: f64| {
        let (j, share) = knots.locate(origin + s);
        x[ROAD + j] + share * (x[ROAD + j + 1] - x[ROAD + j])
    };
    let step = range / PLACES as f64;
    let (mut rows, mut by_axis) = ([Row::constant(0.0); 4], Vector4::zeros());
    // Over x, y'' = κ/cos³θ, the sine of θ grows by κ·dx, and the station by dx/cos θ.
    let (mut s, mut sine) = (0.0, -yaw);
    for (i, weights) in KERNEL.iter().enumerate() {
        let along = range * place(i);
        let middle = (sine + 0.5 * step * curvature(s)).clamp(-MAX_SINE, MAX_SINE);
        let secant = (1.0 - middle * middle).sqrt().recip();
        let (further, steeper) = (s + 0.5 * step * secant, secant.powi(3));
        let (plain, over_x) = (curvature(along), curvature(further));
        for (station, factor) in [(along, 1.0 - x[CONVENTION]), (further, x[CONVENTION] * steeper)]
        {
            let (j, share) = knots.locate(origin + station);
            for (row, weight) in rows.iter_mut().zip(weights) {
                row.slope[ROAD + j] += factor * weight * (1.0 - share);
                row.slope[ROAD + j + 1] += factor * weight * share;
            }
        }
        by_axis += weights * (steeper * over_x - plain);
        (s, sine) = (s + step * secant, sine + step * over_x);
    }
    let scales = [range * range, range, 1.0, range.recip()];
    std::array::from_fn(|i| {
        let learnt = Row::constant(-by_axis[i] * x[CONVENTION]);
        (rows[i] + learnt.plus(CONVENTION, by_axis[i])) * scales[i]
    })
}
