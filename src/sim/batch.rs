//! Works through jobs on several threads, and hands the results on in the jobs' order.

use std::collections::BTreeMap;
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::thread;

use crate::formats::{Error, Result};

/// How far the workers may get ahead of the oldest unfinished job. It bounds the memory.
const WINDOW: u64 = 256;

struct Queue<Jobs, Sink, Output> {
    jobs: Jobs,
    sink: Sink,
    /// Jobs handed out, and results handed on.
    started: u64,
    finished: u64,
    /// Results that wait for an earlier one.
    waiting: BTreeMap<u64, Result<Output>>,
    error: Option<Error>,
    stopped: bool,
}

impl<Jobs, Sink: FnMut(Output) -> Result<()>, Output> Queue<Jobs, Sink, Output> {
    fn deliver(&mut self, index: u64, result: Result<Output>) {
        self.waiting.insert(index, result);
        while self.error.is_none()
            && let Some(result) = self.waiting.remove(&self.finished)
        {
            self.finished += 1;
            self.error = result.and_then(&mut self.sink).err();
        }
        self.stopped |= self.error.is_some();
    }
}

/// Runs a closure when dropped, as on a panic.
struct OnDrop<F: Fn()>(F);

impl<F: Fn()> Drop for OnDrop<F> {
    fn drop(&mut self) {
        (self.0)();
    }
}

/// Gives each job to `work` and each result to `sink`. Stops at the first error in the jobs' order.
pub fn run<Job, Output: Send>(
    threads: usize,
    jobs: impl Iterator<Item = Job> + Send,
    work: impl Fn(Job) -> Result<Output> + Sync,
    sink: impl FnMut(Output) -> Result<()> + Send,
) -> Result<()> {
    let queue = Mutex::new(Queue {
        jobs,
        sink,
        started: 0,
        finished: 0,
        waiting: BTreeMap::new(),
        error: None,
        stopped: false,
    });
    let progress = Condvar::new();
    let take = || {
        let full = |q: &mut Queue<_, _, _>| !q.stopped && q.started - q.finished >= WINDOW;
        let mut queue = progress.wait_while(lock(&queue), full).ok()?;
        if queue.stopped {
            return None;
        }
        let job = queue.jobs.next()?;
        queue.started += 1;
        Some((queue.started - 1, job))
    };
    let worker = || {
        // However a worker ends, the others must not wait for it.
        let _stop = OnDrop(|| {
            lock(&queue).stopped = true;
            progress.notify_all();
        });
        while let Some((index, job)) = take() {
            let result = work(job);
            lock(&queue).deliver(index, result);
            progress.notify_all();
        }
    };
    thread::scope(|scope| {
        for _ in 1..threads {
            scope.spawn(worker);
        }
        worker();
    });
    lock(&queue).error.take().map_or(Ok(()), Err)
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
