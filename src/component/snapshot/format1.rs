//! Saved states of format 1, which were the planner's structs in postcard's encoding.
//!
//! All that the planner without the filter remembers carries over, so it continues exactly. The filter
//! takes over the command, the plan, the steering bias and the delay, and finds pose and road afresh.

use serde::Deserialize;

use super::Body;
use crate::stored::Fields;

type Quad = [f64; 4];
/// Curvature, rate and input.
type Steering = [f64; 3];
type Curve = Vec<[f64; 8]>;
type Noise = (f64, f64, f64, u8);
type Observer = (Option<[f64; 2]>, [[f64; 6]; 7], f64, [Noise; 2]);

#[derive(Deserialize)]
struct Released {
    progress: Progress,
    values: Vec<(u32, f64)>,
    memory: Option<Memory>,
}

#[derive(Deserialize)]
struct Progress {
    mode: u32,
    time: f64,
    last_step: f64,
    stop_time: Option<f64>,
    reported_fault: u8,
    preview_set: bool,
}

#[derive(Deserialize)]
struct Memory {
    schedule: Option<[f64; 2]>,
    odometer: f64,
    speed: f64,
    engaged: bool,
    road_seen: bool,
    status: u32,
    steering: Steering,
    ceiling: f64,
    motion: Motion,
    history: History,
    belief: Belief,
    _observer: Observer,
    _sighting: ([f64; 6], Option<f64>),
    warm_start: Vec<(u16, [i8; 4])>,
    plan: Plan,
}

#[derive(Deserialize)]
struct Motion {
    kind: u32,
    inputs: Vec<f64>,
    count: u32,
    start: f64,
    step: f64,
    index: u32,
    node: Steering,
}

#[derive(Deserialize)]
struct History {
    /// Time, odometer and speed, with the command.
    entries: Vec<([f64; 3], Steering)>,
    newest: u32,
    count: u32,
}

#[derive(Deserialize)]
struct Belief {
    frames: [Curve; 2],
    latest: u32,
    stamp: Option<f64>,
    taken: f64,
    _stream: (f64, f64, bool),
    origin: f64,
    _map: (f64, Vec<[f64; 5]>, u32, [f64; 3], Curve, bool),
}

#[derive(Deserialize)]
struct Plan {
    count: u32,
    start: Quad,
    /// Each stage's end and input.
    path: Vec<(Quad, f64)>,
    /// Each node's reference, half-widths, station and area.
    targets: Vec<(Quad, Quad, f64, f64)>,
    ahead: f64,
    tangent: f64,
    bias: f64,
    delay: f64,
    cost: f64,
    /// Cost, iterations, whether it is optimal and whether it was relaxed.
    outcome: (f64, u32, bool, bool),
}

/// Adds numbers to a record.
struct Writer(Fields);

impl Writer {
    fn put(&mut self, name: &str, values: impl IntoIterator<Item = f64>) {
        self.0.entry(name).extend(values);
    }

    fn fields<const N: usize>(&mut self, group: &str, names: [&str; N], values: [f64; N]) {
        self.each(group, &names, &values);
    }

    #[inline(never)]
    fn each(&mut self, group: &str, names: &[&str], values: &[f64]) {
        for (name, &value) in names.iter().zip(values) {
            self.put(&format!("{group}{name}"), [value]);
        }
    }

    fn steering(&mut self, group: &str, steering: Steering) {
        self.fields(group, ["kappa", "rate", "u"], steering);
    }
}

/// The body of format 2 that says the same.
pub fn migrate(bytes: &[u8]) -> Option<Body> {
    let Released { progress: p, values, memory } = postcard::from_bytes(bytes).ok()?;
    let mut progress = Writer(Fields::default());
    progress.fields("", ["mode", "time", "last_step"], [p.mode.into(), p.time, p.last_step]);
    progress.put("stop_time", p.stop_time);
    progress.fields(
        "remarks.",
        ["reported_fault", "preview_set"],
        [p.reported_fault.into(), p.preview_set.into()],
    );
    Some(Body { values, progress: progress.0, memory: memory.map(remember) })
}

fn remember(memory: Memory) -> Fields {
    let Memory { odometer, speed, ceiling, motion, history, belief, .. } = memory;
    let mut to = Writer(Fields::default());
    to.fields("schedule.", ["first", "next"], memory.schedule.unwrap_or([f64::NAN; 2]));
    to.fields("", ["odometer", "speed", "ceiling"], [odometer, speed, ceiling]);
    let flags = [memory.engaged.into(), memory.road_seen.into(), memory.status.into()];
    to.fields("", ["engaged", "road_seen", "status"], flags);
    to.steering("steering.", memory.steering);

    let Motion { kind, count, start, step, index, .. } = motion;
    let numbers = [kind.into(), count.into(), start, step, index.into()];
    to.fields("motion.", ["kind", "count", "start", "step", "index"], numbers);
    to.put("motion.inputs", motion.inputs);
    to.steering("motion.node.", motion.node);

    to.fields("history.", ["newest", "count"], [history.newest.into(), history.count.into()]);
    for (entry, steering) in history.entries {
        to.fields("history.entries.", ["time", "odometer", "speed"], entry);
        to.steering("history.entries.steering.", steering);
    }

    if belief.frames.get(belief.latest as usize).is_some_and(|frame| !frame.is_empty()) {
        to.put("clock.stamp", belief.stamp);
        to.fields("clock.taken.", ["time", "odometer"], [belief.taken, belief.origin]);
    }
    for (pieces, held) in memory.warm_start {
        to.put("warm_start.pieces", [pieces.into()]);
        to.put("warm_start.held", held.map(f64::from));
    }
    remember_plan(&memory.plan, &mut to);
    to.0
}

fn remember_plan(plan: &Plan, to: &mut Writer) {
    let Plan { count, bias, delay, cost, outcome: (_, iterations, optimal, _), .. } = *plan;
    let numbers = [count.into(), bias, delay, cost, iterations.into(), optimal.into()];
    to.fields("plan.", ["count", "bias", "delay", "cost", "iterations", "optimal"], numbers);
    let states = std::iter::once(plan.start).chain(plan.path.iter().map(|(x, _)| *x));
    for (i, (x, (r, half_width, station, _))) in states.zip(&plan.targets).enumerate() {
        let turn = plan.tangent + bias * station;
        to.put("plan.nodes.s", [plan.ahead + station]);
        to.put("plan.nodes.state", [x[0], x[1] + turn, x[2], x[3]]);
        to.put("plan.nodes.u", [plan.path.get(i).map_or(0.0, |(_, u)| *u)]);
        to.put("plan.nodes.reference", [r[0], r[1] + turn, r[2] + bias, r[3]]);
        to.put("plan.nodes.half_width", *half_width);
    }
}
