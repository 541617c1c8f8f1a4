//! The planner's memory as named lists of numbers, for saved states.
//!
//! The lists are apart from the structs that they are filled from. A field that they lack keeps its first
//! value, so adding one needs no new format. Names that were released never change their meaning.
#![cfg_attr(not(feature = "component"), allow(dead_code))]

/// Numbers by dotted name, in the order of the names. Items of a list add to the same names, one after
/// another. A `BTreeMap` would take a fortieth of the library.
#[derive(Clone, Default)]
#[cfg_attr(feature = "component", derive(serde::Serialize, serde::Deserialize))]
pub struct Fields(Vec<(String, Vec<f64>)>);

impl Fields {
    #[inline(never)]
    fn place(&self, name: &str) -> Result<usize, usize> {
        self.0.binary_search_by(|(key, _)| key.as_str().cmp(name))
    }

    pub fn get(&self, name: &str) -> Option<&Vec<f64>> {
        self.place(name).ok().map(|place| &self.0[place].1)
    }

    /// The numbers of `name`, which is added if it is new.
    #[inline(never)]
    pub fn entry(&mut self, name: &str) -> &mut Vec<f64> {
        let place = self.place(name).unwrap_or_else(|place| {
            self.0.insert(place, (name.into(), Vec::new()));
            place
        });
        &mut self.0[place].1
    }

    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(|(name, _)| name.as_str())
    }

    pub fn retain(&mut self, is_kept: impl Fn(&str) -> bool) {
        self.0.retain(|(name, _)| is_kept(name));
    }
}

/// Walks over a value, and writes it to the lists or reads it from them.
pub struct Visitor {
    fields: Fields,
    /// While reading: how many numbers of each list have been read, once it has been asked for.
    read: Option<Vec<Option<usize>>>,
    name: String,
}

/// A part of the planner's memory.
pub trait Stored {
    fn visit(&mut self, visitor: &mut Visitor);
}

pub fn save(value: &mut dyn Stored) -> Fields {
    let mut visitor = Visitor { fields: Fields::default(), read: None, name: String::new() };
    value.visit(&mut visitor);
    visitor.fields
}

/// The error is a key that `value` has no place for, and whose numbers would be lost.
pub fn load(value: &mut dyn Stored, fields: Fields) -> Result<(), String> {
    let read = Some(vec![None; fields.0.len()]);
    let mut visitor = Visitor { fields, read, name: String::new() };
    value.visit(&mut visitor);
    let unread = visitor.read.iter().flatten().position(Option::is_none);
    unread.map_or(Ok(()), |place| Err(visitor.fields.0[place].0.clone()))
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

    #[inline(never)]
    pub fn numbers(&mut self, values: &mut [f64]) {
        let Some(read) = &mut self.read else {
            return self.fields.entry(&self.name).extend_from_slice(values);
        };
        let Ok(place) = self.fields.place(&self.name) else { return };
        let (stored, done) = (&self.fields.0[place].1, read[place].get_or_insert(0));
        values.iter_mut().zip(stored.iter().skip(*done)).for_each(|(value, x)| *value = *x);
        *done += values.len();
    }

    /// Visits a value that converts to a number and back.
    #[inline(never)]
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
        each(self, visitor);
    }
}

impl<T: Stored, const N: usize> Stored for [T; N] {
    fn visit(&mut self, visitor: &mut Visitor) {
        each(self, visitor);
    }
}

impl Stored for &mut [f64] {
    fn visit(&mut self, visitor: &mut Visitor) {
        visitor.numbers(self);
    }
}

#[inline(never)]
fn each<T: Stored>(items: &mut [T], visitor: &mut Visitor) {
    items.iter_mut().for_each(|item| item.visit(visitor));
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
