//! When plans are made, and how the command follows them.

use crate::raw::Raw;

#[test]
fn any_step_size_follows_the_same_plan() {
    let end = |steps: &[f64]| {
        let (mut raw, mut time) = (Raw::driving(&[("replan.period", 2.0)]), 0.0);
        for &h in steps {
            raw.step(time, h);
            time += h;
        }
        assert!((raw.get("cmd.kappa") - raw.get("plan.n003.kappa")).abs() < 1e-14);
        assert_eq!(raw.get("cmd.u"), raw.get("plan.n002.u"), "the input just before the node");
        raw.get("cmd.kappa_dot")
    };
    let whole = end(&[1.5]);
    for steps in [&[0.009_999_999_999_999_998; 150][..], &[0.001; 1500], &[0.7, 1e-9, 0.8 - 1e-9]] {
        assert!((end(steps) - whole).abs() < 1e-14);
    }
}

#[test]
fn a_step_beyond_the_horizon_ends_at_rest() {
    let mut raw = Raw::driving(&[]);
    raw.step(0.0, 1e6);
    assert!((raw.get("cmd.kappa") - raw.get("plan.n012.kappa")).abs() < 1e-4);
    assert_eq!(raw.get("cmd.kappa_dot"), 0.0);
}
