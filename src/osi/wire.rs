//! Protocol buffers, read in place. A field of an unexpected type counts as unknown, and is skipped.

use quick_protobuf::BytesReader;

use super::Fault;

pub type Result<T = ()> = std::result::Result<T, Fault>;

/// OSI's id of nothing.
pub const NO_ID: u64 = u64::MAX;

const VARINT: u32 = 0;
const FIXED_64: u32 = 1;
const BYTES: u32 = 2;
const FIXED_32: u32 = 5;

/// The bytes of one message. An absent one reads as empty.
#[derive(Clone, Copy, Default)]
pub struct Message<'a>(pub &'a [u8]);

#[derive(Clone, Copy)]
pub enum Value<'a> {
    Varint(u64),
    Double(f64),
    Bytes(Message<'a>),
    Other,
}

pub struct Fields<'a> {
    bytes: &'a [u8],
    reader: BytesReader,
}

impl<'a> Fields<'a> {
    /// The next field's number and value.
    #[inline(never)]
    pub fn next(&mut self) -> Result<Option<(u32, Value<'a>)>> {
        self.next_inline()
    }

    #[inline(always)]
    fn next_inline(&mut self) -> Result<Option<(u32, Value<'a>)>> {
        let Self { bytes, reader } = self;
        if reader.is_eof() {
            return Ok(None);
        }
        let tag = reader.next_tag(bytes).map_err(|_| Fault::Damaged)?;
        let value = match tag & 7 {
            _ if tag >> 3 == 0 => return Err(Fault::Damaged),
            VARINT => reader.read_varint64(bytes).map(Value::Varint),
            FIXED_64 => reader.read_double(bytes).map(Value::Double),
            BYTES => reader.read_bytes(bytes).map(|bytes| Value::Bytes(Message(bytes))),
            FIXED_32 => reader.read_fixed32(bytes).map(|_| Value::Other),
            _ => return Err(Fault::Damaged),
        };
        value.map(|value| Some((tag >> 3, value))).map_err(|_| Fault::Damaged)
    }

    /// How many bytes have been read.
    pub fn position(&self) -> usize {
        self.bytes.len() - self.reader.len()
    }

    /// The next field that holds a message.
    #[inline(never)]
    pub fn next_message(&mut self) -> Result<Option<(u32, Message<'a>)>> {
        while let Some((number, value)) = self.next_inline()? {
            if let Value::Bytes(message) = value {
                return Ok(Some((number, message)));
            }
        }
        Ok(None)
    }
}

impl<'a> Message<'a> {
    pub fn fields(self) -> Fields<'a> {
        Fields { bytes: self.0, reader: BytesReader::from_bytes(self.0) }
    }

    /// The value at a `path` of field numbers. Of a repeated field it is the last.
    #[inline(never)]
    fn find(self, path: &[u32]) -> Result<Option<Value<'a>>> {
        let (mut fields, mut found) = (self.fields(), None);
        while let Some((number, value)) = fields.next()? {
            found = match (path, value) {
                ([first, ..], _) if *first != number => found,
                ([_], _) => Some(value),
                ([_, rest @ ..], Value::Bytes(inner)) => inner.find(rest)?.or(found),
                _ => found,
            };
        }
        Ok(found)
    }

    pub fn message(self, path: &[u32]) -> Result<Option<Self>> {
        Ok(if let Some(Value::Bytes(message)) = self.find(path)? { Some(message) } else { None })
    }

    pub fn double(self, path: &[u32]) -> Result<Option<f64>> {
        Ok(if let Some(Value::Double(value)) = self.find(path)? { Some(value) } else { None })
    }

    pub fn varint(self, path: &[u32]) -> Result<Option<u64>> {
        Ok(if let Some(Value::Varint(value)) = self.find(path)? { Some(value) } else { None })
    }

    /// As an `Identifier`.
    #[inline(never)]
    pub fn as_id(self) -> Result<u64> {
        Ok(self.varint(&[1])?.unwrap_or(0))
    }

    #[inline(never)]
    pub fn id(self, path: &[u32]) -> Result<u64> {
        self.message(path)?.map_or(Ok(NO_ID), Self::as_id)
    }

    /// As a `Timestamp`, in s.
    #[inline(never)]
    pub fn as_time(self) -> Result<f64> {
        let (seconds, nanos) = (self.varint(&[1])?.unwrap_or(0), self.varint(&[2])?.unwrap_or(0));
        Ok(seconds as i64 as f64 + nanos as f64 / 1e9)
    }

    #[inline(never)]
    pub fn time(self, path: &[u32]) -> Result<Option<f64>> {
        self.message(path)?.map(Self::as_time).transpose()
    }

    /// As a `Vector3d`, or as an `Orientation3d` of roll, pitch and yaw.
    #[inline(never)]
    pub fn as_vector(self) -> Result<[f64; 3]> {
        let (mut fields, mut vector) = (self.fields(), [0.0; 3]);
        while let Some(field) = fields.next_inline()? {
            if let (number @ 1..=3, Value::Double(value)) = field {
                vector[number as usize - 1] = value;
            }
        }
        Ok(vector)
    }

    #[inline(never)]
    pub fn vector(self, path: &[u32]) -> Result<Option<[f64; 3]>> {
        self.message(path)?.map(Self::as_vector).transpose()
    }

    /// The position of a boundary's point, which is its first field.
    #[inline]
    pub fn position(self) -> Result<[f64; 3]> {
        match self.fields().next_message()? {
            Some((1, position)) => position.as_vector(),
            _ => Ok(self.vector(&[1])?.unwrap_or([f64::NAN; 3])),
        }
    }
}
