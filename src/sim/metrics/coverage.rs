//! How often the funnel holds the true road.

use serde::{Deserialize, Serialize};

use super::trace::Snapshot;
use crate::formats::road::Road;

/// Counts for one node of the horizon, over the plans of a run.
#[derive(Clone, Copy, Debug, Default, Serialize, Deserialize)]
pub struct Coverage {
    /// Plans in which the node lay on the road.
    pub plans: u32,
    /// Those with the true tangent, as seen from the car, within the half-width of the believed one.
    pub theta: u32,
    /// The same for the curvature.
    pub kappa: u32,
}

/// The counts of each node, for plans made on `road`.
pub fn count(road: &Road, snapshots: &[Snapshot]) -> Vec<Coverage> {
    let most = snapshots.iter().map(|snapshot| snapshot.nodes.len()).max().unwrap_or(0);
    let mut counts = vec![Coverage::default(); most];
    for Snapshot { sample, nodes, .. } in snapshots {
        for (node, count) in nodes.iter().zip(&mut counts) {
            let station = sample.vehicle.station + node.s;
            if station <= road.length() {
                let (truth, [_, theta, kappa, _]) = (road.at(station), node.half_width);
                count.plans += 1;
                count.theta += u32::from((node.reference_theta - truth.theta).abs() <= theta);
                count.kappa += u32::from((node.reference_kappa - truth.kappa).abs() <= kappa);
            }
        }
    }
    counts
}
