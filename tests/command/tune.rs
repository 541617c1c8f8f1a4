//! `funnel tune`, parameter files, and the FMU with tuned start values.

use target_funnel::master::{Fmu, Value, ssv};

use crate::support::{BEND, Folder};

const TUNE: &str = "tune limited.toml --vary weight.u=1:1e7:log --minimise input_cost --trials 25";

fn limited(limit: f64) -> Folder {
    let folder = Folder::new();
    folder.write(
        "limited.toml",
        format!("{BEND}seeds = 4\n[[require]]\nat_most.max_offset = {limit}"),
    );
    folder
}

fn tuned(folder: &Folder) -> Vec<(String, Value)> {
    ssv::read(&folder.path("tuned.ssv")).unwrap().into_iter().map(|e| (e.name, e.value)).collect()
}

fn parameter_file(values: &[(&str, Value)]) -> String {
    ssv::to_text("<&>", &values.iter().map(|(n, v)| (n.to_string(), v.clone())).collect::<Vec<_>>())
}

#[test]
fn a_search_goes_as_far_as_the_requirements_allow_and_repeats_itself() {
    let mut weights = Vec::new();
    for limit in [0.25, 0.4] {
        let folder = limited(limit);
        let first = folder
            .funnel(TUNE)
            .exits(0)
            .says("Trial 10/25")
            .says("searched seeds 1 to 4")
            .says("unseen seeds");
        weights.push(tuned(&folder)[0].1.number().unwrap());
        folder.funnel("check limited.toml --parameters tuned.ssv").exits(0);
        assert_eq!(folder.funnel(&format!("{TUNE} --jobs 1")).text, first.text);
    }
    assert!(100.0 < weights[0] && weights[0] < weights[1] && weights[1] < 1e7, "{weights:?}");
}

#[test]
fn a_search_says_when_nothing_is_better_or_possible() {
    let folder = limited(0.8);
    let worse = TUNE.replace("1:1e7", "0.01:1");
    folder
        .funnel(&format!("{worse} --set funnel.rho=0.5"))
        .exits(0)
        .says("Nothing better was found");
    let kept = [("weight.u".into(), Value::Real(100.0)), ("funnel.rho".into(), Value::Real(0.5))];
    assert_eq!(tuned(&folder), kept);
    folder
        .funnel(&format!("{TUNE} --set require.0.at_most.max_offset=1e-6"))
        .exits(1)
        .says("no file is written");
    assert_eq!(tuned(&folder), kept);
}

#[test]
fn whole_numbers_switches_and_other_planners_can_be_searched() {
    let folder = Folder::new();
    folder.funnel("tune bend.toml --vary horizon.steps=2:20 --vary belief.fusion=false:true --minimise input_cost --trials 12").exits(0);
    assert!(matches!(tuned(&folder)[..], [(_, Value::Integer(2..=20)), (_, Value::Boolean(true))]));
    let peer = "bend.toml --planners pursuit --set plant.step=0.05 --set perception.family=perfect";
    folder
        .funnel(&format!("tune {peer} --vary time=0.1:3 --minimise max_offset --trials 8"))
        .exits(0)
        .says("no unseen seeds");
    folder.funnel(&format!("run {peer} --parameters tuned.ssv")).exits(0);
}

#[test]
fn a_bad_search_is_refused_before_it_starts() {
    let folder = Folder::new();
    for (arguments, cause) in [
        ("--vary weight.uu=1:2 --minimise input_cost", "did you mean `weight.u`?"),
        ("--vary weight.u=1:2 --minimise input_costs", "did you mean `input_cost`?"),
        ("--vary weight.u=1:2:3 --minimise input_cost", "expected FROM:TO or FROM:TO:log"),
        ("--vary weight.u=2:1 --minimise input_cost", "FROM must be below TO"),
        ("--vary funnel.rho=0:0.5:log --minimise input_cost", "must lie above 0"),
        ("--vary funnel.rho=0:2 --minimise input_cost", "--vary funnel.rho=0:2: "),
        ("--vary weight.u=1:2 --minimise follow_time", "give no follow_time"),
    ] {
        folder.funnel(&format!("tune bend.toml {arguments}")).exits(2).says(cause);
    }
    assert!(!folder.path("tuned.ssv").exists());
}

#[test]
fn a_parameter_file_moves_the_planner_under_test_and_no_yardstick() {
    let folder = Folder::new();
    folder.write("p.ssv", parameter_file(&[("weight.u", Value::Integer(7))]));
    let summary = |arguments: &str| {
        folder.funnel(&format!("run bend.toml --seeds 1 --summary-only {arguments}")).exits(0);
        folder.read("results/summary.csv")
    };
    assert_eq!(summary("--parameters p.ssv"), summary("--set default:weight.u=7"));
    assert_eq!(summary("--parameters p.ssv --set weight.u=3"), summary("--set weight.u=3"));
    assert_eq!(
        summary("--parameters p.ssv --planners cec"),
        summary("--set weight.u=7 --planners cec")
    );
    folder.funnel("pack --parameters p.ssv").exits(0).says("weight.u starts from 7");
    assert_eq!(summary("--parameters p.ssv"), summary("--fmu TargetFunnel.fmu"));
}

#[test]
fn a_bad_parameter_file_names_its_line() {
    let folder = Folder::new();
    let good =
        parameter_file(&[("funnel.rho", Value::Real(0.5)), ("vehicle.delay", Value::Real(0.2))]);
    for (from, to, cause) in [
        (
            "vehicle.delay",
            "vehicle.dealy",
            "p.ssv:6: unknown parameter `vehicle.dealy`; did you mean",
        ),
        ("\"0.2\"", "\"200\"", "p.ssv:6: "),
        ("\"0.2\"", "\"200\" unit=\"mm\"", "p.ssv:6: vehicle.delay is given in `mm`"),
        ("vehicle.delay", "funnel.rho", "p.ssv:6: funnel.rho has a value in line 5 already"),
        ("vehicle.delay", "horizon.steps", "p.ssv:6: horizon.steps must be a whole number"),
        ("ParameterSet", "Other", "not an SSP parameter file"),
    ] {
        folder.write("p.ssv", good.replace(from, to));
        for command in ["run bend.toml", "pack"] {
            folder.funnel(&format!("{command} --parameters p.ssv")).exits(2).says(cause);
        }
    }
    assert!(!folder.path("TargetFunnel.fmu").exists());
}

#[test]
fn packed_values_are_the_start_values_or_the_fmu_does_not_start() {
    let folder = Folder::new();
    let pack = "pack --set weight.u=7.5 --set lane.keep=false --set preview.p01.s=9";
    folder.funnel(pack).exits(0);
    let fmu = Fmu::load(&folder.path("TargetFunnel.fmu")).unwrap();
    let mut instance = fmu.instantiate("tuned").unwrap();
    for _ in 0..2 {
        for (name, value) in
            [("weight.u", 7.5), ("lane.keep", 0.0), ("preview.p01.s", 9.0), ("weight.d", 1.0)]
        {
            let variable = fmu.variable(name).unwrap();
            assert_eq!(variable.start.as_ref().unwrap().number(), Some(value));
            assert_eq!(instance.get_number(variable).unwrap(), value);
        }
        instance.initialize(0.0).unwrap();
        instance.reset().unwrap();
    }
    folder.write("other.txt", "weight.u = 8\n");
    folder
        .funnel(&format!("{pack} --add resources/start-values.txt=other.txt -o edited.fmu"))
        .exits(0);
    let edited = Fmu::load(&folder.path("edited.fmu")).unwrap();
    let error = edited.instantiate("edited").err().unwrap();
    assert!(error.cause.contains("cannot be applied: start-values.txt in file:///"), "{error}");
}
