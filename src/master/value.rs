//! The FMI scalar types, and references that remember theirs.

use std::fmt;
use std::marker::PhantomData;

use super::api::{Api, Call, Getter, Setter};

/// The type of a variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Real,
    Integer,
    Boolean,
    String,
}

impl Type {
    /// The type that an XML element of this name declares.
    pub(super) fn from_element(name: &str) -> Option<Self> {
        match name {
            "Real" => Some(Self::Real),
            "Integer" | "Enumeration" => Some(Self::Integer),
            "Boolean" => Some(Self::Boolean),
            "String" => Some(Self::String),
            _ => None,
        }
    }

    /// Reads a value of this type. A whole number may be written with a decimal point.
    pub fn parse(self, text: &str) -> Option<Value> {
        let (whole, text) = (text, text.trim().to_ascii_lowercase());
        match (self, text.as_str()) {
            (Self::String, _) => Some(Value::String(whole.into())),
            (Self::Boolean, "true" | "1") => Some(Value::Boolean(true)),
            (Self::Boolean, "false" | "0") => Some(Value::Boolean(false)),
            (Self::Boolean, _) => None,
            (Self::Real, _) => text.parse().ok().map(Value::Real),
            (Self::Integer, _) => {
                let number: f64 = text.parse().ok()?;
                (f64::from(number as i32) == number).then_some(Value::Integer(number as i32))
            }
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Self::Real => "a number",
            Self::Integer => "a whole number",
            Self::Boolean => "true or false",
            Self::String => "a text",
        })
    }
}

/// The value of a variable of any type.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Real(f64),
    Integer(i32),
    Boolean(bool),
    String(String),
}

impl Value {
    /// True is 1.
    pub fn number(&self) -> Option<f64> {
        match *self {
            Self::Real(value) => Some(value),
            Self::Integer(value) => Some(value.into()),
            Self::Boolean(value) => Some(value.into()),
            Self::String(_) => None,
        }
    }
}

/// As [`Type::parse`] reads it.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Real(value) => value.fmt(f),
            Self::Integer(value) => value.fmt(f),
            Self::Boolean(value) => value.fmt(f),
            Self::String(value) => value.fmt(f),
        }
    }
}

/// A value reference, resolved once, of a variable of the type `T`.
#[derive(Clone, Copy, Debug)]
#[repr(transparent)]
pub struct Reference<T>(u32, PhantomData<T>);

impl<T> Reference<T> {
    pub(super) fn new(value_reference: u32) -> Self {
        Self(value_reference, PhantomData)
    }
}

/// A Rust type that stands for an FMI type: `f64`, `i32` or `bool`.
pub trait Scalar: Copy {
    /// The FMI type.
    const TYPE: Type;
    #[doc(hidden)]
    const CALLS: [Call; 2];
    /// The type in the C interface.
    type Raw: Copy + Default + From<Self>;

    #[doc(hidden)]
    fn from_raw(raw: Self::Raw) -> Self;
    #[doc(hidden)]
    fn accessors(api: &Api) -> (Getter<Self::Raw>, Setter<Self::Raw>);
}

impl Scalar for f64 {
    const TYPE: Type = Type::Real;
    const CALLS: [Call; 2] = [Call::GetReal, Call::SetReal];
    type Raw = f64;

    fn from_raw(raw: f64) -> Self {
        raw
    }

    fn accessors(api: &Api) -> (Getter<f64>, Setter<f64>) {
        (api.get_real, api.set_real)
    }
}

impl Scalar for i32 {
    const TYPE: Type = Type::Integer;
    const CALLS: [Call; 2] = [Call::GetInteger, Call::SetInteger];
    type Raw = i32;

    fn from_raw(raw: i32) -> Self {
        raw
    }

    fn accessors(api: &Api) -> (Getter<i32>, Setter<i32>) {
        (api.get_integer, api.set_integer)
    }
}

impl Scalar for bool {
    const TYPE: Type = Type::Boolean;
    const CALLS: [Call; 2] = [Call::GetBoolean, Call::SetBoolean];
    type Raw = i32;

    fn from_raw(raw: i32) -> Self {
        raw != 0
    }

    fn accessors(api: &Api) -> (Getter<i32>, Setter<i32>) {
        (api.get_boolean, api.set_boolean)
    }
}
