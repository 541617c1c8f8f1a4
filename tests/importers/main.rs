//! The FMU in open loop through the `fmi` crate, beside our own master. The Python files in this
//! folder test it through the other importers.

use std::fs;

use fmi::fmi2::import::Fmi2Import;
use fmi::fmi2::instance::{CoSimulation, Common, InstanceCS};
use fmi::traits::{FmiImport, FmiStatus};
use target_funnel::master::pack::Package;
use target_funnel::master::{Fmu, Value};
use tempfile::TempDir;

/// What most importers pass for 0.01 s.
const STEP: f64 = 0.009_999_999_999_999_998;
const STEPS: usize = 400;
const OUTPUTS: [&str; 5] =
    ["cmd.kappa", "cmd.u", "cmd.steering_wheel_angle", "plan.cost", "funnel.n005.d"];

/// A camera's view of a winding lane, with a new frame every fifth step.
fn inputs(step: usize) -> [(&'static str, f64); 7] {
    let time = (step - step % 5) as f64 * STEP;
    [
        ("ego.v", 20.0 + time),
        ("road.timestamp", time),
        ("camera.offset", 0.3 * time.cos()),
        ("camera.heading", -0.01 * time.sin()),
        ("camera.curvature", 0.002 * (0.5 * time).sin()),
        ("camera.range", 90.0),
        ("camera.heading_std", 0.002),
    ]
}

/// The packed FMU, from a path with spaces.
fn packed() -> (Fmu, Fmi2Import) {
    let folder = TempDir::with_prefix("with spaces ").unwrap();
    let path = folder.path().join("Target Funnel.fmu");
    fs::write(&path, Package::for_host().to_archive()).unwrap();
    let import = fmi::import::from_path(&path).unwrap();
    (Fmu::load(&path).unwrap(), import)
}

/// The outputs after each step, from our master.
fn expected(fmu: &Fmu) -> Vec<[f64; 5]> {
    let mut instance = fmu.instantiate("ours").unwrap();
    let source = Value::Integer(1);
    instance.set_named("road.source", source).unwrap();
    instance.initialize(0.0).unwrap();
    let step = |n: usize| {
        for (name, value) in inputs(n) {
            instance.set_named(name, Value::Real(value)).unwrap();
        }
        instance.do_step(n as f64 * STEP, STEP).unwrap();
        assert_eq!(instance.get_named::<i32>("status").unwrap(), 0);
        OUTPUTS.map(|name| instance.get_named(name).unwrap())
    };
    let outputs: Vec<[f64; 5]> = (0..STEPS).map(step).collect();
    assert!(outputs[STEPS - 1].iter().all(|&value| value != 0.0));
    outputs
}

/// An instance of the `fmi` crate, which finds variables through that crate's reading of the XML.
struct ExternalController<'a> {
    import: &'a Fmi2Import,
    instance: InstanceCS,
}

impl<'a> ExternalController<'a> {
    fn new(import: &'a Fmi2Import, name: &str) -> Self {
        let instance = import.instantiate_cs(name, false, true).unwrap();
        let mut foreign = Self { import, instance };
        let source = foreign.reference("road.source");
        foreign.instance.set_integer(&[source], &[1]).unwrap();
        // As fmi-sim does, before the experiment is set up.
        foreign.set_inputs(0);
        foreign.instance.setup_experiment(None, 0.0, None).unwrap();
        foreign.instance.enter_initialization_mode().unwrap();
        foreign.instance.exit_initialization_mode().unwrap();
        foreign
    }

    fn reference(&self, name: &str) -> u32 {
        let variables = &self.import.model_description().model_variables.variables;
        let variable = variables.iter().find(|variable| variable.name == name);
        variable.unwrap().value_reference
    }

    fn set_inputs(&mut self, step: usize) {
        let references = inputs(step).map(|(name, _)| self.reference(name));
        let values = inputs(step).map(|(_, value)| value);
        self.instance.set_real(&references, &values).unwrap();
    }

    fn step(&mut self, n: usize) -> [f64; 5] {
        self.set_inputs(n);
        self.instance.do_step(n as f64 * STEP, STEP, true).unwrap();
        let (references, mut values) = (OUTPUTS.map(|name| self.reference(name)), [0.0; 5]);
        self.instance.get_real(&references, &mut values).unwrap();
        values
    }
}

#[test]
fn two_instances_in_turn_each_equal_our_master() {
    let (fmu, import) = packed();
    let expected = expected(&fmu);
    let [mut ahead, mut behind] =
        ["ahead", "behind"].map(|name| ExternalController::new(&import, name));
    assert_eq!(ahead.step(0), expected[0]);
    for n in 1..STEPS {
        assert_eq!(ahead.step(n), expected[n], "step {n}");
        assert_eq!(behind.step(n - 1), expected[n - 1], "step {n}");
    }
    ahead.instance.terminate().unwrap();
}

#[test]
fn a_serialised_state_goes_on_in_another_instance() {
    let (fmu, import) = packed();
    let [mut first, mut second] =
        ["first", "second"].map(|name| ExternalController::new(&import, name));
    // Between two plans.
    let pause = STEPS / 2 + 2;
    for n in 0..pause {
        first.step(n);
    }
    let state = first.instance.get_fmu_state().unwrap();
    let bytes = first.instance.serialize_fmu_state(&state).unwrap();
    let state = second.instance.deserialize_fmu_state(&bytes).unwrap();
    second.instance.set_fmu_state(&state).ok().unwrap();

    let rest: Vec<_> = (pause..STEPS).map(|n| second.step(n)).collect();
    assert_eq!(rest, expected(&fmu)[pause..]);
}
