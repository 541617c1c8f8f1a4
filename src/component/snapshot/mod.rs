//! Saved states as bytes.
//!
//! The layout is the magic bytes, the format version, the body in postcard's encoding, and a CRC-32
//! of all that; numbers are little-endian. Variables are stored under their value references and all
//! else under names, so a new variable needs no new version.

mod format1;
mod format2;

use serde::{Deserialize, Serialize};

use super::model::Progress;
use super::variables::{self, Row};
use crate::component::{Mode, Model, Result};
use crate::osi::Reader;
use crate::planner::command::Planner;
use crate::planner::interface::config::{PARAMETERS, Source};
use crate::planner::interface::inputs::INPUTS;
use crate::planner::interface::table::Field;
use crate::stored::{self, Fields, Stored, Visitor};

const MAGIC: &[u8; 8] = b"TFUNNEL\0";
const VERSION: u32 = 3;
/// The key of the OSI reader, which only some states have.
const OSI: &str = "osi";
/// The CRC-32 of zip. A quicker one's tables would take a fiftieth of the library.
pub static CRC: crc::Crc<u32> = crc::Crc::<u32>::new(&crc::CRC_32_ISO_HDLC);

#[derive(Serialize, Deserialize)]
struct Body {
    progress: Fields,
    values: Vec<(u32, f64)>,
    /// Absent until the planner has been made from the parameters.
    memory: Option<Fields>,
}

/// What is remembered around the planner.
struct Surroundings<'a>(&'a mut Progress, &'a mut Option<Box<Reader>>);

impl Stored for Surroundings<'_> {
    fn visit(&mut self, visitor: &mut Visitor) {
        self.0.visit(visitor);
        self.1.iter_mut().for_each(|reader| visitor.field(OSI, &mut **reader));
    }
}

pub fn serialise(model: &Model) -> Result<Vec<u8>> {
    let mut values = Vec::new();
    collect(PARAMETERS, model.config.clone(), &mut values);
    collect(INPUTS, model.inputs.clone(), &mut values);
    let made = model.progress.mode != Mode::Instantiated && *model.planner.config() == model.config;
    let progress =
        stored::save(&mut Surroundings(&mut model.progress.clone(), &mut model.osi.clone()));
    let body = Body { progress, values, memory: made.then(|| model.planner.save()) };
    let header = [MAGIC.as_slice(), &VERSION.to_le_bytes()].concat();
    let mut bytes = postcard::to_extend(&body, header).map_err(|error| error.to_string())?;
    bytes.extend(CRC.checksum(&bytes).to_le_bytes());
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
    if CRC.checksum(&bytes[..bytes.len() - checksum.len()]) != u32::from_le_bytes(*checksum) {
        return Err(damaged());
    }
    let version = u32::from_le_bytes(*version);
    let body = match version {
        1 => format1::migrate(body),
        2 | VERSION => postcard::from_bytes(body).ok(),
        _ => {
            return Err(format!(
                "the saved state has format version {version}; this FMU reads versions 1 to {VERSION}"
            ));
        }
    };
    let body = body.ok_or_else(damaged)?;

    let unknown = |key| format!("the saved state holds the field {key:?}, which this FMU lacks");
    let osi = body.progress.names().any(|key| key.starts_with(OSI)).then(Box::default);
    let mut model = Model { osi, ..Model::default() };
    stored::load(&mut Surroundings(&mut model.progress, &mut model.osi), body.progress)
        .map_err(unknown)?;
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
        let has_points = model.config.source() == Source::Points;
        let memory = match version {
            VERSION => memory,
            _ => format2::migrate(&memory, &model.planner.save(), has_points),
        };
        model.planner.restore(memory).map_err(unknown)?;
        if version == 1 {
            model.planner.adopt_plan();
        }
    }
    Ok(model)
}
