//! Minimises a function on the unit cube: a Latin hypercube to find the valleys, and then
//! Nelder-Mead from the best points. Both only compare values, so a requirement that is either met
//! or not, a whole number and a switch do not mislead them.

use std::cell::RefCell;

use argmin::core::{CostFunction, Executor};
use argmin::solver::neldermead::NelderMead;
use rand_distr::{Distribution, StandardUniform};

use crate::formats::{Error, Result};
use crate::sim::sensors::noise::Chance;

/// The share of the trials that is spread over the cube.
const SPREAD: f64 = 0.35;
/// The edge of a first simplex, and its iterations for each dimension.
const EDGE: f64 = 0.15;
const ITERATIONS: u64 = 16;
/// How many of the best points a simplex starts from.
const STARTS: usize = 3;

/// Calls `cost` until it gives `None`, which it does after about `trials` new points, or until the
/// search has settled. The `first` point is tried among those that are spread.
pub fn minimise(
    dimensions: usize,
    trials: usize,
    seed: u64,
    first: Option<Vec<f64>>,
    mut cost: impl FnMut(&[f64]) -> Result<Option<f64>>,
) -> Result<()> {
    let count = ((SPREAD * trials as f64) as usize).max(1);
    let mut tried = Vec::new();
    for point in first.into_iter().chain(hypercube(dimensions, count, seed)) {
        tried.extend(cost(&point)?.map(|cost| (cost, point)));
    }
    tried.sort_by(|a, b| a.0.total_cmp(&b.0));
    for (_, start) in tried.into_iter().take(STARTS) {
        let corner = |axis: usize| {
            let mut corner = start.clone();
            corner[axis] += if corner[axis] < 0.5 { EDGE } else { -EDGE };
            corner
        };
        let simplex = (0..dimensions).map(corner).chain([start.clone()]).collect();
        let error = RefCell::new(None);
        let function = Function { cost: RefCell::new(&mut cost), error: &error };
        let executor = Executor::new(function, NelderMead::new(simplex));
        let _ = executor.configure(|state| state.max_iters(ITERATIONS * dimensions as u64)).run();
        error.into_inner().map_or(Ok(()), Err)?;
    }
    Ok(())
}

/// `count` points, one in each of so many slices of each axis.
fn hypercube(dimensions: usize, count: usize, seed: u64) -> Vec<Vec<f64>> {
    let mut chance = Chance::Search.generator(seed, 0);
    let mut draw = || -> f64 { StandardUniform.sample(&mut chance) };
    let mut points = vec![Vec::new(); count];
    for _ in 0..dimensions {
        let mut slices: Vec<_> = (0..count).map(|slice| (draw(), slice)).collect();
        slices.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (point, (_, slice)) in points.iter_mut().zip(slices) {
            point.push((slice as f64 + draw()) / count as f64);
        }
    }
    points
}

/// The solver takes no errors in its first simplex, so the first one is kept here, and from then on
/// each point is as bad as can be.
struct Function<'a, F> {
    cost: RefCell<F>,
    error: &'a RefCell<Option<Error>>,
}

impl<F: FnMut(&[f64]) -> Result<Option<f64>>> CostFunction for Function<'_, F> {
    type Param = Vec<f64>;
    type Output = f64;

    fn cost(&self, point: &Vec<f64>) -> std::result::Result<f64, argmin::core::Error> {
        let mut error = self.error.borrow_mut();
        let cost = error.is_none().then(|| self.cost.borrow_mut()(point));
        let cost = cost.and_then(|cost| cost.map_err(|new| *error = Some(new)).ok()).flatten();
        // Outside the cube a point stands for the nearest inside. A slight slope leads back.
        let outside: f64 = point.iter().map(|x| (x - x.clamp(0.0, 1.0)).abs()).sum();
        Ok(cost.map_or(f64::MAX, |cost| cost + 1e-9 * outside))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_finds_the_deeper_valley_at_the_edge_of_what_is_allowed() {
        for seed in 0..20 {
            let (mut best, mut trials) = (f64::MAX, 0..120);
            let cost = |point: &[f64]| {
                let from = |x: f64, y: f64| (point[0] - x).hypot(point[1] - y);
                let cost =
                    if point[0] > 0.7 { 5.0 } else { from(0.8, 0.3).min(0.3 + from(0.1, 0.9)) };
                Ok(trials.next().map(|_| cost).inspect(|cost| best = best.min(*cost)))
            };
            minimise(2, 120, seed, Some(vec![0.1, 0.9]), cost).unwrap();
            assert!((0.1..0.11).contains(&best), "{best} with seed {seed}");
        }
    }
}
