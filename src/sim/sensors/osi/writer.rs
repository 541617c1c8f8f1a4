//! Writes protocol buffers, a field at a time.

use quick_protobuf::Writer;

/// Appends to a message.
pub struct Fields<'a>(pub &'a mut Vec<u8>);

impl Fields<'_> {
    fn put(
        &mut self,
        tag: u32,
        write: impl FnMut(&mut Writer<&mut Vec<u8>>) -> quick_protobuf::Result<()>,
    ) {
        Writer::new(&mut *self.0).write_with_tag(tag, write).expect("a vector takes any bytes");
    }

    pub fn varint(&mut self, number: u32, value: u64) {
        self.put(number << 3, |writer| writer.write_varint(value));
    }

    pub fn double(&mut self, number: u32, value: f64) {
        self.put(number << 3 | 1, |writer| writer.write_double(value));
    }

    pub fn message(&mut self, number: u32, fill: impl FnOnce(&mut Fields)) {
        let start = self.0.len();
        fill(self);
        let (end, size) = (self.0.len(), self.0.len() - start);
        // Its tag and its size go before it.
        self.put(number << 3 | 2, |writer| writer.write_varint(size as u64));
        let heading = self.0.len() - end;
        self.0[start..].rotate_right(heading);
    }

    /// An `Identifier`.
    pub fn id(&mut self, number: u32, id: u64) {
        self.message(number, |fields| fields.varint(1, id));
    }

    /// A `Vector3d`, a `Dimension3d` or an `Orientation3d`.
    pub fn vector(&mut self, number: u32, values: [f64; 3]) {
        self.message(number, |fields| {
            (1..).zip(values).for_each(|(i, value)| fields.double(i, value))
        });
    }

    /// A `Timestamp` of a `time` in s.
    pub fn time(&mut self, number: u32, time: f64) {
        let nanos = (time * 1e9).round() as i64;
        self.message(number, |fields| {
            fields.varint(1, nanos.div_euclid(1_000_000_000) as u64);
            fields.varint(2, nanos.rem_euclid(1_000_000_000) as u64);
        });
    }

    /// The `InterfaceVersion` that begins a top-level message.
    pub fn version(&mut self) {
        self.message(1, |fields| (1..).zip([3, 8, 0]).for_each(|(i, part)| fields.varint(i, part)));
    }
}
