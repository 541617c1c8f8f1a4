//! The data behind one scenario's figures, from the runs that kept their traces.

use serde_json::{Value, json};

use super::plot::Plot;
use super::series::{envelope, pack, thinned};
use crate::formats::road::{Road, wrap_angle};
use crate::sim::Run;
use crate::sim::metrics::trace::{Node, Sample, Snapshot};

/// What a whole page holds: samples of the closed loop, nodes of plans, and frames.
const PAGE_SAMPLES: usize = 40_000;
const PAGE_NODES: usize = 20_000;
const PAGE_FRAMES: usize = 1_500;
/// The least and the most samples of a run.
const RUN_SAMPLES: (usize, usize) = (150, 3_000);
/// The most nodes of a plan, and the most planners of a plot beside those that are named.
const MAX_NODES: usize = 33;
const MAX_PLANNERS: usize = 9;
/// The most stretches with an alert of a run.
const MAX_ALERTS: usize = 200;
/// How much road is drawn before and after what was driven, m.
const ROAD_MARGIN: f64 = 10.0;
/// Intervals along a believed road.
const FRAME_INTERVALS: usize = 24;

/// The figures' data for one of so many `plots` that share the page, or null without traces.
pub fn detail(road: &Road, plot: &Plot, plots: usize) -> Value {
    let marks = |run: &Run| {
        plot.marks.iter().filter(|mark| mark.planner == run.planner).collect::<Vec<_>>()
    };
    let traced = plot.runs.iter().filter(|run| !run.trace.snapshots.is_empty()).enumerate();
    let traced = traced.filter(|(index, run)| *index < MAX_PLANNERS || !marks(run).is_empty());
    let traced: Vec<_> = traced.map(|(_, run)| run).collect();
    if traced.is_empty() {
        return Value::Null;
    }
    let shares = plots * (traced.len() + plot.old.len());
    let most_samples = (PAGE_SAMPLES / shares).clamp(RUN_SAMPLES.0, RUN_SAMPLES.1);
    let planner = |run: &&Run| {
        let nodes = run.trace.snapshots.iter().map(|s| s.nodes.len()).max().unwrap_or(0);
        let steps = (PAGE_NODES / nodes.clamp(1, MAX_NODES)).min(PAGE_FRAMES) / shares;
        let shown = shown(run, steps, marks(run).iter().filter_map(|mark| mark.time));
        let old =
            plot.old.iter().find(|old| old.planner == run.planner && !old.trace.samples.is_empty());
        json!({
            "planner": run.planner,
            "loop": closed_loop(&run.trace.samples, most_samples),
            "old": old.map(|old| closed_loop(&old.trace.samples, most_samples)),
            "departure": run.departure.map(|place| place.time),
            "plans": plans(road, &shown),
            "frames": frames(road, &shown),
            "errors": horizon_errors(road, &run.trace.snapshots, most_samples),
            "alerts": alerts(&run.trace.samples),
        })
    };
    json!({
        "road": centre_line(road, &traced, (PAGE_SAMPLES / plots / 2).min(RUN_SAMPLES.1)),
        "runs": traced.iter().map(planner).collect::<Value>(),
    })
}

/// About so `many` snapshots of `run`, evenly spread; and the last before each of the named `times`
/// and before its largest offset.
fn shown(run: &Run, many: usize, times: impl Iterator<Item = f64>) -> Vec<Snapshot> {
    let (snapshots, samples) = (&run.trace.snapshots, run.trace.samples.iter());
    let furthest = samples.max_by(|a, b| a.offset().abs().total_cmp(&b.offset().abs()));
    let before =
        |time| snapshots.partition_point(|s| s.sample.time <= time + 1e-6).saturating_sub(1);
    let named: Vec<_> = times.chain(furthest.map(|sample| sample.time)).map(before).collect();
    let stride = snapshots.len().div_ceil(many.max(2));
    let kept = snapshots.iter().enumerate().filter(|(i, _)| i % stride == 0 || named.contains(i));
    kept.map(|(_, snapshot)| snapshot.clone()).collect()
}

fn closed_loop(samples: &[Sample], most: usize) -> Value {
    // A value that never changes is written once.
    let series = |value: fn(&Sample) -> f64| {
        let is_same = |pair: &[Sample]| value(&pair[0]).total_cmp(&value(&pair[1])).is_eq();
        match samples.windows(2).all(is_same) {
            true => pack(samples.first().map(value)),
            false => pack(envelope(samples, most, value)),
        }
    };
    json!({
        "time": series(|s| s.time),
        "speed": series(|s| s.speed),
        "d": series(Sample::offset),
        "position": samples.iter().any(|s| s.lane != 0.0).then(|| series(|s| s.vehicle.d)),
        "theta": series(|s| s.error()[1]),
        "kappa": series(|s| s.vehicle.kappa),
        "command": series(|s| s.command.kappa),
        "roadKappa": series(|s| s.road.kappa),
        "kappaDot": series(|s| s.vehicle.kappa_dot),
        "u": series(|s| s.command.u),
        "station": series(|s| s.vehicle.station),
        "steering": series(|s| s.command.steering_angle),
        "steeringRate": series(|s| s.peaks.steering_rate.unwrap_or(f64::NAN)),
        "acceleration": series(|s| s.vehicle.lateral_acceleration),
        "jerk": series(|s| s.peaks.jerk.unwrap_or(f64::NAN)),
        "smoothedJerk": series(|s| s.peaks.smoothed_jerk.unwrap_or(f64::NAN)),
        "clearance": series(|s| s.peaks.clearance.unwrap_or(f64::NAN)),
        "meanJerk": series(|s| s.peaks.mean_jerk.unwrap_or(f64::NAN)),
        "excess": series(|s| s.peaks.excess_acceleration.unwrap_or(f64::NAN)),
        "lineDistance": series(|s| s.peaks.line_distance.unwrap_or(f64::NAN)),
        "advice": series(|s| s.learnt.map_or(f64::NAN, |learnt| learnt.advice)),
        "status": series(|s| s.status.into()),
        "bias": series(|s| s.learnt.map_or(f64::NAN, |learnt| learnt.bias)),
        "delay": series(|s| s.learnt.map_or(f64::NAN, |learnt| learnt.delay)),
        "understeer": series(|s| s.learnt.map_or(f64::NAN, |learnt| learnt.understeer_gradient)),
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

/// Of at `most` so many frames, the tangent error and stated σ at the end of the horizon or of the frame.
fn horizon_errors(road: &Road, snapshots: &[Snapshot], most: usize) -> Value {
    let firsts = snapshots.chunk_by(|a, b| a.frame.time == b.frame.time).map(|same| &same[0]);
    let at_horizon = |snapshot: &Snapshot| {
        let s = snapshot.nodes.last()?.s.min(snapshot.frame.reach());
        let point = [tangent_error(road, snapshot, s), snapshot.frame.at(s).std[0], s];
        point.iter().all(|value| value.is_finite()).then_some(point)
    };
    let points: Vec<_> = firsts.filter_map(at_horizon).collect();
    let [error, std, distance] =
        [0, 1, 2].map(|i| pack(thinned(&points, most).map(|point| point[i])));
    json!({"error": error, "std": std, "distance": distance})
}

/// The believed less the true tangent at the distance `s`, rad; not a number in an empty frame.
fn tangent_error(road: &Road, Snapshot { frame, .. }: &Snapshot, s: f64) -> f64 {
    match frame.points.is_empty() {
        true => f64::NAN,
        false => wrap_angle(frame.at(s).mean[0] - road.at(frame.station + s).theta),
    }
}
