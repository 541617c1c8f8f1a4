//! OSI Sensor Model Packaging: each message is an address and a size, in three Integer variables.
//!
//! An address is good from when it is set until the next step ends, or for the map until initialisation
//! ends. So the addresses belong to the instance, and not to the model that a saved state holds.

use crate::component::variables::ValueReference;
use crate::osi::{self, Delivery, Fault, MAX_BYTES, PARTS};

/// A message's variable. Its three parts have the value references from `reference` on.
pub struct Port {
    pub name: &'static str,
    pub reference: ValueReference,
    pub kind: &'static str,
    pub about: &'static str,
}

pub const PORTS: [Port; 3] = [
    Port {
        name: osi::VIEW,
        reference: 300_000,
        kind: "SensorView",
        about: "The host vehicle, and the lanes unless an earlier message had them.",
    },
    Port {
        name: osi::DATA,
        reference: 301_000,
        kind: "SensorData",
        about: "Detected lane boundaries, in place of a map.",
    },
    Port { name: osi::INIT, reference: 302_000, kind: "GroundTruth", about: "The map. Optional." },
];
/// The index of the one port that is a parameter.
pub const MAP: usize = 2;

#[derive(Default)]
pub struct Messages {
    parts: [[i32; 3]; 3],
    /// Whether the importer vouches for each address now.
    is_live: [bool; 3],
}

/// The port and the part of a value reference.
pub fn find(reference: ValueReference) -> Option<(usize, usize)> {
    let part = (reference % 1000) as usize;
    let port = PORTS.iter().position(|port| port.reference == reference - part as u32)?;
    (part < PARTS.len()).then_some((port, part))
}

impl Messages {
    pub fn get(&self, (port, part): (usize, usize)) -> i32 {
        self.parts[port][part]
    }

    pub fn set(&mut self, (port, part): (usize, usize), value: i32) {
        (self.parts[port][part], self.is_live[port]) = (value, true);
    }

    /// Ends the lifetime of the addresses of these `ports`.
    pub fn expire(&mut self, ports: std::ops::Range<usize>) {
        self.is_live[ports].fill(false);
    }

    pub fn delivery(&self, port: usize) -> Delivery<'_> {
        let [low, high, size] = self.parts[port];
        let address = (u64::from(high as u32) << 32 | u64::from(low as u32)) as usize;
        self.is_live[port].then(|| match size as usize {
            size if size == 0 || address == 0 => Err(Fault::Empty),
            size if size > MAX_BYTES || address.checked_add(size).is_none() => {
                Err(Fault::Oversized)
            }
            // SAFETY: by OSMP, the importer keeps these bytes for as long as the port is live.
            size => Ok(unsafe {
                std::slice::from_raw_parts(std::ptr::with_exposed_provenance(address), size)
            }),
        })
    }
}
