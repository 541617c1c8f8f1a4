//! `funnel falsify`.

use std::collections::BTreeMap;
use std::fs;
use std::process::Stdio;
use std::time::Duration;

use crate::guests::built;
use crate::support::{ADRIFT, FUNNEL, Folder};

/// The lateral acceleration is v²·κ, which passes its limit at 333 km/h.
const PLANTED: &str = "duration = 1
road.curvature = [[0, 0.001], [100, 0.001]]
speed.kmh = 36
perception.family = 'perfect'
compare = ['stanley']
require = [{ planner = 'stanley', at_most = { max_lateral_acceleration = 8.55 } }]";
/// A planner that hardly steers fails in many ways, however good the FMU is.
const WEAK: &str =
    "falsify rough --set default:limit.kappa=0.004 --set duration=6 --budget 24 --cases 3";

fn planted() -> Folder {
    let folder = Folder::new();
    folder.write("planted.toml", PLANTED);
    folder
}

/// The text of each case in the folder `out`, by its file's name.
fn cases(folder: &Folder, out: &str) -> BTreeMap<String, String> {
    let names = fs::read_dir(folder.path(out)).into_iter().flatten();
    let names = names.map(|entry| entry.unwrap().file_name().into_string().unwrap());
    let cases = names.filter(|name| name.starts_with("case-"));
    cases.map(|name| (name.clone(), folder.read(&format!("{out}/{name}")))).collect()
}

/// The lines of a case under "What is left".
fn left(case: &str) -> Vec<&str> {
    let lines = case.lines().skip_while(|line| *line != "# What is left").skip(1);
    lines.take_while(|line| !line.is_empty()).collect()
}

#[test]
fn it_climbs_to_a_rare_failure_and_resets_the_keys_that_do_not_matter() {
    // The car ends up offset + speed·heading from the centre. That passes the limit only at the top
    // of all three ranges, in one of 1,200 random trials. Two more ranges do not matter.
    let folder = Folder::new();
    let limit = "require = [{ planner = 'stanley', at_most = { max_offset = 1.83 } }]";
    folder.write("adrift.toml", format!("{ADRIFT}{limit}"));
    let search = "falsify adrift.toml --margin 9 --budget 240 --vary start.offset=0:1 --vary start.heading=0:0.05 \
                  --vary speed.kmh=0.1:72 --vary road.heading=-1:1 --vary plant.width=1:2";
    for seed in 1..=5 {
        folder
            .funnel(&format!("{search} --search-seed {seed}"))
            .exits(1)
            .says("in 1 kind of failure");
        let case = folder.read("cases/case-1.toml");
        let mut keys: Vec<_> =
            left(&case).iter().map(|line| line.split(' ').next().unwrap()).collect();
        keys.sort_unstable();
        assert_eq!(keys, ["speed.kmh", "start.heading", "start.offset"], "{case}");
        folder.funnel("check cases/case-1.toml").exits(1).says("max_offset at most 1.83");
    }
}

#[test]
fn each_case_of_rough_fails_a_check_and_needs_each_key_that_is_left() {
    let folder = Folder::new();
    let text = folder.funnel(WEAK).exits(1).says("cases/case-1.toml, from run").text;
    let (cases, report) = (cases(&folder, "cases"), folder.read("cases/report.html"));
    assert!(report.contains("<title>funnel falsify: ") && report.contains("\"name\":\"case-1\""));
    for (name, case) in &cases {
        folder.funnel(&format!("check cases/{name}")).exits(1).says("beyond pursuit");
        let sentence =
            case.parse::<toml::Table>().unwrap()["description"].as_str().unwrap().to_owned();
        assert!(text.contains(&sentence) && report.contains(sentence.split(',').next().unwrap()));
        assert!(left(case).len() < 12, "{case}");
        for line in left(case) {
            folder.write("less.toml", case.replace(line, ""));
            assert_ne!(folder.funnel("check less.toml").code, 1, "{line} in\n{case}");
        }
    }
}

#[test]
fn one_varied_cause_is_one_case_on_whatever_car() {
    let search =
        "falsify fleet --planners stanley --set duration=8 --vary stanley:heading=0:1 --budget 24";
    Folder::new()
        .funnel(search)
        .exits(1)
        .says("stanley.parameters.heading = ")
        .says("in 1 kind of");
}

#[test]
fn the_seed_decides_and_the_threads_do_not() {
    let folder = Folder::new();
    let search = |options: &str| {
        let text = folder.funnel(&format!("{WEAK} {options}")).exits(1).text;
        (text, cases(&folder, "cases"), folder.read("cases/report.html"))
    };
    let one = search("--jobs 1");
    assert!(one == search("--jobs 5"));
    assert_ne!(one.1, search("--search-seed 2").1);
}

#[test]
fn a_search_that_finds_nothing_exits_0_and_leaves_no_stale_case() {
    let folder = planted();
    folder.funnel("falsify planted.toml --vary speed.kmh=340:350 --budget 8").exits(1);
    folder.write("cases/notes.txt", "mine");
    let search = folder.funnel("falsify planted.toml --vary speed.kmh=10:50 --budget 50");
    search.exits(0).says("Nothing failed in 50 runs").says("32 of 50 runs");
    assert_eq!(fs::read_dir(folder.path("cases")).unwrap().count(), 1);
    folder.funnel("falsify planted.toml").exits(0).says("Nothing failed in 1 run");
}

#[test]
fn the_margin_and_the_other_planner_can_be_chosen() {
    let folder = Folder::new();
    folder.write("adrift.toml", ADRIFT);
    let search = "falsify adrift.toml --vary start.heading=0:0.12 --budget 40";
    folder.funnel(search).exits(1).says("With start.heading = ");
    folder.funnel(&format!("{search} --margin 1.2")).exits(0);
    folder.funnel(&format!("{search} --planners lqr --against stanley")).exits(0);
}

#[test]
fn runs_that_are_not_judged_are_counted_and_never_make_a_pass() {
    let folder = Folder::new();
    folder.write("adrift.toml", ADRIFT);
    let search = |range| {
        folder.funnel(&format!("falsify adrift.toml --budget 16 --vary start.offset={range}"))
    };
    search("1.5:2.5").exits(0).says("The margin was not judged in ");
    search("2.1:3").exits(2).says("no run could be judged");
}

#[test]
fn among_several_scenarios_a_case_names_its_own() {
    let folder = Folder::new();
    folder.write("two.toml", format!("{ADRIFT}vary.start.heading = [0, 0.1]"));
    folder.funnel("falsify two.toml").exits(1).says("two/heading=0.1 fails").says("1 of 2 runs");
}

#[test]
fn it_searches_a_users_controller_on_their_car_and_the_case_finds_both() {
    let folder = built("car keeper", &[]);
    let search = "falsify team.toml --planners keeper --vary keeper:look_ahead=0.05:1 --budget 16";
    folder.funnel(&format!("{search} --out deep/down")).exits(1).says("keeper in lane");
    assert!(folder.read("deep/down/case-1.toml").contains("\"../../keeper.fmu\""));
    folder.funnel("check deep/down/case-1.toml").exits(1).says("FAIL case-1: keeper");
    folder.write(
        "all.toml",
        "extends = 'team.toml'\nfleet = true\nrough = true\ntroubles = ['grip', 'cut-out']",
    );
    assert!(folder.funnel("falsify all.toml --budget 8 --cases 1").code < 2);
}

#[test]
#[cfg(unix)]
fn an_interrupt_keeps_the_cases() {
    let folder = planted();
    let search = "falsify planted.toml --vary speed.kmh=300:350 --budget 1000000000";
    let child = folder
        .command(FUNNEL, search)
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .unwrap();
    let has_found = (0..3000).any(|_| {
        std::thread::sleep(Duration::from_millis(20));
        folder.path("cases/case-1.toml").exists()
    });
    folder.command("sh", "-c").arg(format!("kill -INT {}", child.id())).status().unwrap();
    let output = child.wait_with_output().unwrap();
    assert!(has_found && output.status.code() == Some(130) && folder.is_tidy());
    assert!(String::from_utf8(output.stdout).unwrap().contains("in 1 kind of failure"));
    folder.funnel("check cases/case-1.toml").exits(1);
}

#[test]
fn a_bad_option_or_key_is_refused_with_its_cause_and_nothing_is_lost() {
    let folder = planted();
    folder.write("mine/case-2.toml", PLANTED);
    for (options, words) in [
        ("--against persuit", "--against: unknown planner `persuit`; did you mean `pursuit`?"),
        ("--margin -1", "a distance in m"),
        ("--margin nan", "a distance in m"),
        ("--budget 0", "--budget"),
        ("--seeds 5", "--search-seed"),
        ("--vary speed.kmh=80", "expected FROM:TO"),
        ("--vary speed.kmh=80:20", "FROM must be below TO"),
        ("--vary speed.kmh=0:20:log", "above 0"),
        ("--vary speed.kmh=1:2 --vary speed.kmh=3:4", "varied twice"),
        ("--vary plant.dead_tme=0:1", "did you mean `dead_time`?"),
        ("--vary wieght.u=1:2", "did you mean `weight.u`?"),
        ("--vary plant.dead_time=0:9", "--vary plant.dead_time=0:9: plant.dead_time is 9.0"),
        ("--vary stanley:gian=0:1", "did you mean `gain`?"),
        ("--vary nobody:gain=0:1", "unknown planner `nobody`"),
        ("--planners pursuit", "no planner but `pursuit` is under test"),
        ("--vary lqr:time=0:1", "does not drive `lqr`"),
        ("--set speed.kmh=5 --vary speed.kmh=1:2", "by --set too"),
        ("--out planted.toml", "cannot be written"),
        ("--out mine", "would be replaced"),
    ] {
        folder.funnel(&format!("falsify planted.toml {options}")).exits(2).says(words);
    }
    folder.funnel("falsify planted.toml --vary speed.kmh=340:350 --budget 8").exits(1);
    folder.funnel("falsify cases/case-1.toml").exits(2).says("would be replaced");
    folder.funnel("check cases/case-1.toml --update").exits(1);
    folder.funnel("falsify planted.toml").exits(2).says("would be replaced");
    folder.funnel("falsify bend.toml --against default").exits(2).says("name one with --planners");
    assert_eq!(folder.read("mine/case-2.toml"), PLANTED);
}
