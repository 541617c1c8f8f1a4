//! `target_funnel._native`: the FMU's model, stepped by the names of its variables.
//!
//! It is an extension module, since one call through `ctypes` costs as much as all else around a step.

mod names;
mod outputs;
mod planner;

use pyo3::prelude::*;

#[pymodule(name = "_native")]
mod module {
    #[pymodule_export]
    use super::outputs::Outputs;
    #[pymodule_export]
    use super::planner::Planner;
}
