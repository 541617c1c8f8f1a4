//! Finds variables by their names, and reads the values that Python gives them.

use pyo3::exceptions::{PyKeyError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBytes, PyDict, PyFrozenSet, PySet, PyString};
use target_funnel::Config;
use target_funnel::component::variables::{self, Causality, Kind, ValueReference};

/// One variable, or a whole numbered row.
#[pyclass(frozen)]
#[derive(Clone, Copy)]
pub struct Variable {
    causality: Causality,
    pub kind: Kind,
    /// Its row among those of its causality, and its place in that.
    pub row: usize,
    pub index: usize,
    reference: ValueReference,
    /// The length of a whole row.
    pub length: Option<usize>,
}

/// A value on its way to the model.
pub type Assignment = (Kind, ValueReference, f64);

/// Every name, with `N` for each digit in that of a whole row. Python keeps the hash of a string, so its own
/// dictionary is the quickest.
fn all(py: Python<'_>) -> PyResult<&Bound<'_, PyDict>> {
    static ALL: PyOnceLock<Py<PyDict>> = PyOnceLock::new();
    let make = || {
        let (all, rows) = (PyDict::new(py), variables::describe(&Config::default()));
        for (place, own) in rows.iter().enumerate() {
            let (causality, kind) = (own.causality, own.kind);
            let row = rows[..place].iter().filter(|row| row.causality == causality).count();
            let variable = |index, length| {
                let reference = variables::reference(own.id, index);
                Variable { causality, kind, row, index, reference, length }
            };
            if own.count > 1 {
                all.set_item(own.name.replace('#', "N"), variable(0, Some(own.count)))?;
            }
            (0..own.count).try_for_each(|i| all.set_item(own.name(i), variable(i, None)))?;
        }
        PyResult::Ok(all.unbind())
    };
    Ok(ALL.get_or_try_init(py, make)?.bind(py))
}

pub fn lookup(name: &Bound<PyAny>, causality: Causality) -> PyResult<Option<Variable>> {
    Ok(any(name)?.filter(|variable| variable.causality == causality))
}

fn any(name: &Bound<PyAny>) -> PyResult<Option<Variable>> {
    let found = all(name.py())?.get_item(name)?;
    found.map(|found| Ok(*found.cast_exact::<Variable>()?.get())).transpose()
}

/// The same, or a `KeyError` with the names that are near.
pub fn find(name: &Bound<PyAny>, causality: Causality) -> PyResult<Variable> {
    match lookup(name, causality)? {
        Some(variable) => Ok(variable),
        None => Err(PyKeyError::new_err(unknown(name, causality)?)),
    }
}

#[cold]
fn unknown(name: &Bound<PyAny>, causality: Causality) -> PyResult<String> {
    let words = |causality| match causality {
        Causality::Parameter => ("parameter", "a parameter; give it to Planner() or tune()"),
        Causality::Input => ("input", "an input; give it to step()"),
        Causality::Output => ("output", "an output; step() returns it"),
    };
    if let Some(other) = any(name)? {
        return Ok(format!("`{name}` is {}", words(other.causality).1));
    }
    // A row's numbered names would crowd out all others, unless a number was asked for.
    let (text, mut known) = (name.str()?.to_string(), Vec::new());
    for (candidate, variable) in all(name.py())? {
        let (variable, candidate) = (*variable.cast::<Variable>()?.get(), candidate.to_string());
        let has_digit = |text: &str| text.contains(char::is_numeric);
        if variable.causality == causality && (has_digit(&text) || !has_digit(&candidate)) {
            known.push(candidate);
        }
    }
    let difflib = name.py().import("difflib")?;
    let near: Vec<String> =
        difflib.call_method1("get_close_matches", (&text, known, 3, 0.5))?.extract()?;
    let advice = match near.is_empty() {
        true => "the names are those of the FMU's variables".into(),
        false => format!("did you mean `{}`?", near.join("` or `")),
    };
    Ok(format!("unknown {} `{text}`; {advice}", words(causality).0))
}

/// Appends what the mapping `values` assigns.
pub fn read(values: &Bound<PyAny>, causality: Causality, to: &mut Vec<Assignment>) -> PyResult<()> {
    let values = match values.cast_exact::<PyDict>() {
        Ok(values) => values.clone(),
        Err(_) if !values.hasattr("keys")? => {
            let cause = format!("expected a mapping from names to values, found {values:?}");
            return Err(PyTypeError::new_err(cause));
        }
        Err(_) => values.py().get_type::<PyDict>().call1((values,))?.cast_into()?,
    };
    for (name, value) in values {
        let Variable { kind, reference, length, .. } = find(&name, causality)?;
        let Some(length) = length else {
            to.push((kind, reference, number(&name, &value, kind)?));
            continue;
        };
        let items = value.try_iter().ok().filter(|_| !is_no_row(&value));
        let items = items.ok_or_else(|| mistyped(&name, &value, "a sequence of numbers"))?;
        for (index, item) in items.enumerate() {
            if index == length {
                return Err(PyValueError::new_err(format!(
                    "`{name}` takes at most {length} values"
                )));
            }
            to.push((kind, reference + index as u32, number(&name, &item?, kind)?));
        }
    }
    Ok(())
}

/// Whether going through `value` would give keys, characters, or numbers in any order.
fn is_no_row(value: &Bound<PyAny>) -> bool {
    value.is_instance_of::<PyString>()
        || value.is_instance_of::<PyBytes>()
        || value.is_instance_of::<PyDict>()
        || value.is_instance_of::<PySet>()
        || value.is_instance_of::<PyFrozenSet>()
}

fn number(name: &Bound<PyAny>, value: &Bound<PyAny>, kind: Kind) -> PyResult<f64> {
    let number: f64 = value.extract().map_err(|_| mistyped(name, value, "a number"))?;
    let expected = match kind {
        Kind::Integer if f64::from(number as i32) != number => "a whole number",
        Kind::Boolean if number != 0.0 && number != 1.0 => "True or False",
        _ => return Ok(number),
    };
    Err(PyValueError::new_err(format!("`{name}` is {number}; expected {expected}")))
}

#[cold]
fn mistyped(name: &Bound<PyAny>, value: &Bound<PyAny>, expected: &str) -> PyErr {
    PyTypeError::new_err(format!("`{name}` is {value:?}; expected {expected}"))
}
