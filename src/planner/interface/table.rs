//! Declares a struct of named scalars once, and derives its start values and its table from that.

/// The scalars behind one row of a table.
pub enum Scalars<'a> {
    Real(&'a mut [f64]),
    Integer(&'a mut [i32]),
    Boolean(&'a mut [bool]),
}

impl Scalars<'_> {
    /// How many scalars the row holds.
    pub fn count(&self) -> usize {
        match self {
            Self::Real(values) => values.len(),
            Self::Integer(values) => values.len(),
            Self::Boolean(values) => values.len(),
        }
    }

    /// One scalar as a number; true is 1.
    pub fn get(&self, index: usize) -> f64 {
        match self {
            Self::Real(values) => values[index],
            Self::Integer(values) => values[index].into(),
            Self::Boolean(values) => values[index].into(),
        }
    }

    /// The inverse of [`Self::get`].
    pub fn set(&mut self, index: usize, value: f64) {
        match self {
            Self::Real(values) => values[index] = value,
            Self::Integer(values) => values[index] = value as i32,
            Self::Boolean(values) => values[index] = value != 0.0,
        }
    }
}

impl<'a> From<&'a mut f64> for Scalars<'a> {
    fn from(value: &'a mut f64) -> Self {
        Self::Real(std::slice::from_mut(value))
    }
}

impl<'a, const N: usize> From<&'a mut [f64; N]> for Scalars<'a> {
    fn from(values: &'a mut [f64; N]) -> Self {
        Self::Real(values)
    }
}

impl<'a> From<&'a mut i32> for Scalars<'a> {
    fn from(value: &'a mut i32) -> Self {
        Self::Integer(std::slice::from_mut(value))
    }
}

impl<'a> From<&'a mut bool> for Scalars<'a> {
    fn from(value: &'a mut bool) -> Self {
        Self::Boolean(std::slice::from_mut(value))
    }
}

/// The values that a parameter may take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Range {
    /// Both ends included.
    Closed(f64, f64),
    /// The upper end excluded.
    Below(f64, f64),
    /// 1 or −1.
    Sign,
}

impl Range {
    pub fn contains(self, value: f64) -> bool {
        match self {
            Self::Closed(min, max) => (min..=max).contains(&value),
            Self::Below(min, max) => (min..max).contains(&value),
            Self::Sign => value.abs() == 1.0,
        }
    }
}

impl std::fmt::Display for Range {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match *self {
            Self::Closed(min, max) => write!(f, "[{}, {}]", Short(min), Short(max)),
            Self::Below(min, max) => write!(f, "[{}, {})", Short(min), Short(max)),
            Self::Sign => write!(f, "{{-1, 1}}"),
        }
    }
}

/// Prints a number exactly, with an exponent where that is easier to read.
pub struct Short(pub f64);

impl std::fmt::Display for Short {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if self.0 == 0.0 || (1e-4..1e6).contains(&self.0.abs()) {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{:e}", self.0)
        }
    }
}

/// A name in which a run of `#` stands for an index, as in `road.p##.s`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Name(pub &'static str, pub usize);

impl std::fmt::Display for Name {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let Self(pattern, index) = *self;
        let Some((head, rest)) = pattern.split_once('#') else {
            return f.write_str(pattern);
        };
        let tail = rest.trim_start_matches('#');
        let width = pattern.len() - head.len() - tail.len();
        write!(f, "{head}{index:0width$}{tail}")
    }
}

/// One row of the table of the struct `S`.
#[cfg_attr(not(feature = "component"), expect(dead_code))]
pub struct Field<S> {
    /// Permanent, and unique over all tables.
    pub id: u32,
    pub name: &'static str,
    /// Empty for a pure number.
    pub unit: &'static str,
    pub about: &'static str,
    pub range: Option<Range>,
    /// The value in the paper's planner, where it matters there.
    pub paper: Option<f64>,
    pub scalars: fn(&mut S) -> Scalars<'_>,
    /// Where the row's field lies in `S`, in bytes, and how many `f64` it holds.
    pub offset: usize,
    pub reals: usize,
}

/// A type that a row can have.
pub trait Row {
    const REALS: usize = 0;
}

impl Row for i32 {}
impl Row for bool {}
impl Row for f64 {
    const REALS: usize = 1;
}
impl<const N: usize> Row for [f64; N] {
    const REALS: usize = N;
}

/// A row reads `ID "name" ["unit"] field: Type = start, in RANGE, paper VALUE;`.
macro_rules! table {
    (
        $(#[$attribute:meta])*
        pub struct $Struct:ident, $TABLE:ident {$(
            $(#[doc = $about:literal])+
            $id:literal $name:literal [$unit:literal] $field:ident: $Type:ty = $start:expr
            $(, in $range:expr)? $(, paper $paper:literal)?;
        )+}
    ) => {
        $(#[$attribute])*
        #[derive(Clone, Debug, PartialEq)]
        #[non_exhaustive]
        pub struct $Struct {$(
            $(#[doc = $about])+
            #[doc = concat!("\n\nIn the FMU: `", $name, "` \\[", $unit, "\\].")]
            pub $field: $Type,
        )+}

        impl Default for $Struct {
            fn default() -> Self {
                Self { $($field: $start,)+ }
            }
        }

        #[cfg_attr(not(feature = "component"), allow(dead_code))]
        pub const $TABLE: &[$crate::planner::interface::table::Field<$Struct>] = &[$(
            $crate::planner::interface::table::Field {
                id: $id,
                name: $name,
                unit: $unit,
                about: concat!($($about),+).trim_ascii(),
                range: table!(@option $($range)?),
                paper: table!(@option $($paper)?),
                scalars: |values| (&mut values.$field).into(),
                offset: std::mem::offset_of!($Struct, $field),
                reals: <$Type as $crate::planner::interface::table::Row>::REALS,
            },
        )+];
    };
    (@option) => { None };
    (@option $value:expr) => { Some($value) };
}
pub(super) use table;
