//! Saved states as bytes.
//!
//! The layout is the magic bytes, the format version, the body in postcard's encoding, and a CRC-32
//! of all that; numbers are little-endian. Variables are stored under their value references and all
//! else under names, so neither a new variable nor a new field needs a new version.

mod format1;

use serde::{Deserialize, Serialize};

use super::instance::{Mode, Model, Result};
use super::variables::{self, Row};
use crate::planner::command::Planner;
use crate::planner::interface::config::PARAMETERS;
use crate::planner::interface::inputs::INPUTS;
use crate::planner::interface::table::Field;
use crate::planner::record::{self, Record};

const MAGIC: &[u8; 8] = b"TFUNNEL\0";
const VERSION: u32 = 2;

#[derive(Serialize, Deserialize)]
struct Body {
    progress: Record,
    values: Vec<(u32, f64)>,
    /// Absent until the planner has been made from the parameters.
    memory: Option<Record>,
}

pub fn serialise(model: &Model) -> Result<Vec<u8>> {
    let mut values = Vec::new();
    collect(PARAMETERS, model.config.clone(), &mut values);
    collect(INPUTS, model.inputs.clone(), &mut values);
    let made = model.progress.mode != Mode::Instantiated && *model.planner.config() == model.config;
    let body = Body {
        progress: record::save(&mut model.progress.clone()),
        values,
        memory: made.then(|| model.planner.save()),
    };
    let header = [MAGIC.as_slice(), &VERSION.to_le_bytes()].concat();
    let mut bytes = postcard::to_extend(&body, header).map_err(|error| error.to_string())?;
    bytes.extend(crc32fast::hash(&bytes).to_le_bytes());
    Ok(bytes)
}

fn collect<S>(table: &[Field<S>], mut holder: S, values: &mut Vec<(u32, f64)>) {
    for field in table {
        let scalars = (field.scalars)(&mut holder);
        values.extend(
            (0..scalars.count())
                .map(|index| (variables::reference(field.id, index), scalars.get(index))),
        );
    }
}

pub fn deserialise(bytes: &[u8]) -> Result<Model> {
    let damaged = || "the saved state is damaged or cut short".to_string();
    let rest = bytes.strip_prefix(MAGIC).ok_or("these bytes are not a saved state of this FMU")?;
    let (version, rest) = rest.split_first_chunk().ok_or_else(damaged)?;
    let (body, checksum) = rest.split_last_chunk().ok_or_else(damaged)?;
    if crc32fast::hash(&bytes[..bytes.len() - checksum.len()]) != u32::from_le_bytes(*checksum) {
        return Err(damaged());
    }
    let version = u32::from_le_bytes(*version);
    let body = match version {
        1 => format1::migrate(body),
        VERSION => postcard::from_bytes(body).ok(),
        _ => {
            return Err(format!(
                "the saved state has format version {version}; this FMU reads versions 1 to {VERSION}"
            ));
        }
    };
    let body = body.ok_or_else(damaged)?;

    let mut model = Model::default();
    record::load(&mut model.progress, body.progress);
    for (reference, value) in body.values {
        let (mut scalars, index) = match variables::find(reference) {
            Some((Row::Parameter(field), index)) => ((field.scalars)(&mut model.config), index),
            Some((Row::Input(field), index)) => ((field.scalars)(&mut model.inputs), index),
            _ => {
                return Err(format!(
                    "the saved state holds the variable {reference}, which this FMU lacks"
                ));
            }
        };
        if index >= scalars.count() {
            return Err(damaged());
        }
        scalars.set(index, value);
    }
    if let Some(memory) = body.memory {
        model.planner = Planner::new(model.config.clone()).map_err(|error| error.to_string())?;
        model.planner.restore(memory);
        if version == 1 {
            model.planner.adopt_plan();
        }
    }
    Ok(model)
}
