//! The exact minimiser for one active set, by a Riccati recursion in time linear in N.

use super::active::Active;
use super::equalities::{Equalities, HANDED};
use super::problem::{LIMITED, Point, Problem, Stage};
use crate::planner::lanes::Lanes;
use crate::planner::model::{KAPPA, Model, RATE, State};

/// A multiplier counts as wrong in sign beyond this share of the terms it is made from.
const MULTIPLIER_TOLERANCE: f64 = 1e-13;

/// The cost to go from a node, `xᵀ·P·x + 2·pᵀ·x`. Only the upper triangle of `P` is kept.
#[derive(Clone, Copy, Debug, Default)]
struct Value {
    matrix: [[f64; 4]; 4],
    vector: [f64; 4],
}

/// The cost to go as a function of a stage's input: its slope is `2·(h·u + G·x + g)`.
#[derive(Clone, Copy, Debug, Default)]
struct InputCost {
    h: f64,
    cross: [f64; 4],
    g: f64,
}

/// What the backward pass leaves at a stage.
#[derive(Clone, Copy, Debug, Default)]
struct Factor {
    /// The best input is `gain·x + offset`.
    gain: Lanes,
    offset: f64,
    input: InputCost,
    value: Value,
    equalities: Equalities,
}

/// The factors of all stages, and an empty one for the end of the horizon.
#[derive(Clone, Debug)]
pub struct Riccati {
    factors: Vec<Factor>,
}

impl Riccati {
    pub fn new(steps: usize) -> Self {
        Self {
            factors: vec![Factor::default(); steps + 1],
        }
    }

    /// Renews the factors of the first `count` stages. Those of later stages stay valid, since a
    /// factor depends only on what follows it.
    #[inline(always)]
    pub fn backward(&mut self, problem: &Problem, set: &[Active], count: usize) {
        let mut value = self.factors[count].value;
        let mut handing = !self.factors[count].equalities.conditions().is_empty();
        for i in (0..count).rev() {
            let (stage, active) = (&problem.stages[i], &set[i]);
            value.add_node(problem, stage, active);
            let input = value.step_back(&stage.model, problem.input_weight);
            let (factor, later) = self.factors[i..].split_first_mut().expect("i is a stage");
            factor.equalities.clear();
            if handing || active.holds_any() {
                let handed = later[0].equalities.conditions();
                factor.equalities = Equalities::new(problem, stage, active, handed);
                handing = !factor.equalities.conditions().is_empty();
                factor.input = input;
            }
            (factor.gain, factor.offset) = match factor.equalities.pivot {
                None => value.minimise(&input),
                Some(pivot) => {
                    let scale = 1.0 / pivot.gain;
                    let gain = [0.0, 0.0, -pivot.free[0] * scale, -pivot.free[1] * scale];
                    value.substitute(&input, gain, pivot.value * scale)
                }
            };
            factor.value = value;
        }
    }

    /// The best input at stage `i` from the state `x`.
    #[inline(always)]
    pub fn input(&self, i: usize, x: State) -> f64 {
        self.factors[i].gain.dot(x) + self.factors[i].offset
    }

    /// Writes the minimiser.
    #[inline(always)]
    pub fn forward(&self, problem: &Problem, path: &mut [Point]) {
        let mut x = problem.start;
        for (i, (stage, point)) in problem.stages.iter().zip(path).enumerate() {
            let u = self.input(i, x);
            x = stage.model.step(x, u);
            *point = Point { x, u };
        }
    }

    /// Lets go of held limits that pull the minimiser `path` outwards. Returns how many stages reach
    /// to the last one.
    ///
    /// Neighbours share their load, so of each run of such stages only the strongest is let go.
    /// With `first_only`, it is the very first alone: Bland's rule, under which no cycle forms.
    pub fn release(
        &self,
        problem: &Problem,
        path: &[Point],
        set: &mut [Active],
        first_only: bool,
    ) -> usize {
        let mut changed = 0;
        let mut handed = [0.0; 2];
        // The strongest pull of the present run, with its stage and lane.
        let mut strongest: Option<(f64, usize, usize)> = None;
        for (i, factor) in self.factors.iter().enumerate() {
            let mut in_run = false;
            if factor.equalities.pivot.is_some() || !factor.equalities.conditions().is_empty() {
                let x = if i == 0 { problem.start } else { path[i - 1].x };
                let InputCost { h, cross, g } = factor.input;
                let terms = [h * path[i].u, Lanes(cross).dot(x), g];
                let noise = MULTIPLIER_TOLERANCE * terms.iter().map(|term| term.abs()).sum::<f64>();
                let multipliers = factor.equalities.multipliers(terms.iter().sum(), handed);
                handed = [multipliers[HANDED], multipliers[HANDED + 1]];
                for lane in LIMITED {
                    let (_, gain) = problem.limited_row(&problem.stages[i].model, lane);
                    let pull = -f64::from(set[i].held[lane]) * multipliers[lane] * gain;
                    if pull > noise {
                        in_run = true;
                        if first_only {
                            set[i].held[lane] = 0;
                            return i + 1;
                        }
                        if strongest.is_none_or(|(most, ..)| pull > most) {
                            strongest = Some((pull, i, lane));
                        }
                    }
                }
            }
            if let Some((_, stage, lane)) = strongest.take_if(|_| !in_run) {
                set[stage].held[lane] = 0;
                changed = stage + 1;
            }
        }
        changed
    }
}

impl Value {
    /// Adds the active pieces of the node's cost.
    #[inline(always)]
    fn add_node(&mut self, problem: &Problem, stage: &Stage, active: &Active) {
        let (mut h, mut g) = stage.funnel.piece(active.funnel);
        h += stage.pull;
        g += stage.pull * stage.centre;
        if problem.guarded {
            let (guard_h, guard_g) = stage.guard.piece(active.guard);
            h += guard_h;
            g += guard_g;
            let coupling = problem.lead * guard_h[KAPPA];
            self.matrix[KAPPA][RATE] += coupling;
            h[RATE] += problem.lead * coupling;
            g[RATE] += problem.lead * guard_g[KAPPA];
        }
        for lane in 0..4 {
            self.matrix[lane][lane] += h[lane];
            self.vector[lane] -= g[lane];
        }
    }

    /// Substitutes the dynamics: the value becomes that of the node before, with zero input.
    #[inline(always)]
    fn step_back(&mut self, model: &Model, input_weight: f64) -> InputCost {
        let m = self.matrix;
        let rows: [[f64; 4]; 4] = [
            m[0],
            [m[0][1], m[1][1], m[1][2], m[1][3]],
            [m[0][2], m[1][2], m[2][2], m[2][3]],
            [m[0][3], m[1][3], m[2][3], m[3][3]],
        ];
        let times_b = |y: [f64; 4]| model.b.dot(Lanes(y));
        let pb = rows.map(times_b);
        let vector = (Lanes(self.vector) + Lanes(rows[0]) * model.drift).0;
        let pa = rows.map(|row| model.transposed(row));
        for column in 0..4 {
            let entries = model.transposed(pa.map(|row| row[column]));
            for (row, entry) in self.matrix.iter_mut().zip(entries).take(column + 1) {
                row[column] = entry;
            }
        }
        self.vector = model.transposed(vector);
        // Bᵀ·P·B is negative only through rounding.
        let curvature = times_b(pb);
        let h = input_weight + if curvature > 0.0 { curvature } else { 0.0 };
        InputCost {
            h,
            cross: model.transposed(pb),
            g: times_b(vector),
        }
    }

    /// Minimises over a free input; returns its gain and offset.
    #[inline(always)]
    fn minimise(&mut self, input: &InputCost) -> (Lanes, f64) {
        let scale = -1.0 / input.h;
        let gain = input.cross.map(|entry| entry * scale);
        for (row, gain) in gain.into_iter().enumerate() {
            for column in row..4 {
                self.matrix[row][column] += gain * input.cross[column];
            }
            self.vector[row] += gain * input.g;
        }
        (Lanes(gain), input.g * scale)
    }

    /// Substitutes the input `gain·x + offset`, and returns both.
    #[inline(always)]
    fn substitute(&mut self, input: &InputCost, gain: [f64; 4], offset: f64) -> (Lanes, f64) {
        for row in 0..4 {
            let slope = input.cross[row] + input.h * gain[row];
            for column in row..4 {
                self.matrix[row][column] += gain[row] * input.cross[column] + slope * gain[column];
            }
            self.vector[row] += gain[row] * input.g + slope * offset;
        }
        (Lanes(gain), offset)
    }
}
