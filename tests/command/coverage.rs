//! How often the funnel holds the true road.

use crate::support::{Folder, assert_near};

/// The shares of θ and of κ that lie inside the funnel, over all nodes of all runs.
fn inside(options: &str) -> [f64; 2] {
    let folder = Folder::new();
    folder.funnel(&format!("run --summary-only --coverage {options}")).exits(0);
    let rows = folder.rows("results/coverage.csv");
    let sum = |name: &str| rows.iter().map(|row| row[name].parse::<f64>().unwrap()).sum::<f64>();
    ["theta", "kappa"].map(|name| sum(name) / sum("plans"))
}

/// The paper's funnel is the frame's own deviations, and this family states its true ones.
#[test]
fn a_funnel_of_true_deviations_holds_the_share_rho() {
    for (rho, source) in [(0.3, "points"), (0.9, "points"), (0.6, "camera")] {
        let run = "--planners funnel --seeds 2 --set perception.family=polynomial";
        for share in
            inside(&format!("{run} --set funnel.rho={rho} --set perception.source={source}"))
        {
            assert_near(share, rho, 0.04);
        }
    }
}

/// The road's prior allows for rougher roads than these, so the funnel errs on the wide side.
#[test]
fn the_filters_funnel_holds_the_share_rho_or_more() {
    let family = |name| {
        format!("--seeds 1 --set perception.offset_noise=0.02 --set perception.family={name}")
    };
    let families = ["camera", "wiggly", "overconfident", "polynomial"].map(family);
    for run in families.into_iter().chain(["fleet --seeds 30 --first-seed 1001".into()]) {
        for rho in [0.6, 0.9] {
            let [theta, kappa] =
                inside(&format!("{run} --planners default --set funnel.rho={rho}"));
            let is_right = theta.min(kappa) > rho - 0.12 && theta.max(kappa) < 0.9 + 0.12 * rho;
            assert!(is_right, "{run}: {theta} and {kappa} at ρ = {rho}");
        }
    }
}
