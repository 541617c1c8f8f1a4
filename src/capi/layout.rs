//! The C structs: a size, and then one member for each row of the variables' tables.
//!
//! A member never moves. A new row goes at the end of its list here, whatever its id.

use std::ops::RangeInclusive;

use crate::component::variables::{self, Kind, Row};
use crate::planner::interface::table::Scalars;

/// A struct's name, its size in bytes, and the ids of its members in their order.
pub struct Layout(pub &'static str, pub usize, &'static [RangeInclusive<u32>]);

pub const PARAMETERS: Layout =
    Layout("funnel_parameters", 504, &[1..=34, 50..=51, 35..=37, 49..=49, 38..=48, 52..=56]);
pub const INPUTS: Layout = Layout(
    "funnel_inputs",
    3504,
    &[100..=111, 115..=117, 120..=121, 130..=138, 150..=157, 160..=163, 170..=172, 180..=183],
);
pub const OUTPUTS: Layout = Layout("funnel_outputs", 152, &[200..=208, 210..=218, 250..=251]);
pub const PLAN: Layout =
    Layout("funnel_plan", 12400, &[213..=213, 220..=225, 230..=233, 240..=241]);

impl Layout {
    pub fn ids(&self) -> impl Iterator<Item = u32> {
        self.2.iter().flat_map(Clone::clone)
    }

    pub fn rows(&self) -> impl Iterator<Item = Row> {
        self.ids().filter_map(|id| Some(variables::find(variables::reference(id, 0))?.0))
    }

    /// `size`, if a struct of this or of an earlier release can have it.
    pub fn checked(&self, size: usize) -> Result<usize, String> {
        let Self(name, own, _) = *self;
        match size {
            _ if size > own => Err(format!(
                "the size of the {name} is {size}, but this library's is {own}: it was not set, or \
                 the header is newer than the library"
            )),
            _ if size <= size_of::<usize>() || !size.is_multiple_of(size_of::<f64>()) => {
                Err(format!("the size of the {name} is {size}; expected {own}, its sizeof"))
            }
            _ => Ok(size),
        }
    }
}

/// Walks over the members of a struct that may be shorter than this library's.
pub struct Cursor {
    size: usize,
    end: usize,
}

impl Cursor {
    pub fn new(size: usize) -> Self {
        Self { size, end: size_of::<usize>() }
    }

    /// The offset of the next member, if the struct has it.
    pub fn next(&mut self, kind: Kind, count: usize) -> Option<usize> {
        let width = match kind {
            Kind::Real => size_of::<f64>(),
            Kind::Integer => size_of::<i32>(),
            Kind::Boolean => size_of::<bool>(),
        };
        let start = self.end.next_multiple_of(width);
        self.end = start + count * width;
        (self.end <= self.size).then_some(start)
    }
}

/// Fills `scalars` from a member.
///
/// # Safety
/// `member` points to as many values of their type.
pub unsafe fn load(member: *const u8, scalars: Scalars) {
    // SAFETY: as the caller vouches. A C `bool` that is not initialised may hold any byte.
    unsafe {
        match scalars {
            Scalars::Real(to) => member.copy_to(to.as_mut_ptr().cast(), size_of_val(to)),
            Scalars::Integer(to) => member.copy_to(to.as_mut_ptr().cast(), size_of_val(to)),
            Scalars::Boolean(to) => {
                to.iter_mut().zip(0..).for_each(|(to, i)| *to = *member.add(i) != 0)
            }
        }
    }
}

/// Writes the value with this `index` of a member.
///
/// # Safety
/// `member` points to more than `index` values of this `kind`.
pub unsafe fn store(member: *mut u8, kind: Kind, index: usize, value: f64) {
    // SAFETY: as the caller vouches.
    unsafe {
        match kind {
            Kind::Real => member.cast::<f64>().add(index).write_unaligned(value),
            Kind::Integer => member.cast::<i32>().add(index).write_unaligned(value as i32),
            Kind::Boolean => member.add(index).write((value != 0.0).into()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::planner::interface::config::Config;

    #[test]
    fn every_variable_is_a_member() {
        let layouts = [PARAMETERS, INPUTS, OUTPUTS, PLAN];
        let mut ids: Vec<_> = layouts.iter().flat_map(Layout::ids).collect();
        ids.sort();
        ids.dedup();
        let all = variables::describe(&Config::default());
        assert_eq!(ids, Vec::from_iter(all.iter().map(|row| row.id)));
    }

    /// Padding at its end would be taken for a later release's member.
    #[test]
    fn each_struct_ends_with_its_last_member() {
        let all = variables::describe(&Config::default());
        let ends = [PARAMETERS, INPUTS, OUTPUTS, PLAN].map(|layout| {
            let mut cursor = Cursor::new(layout.1);
            for row in layout.ids().flat_map(|id| all.iter().find(|row| row.id == id)) {
                cursor.next(row.kind, row.count);
            }
            cursor.end
        });
        assert_eq!(ends, [PARAMETERS.1, INPUTS.1, OUTPUTS.1, PLAN.1]);
    }
}
