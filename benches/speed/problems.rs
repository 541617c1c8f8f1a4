//! The problems that the planner solved in a recorded run.

use std::ffi::CString;
use std::ptr::{null, null_mut};

use target_funnel::Planner;
use target_funnel::fmi2::entry::*;
use target_funnel::fmi2::guid;
use target_funnel::fmi2::types::{CO_SIMULATION, Callbacks, Status};
use target_funnel::master::Type;
use target_funnel::qp::Problem;

use crate::tape::{Recorder, Tape};

pub struct Run {
    /// That of [`Tape`].
    pub shift: usize,
    pub problems: Vec<Problem>,
}

pub fn of(recorder: &Recorder, tapes: &[Tape]) -> Vec<Run> {
    let run = |tape: &Tape| {
        let mut problems = Vec::new();
        replay(recorder, tape, |planner| problems.push(planner.problem().clone()));
        Run { shift: tape.shift, problems }
    };
    tapes.iter().map(run).collect()
}

/// Plays `tape` to an instance in this program, and shows `look` its planner after each plan.
pub fn replay(recorder: &Recorder, tape: &Tape, mut look: impl FnMut(&Planner)) {
    let guid = CString::new(guid()).expect("a GUID has no NUL");
    let callbacks = Callbacks {
        logger: None,
        allocate_memory: null(),
        free_memory: null(),
        step_finished: null(),
        environment: null_mut(),
    };
    // SAFETY: both are C strings.
    let instance = unsafe {
        fmi2Instantiate(
            c"bench".as_ptr(),
            CO_SIMULATION,
            guid.as_ptr(),
            null(),
            Some(&callbacks),
            0,
            0,
        )
    };
    let instance = &mut *instance.expect("the arguments are valid");
    for (k, changes) in tape.changes.iter().enumerate() {
        for &(reference, value) in changes {
            // SAFETY: each call has one reference and one value.
            let status = unsafe {
                match recorder.kind(reference) {
                    Type::Integer => fmi2SetInteger(Some(instance), &reference, 1, &(value as i32)),
                    Type::Boolean => fmi2SetBoolean(Some(instance), &reference, 1, &(value as i32)),
                    _ => fmi2SetReal(Some(instance), &reference, 1, &value),
                }
            };
            assert_eq!(status, Status::Ok);
        }
        if k == 0 {
            fmi2EnterInitializationMode(Some(instance));
            fmi2ExitInitializationMode(Some(instance));
        }
        assert_eq!(fmi2DoStep(Some(instance), k as f64 * tape.step, tape.step, 0), Status::Ok);
        if k % tape.stride == 0 && instance.model.planner.plan().node_count() > 0 {
            look(&instance.model.planner);
        }
    }
}
