//! The three Integer variables through which an OSMP model takes an OSI message.

use super::{Fmu, Instance, Reference};
use crate::formats::Result;
use crate::osi::PARTS;
pub use crate::osi::{DATA, INIT, VIEW};

#[derive(Clone)]
pub struct Port(Vec<Reference<i32>>);

impl Port {
    /// The port of this `name`, or the first of several, if `fmu` has it.
    pub fn find(fmu: &Fmu, name: &str) -> Option<Self> {
        let parts = |index| PARTS.map(|part| format!("{name}{index}.{part}"));
        ["", "[1]"].into_iter().find_map(|index| fmu.references(parts(index)).ok()).map(Self)
    }

    /// The `message` must stay in place until the next step has ended, or a map until initialisation has.
    pub fn send(&self, instance: &mut Instance, message: &[u8]) -> Result<()> {
        let address =
            if message.is_empty() { 0 } else { message.as_ptr().expose_provenance() as u64 };
        instance.set_many(&self.0, &[address as i32, (address >> 32) as i32, message.len() as i32])
    }
}
