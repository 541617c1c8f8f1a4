//! The paper's literal QP, with a variable `r` for each target set, solved by OSQP.

use osqp::{CscMatrix, Settings};

use super::problem::{Band, INPUT, LIMITED, Point, Problem, UNBOUNDED};

use super::dynamics::{D, KAPPA, RATE};
use crate::math::Quad;

/// The tolerance inside the FMU. At OSQP's own default the error in `u` exceeds `u`.
const TOLERANCE: f64 = 1e-9;
const MAX_ITERATIONS: u32 = 200_000;
/// Variables of a stage, before the `r` of all stages: the state, then `u`.
const STRIDE: usize = 5;
/// Size of the rows of the dynamics and the limits, against those that bound an `r`.
const ROW_WEIGHT: f64 = 30.0;

/// `min ½·zᵀ·P·z + qᵀ·z` subject to `low ≤ A·z ≤ high`.
pub struct Literal {
    pub p: CscMatrix<'static>,
    pub q: Vec<f64>,
    pub a: CscMatrix<'static>,
    pub low: Vec<f64>,
    pub high: Vec<f64>,
    /// Each stage's `u` per unit of its variable.
    pub input_units: Vec<f64>,
}

/// A sum of variables, as `(index, factor)`.
type Terms = Vec<(usize, f64)>;

#[derive(Default)]
struct Builder {
    /// Entries as `(column, row, value)`.
    p: Vec<(usize, usize, f64)>,
    a: Vec<(usize, usize, f64)>,
    q: Vec<f64>,
    low: Vec<f64>,
    high: Vec<f64>,
}

impl Builder {
    /// Adds the cost `½·weight·(terms − target)²`.
    fn square(&mut self, terms: &[(usize, f64)], weight: f64, target: f64) {
        for &(column, a) in terms {
            self.q[column] -= weight * a * target;
            let upper = terms.iter().filter(|(row, _)| *row <= column);
            self.p.extend(upper.map(|&(row, b)| (column, row, weight * a * b)));
        }
    }

    fn constrain(&mut self, terms: &[(usize, f64)], low: f64, high: f64) {
        let row = self.low.len();
        self.a.extend(terms.iter().map(|&(column, factor)| (column, row, factor)));
        self.low.push(low);
        self.high.push(high);
    }

    /// Adds the squared distance of `terms` from a new variable `r` inside the band.
    fn band(&mut self, mut terms: Terms, band: &Band, slot: usize) {
        if band.weight[slot] > 0.0 {
            let r = self.q.len();
            self.q.push(0.0);
            self.constrain(&[(r, 1.0)], band.bounds.low[slot], band.bounds.high[slot]);
            terms.push((r, -1.0));
            self.square(&terms, band.weight[slot], 0.0);
        }
    }

    /// Counts each state and input by the offset that it makes in one step, and evens out the rows.
    /// In SI units OSQP does not converge on a bend at the limit. Returns the variables' units.
    fn rescale(&mut self, problem: &Problem) -> Vec<f64> {
        let mut units = vec![1.0; self.q.len()];
        for (units, stage) in units.chunks_mut(STRIDE).zip(&problem.stages) {
            let (l, ts) = (stage.dynamics.a[0][D].max(1.0), stage.dynamics.ts());
            units.copy_from_slice(&[1.0, l, l * l, l * l * ts, l * l * ts * ts].map(f64::recip));
        }
        self.q.iter_mut().zip(&units).for_each(|(q, unit)| *q *= unit);
        self.p.iter_mut().for_each(|(column, row, value)| *value *= units[*column] * units[*row]);
        let mut sizes = vec![0.0_f64; self.low.len()];
        for (column, row, value) in &mut self.a {
            *value *= units[*column];
            let weight = if *column < STRIDE * problem.stages.len() { ROW_WEIGHT } else { 1.0 };
            sizes[*row] = sizes[*row].max(value.abs() / weight);
        }
        self.a.iter_mut().for_each(|(_, row, value)| *value /= sizes[*row]);
        for ((low, high), size) in self.low.iter_mut().zip(&mut self.high).zip(sizes) {
            (*low, *high) = (*low / size, *high / size);
        }
        units
    }

    fn dynamics(&mut self, problem: &Problem, i: usize) {
        let dynamics = &problem.stages[i].dynamics;
        let known = dynamics.step(if i == 0 { problem.start } else { Quad::ZERO }, Quad::ZERO);
        for slot in D..=RATE {
            let mut terms = vec![(STRIDE * i + slot, 1.0), (STRIDE * i + 4, -dynamics.b[slot])];
            if i > 0 {
                let entry = |j: usize| if j == slot { 1.0 } else { dynamics.a[j - 1][slot] };
                terms.extend((slot..4).map(|j| (STRIDE * (i - 1) + j, -entry(j))));
            }
            self.constrain(&terms, known[slot], known[slot]);
        }
    }
}

impl Literal {
    pub fn new(problem: &Problem) -> Self {
        let mut qp = Builder { q: vec![0.0; STRIDE * problem.stages.len()], ..Builder::default() };
        for (i, stage) in problem.stages.iter().enumerate() {
            let plain = |slot: usize| vec![(STRIDE * i + slot, 1.0)];
            let with_lead = |slot: usize| match slot {
                KAPPA if stage.lead > 0.0 => {
                    vec![(STRIDE * i + KAPPA, 1.0), (STRIDE * i + RATE, stage.lead)]
                }
                _ => plain(slot),
            };
            qp.dynamics(problem, i);
            qp.square(&plain(4), stage.input_weight, 0.0);
            for slot in D..=RATE {
                qp.square(&plain(slot), stage.pull[slot], stage.centre[slot]);
                qp.band(plain(slot), &stage.funnel, slot);
                qp.band(with_lead(slot), &stage.guard, slot);
            }
            for slot in LIMITED.into_iter().filter(|&slot| stage.limits.high[slot] < UNBOUNDED) {
                let terms = if slot == INPUT { plain(4) } else { with_lead(slot) };
                qp.constrain(&terms, stage.limits.low[slot], stage.limits.high[slot]);
            }
        }
        let units = qp.rescale(problem);
        let (rows, columns) = (qp.low.len(), qp.q.len());
        let (p, a) = (compress(qp.p, columns, columns), compress(qp.a, rows, columns));
        let input_units = (0..problem.stages.len()).map(|i| units[STRIDE * i + 4]).collect();
        Self { p, q: qp.q, a, low: qp.low, high: qp.high, input_units }
    }

    /// Settings under which OSQP is silent and repeats its results.
    pub fn settings(tolerance: f64) -> Settings {
        Settings::default()
            .verbose(false)
            .eps_abs(tolerance)
            .eps_rel(tolerance)
            .eps_prim_inf(1e-15)
            .eps_dual_inf(1e-15)
            .max_iter(MAX_ITERATIONS)
            .scaling(Some(1))
            // By default this interval follows the clock.
            .adaptive_rho_interval(Some(50))
    }

    /// The inputs in a solution `z`.
    pub fn inputs(input_units: &[f64], z: &[f64]) -> impl Iterator<Item = f64> {
        z.chunks(STRIDE).zip(input_units).map(|(stage, unit)| stage[4] * unit)
    }
}

fn compress(
    mut entries: Vec<(usize, usize, f64)>,
    nrows: usize,
    ncols: usize,
) -> CscMatrix<'static> {
    entries.sort_by_key(|&(column, row, _)| (column, row));
    entries.dedup_by(|next, kept| {
        let same = (next.0, next.1) == (kept.0, kept.1);
        kept.2 += if same { next.2 } else { 0.0 };
        same
    });
    CscMatrix {
        nrows,
        ncols,
        indptr: (0..=ncols)
            .map(|column| entries.partition_point(|entry| entry.0 < column))
            .collect(),
        indices: entries.iter().map(|entry| entry.1).collect(),
        data: entries.iter().map(|entry| entry.2).collect(),
    }
}

/// Solves a feasible `problem` into `path`. Returns the iterations, and whether they converged.
///
/// Each solve has a new workspace, so that neither a NaN nor a saved state can leave a trace in it.
pub fn solve(problem: &Problem, path: &mut [Point]) -> Option<(u32, bool)> {
    let qp = Literal::new(problem);
    let settings = Literal::settings(TOLERANCE).polish(true).polish_refine_iter(10);
    let mut workspace = osqp::Problem::new(qp.p, &qp.q, qp.a, &qp.low, &qp.high, &settings).ok()?;
    let status = workspace.solve();
    let (solution, optimal) = match &status {
        osqp::Status::Solved(solution) => (solution, true),
        osqp::Status::SolvedInaccurate(solution) | osqp::Status::MaxIterationsReached(solution) => {
            (solution, false)
        }
        _ => return None,
    };
    let mut x = problem.start;
    let inputs = Literal::inputs(&qp.input_units, solution.x());
    for ((stage, point), u) in problem.stages.iter().zip(path).zip(inputs) {
        let u = u.clamp(stage.limits.low[INPUT], stage.limits.high[INPUT]);
        *point = Point::after(&stage.dynamics, x, u);
        x = point.x;
    }
    Some((status.iter(), optimal))
}
