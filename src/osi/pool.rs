//! A list that never allocates while it is filled.

use std::ops::{Deref, DerefMut};

use super::Fault;
use super::fault::MAX_BYTES;
use super::wire::Result;
use crate::stored::{Stored, Visitor, stored};

/// A clone has no room left, until it is given some.
#[derive(Clone, Default)]
pub struct Pool<T>(Vec<T>);

/// Some neighbouring items of a pool.
#[derive(Clone, Copy, Default)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}

stored!(Span { start: "start", end: "end" });

impl<T> Pool<T> {
    pub fn make_room(&mut self, count: usize) {
        self.0.reserve_exact(count.saturating_sub(self.0.len()));
    }

    #[inline]
    pub fn push(&mut self, item: T) -> Result {
        if self.0.len() == self.0.capacity() {
            return Err(Fault::MapTooLarge);
        }
        self.0.push(item);
        Ok(())
    }

    pub fn truncate(&mut self, count: usize) {
        self.0.truncate(count);
    }

    /// The items from `start` on.
    pub fn since(&self, start: usize) -> Span {
        Span { start, end: self.0.len() }
    }

    pub fn span(&self, span: Span) -> &[T] {
        &self.0[span.start..span.end]
    }
}

impl<T> Deref for Pool<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T> DerefMut for Pool<T> {
    fn deref_mut(&mut self) -> &mut [T] {
        &mut self.0
    }
}

impl<T: Stored + Copy + Default> Stored for Pool<T> {
    fn visit(&mut self, visitor: &mut Visitor) {
        let mut count = self.0.len();
        visitor.field("count", &mut count);
        self.0.resize(count.min(MAX_BYTES), T::default());
        self.0.visit(visitor);
    }
}
