//! The class `Planner`.

use std::cell::RefCell;
use std::sync::Arc;

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use target_funnel::Plan;
use target_funnel::component::variables::Causality;
use target_funnel::component::{Category, Model, snapshot};

use crate::names::{self, Assignment};
use crate::outputs::Outputs;

/// The planner of the FMU, with these parameters in place of their start values.
#[pyclass(module = "target_funnel")]
#[derive(Clone)]
pub struct Planner {
    model: Box<Model>,
    plan: Arc<Plan>,
    /// Kept for its room.
    given: Vec<Assignment>,
}

fn refused(cause: String) -> PyErr {
    PyValueError::new_err(cause)
}

/// `model` with the mapping `parameters`.
fn with(mut model: Model, parameters: Option<&Bound<PyAny>>) -> PyResult<Box<Model>> {
    let mut given = Vec::new();
    parameters.map_or(Ok(()), |values| names::read(values, Causality::Parameter, &mut given))?;
    set(&mut model, &given)?;
    model.into_running().map(Box::new).map_err(refused)
}

fn set(model: &mut Model, given: &[Assignment]) -> PyResult<()> {
    given.iter().try_for_each(|&(kind, at, value)| model.set(kind, at, value)).map_err(refused)
}

#[pymethods]
impl Planner {
    #[new]
    #[pyo3(signature = (parameters = None, *, start_time = 0.0))]
    fn new(parameters: Option<&Bound<PyAny>>, start_time: f64) -> PyResult<Self> {
        let mut model = Model::default();
        model.setup_experiment(start_time, None).map_err(refused)?;
        Ok(Self { model: with(model, parameters)?, plan: Arc::default(), given: Vec::new() })
    }

    /// The time at which the next step starts, in s.
    #[getter]
    fn time(&self) -> f64 {
        self.model.progress.time
    }

    /// Sets `inputs`, steps over `dt` seconds, and returns the outputs. Other inputs keep their values.
    #[pyo3(signature = (dt, inputs = None))]
    fn step(
        &mut self,
        py: Python<'_>,
        dt: f64,
        inputs: Option<&Bound<PyAny>>,
    ) -> PyResult<Outputs> {
        let Self { model, plan, given } = self;
        let time = model.progress.time;
        model.check_step(time, dt).map_err(refused)?;
        given.clear();
        inputs.map_or(Ok(()), |values| names::read(values, Causality::Input, given))?;
        set(model, given)?;
        let said = RefCell::new(Vec::new());
        model
            .step(time, dt, &|category, text| said.borrow_mut().push((category, text.to_string())));
        for (category, text) in said.into_inner() {
            let logger = py.import("logging")?.call_method1("getLogger", ("target_funnel",))?;
            logger.call_method1(
                if category == Category::Event { "info" } else { "warning" },
                (text,),
            )?;
        }
        Ok(Outputs::new(&model.planner, plan))
    }

    /// Changes tunable parameters between two steps: all of them, or none.
    fn tune(&mut self, parameters: &Bound<PyAny>) -> PyResult<()> {
        self.model = with((*self.model).clone(), Some(parameters))?;
        Ok(())
    }

    fn __copy__(&self) -> Self {
        self.clone()
    }

    fn __deepcopy__(&self, _memo: &Bound<PyAny>) -> Self {
        self.clone()
    }

    /// A pickle holds the FMU's saved state, so later releases open it.
    fn __reduce__<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyAny>> {
        let state = snapshot::serialise(&self.model).map_err(refused)?;
        (py.get_type::<Self>(), (), PyBytes::new(py, &state)).into_bound_py_any(py)
    }

    fn __setstate__(&mut self, state: &[u8]) -> PyResult<()> {
        self.model = with(snapshot::deserialise(state).map_err(refused)?, None)?;
        Ok(())
    }

    fn __repr__(&self) -> String {
        format!(
            "<Planner of road.source {} at {:.3} s>",
            self.model.config.road_source,
            self.time()
        )
    }
}
