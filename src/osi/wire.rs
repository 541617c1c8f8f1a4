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

/// The bytes of a message that have not been read yet.
pub struct Fields<'a>(&'a [u8]);

impl<'a> Fields<'a> {
    /// The next field's number and value.
    #[inline(never)]
    pub fn next(&mut self) -> Result<Option<(u32, Value<'a>)>> {
        let (bytes, mut reader) = (self.0, BytesReader::from_bytes(self.0));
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
        let value = value.map_err(|_| Fault::Damaged)?;
        self.0 = &bytes[bytes.len() - reader.len()..];
        Ok(Some((tag >> 3, value)))
    }

    /// The next field, if it is a short message with this small `number`. Most of a map is runs of those.
    #[inline(always)]
    pub fn next_of(&mut self, number: u8) -> Option<Message<'a>> {
        let [tag, size @ ..0x80, ref rest @ ..] = *self.0 else { return None };
        let (message, rest) = rest.split_at_checked(size.into())?;
        (tag == number << 3 | BYTES as u8).then(|| {
            self.0 = rest;
            Message(message)
        })
    }

    /// The next field that holds a message.
    #[inline(never)]
    pub fn next_message(&mut self) -> Result<Option<(u32, Message<'a>)>> {
        while let Some((number, value)) = self.next()? {
            if let Value::Bytes(message) = value {
                return Ok(Some((number, message)));
            }
        }
        Ok(None)
    }

    /// Calls `take` with `first` and with each message of the same `number` that [`Self::next_of`] gives.
    #[inline(always)]
    pub fn run(
        &mut self,
        (number, first): (u8, Message<'a>),
        mut take: impl FnMut(Message<'a>) -> Result,
    ) -> Result {
        let mut next = Some(first);
        while let Some(message) = next {
            take(message)?;
            next = self.next_of(number);
        }
        Ok(())
    }

    /// How many bytes are left.
    pub fn left(&self) -> usize {
        self.0.len()
    }
}

impl<'a> Message<'a> {
    pub fn fields(self) -> Fields<'a> {
        Fields(self.0)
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
    #[inline(always)]
    pub fn as_vector(self) -> Result<[f64; 3]> {
        // Most of a map is these, each with x, y and perhaps z in that order.
        let double = |field: &[u8; 9]| f64::from_le_bytes(*field.last_chunk().expect("8 of 9"));
        match self.0.as_chunks::<9>() {
            ([x @ [9, ..], y @ [17, ..], z @ [25, ..]], []) => Ok([x, y, z].map(double)),
            ([x @ [9, ..], y @ [17, ..]], []) => Ok([double(x), double(y), 0.0]),
            _ => self.as_any_vector(),
        }
    }

    #[inline(never)]
    fn as_any_vector(self) -> Result<[f64; 3]> {
        let (mut fields, mut vector) = (self.fields(), [0.0; 3]);
        while let Some(field) = fields.next()? {
            if let (number @ 1..=3, Value::Double(value)) = field {
                vector[number as usize - 1] = value;
            }
        }
        Ok(vector)
    }

    #[inline(never)]
    pub fn vector(self, path: &[u32]) -> Result<Option<[f64; 3]>> {
        self.message(path)?.map(Self::as_any_vector).transpose()
    }

    /// The position of a boundary's point, which is its first field.
    #[inline(always)]
    pub fn position(self) -> Result<[f64; 3]> {
        match self.fields().next_of(1) {
            Some(position) => position.as_vector(),
            None => Ok(self.vector(&[1])?.unwrap_or([f64::NAN; 3])),
        }
    }
}
