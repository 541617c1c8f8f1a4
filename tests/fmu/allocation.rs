//! An hour at 1 ms under a counting allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

use target_funnel::fmi2::types::Status;

use crate::raw::Raw;

thread_local! {
    /// This thread's allocations, and the bytes that it holds.
    pub static USE: Cell<(u64, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

// SAFETY: it only counts, and passes each request on.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        USE.set((USE.get().0 + 1, USE.get().1 + layout.size() as isize));
        // SAFETY: the caller's request.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        USE.set((USE.get().0, USE.get().1 - layout.size() as isize));
        // SAFETY: the caller's request.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

/// The test's own logger would allocate.
pub fn silence(raw: &mut Raw) {
    // SAFETY: one C string.
    unsafe { target_funnel::fmi2::entry::fmi2SetDebugLogging(raw.c(), 0, 1, &c"logAll".as_ptr()) };
}

/// The importer adds up its time, so that rounding accumulates.
#[test]
fn an_hour_at_1_ms_allocates_nothing_and_plans_on_time() {
    let mut raw = Raw::driving(&[]);
    silence(&mut raw);
    let (before, mut time, mut cost) = (USE.get(), 0.0, 0.0);
    for k in 0..3_600_000 {
        if k % 10 == 0 {
            raw.set("ego.d", 0.2 * f64::sin(time));
            raw.set("road.timestamp", time);
        }
        assert_eq!(raw.step(time, 0.001), Status::Ok);
        time += 0.001;
        if matches!(k % 50, 0 | 49) {
            let planned = std::mem::replace(&mut cost, raw.get("plan.cost")) != cost;
            assert_eq!(planned, k % 50 == 0, "step {k}");
        }
    }
    assert_eq!(USE.get(), before);
}

#[test]
fn no_feature_and_no_fault_allocates_in_a_step() {
    let limits =
        [("limit.lateral_acceleration", 1.0), ("limit.steering_rate", 0.02), ("limit.u", 0.002)];
    for source in [0.0, 1.0, 2.0, 3.0] {
        let mut raw = Raw::driving(
            &[&limits[..], &[("road.source", source), ("belief.theta_std", 0.002)]].concat(),
        );
        raw.set_all(&[("camera.range", 80.0), ("preview.p01.kappa", 0.002), ("ego.kappa", 0.01)]);
        raw.set_all(&[
            ("line.count", 3.0),
            ("line.p01.x", 20.0),
            ("line.p02.x", 60.0),
            ("line.p02.y", 1.0),
        ]);
        raw.set_all(&[("ego.yaw_rate", 0.01), ("ego.steering_wheel_feedback", 0.1)]);
        silence(&mut raw);
        let saved = raw.save();
        raw.restore(&saved);
        let (before, mut statuses) = (USE.get(), [false; 5]);
        for k in 0..3000 {
            let time = 0.01 * f64::from(k);
            raw.set("road.timestamp", time);
            raw.set("ego.v", if (1000..1100).contains(&k) { 0.0 } else { 15.0 });
            raw.set("bounds.count", [0.0, 1.0, 0.0, 99.0, 99.0, 0.0][k as usize / 500]);
            raw.set("engage", f64::from(k != 2800));
            raw.set("lane.change", f64::from(k % 400 < 300));
            raw.set("lane.measured_width", f64::from(k % 7));
            let tuned = ["weight.u", "funnel.rho", "comfort.jerk", "advice.deceleration"];
            assert_eq!(raw.set(tuned[k as usize % 4], f64::from(1 + k % 9) / 10.0), Status::Ok);
            assert_eq!(raw.step(time, 0.01), Status::Ok);
            statuses[raw.get("status") as usize] = true;
        }
        assert_eq!((USE.get(), statuses), (before, [true; 5]), "source {source}");
    }
}
