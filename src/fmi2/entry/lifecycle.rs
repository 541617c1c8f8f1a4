//! Making, initialising, ending and freeing an instance.

use std::ffi::{CStr, c_char, c_int};
use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::component::Mode::{InitializationMode, Instantiated, StepComplete, Terminated};
use crate::component::Result;
use crate::fmi2::boundary::{ANY_MODE, Component, array, call, text};
use crate::fmi2::instance::Instance;
use crate::fmi2::logger::{Category, Logger};
use crate::fmi2::start_values;
use crate::fmi2::types::{Boolean, CO_SIMULATION, Callbacks, Status};
use crate::fmi2::variant::Variant;
use crate::planner::interface::config::Config;

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetTypesPlatform() -> *const c_char {
    c"default".as_ptr()
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2GetVersion() -> *const c_char {
    c"2.0".as_ptr()
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2Instantiate(
    instance_name: *const c_char,
    fmu_type: c_int,
    fmu_guid: *const c_char,
    resource_location: *const c_char,
    callbacks: Option<&Callbacks>,
    _visible: Boolean,
    logging_on: Boolean,
) -> Option<Box<Instance>> {
    let callbacks = callbacks?;
    let instantiate = || {
        // SAFETY: the standard makes all three strings.
        let (name, given, location) = unsafe {
            let location = text(resource_location, "fmuResourceLocation").ok();
            (text(instance_name, "instanceName"), text(fmu_guid, "fmuGUID"), location)
        };
        let logger = Logger::new(
            callbacks,
            name.as_ref().map_or(c"TargetFunnel", |name| name),
            logging_on != 0,
        );
        let start = || -> Result<(Variant, Config)> {
            let given = given?.to_string_lossy();
            if name?.is_empty() {
                Err("the instance's name is empty".into())
            } else if fmu_type != CO_SIMULATION {
                Err(format!("fmuType is {fmu_type}; expected fmi2CoSimulation"))
            } else {
                start_values::find(&given, location.map(CStr::to_string_lossy).as_deref())
            }
        };
        match start() {
            Ok((variant, start)) => Some(Box::new(Instance::new(variant, start, logger))),
            Err(message) => {
                logger.log(Category::Error, format_args!("fmi2Instantiate: {message}"));
                None
            }
        }
    };
    catch_unwind(AssertUnwindSafe(instantiate)).unwrap_or(None)
}

/// Frees the instance's saved states too.
#[unsafe(no_mangle)]
pub extern "C" fn fmi2FreeInstance(component: Option<Box<Instance>>) {
    drop(component);
}

#[unsafe(no_mangle)]
pub unsafe extern "C" fn fmi2SetDebugLogging(
    component: Component,
    logging_on: Boolean,
    count: usize,
    categories: *const *const c_char,
) -> Status {
    call(component, "fmi2SetDebugLogging", ANY_MODE, |instance| {
        // SAFETY: the standard makes `categories` an array of `count` strings.
        let names: Result<Vec<_>> = unsafe {
            array(categories, count, "categories")?
                .iter()
                .map(|&name| text(name, "categories[i]"))
                .collect()
        };
        instance.logger.configure(logging_on != 0, &names?)
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2SetupExperiment(
    component: Component,
    _tolerance_defined: Boolean,
    _tolerance: f64,
    start_time: f64,
    stop_time_defined: Boolean,
    stop_time: f64,
) -> Status {
    call(component, "fmi2SetupExperiment", &[Instantiated], |instance| {
        instance.model.setup_experiment(start_time, (stop_time_defined != 0).then_some(stop_time))
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2EnterInitializationMode(component: Component) -> Status {
    call(component, "fmi2EnterInitializationMode", &[Instantiated], |instance| {
        instance.model.progress.mode = InitializationMode;
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2ExitInitializationMode(component: Component) -> Status {
    call(
        component,
        "fmi2ExitInitializationMode",
        &[InitializationMode],
        Instance::end_initialisation,
    )
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2Terminate(component: Component) -> Status {
    call(component, "fmi2Terminate", &[StepComplete], |instance| {
        instance.model.progress.mode = Terminated;
        Ok(())
    })
}

#[unsafe(no_mangle)]
pub extern "C" fn fmi2Reset(component: Component) -> Status {
    call(component, "fmi2Reset", ANY_MODE, |instance| {
        instance.reset();
        Ok(())
    })
}
