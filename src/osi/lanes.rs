//! Decodes the lanes and the boundaries of a `GroundTruth`, both the physical and the logical ones.

use super::map::{Lane, Map, Reference, Role};
use super::point::Point;
use super::wire::{Message, NO_ID, Result, Value};

/// The fields of a `GroundTruth` that make the map.
const BOUNDARY: u32 = 9;
const LANE: u32 = 10;
const LOGICAL_BOUNDARY: u32 = 18;
const LOGICAL_LANE: u32 = 19;

/// The types of a logical lane up to this are unknown, other and normal.
const NORMAL: u64 = 2;
const NON_DRIVING: u64 = 3;
const INTERSECTION: u64 = 4;
/// Exit, entry and the ramps, as the subtype of a lane and as the type of a logical one.
const RAMPS: std::ops::RangeInclusive<u64> = 10..=14;

/// Adds to a `hash` whatever of the map is in a field of a `GroundTruth`.
#[inline]
pub fn fingerprint(hash: u64, number: u32, field: Message) -> u64 {
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    if !matches!(number, BOUNDARY | LANE | LOGICAL_BOUNDARY | LOGICAL_LANE) {
        return hash;
    }
    let mix = |hash: u64, word: u64| (hash.rotate_left(29) ^ word).wrapping_mul(ODD);
    // Four chains, since each multiplication waits for the one before.
    let (mut chains, (blocks, rest)) =
        ([hash, 1, 2, field.0.len() as u64], field.0.as_chunks::<32>());
    let mut last = [0; 32];
    last[..rest.len()].copy_from_slice(rest);
    for block in blocks.iter().chain([&last]) {
        for (chain, word) in chains.iter_mut().zip(block.as_chunks().0) {
            *chain = mix(*chain, u64::from_le_bytes(*word));
        }
    }
    chains.into_iter().fold(ODD, mix) | 1
}

impl Map {
    /// Adds what `truth` holds.
    #[inline(never)]
    pub fn decode(&mut self, truth: Message) -> Result {
        let mut fields = truth.fields();
        while let Some((number, field)) = fields.next_message()? {
            match number {
                BOUNDARY | LOGICAL_BOUNDARY => self.decode_boundary(field)?,
                LANE => self.decode_lane(field)?,
                LOGICAL_LANE => self.decode_logical_lane(field)?,
                _ => {}
            }
        }
        Ok(())
    }

    fn decode_boundary(&mut self, boundary: Message) -> Result {
        let (mut fields, mut draft, mut id) = (boundary.fields(), self.begin_line(), NO_ID);
        while let Some(field) = fields.next()? {
            match field {
                (1, Value::Bytes(own)) => id = own.as_id()?,
                (2, Value::Bytes(first)) => fields.run((2, first), |point| {
                    self.add_point(&mut draft, Point::new(point.position()?))
                })?,
                _ => {}
            }
        }
        let line = self.end_line(draft.start, id);
        if line.is_empty() { Ok(()) } else { self.boundaries.push(line) }
    }

    fn decode_lane(&mut self, lane: Message) -> Result {
        let mut fields = lane.message(&[2])?.unwrap_or_default().fields();
        let (mut draft, first, mut new) =
            (self.begin_line(), self.references.len(), Lane::default());
        while let Some(field) = fields.next()? {
            match field {
                (1, Value::Varint(NON_DRIVING)) => {
                    self.points.truncate(draft.start);
                    self.references.truncate(first);
                    return Ok(());
                }
                (1, Value::Varint(kind)) => new.is_junction = kind == INTERSECTION,
                (3, Value::Bytes(first)) => fields.run((3, first), |point| {
                    self.add_point(&mut draft, Point::new(point.as_vector()?))
                })?,
                (4, Value::Varint(is_along)) => new.is_reversed = is_along == 0,
                (7, Value::Bytes(pairing)) => {
                    self.refer(Role::Before, pairing.id(&[1])?)?;
                    self.refer(Role::After, pairing.id(&[2])?)?;
                }
                (8, Value::Bytes(id)) => self.refer(Role::Right, id.as_id()?)?,
                (9, Value::Bytes(id)) => self.refer(Role::Left, id.as_id()?)?,
                (12, Value::Varint(subtype)) => new.is_ramp = RAMPS.contains(&subtype),
                _ => {}
            }
        }
        let centre = self.end_line(draft.start, lane.id(&[1])?);
        self.lanes.push(Lane { centre, references: self.references.since(first), ..new })
    }

    /// Its boundaries have positions of their own, so its reference line is not needed.
    fn decode_logical_lane(&mut self, lane: Message) -> Result {
        let kind = lane.varint(&[2])?.unwrap_or(0);
        if kind > NORMAL && !RAMPS.contains(&kind) {
            return Ok(());
        }
        let (mut fields, first) = (lane.fields(), self.references.len());
        while let Some(field) = fields.next_message()? {
            match field {
                (12, id) => self.refer(Role::Right, id.as_id()?)?,
                (13, id) => self.refer(Role::Left, id.as_id()?)?,
                (14, connection) => self.refer(Role::Before, connection.id(&[1])?)?,
                (15, connection) => self.refer(Role::After, connection.id(&[1])?)?,
                _ => {}
            }
        }
        let centre = self.end_line(self.points.len(), lane.id(&[1])?);
        self.lanes.push(Lane {
            centre,
            references: self.references.since(first),
            is_ramp: RAMPS.contains(&kind),
            ..Lane::default()
        })
    }

    #[inline(never)]
    fn refer(&mut self, role: Role, id: u64) -> Result {
        self.references.push(Reference { role, id })
    }
}
