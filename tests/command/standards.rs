//! What FMI 2.0.5 and SSP allow, and exporters do.

use std::fs::{self, OpenOptions};

use zip::ZipWriter;
use zip::write::SimpleFileOptions;

use crate::guests::built;
use crate::support::{FUNNEL, Folder};

fn pedant(edits: &[(&str, &str)]) -> Folder {
    built("pedant", edits)
}

/// A parameter set of SSP 2.0 with these `parameters`, and some definitions.
fn parameter_set(parameters: &[(&str, &str)]) -> String {
    let line = |(name, value): &(&str, &str)| {
        format!("<ssv:Parameter name='{name}'>{value}</ssv:Parameter>\n")
    };
    format!(
        "<?xml version='1.0' encoding='ISO-8859-1'?>
        <ssv:ParameterSet xmlns:ssv='v' xmlns:ssc='c' version='2.0' name='x'><ssv:Parameters>\n{}</ssv:Parameters>
        <ssv:Enumerations><ssc:Enumeration name='Source'><ssc:Item name='Polynom' value='1'/><ssc:Item name='keen' value='1'/></ssc:Enumeration></ssv:Enumerations>
        <ssv:Units><ssc:Unit name='Elle'><ssc:BaseUnit m='1' factor='0.5'/></ssc:Unit></ssv:Units>
        <ssv:Annotations><ssc:Annotation type='any'><Parameter/><Parameter name='weight.d'><Real value='9'/></Parameter></ssc:Annotation></ssv:Annotations>
        </ssv:ParameterSet>",
        parameters.iter().map(line).collect::<String>()
    )
}

#[test]
fn inputs_are_set_in_initialisation_mode_and_take_a_constant_as_states_do() {
    let folder = pedant(&[]);
    let run = |settings: &str| folder.funnel(&format!("run pedant.toml {settings}"));
    run("").exits(0).says("speed 20 grip 0 base 2.8 state 0").says("at their start values: grip");
    let given = run("--set pedant:grip=0.9 --set pedant:state=4 --set pedant:mode=keen").exits(0);
    assert!(!given.says("grip 0.9 base 2.8 state 4 mode 7").text.contains("start values"));
    run("--set pedant:speed=3").exits(2).says("`speed` is wired to ego.v, and takes no constant");
    run("--set pedant:cmd.kappa=3").exits(2).says("computes `cmd.kappa` itself");
    run("--set pedant:mode=kean").exits(2).says("did you mean `keen`?");
}

#[test]
fn an_error_comes_with_all_that_was_said_of_it() {
    let cause = "at 1 s, pedant.fmu: the table ends at 19 m/s; a look-up failed; see above\n";
    let text =
        pedant(&[]).funnel("run pedant.toml --set pedant:fails=1 -v").exits(1).says(cause).text;
    assert!(text.contains("speed 20 ") && !text.contains("a trace"), "{text}");

    // Without a category for that, it traces each call, which only --verbose shows.
    let folder = pedant(&[("logFmi2Call", "logAll")]);
    assert!(!folder.funnel("run pedant.toml").exits(0).says("speed 20 ").text.contains("a trace"));
    assert!(folder.rows("results/summary.csv")[0]["first_message"].starts_with("speed 20 "));
    folder.funnel("run pedant.toml -v").says("a trace");
}

#[test]
fn a_unit_is_converted_or_refused_and_never_taken_for_si() {
    for (unit, signal, code, words) in [
        ("knots", "ego.v", 0, "speed 40 "),
        ("ft/sec", "ego.v", 0, "speed 65.6168 "),
        ("deg/sec", "-ego.yaw_rate", 0, "speed -2.29183 "),
        ("rpm", "ego.yaw_rate", 0, "speed 0.381972 "),
        ("-", "ego.v", 0, "speed 20 "),
        (
            "Sachen",
            "ego.v",
            2,
            "pedant.toml:11: `speed` cannot be wired to ego.v: the unit `Sachen` is unknown",
        ),
        ("Sachen", "ego.v [km/h]", 0, "speed 72 "),
        ("m/s2", "ego.v", 2, "`m/s2` and `m/s` differ in dimension"),
    ] {
        let folder = pedant(&[("unit=\"m/s\"", &format!("unit=\"{unit}\""))]);
        let scenario = folder.read("pedant.toml").replace("ego.v", signal);
        folder.write(
            "pedant.toml",
            scenario.replace("[[0, 0], [1000, 0]]", "[[0, 0.002], [999, 0.002]]"),
        );
        folder.funnel("run pedant.toml").exits(code).says(words);
    }
    // Also where only the names make the wire.
    pedant(&[("1/m", "m")]).funnel("run pedant.toml").exits(2).says("`cmd.kappa` cannot be wired");
}

#[test]
fn the_scenarios_step_goes_before_a_preferred_one() {
    let folder = pedant(&[]);
    folder.funnel("run pedant.toml").exits(0).says("step 0.01 in").says("though it prefers 0.25 s");
    folder.write("pedant.toml", folder.read("pedant.toml").replace("plant.step = 0.01", ""));
    folder
        .funnel("run pedant.toml")
        .exits(0)
        .says("step 0.25 in")
        .says("since plant.step is unset");
}

#[test]
fn a_code_page_a_colon_and_a_tilde_are_no_obstacle() {
    let folder = pedant(&[]);
    let xml =
        folder.read("pedant.xml").replace("UTF-8", "ISO-8859-1").replace("\"grip\"", "\"Güte\"");
    folder.write("pedant.xml", xml.chars().map(|character| character as u8).collect::<Vec<_>>());
    assert!(folder.command("bash", "build pedant").status().unwrap().success());
    let file = OpenOptions::new().read(true).write(true).open(folder.path("pedant.fmu")).unwrap();
    let mut archive = ZipWriter::new_append(file).unwrap();
    archive.start_file("resources/log 12:30.txt", SimpleFileOptions::default()).unwrap();
    archive.finish().unwrap();

    fs::create_dir(folder.path("USER~1 a")).unwrap();
    let mut command = folder.command(FUNNEL, "run pedant.toml --set pedant:Güte=2");
    let output = command.env("TMPDIR", folder.path("USER~1 a")).output().unwrap();
    let remarks = String::from_utf8_lossy(&output.stderr);
    assert!(remarks.contains("grip 2 ") && remarks.contains("/USER~1%20a/"), "{remarks}");
}

#[test]
fn a_parameter_file_may_use_all_of_ssp_2() {
    let folder = pedant(&[]);
    let ours = [
        ("weight.u", "<ssv:Float64 value='300'/><ssv:Annotations><Parameter/></ssv:Annotations>"),
        ("TargetFunnel.horizon.steps", "<ssv:UInt8 value='10'/>"),
        ("vehicle.delay", "<ssv:Float32 value='150' unit='ms'/>"),
        ("vehicle.wheelbase", "<ssv:Real value='290' unit='cm'/>"),
        ("vehicle.width", "<ssv:Real value='4' unit='Elle'/>"),
        ("road.source", "<ssv:Enumeration name='Source' value='Polynom'/>"),
        ("Wagen.Größe", "<ssv:Float64 value='1 2 3'/><ssv:Dimension size='3'/>"),
        ("vehicle.mass", "<ssv:Int64 value='9000000000'/>"),
        ("rear.weight.d", "<ssv:Binary value='00ff'/>"),
    ];
    folder.write(
        "p.ssv",
        parameter_set(&ours).chars().map(|character| character as u8).collect::<Vec<_>>(),
    );
    let values = "  weight.u starts from 300\n  horizon.steps starts from 10\n  vehicle.delay starts from 0.15\n  \
        vehicle.wheelbase starts from 2.9\n  vehicle.width starts from 2\n  road.source starts from 1\nwarning";
    folder
        .funnel("pack --parameters p.ssv")
        .exits(0)
        .says(values)
        .says("warning: p.ssv:9: `Wagen.Größe` is skipped")
        .says("for this planner, name it `weight.d`");
    let text = folder.funnel("run bend.toml bend.toml --seeds 1 --parameters p.ssv").exits(0).text;
    assert_eq!(text.matches("`vehicle.mass` is skipped").count(), 1);
    let tune = "tune bend.toml --parameters p.ssv --output p.ssv --vary weight.d=1:2 --minimise max_offset";
    folder.funnel(tune).exits(2).says("p.ssv: is read by this command");

    // The FMU's own number of an item counts, and a planner's name may stand for the component's.
    let theirs = [
        (
            "pedant.mode",
            "<ssv:Enumeration name='Source'><ssv:Value value='keen'/></ssv:Enumeration>",
        ),
        ("width", "<ssv:Real value='1.8' unit='m'/>"),
    ];
    folder.write("p.ssv", parameter_set(&theirs));
    folder.funnel("run pedant.toml --parameters p.ssv").exits(0).says("mode 7 width 1800 ");
    // A file that would do nothing is a mistake.
    folder
        .funnel("run bend.toml --parameters p.ssv")
        .exits(2)
        .says("p.ssv:3: unknown parameter `pedant.mode`");
}
