//! The filter's algebra, whose corrections wait, against the textbook's dense formulas.

use fastrand::Rng;
use nalgebra::SMatrix;

use super::kalman::{Kalman, Row, STATES, Vector};
use super::signatures::HYPOTHESES;

type Matrix = SMatrix<f64, STATES, STATES>;

fn sparse_row(rng: &mut Rng) -> Row {
    Row::of([(); 7].map(|()| (rng.usize(..STATES), rng.f64() - 0.5)))
}

#[test]
fn any_order_of_operations_gives_the_textbooks_mean_covariance_and_signatures() {
    for seed in 0..10 {
        let (mut rng, mut kalman) = (Rng::with_seed(seed), Kalman::default());
        (0..STATES).for_each(|state| kalman.set(state, 0.0, 1.0));
        (0..HYPOTHESES).for_each(|hypothesis| kalman.begin_signature(hypothesis, hypothesis));
        let (mut x, mut p) = (Vector::zeros(), Matrix::identity());
        let mut signatures = SMatrix::<f64, STATES, HYPOTHESES>::identity();
        for _ in 0..60 {
            let (row, state, number) = (sparse_row(&mut rng), rng.usize(..STATES), rng.f64());
            let (h, mut f) = (row.slope.transpose(), Matrix::identity());
            match rng.u8(..8) {
                0 => {
                    kalman.transform(&[(state, row)]);
                    f.set_row(state, &h);
                }
                1 => {
                    kalman.decay(state, number, 0.0);
                    f[(state, state)] = number;
                }
                _ => {
                    let variance = (h * p).dot(&h) + 0.1;
                    assert!(
                        (kalman.innovation(&row, number, 0.1).variance - variance).abs() < 1e-12
                    );
                    kalman.update(&row, number, 0.1);
                    let gain = p * row.slope / variance;
                    x += gain * (number - row.slope.dot(&x));
                    (p, signatures) = (p - gain * (h * p), signatures - gain * (h * signatures));
                    continue;
                }
            }
            (x, p, signatures) = (f * x, f * p * f.transpose(), f * signatures);
        }
        kalman.settle();
        let own = Matrix::from_fn(|i, j| kalman.column(j)[i]);
        assert!(
            own == own.transpose() && (own - p).amax() < 1e-12 && (kalman.x - x).amax() < 1e-12
        );
        assert!(
            (0..HYPOTHESES).all(|i| (kalman.signature(i) - signatures.column(i)).amax() < 1e-12)
        );
    }
}
