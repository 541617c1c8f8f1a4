//! The planner's memory as named lists of numbers, for saved states.
//!
//! The lists are apart from the structs that they are filled from. A field that they lack keeps its first
//! value, so adding one needs no new format. Names that were released never change their meaning.
#![cfg_attr(not(feature = "component"), allow(dead_code))]

use std::collections::BTreeMap;

/// Numbers by dotted name. Items of a list add to the same names, one after another.
pub type Fields = BTreeMap<String, Vec<f64>>;

/// Walks over a value, and writes it to the lists or reads it from them.
pub struct Visitor {
    fields: Fields,
    /// While reading: how many numbers of each name have been read.
    read: Option<BTreeMap<String, usize>>,
    name: String,
}

/// A part of the planner's memory.
pub trait Stored {
    fn visit(&mut self, visitor: &mut Visitor);
}

pub fn save(value: &mut impl Stored) -> Fields {
    let mut visitor = Visitor { fields: Fields::new(), read: None, name: String::new() };
    value.visit(&mut visitor);
    visitor.fields
}

/// The error is a key that `value` has no place for, and whose numbers would be lost.
pub fn load(value: &mut impl Stored, fields: Fields) -> Result<(), String> {
    let mut visitor = Visitor { fields, read: Some(BTreeMap::new()), name: String::new() };
    value.visit(&mut visitor);
    let read = visitor.read.unwrap_or_default();
    visitor.fields.into_keys().find(|key| !read.contains_key(key)).map_or(Ok(()), Err)
}

impl Visitor {
    /// One copy serves every field, which keeps the library small.
    #[inline(never)]
    pub fn field(&mut self, name: &str, value: &mut dyn Stored) {
        let length = self.name.len();
        if length > 0 {
            self.name.push('.');
        }
        self.name.push_str(name);
        value.visit(self);
        self.name.truncate(length);
    }

    pub fn numbers(&mut self, values: &mut [f64]) {
        let stored = self.fields.entry(self.name.clone()).or_default();
        let Some(read) = &mut self.read else {
            return stored.extend_from_slice(values);
        };
        let done = read.entry(self.name.clone()).or_default();
        values.iter_mut().zip(stored.iter().skip(*done)).for_each(|(value, x)| *value = *x);
        *done += values.len();
    }

    /// Visits a value that converts to a number and back.
    fn number(&mut self, value: f64) -> f64 {
        let mut values = [value];
        self.numbers(&mut values);
        values[0]
    }

    /// Visits one of a few values, as its place among them.
    pub fn choice<T: Copy + PartialEq>(&mut self, value: &mut T, all: &[T]) {
        let place = all.iter().position(|one| one == value).unwrap_or(0);
        *value = all.get(self.number(place as f64) as usize).copied().unwrap_or(*value);
    }
}

impl Stored for f64 {
    fn visit(&mut self, visitor: &mut Visitor) {
        *self = visitor.number(*self);
    }
}

impl Stored for bool {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.choice(self, &[false, true]);
    }
}

macro_rules! whole_numbers {
    ($($Type:ty),*) => {$(
        impl Stored for $Type {
            fn visit(&mut self, visitor: &mut Visitor) {
                *self = visitor.number(*self as f64) as $Type;
            }
        }
    )*};
}
whole_numbers!(i8, u8, u16, u32, usize);

/// In two halves, since a number holds only 53 bits.
impl Stored for u64 {
    fn visit(&mut self, visitor: &mut Visitor) {
        let mut halves = [(*self >> 32) as u32, *self as u32];
        halves.visit(visitor);
        *self = u64::from(halves[0]) << 32 | u64::from(halves[1]);
    }
}

/// None is stored as not a number.
impl Stored for Option<f64> {
    fn visit(&mut self, visitor: &mut Visitor) {
        *self = Some(visitor.number(self.unwrap_or(f64::NAN))).filter(|value| !value.is_nan());
    }
}

/// The length is not stored: it follows from the parameters.
impl<T: Stored> Stored for Vec<T> {
    fn visit(&mut self, visitor: &mut Visitor) {
        self.iter_mut().for_each(|item| item.visit(visitor));
    }
}

impl<T: Stored, const N: usize> Stored for [T; N] {
    fn visit(&mut self, visitor: &mut Visitor) {
        self.iter_mut().for_each(|item| item.visit(visitor));
    }
}

/// Stores all fields of a struct under explicit keys, so that a field can be renamed. One that is left out does not compile.
macro_rules! stored {
    ($Struct:ident { $($field:ident: $key:literal),+ $(,)? }) => {
        impl $crate::stored::Stored for $Struct {
            fn visit(&mut self, visitor: &mut $crate::stored::Visitor) {
                let Self { $($field),+ } = self;
                $(visitor.field($key, $field);)+
            }
        }
    };
}
pub(crate) use stored;
