//! The data behind one scenario's figures, from the runs that kept their traces.

use serde_json::{Value, json};

use super::series::{envelope, pack, thinned};
use crate::formats::printable;
use crate::formats::road::{Road, wrap_angle};
use crate::sim::Run;
use crate::sim::metrics::trace::{Node, Sample, Snapshot};

/// What a whole page holds: samples of the closed loop, nodes of plans, and frames.
const PAGE_SAMPLES: usize = 40_000;
const PAGE_NODES: usize = 30_000;
const PAGE_FRAMES: usize = 1_000;
/// The most samples of a run, nodes of a plan and planners of a scenario that are drawn.
const MAX_SAMPLES: usize = 3_000;
const MAX_NODES: usize = 33;
const MAX_PLANNERS: usize = 9;
/// The most stretches with an alert, and the most messages, of a run.
const MAX_ALERTS: usize = 200;
const MAX_MESSAGES: usize = 8;
/// How much road is drawn before and after what was driven, m.
const ROAD_MARGIN: f64 = 10.0;
/// Intervals along a believed road.
const FRAME_INTERVALS: usize = 24;

/// The figures' data for one of `scenarios` that share the page, or null without traces.
pub fn detail(road: &Road, runs: &[Run], scenarios: usize) -> Value {
    let traced = runs.iter().filter(|run| !run.trace.snapshots.is_empty());
    let traced: Vec<_> = traced.take(MAX_PLANNERS).collect();
    // All planners but `ideal` see the same frames, for as long as they stay on the road.
    let by_frames = |run: &&&Run| (run.planner != "ideal", run.trace.snapshots.len());
    let Some(witness) = traced.iter().rev().max_by_key(by_frames) else {
        return Value::Null;
    };
    let shares = scenarios * traced.len();
    let all_snapshots = traced.iter().flat_map(|run| &run.trace.snapshots);
    let nodes = all_snapshots.map(|s| s.nodes.len()).max().unwrap_or(0).clamp(1, MAX_NODES);
    let steps = (PAGE_NODES / shares / nodes).min(PAGE_FRAMES / scenarios).max(2);
    let longest = traced.iter().map(|run| run.trace.snapshots.len()).max().unwrap_or(1);
    let stride = longest.div_ceil(steps);
    let shown =
        |run: &'_ Run| run.trace.snapshots.iter().step_by(stride).cloned().collect::<Vec<_>>();

    let planner = |run: &&Run| {
        json!({
            "planner": run.planner,
            "loop": closed_loop(&run.trace.samples, (PAGE_SAMPLES / shares).min(MAX_SAMPLES)),
            "departure": run.departure.map(|place| place.time),
            "plans": plans(road, &shown(run)),
            "alerts": alerts(&run.trace.samples),
            "messages": run.messages.iter().take(MAX_MESSAGES).map(|m| &m.text).chain(&run.failure).map(|text| printable(text)).collect::<Value>(),
        })
    };
    json!({
        "road": centre_line(road, &traced, (PAGE_SAMPLES / scenarios).min(MAX_SAMPLES)),
        "runs": traced.iter().map(planner).collect::<Value>(),
        "frames": frames(road, &shown(witness)),
        "errors": horizon_errors(road, &witness.trace.snapshots),
    })
}

fn closed_loop(samples: &[Sample], most: usize) -> Value {
    let series = |value: fn(&Sample) -> f64| pack(envelope(samples, most, value));
    // A value that never changes is written once.
    let coarse = |value: fn(&Sample) -> f64| match samples
        .windows(2)
        .all(|pair| value(&pair[0]).total_cmp(&value(&pair[1])).is_eq())
    {
        true => pack(samples.first().map(value)),
        false => series(value),
    };
    json!({
        "time": series(|s| s.time),
        "speed": series(|s| s.speed),
        "d": series(|s| s.vehicle.d),
        "theta": series(|s| s.error()[1]),
        "kappa": series(|s| s.vehicle.kappa),
        "roadKappa": series(|s| s.road.kappa),
        "kappaDot": series(|s| s.vehicle.kappa_dot),
        "u": series(|s| s.command.u),
        "station": series(|s| s.vehicle.station),
        "steering": series(|s| s.command.steering_angle),
        "acceleration": series(|s| s.vehicle.lateral_acceleration),
        "status": coarse(|s| s.status.into()),
        "bias": coarse(|s| s.learnt.map_or(f64::NAN, |learnt| learnt.bias)),
        "delay": coarse(|s| s.learnt.map_or(f64::NAN, |learnt| learnt.delay)),
        "understeer": coarse(|s| s.learnt.map_or(f64::NAN, |learnt| learnt.understeer_gradient)),
    })
}

/// The stretch of the lane's centre that `runs` drove, at about `most` stations.
fn centre_line(road: &Road, runs: &[&Run], most: usize) -> Value {
    let stations = || runs.iter().flat_map(|run| &run.trace.samples).map(|s| s.vehicle.station);
    let (from, to) = (
        stations().fold(0.0, f64::min) - ROAD_MARGIN,
        stations().fold(0.0, f64::max) + ROAD_MARGIN,
    );
    let intervals = most.min((to - from) as usize).max(1);
    let stations: Vec<_> =
        (0..=intervals).map(|i| from + (to - from) * i as f64 / intervals as f64).collect();
    let origin = road.position(0.0);
    // In millimetres, since the figure can be zoomed far beyond what `pack` resolves.
    let millimetres = |value: f64| (1e3 * value).round() / 1e3;
    let points = stations.iter().map(|&s| (road.position(s), road.at(s).theta));
    let points = points.map(|((x, y), theta)| [x - origin.0, y - origin.1, theta].map(millimetres));
    json!({"from": from, "to": to, "points": points.map(Vec::from).collect::<Value>()})
}

/// The stretches of time in which `alert` kept a value other than 0, as [from, to, value].
fn alerts(samples: &[Sample]) -> Value {
    let mut end = 0;
    let stretches = samples.chunk_by(|a, b| a.alert == b.alert).filter_map(|same| {
        end += same.len();
        let until = samples[end.min(samples.len() - 1)].time;
        Some(json!([same[0].time, until, same[0].alert.filter(|&alert| alert != 0)?]))
    });
    stretches.take(MAX_ALERTS).collect()
}

/// The nodes of all plans end to end, with θ and κ less the true road's.
fn plans(road: &Road, snapshots: &[Snapshot]) -> Value {
    let mut counts = Vec::new();
    let mut nodes = Vec::new();
    for Snapshot { sample, nodes: plan, .. } in snapshots {
        let against_road = |node: &Node| {
            let truth = road.at(sample.vehicle.station + node.s);
            let mut node = *node;
            node.state[1] -= truth.theta;
            node.state[2] -= truth.kappa;
            node.reference_theta -= truth.theta;
            node.reference_kappa -= truth.kappa;
            node
        };
        counts.push(thinned(plan, MAX_NODES).count());
        nodes.extend(thinned(plan, MAX_NODES).map(against_road));
    }
    let series = |value: fn(&Node) -> f64| pack(nodes.iter().map(value));
    json!({
        "counts": counts,
        "times": snapshots.iter().map(|s| s.sample.time).collect::<Value>(),
        "statuses": snapshots.iter().map(|s| s.sample.status).collect::<Value>(),
        "s": series(|n| n.s),
        "u": series(|n| n.u),
        "d": {"plan": series(|n| n.state[0]), "width": series(|n| n.half_width[0])},
        "theta": {
            "plan": series(|n| n.state[1]),
            "centre": series(|n| n.reference_theta),
            "width": series(|n| n.half_width[1]),
        },
        "kappa": {
            "plan": series(|n| n.state[2]),
            "centre": series(|n| n.reference_kappa),
            "width": series(|n| n.half_width[2]),
        },
    })
}

/// For each snapshot's frame: the true tangent relative to its start, and the believed one's error.
fn frames(road: &Road, snapshots: &[Snapshot]) -> Value {
    let (mut truths, mut errors) = (Vec::new(), Vec::new());
    for snapshot @ Snapshot { frame, .. } in snapshots {
        for index in 0..=FRAME_INTERVALS {
            let s = frame.reach() * index as f64 / FRAME_INTERVALS as f64;
            truths.push(road.at(frame.station + s).theta - road.at(frame.station).theta);
            errors.push(tangent_error(road, snapshot, s));
        }
    }
    json!({
        "intervals": FRAME_INTERVALS,
        "stations": snapshots.iter().map(|s| s.frame.station).collect::<Value>(),
        "reaches": pack(snapshots.iter().map(|s| s.frame.reach())),
        "truth": pack(truths),
        "error": pack(errors),
    })
}

/// Each frame's tangent error and stated σ at the end of the horizon, or of the frame if nearer.
fn horizon_errors(road: &Road, snapshots: &[Snapshot]) -> Value {
    let firsts = snapshots.chunk_by(|a, b| a.frame.time == b.frame.time).map(|same| &same[0]);
    let at_horizon = |snapshot: &Snapshot| {
        let s = snapshot.nodes.last()?.s.min(snapshot.frame.reach());
        let point = [tangent_error(road, snapshot, s), snapshot.frame.at(s).std[0], s];
        point.iter().all(|value| value.is_finite()).then_some(point)
    };
    let points: Vec<_> = firsts.filter_map(at_horizon).collect();
    let [error, std, distance] = [0, 1, 2].map(|i| pack(points.iter().map(|point| point[i])));
    json!({"error": error, "std": std, "distance": distance})
}

/// The believed less the true tangent at the distance `s`, rad; not a number in an empty frame.
fn tangent_error(road: &Road, Snapshot { frame, .. }: &Snapshot, s: f64) -> f64 {
    match frame.points.is_empty() {
        true => f64::NAN,
        false => wrap_angle(frame.at(s).mean[0] - road.at(frame.station + s).theta),
    }
}
