//! The FMU's variables: the tables of parameters, inputs and outputs under their value references.
//!
//! A value reference is `1000·id + index`, where `index` counts the scalars of one row.

use super::outputs::{OUTPUTS, Output};
use crate::planner::interface::config::{Config, PARAMETERS};
use crate::planner::interface::inputs::{INPUTS, Inputs};
use crate::planner::interface::table::{Field, Name, Range, Scalars};

pub type ValueReference = u32;

const ROW: u32 = 1000;
/// Ids are below this.
const IDS: usize = 300;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Real,
    Integer,
    Boolean,
}

impl Kind {
    #[inline]
    pub fn of(scalars: &Scalars) -> Self {
        match scalars {
            Scalars::Real(_) => Self::Real,
            Scalars::Integer(_) => Self::Integer,
            Scalars::Boolean(_) => Self::Boolean,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Row {
    Parameter(&'static Field<Config>),
    Input(&'static Field<Inputs>),
    Output(&'static Output),
}

static BY_ID: [Option<Row>; IDS] = {
    let mut rows = [None; IDS];
    let mut i = 0;
    while i < PARAMETERS.len() + INPUTS.len() + OUTPUTS.len() {
        let (id, row) = if i < PARAMETERS.len() {
            (PARAMETERS[i].id, Row::Parameter(&PARAMETERS[i]))
        } else if i < PARAMETERS.len() + INPUTS.len() {
            let field = &INPUTS[i - PARAMETERS.len()];
            (field.id, Row::Input(field))
        } else {
            let output = &OUTPUTS[i - PARAMETERS.len() - INPUTS.len()];
            (output.id, Row::Output(output))
        };
        assert!(rows[id as usize].is_none(), "two rows share an id");
        rows[id as usize] = Some(row);
        i += 1;
    }
    rows
};

/// The row of a value reference, and the index that it asks for.
pub fn find(reference: ValueReference) -> Option<(Row, usize)> {
    let row = (*BY_ID.get((reference / ROW) as usize)?)?;
    Some((row, (reference % ROW) as usize))
}

/// Byte offset in [`Inputs`] and number of scalars of each row of real inputs, by id.
static REAL_INPUTS: [(u16, u16); IDS] = {
    assert!(size_of::<Inputs>() <= u16::MAX as usize);
    let mut rows = [(0, 0); IDS];
    let mut i = 0;
    while i < INPUTS.len() {
        rows[INPUTS[i].id as usize] = (INPUTS[i].offset as u16, INPUTS[i].reals as u16);
        i += 1;
    }
    rows
};

/// The real input with this reference. An importer sets hundreds in each step, so they are found by
/// address rather than through their rows' accessors.
pub fn real_input(inputs: &mut Inputs, reference: ValueReference) -> Option<&mut f64> {
    let (offset, count) = *REAL_INPUTS.get((reference / ROW) as usize)?;
    let index = (reference % ROW) as usize;
    // SAFETY: the table says that `count` doubles lie at `offset` in `inputs`.
    (index < count.into()).then(|| unsafe {
        &mut *std::ptr::from_mut(inputs).byte_add(offset.into()).cast::<f64>().add(index)
    })
}

/// Whether this is the reference of a parameter that may change between steps.
pub fn is_tunable(reference: ValueReference) -> bool {
    matches!(find(reference), Some((Row::Parameter(field), 0)) if field.is_tunable())
}

pub fn reference(id: u32, index: usize) -> ValueReference {
    id * ROW + index as u32
}

#[derive(Clone, Copy, PartialEq)]
pub enum Causality {
    Parameter,
    Input,
    Output,
}

/// One row, as the generated files describe it.
pub struct Description {
    pub id: u32,
    /// A pattern, for [`Name`].
    pub name: &'static str,
    pub unit: &'static str,
    pub about: &'static str,
    pub kind: Kind,
    pub causality: Causality,
    pub count: usize,
    /// One for each scalar; none for an output.
    pub starts: Vec<f64>,
    pub range: Option<Range>,
    pub paper: Option<f64>,
}

impl Description {
    pub fn name(&self, index: usize) -> String {
        Name(self.name, index).to_string()
    }

    pub fn is_tunable(&self) -> bool {
        is_tunable(reference(self.id, 0))
    }

    fn of<S>(field: &Field<S>, mut starts: S, causality: Causality) -> Self {
        let Field { id, name, unit, about, range, paper, .. } = *field;
        let scalars = (field.scalars)(&mut starts);
        let (kind, count) = (Kind::of(&scalars), scalars.count());
        let starts = (0..count).map(|index| scalars.get(index)).collect();
        Self { id, name, unit, about, kind, causality, count, starts, range, paper }
    }
}

/// All rows, in the order of their ids, with `config` as the start values.
pub fn describe(config: &Config) -> Vec<Description> {
    let describe = |row: &Row| match *row {
        Row::Parameter(field) => Description::of(field, config.clone(), Causality::Parameter),
        Row::Input(field) => Description::of(field, Inputs::default(), Causality::Input),
        Row::Output(&Output { id, name, unit, about, kind, count, .. }) => {
            let causality = Causality::Output;
            Description {
                id,
                name,
                unit,
                about,
                kind,
                causality,
                count,
                starts: Vec::new(),
                range: None,
                paper: None,
            }
        }
    };
    BY_ID.iter().flatten().map(describe).collect()
}
