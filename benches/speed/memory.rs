//! The memory that an instance holds.

use std::alloc::{GlobalAlloc, Layout, System};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use target_funnel::fmi2::Instance;
use target_funnel::{Config, Planner};

static ALLOCATED: AtomicUsize = AtomicUsize::new(0);

struct Adding;

// SAFETY: it only adds up sizes, and passes each request on.
unsafe impl GlobalAlloc for Adding {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATED.fetch_add(layout.size(), Relaxed);
        // SAFETY: the caller's request.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's request.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Adding = Adding;

/// The instance itself and all that its planner allocates, in bytes.
pub fn instance(config: &Config) -> usize {
    let before = ALLOCATED.load(Relaxed);
    std::hint::black_box(Planner::new(config.clone())).expect("the values are in range");
    size_of::<Instance>() + ALLOCATED.load(Relaxed) - before
}
