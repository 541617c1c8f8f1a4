//! `road.source` 0: tangent, curvature and their deviations at stations along the road.

use super::{Frame, Pose, RoadPoint, fingerprint, wrap};
use crate::planner::interface::inputs::{
    Inputs, MAX_POINTS, ascending, bounded, count, plausible, within,
};
use crate::planner::interface::status::Fault;

#[inline]
pub fn read(inputs: &Inputs, frame: &mut Frame) -> Result<(), Fault> {
    use plausible::{ANGLE, CURVATURE, DEVIATION, OFFSET};
    let n = count("road.count", inputs.road_count, MAX_POINTS)?;
    ascending("road.p##.s", &inputs.road_s[..n])?;
    within("road.p##.theta", &inputs.road_theta[..n], -ANGLE, ANGLE)?;
    within("road.p##.kappa", &inputs.road_kappa[..n], -CURVATURE, CURVATURE)?;
    within("road.p##.dkappa", &inputs.road_dkappa[..n], -CURVATURE, CURVATURE)?;
    within("road.p##.theta_std", &inputs.road_theta_std[..n], 0.0, DEVIATION)?;
    within("road.p##.kappa_std", &inputs.road_kappa_std[..n], 0.0, DEVIATION)?;
    within("road.p##.dkappa_std", &inputs.road_dkappa_std[..n], 0.0, DEVIATION)?;

    // Angles are kept relative to the first, and unwrapped about the turn that the curvature implies.
    let mut theta = 0.0;
    for i in 0..n {
        if i > 0 {
            let turn = 0.5
                * (inputs.road_kappa[i - 1] + inputs.road_kappa[i])
                * (inputs.road_s[i] - inputs.road_s[i - 1]);
            let step = inputs.road_theta[i] - inputs.road_theta[i - 1];
            theta +=
                if step.abs() < 1.0 && turn.abs() < 2.0 { step } else { turn + wrap(step - turn) };
        }
        frame.curve.push(RoadPoint {
            s: inputs.road_s[i],
            theta,
            kappa: inputs.road_kappa[i],
            dkappa: inputs.road_dkappa[i],
            std: [inputs.road_theta_std[i], inputs.road_kappa_std[i], inputs.road_dkappa_std[i]],
            ..RoadPoint::default()
        });
    }
    frame.rotation = inputs.road_theta[0];
    frame.offset = bounded("ego.d", inputs.ego_d, OFFSET)?;
    frame.heading = bounded("ego.theta", inputs.ego_theta, ANGLE)? - frame.rotation;
    frame.pose = Pose { d: frame.offset, theta: frame.heading };
    let sums = (0..n).map(|i| inputs.road_theta[i] + inputs.road_kappa[i] + inputs.road_s[i]);
    frame.fingerprint = fingerprint(sums);
    Ok(())
}
