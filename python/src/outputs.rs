//! The outputs of one step, as a mapping that later steps leave alone.

use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyDict, PyIterator, PyTuple};
use target_funnel::component::variables::{Causality, Kind};
use target_funnel::component::{OUTPUTS, Output, Source};
use target_funnel::{Plan, Planner};

use crate::names::{self, Variable};

/// The outputs by their names. It lists the scalars; a numbered row is there by its name too.
#[pyclass(frozen, mapping, module = "target_funnel")]
pub struct Outputs {
    /// By row.
    scalars: [f64; OUTPUTS.len()],
    plan: Arc<Plan>,
}

fn is_scalar(output: &Output) -> bool {
    output.count == 1
}

impl Outputs {
    /// Those of `planner`. Steps share the last `plan`, which this renews.
    pub fn new(planner: &Planner, plan: &mut Arc<Plan>) -> Self {
        if **plan != *planner.plan() {
            *plan = Arc::new(planner.plan().clone());
        }
        let scalars = std::array::from_fn(|row| match OUTPUTS[row].source {
            Source::Planner(read) => read(planner),
            Source::Node(_) => 0.0,
        });
        Self { scalars, plan: plan.clone() }
    }

    fn value<'py>(&self, py: Python<'py>, variable: Variable) -> PyResult<Bound<'py, PyAny>> {
        let Variable { kind, row, index, length, .. } = variable;
        let Source::Node(read) = OUTPUTS[row].source else {
            return typed(py, kind, self.scalars[row]);
        };
        let at = |index| self.plan.node(index).map_or(0.0, |node| read(&node));
        match length {
            Some(_) => Ok(PyTuple::new(py, (0..self.plan.node_count()).map(at))?.into_any()),
            None => typed(py, kind, at(index)),
        }
    }

    fn to_dict<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyDict>> {
        let all = PyDict::new(py);
        for (output, &value) in OUTPUTS.iter().zip(&self.scalars).filter(|row| is_scalar(row.0)) {
            all.set_item(output.name, typed(py, output.kind, value)?)?;
        }
        Ok(all)
    }
}

fn typed(py: Python<'_>, kind: Kind, value: f64) -> PyResult<Bound<'_, PyAny>> {
    match kind {
        Kind::Real => value.into_bound_py_any(py),
        Kind::Integer => (value as i32).into_bound_py_any(py),
        Kind::Boolean => (value != 0.0).into_bound_py_any(py),
    }
}

#[pymethods]
impl Outputs {
    fn __getitem__<'py>(&self, name: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
        self.value(name.py(), names::find(name, Causality::Output)?)
    }

    #[pyo3(signature = (name, default = None, /))]
    fn get<'py>(
        &self,
        name: &Bound<'py, PyAny>,
        default: Option<Bound<'py, PyAny>>,
    ) -> PyResult<Option<Bound<'py, PyAny>>> {
        let found = names::lookup(name, Causality::Output)?;
        Ok(found.map(|variable| self.value(name.py(), variable)).transpose()?.or(default))
    }

    fn __contains__(&self, name: &Bound<PyAny>) -> PyResult<bool> {
        Ok(names::lookup(name, Causality::Output)?.is_some())
    }

    fn __len__(&self) -> usize {
        OUTPUTS.iter().filter(|output| is_scalar(output)).count()
    }

    fn __iter__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyIterator>> {
        self.to_dict(py)?.try_iter()
    }

    fn keys<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.to_dict(py)?.call_method0("keys")
    }

    fn values<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.to_dict(py)?.call_method0("values")
    }

    fn items<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        self.to_dict(py)?.call_method0("items")
    }

    fn __eq__(&self, other: &Bound<PyAny>) -> PyResult<bool> {
        self.to_dict(other.py())?.eq(other)
    }

    fn __repr__(&self, py: Python<'_>) -> PyResult<String> {
        Ok(format!("Outputs({})", self.to_dict(py)?))
    }

    /// A copy is a dictionary of the scalars and the whole rows.
    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let all = self.to_dict(py)?;
        for output in OUTPUTS.iter().filter(|output| !is_scalar(output)) {
            let name = output.name.replace('#', "N").into_bound_py_any(py)?;
            all.set_item(&name, self.__getitem__(&name)?)?;
        }
        (py.get_type::<PyDict>(), (all,)).into_bound_py_any(py)
    }
}
