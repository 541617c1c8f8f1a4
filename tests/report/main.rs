//! The HTML pages, as `funnel` writes them and as headless Chromium shows them.

#![cfg(feature = "master")]

mod browser;

use std::fs;
use std::path::Path;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

const BEND: &str = "format = 1\nduration = 20\nseeds = 2\n\
                    road.curvature = [[0, 0], [100, 0], [200, 0.005]]\nspeed.kmh = 70\n";
const HOSTILE: &str = "</script><img src=x onerror=alert(1)><!--'&amp;";

/// The page that `funnel COMMAND INPUT MORE...` writes, where the input is a file with `content`.
fn page(command: &str, (name, content): (&str, &str), more: &[&str]) -> String {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join(name), content).unwrap();
    page_in(folder.path(), &[&[command, name], more].concat())
}

fn page_in(folder: &Path, arguments: &[&str]) -> String {
    let mut funnel = Command::new(env!("CARGO_BIN_EXE_funnel"));
    let output =
        funnel.current_dir(folder).args(arguments).args(["--out", "out"]).output().unwrap();
    let status = if arguments[0] == "check" { 1 } else { 0 };
    assert_eq!(output.status.code(), Some(status), "{}", String::from_utf8_lossy(&output.stderr));
    fs::read_to_string(folder.join("out/report.html")).unwrap()
}

/// What `probe.js` saw, once the checks that hold for every page have passed.
fn inspect(page: &str, figures: usize) -> Value {
    let seen = browser::probe(page, "");
    assert_eq!(seen["errors"], Value::Array(Vec::new()));
    assert_eq!(seen["figures"], figures);
    assert_eq!(seen["labelledAxes"], 2 * figures);
    assert_eq!(seen["foreignElements"], 0);
    assert_eq!(seen["notNumbers"], false);
    assert_eq!(seen["verdictOnFirstScreen"], true);
    assert!(seen["saved"]["png"] == true && seen["saved"]["needsPage"] == false);
    for link in seen["links"].as_array().unwrap() {
        assert!(link["isInSight"] == true && link["isMissing"] == false, "{link}");
    }
    seen
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

#[test]
fn a_run_shows_every_figure_and_the_slider_moves_through_time() {
    let seen = inspect(&page("run", ("bend.toml", BEND), &["highway-slow", "--seeds", "2"]), 31);
    assert_eq!(seen["emptyFigures"], 0);
    assert!(text(&seen["headline"]).starts_with("With synthetic perception and an exact offset, "));
    assert!(text(&seen["headline"]).contains("default stayed in"));
    assert!(text(&seen["headline"]).ends_with(") of cec"));
    assert_eq!(seen["loopColours"], seen["legendColours"]);
    let [first, last] = [0, 1].map(|end| &seen["slider"][end]);
    assert_eq!([&first["clock"], &last["clock"]], ["t = 0 s, planned", "t = 19.5 s, planned"]);
    assert!(first["step"] != last["step"] && first["roads"] != last["roads"]);
    assert!(first["map"] != last["map"]);
    assert!(text(&seen["settings"]).contains("speed.kmh = 70"));
    assert_eq!(seen["clockAfterClick"], "t = 10 s, planned");
    assert_eq!(seen["zoom"], serde_json::json!([5, 10]));
}

#[test]
fn points_that_coincide_each_keep_their_label() {
    let twins: String = (0..5).map(|i| format!("planners.twin{i}.base = 'default'\n")).collect();
    let seen = inspect(&page("run", ("bend.toml", &format!("{BEND}{twins}")), &[]), 30);
    assert_eq!(seen["costLabels"], 9);
}

#[test]
fn hostile_names_stay_text() {
    let vary = format!("{BEND}[vary]\ndescription = [\"{HOSTILE}\", \"plain\"]\n");
    let seen = inspect(&page("run", ("a&b'.toml", &vary), &[]), 31);
    for part in ["scenarios", "table", "remarks"] {
        assert!(text(&seen[part]).contains(HOSTILE), "{part}: {}", seen[part]);
    }
    let axis = format!("description={HOSTILE},plain");
    let seen = inspect(&page("sweep", ("a&b'.toml", BEND), &["--vary", &axis]), 3);
    assert!(text(&seen["headline"]).contains(HOSTILE) && text(&seen["table"]).contains(HOSTILE));
}

#[test]
fn a_sweep_shows_its_trade_off() {
    let grid = [
        "--vary",
        "weight.u=10,1000,100",
        "--vary",
        "funnel.rho=0.3,0.6",
        "--planners",
        "cec,funnel",
    ];
    let seen = inspect(&page("sweep", ("bend.toml", BEND), &grid), 3);
    assert_eq!(seen["emptyFigures"], 0);
    // `cec` has no funnel, so its points coincide in pairs.
    assert_eq!(seen["tradeOffDots"], 6 + 3);
    assert!(text(&seen["headline"]).starts_with("Best balance of offset and jerk: "));
}

#[test]
fn a_car_that_leaves_the_road_is_the_verdict() {
    let stiff = ["--set", "limit.kappa=1e-5", "--seeds", "1"];
    let seen = inspect(&page("run", ("bend.toml", BEND), &stiff), 30);
    let headline = text(&seen["headline"]);
    assert!(
        headline.starts_with("default left the lane in 1 of 1 run; worst in bend, seed 1: at ")
    );
    assert!(headline.ends_with("and then it left the road"));
    assert_eq!(seen["departureRings"], 4);
    assert!(seen["alertBars"].as_u64().unwrap() > 0);
    assert!(text(&seen["messages"]).starts_with("default: t = "));
    assert!(text(&seen["messages"]).contains("alert 16: "));
    assert!(text(&seen["tables"]).contains("(outside the lane, beyond a limit)"));
    assert!(text(&seen["statusAxis"]).contains("1 limits relaxed"));
}

#[test]
fn a_fleet_shows_its_distributions_and_its_worst_seed() {
    let page = page("run", ("own.toml", "extends = 'fleet'"), &["--seeds", "6"]);
    let seen = inspect(&page, 31);
    assert_eq!(seen["emptyFigures"], 0);
    assert!(text(&seen["table"]).contains("worst seeds") && page.contains("against pursuit"));
    let worst = text(&seen["remarks"]).split(' ').nth(1).unwrap();
    let is_seed = |link: &&Value| text(&link["text"]).parse::<u32>().is_ok();
    let links: Vec<_> = seen["links"].as_array().unwrap().iter().filter(is_seed).collect();
    assert!(links.len() == 2 * 5 && links[0]["text"] == worst);
    for link in links {
        assert_eq!(text(&link["run"]), format!("own, seed {}", text(&link["text"])));
        assert!(text(&link["row"]).starts_with(text(&link["planner"])));
    }
    assert!(text(&seen["tables"]).contains("2 steering does not follow"));
}

#[test]
fn each_departure_that_is_named_is_a_click_away() {
    let keys =
        "compare = ['default', 'cec', 'funnel']\nplanners.cec.parameters.limit.kappa = 0.0036";
    let seen =
        inspect(&page("run", ("bend.toml", &format!("{BEND}{keys}")), &["--seeds", "5"]), 30);
    let links = seen["links"].as_array().unwrap();
    let (run, places) = (text(&links[0]["text"]), &links[1..3]);
    for link in places {
        let named: f64 = text(&link["text"]).split(' ').nth(4).unwrap().parse().unwrap();
        assert!(link["run"] == run && link["planner"] == "cec");
        assert!(text(&link["clock"]).starts_with(&format!("t = {named} s, ")), "{link}");
    }
    assert_ne!(places[0]["clock"], places[1]["clock"]);
}

#[test]
fn the_address_holds_the_view() {
    let sweep = ["--vary", "weight.u=10,100", "--vary", "funnel.rho=0.3,0.6"];
    for page in [
        page("run", ("a b&c.toml", BEND), &["--plot-seed", "1,2"]),
        page("sweep", ("bend.toml", BEND), &sweep),
    ] {
        let seen = browser::probe(&page, "");
        assert_ne!(seen["last"]["view"], seen["view"]);
        assert_eq!(
            browser::probe(&page, text(&seen["last"]["address"]))["view"],
            seen["last"]["view"]
        );
        let nonsense = browser::probe(
            &page,
            "scenario=%3Cimg%3E&seed=x&planner=&t=NaN&from=9&to=1&figure=%22&by=1",
        );
        assert!(nonsense["errors"] == serde_json::json!([]) && nonsense["notNumbers"] == false);
    }
}

#[test]
fn each_planner_is_drawn_with_its_own_belief() {
    let page = page("run", ("bend.toml", BEND), &[]);
    let error = |planner| {
        let seen = browser::probe(&page, &format!("planner={planner}"));
        let rms =
            text(&seen["view"]["belief"]).split("RMS ").nth(1).unwrap().split(' ').next().unwrap();
        rms.replace('−', "-").parse::<f64>().unwrap()
    };
    assert!(error("ideal") < 0.05 && error("cec") > 1.0);
}

#[test]
fn a_failed_check_shows_old_beside_new() {
    let folder = TempDir::new().unwrap();
    let limit = "compare = ['default']\n[[require]]\nat_most.max_steering_rate = 1e-3";
    fs::write(folder.path().join("bend.toml"), format!("{BEND}{limit}")).unwrap();
    for arguments in
        ["pack -o old.fmu", "pack -o new.fmu --set weight.u=3000", "check bend.toml --update"]
    {
        let mut funnel = Command::new(env!("CARGO_BIN_EXE_funnel"));
        funnel.current_dir(folder.path()).args(arguments.split(' ')).output().unwrap();
    }
    for (arguments, headline, old) in [
        (
            "--set weight.u=3000",
            "default differs from the baseline: max_offset: ",
            "stored max_steering_rate",
        ),
        (
            "--fmu new.fmu --against old.fmu",
            "than old.fmu: weight.u 100 → 3000",
            "default of old.fmu",
        ),
    ] {
        let arguments: Vec<_> =
            ["check", "bend.toml"].into_iter().chain(arguments.split(' ')).collect();
        let page = page_in(folder.path(), &arguments);
        // A figure for each line of a finding on a metric.
        let seen = inspect(&page, 30 + page.matches("<dd><a ").count());
        assert!(text(&seen["headline"]).contains(headline) && seen["findingsScroll"] == false);
        assert!(seen["evidence"].as_array().unwrap().contains(&"rms_smoothed_jerk".into()));
        for name in ["default", old, "limit of max_steering_rate"] {
            assert!(seen["saved"]["texts"].as_array().unwrap().contains(&name.into()), "{name}");
        }
        assert!(text(seen["pointer"].as_array().unwrap().last().unwrap()).starts_with("default: "));
    }
}

#[test]
fn a_bare_road_gets_the_curvature_limit_that_it_needs() {
    let corner = ("corner.csv", "s,curvature\n0,0\n30,0\n50,0.05\n70,0.05\n90,0\n150,0\n");
    let page = page("run", corner, &["--set", "speed.kmh=20", "--planners", "ideal"]);
    assert!(page.contains("limit.kappa is 0.07") && page.contains("ideal stayed in the lane"));
}

#[test]
fn a_page_needs_no_network_and_does_not_grow_with_the_run() {
    let size = |duration: &str| {
        let page = page(
            "run",
            ("bend.toml", BEND),
            &["--set", duration, "--seeds", "1", "--planners", "cec"],
        );
        assert!(!page.replace("http://www.w3.org/2000/svg", "").contains("://"));
        page.len()
    };
    let (long, longer) = (size("duration=1500"), size("duration=6000"));
    assert!(longer < 1_000_000 && longer < long + long / 5, "{long}, {longer}");
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn a_drive_with_stops_is_drawn() {
    let drive = Path::new(&std::env::var("FUNNEL_SHARED").unwrap()).join("drives/town-with-stops");
    let drive = std::path::absolute(drive).unwrap();
    let page = page_in(TempDir::new().unwrap().path(), &["run", drive.to_str().unwrap()]);
    assert_eq!(inspect(&page, 30)["emptyFigures"], 0);
}

#[test]
fn a_replay_shows_the_shadow_beside_the_driver_and_keeps_titles_text() {
    let row = |row: u32| {
        let (t, kappa) = (0.05 * f64::from(row), 0.003 * (0.02 * f64::from(row)).sin());
        format!("{t};72;{};{};{kappa};0\n", 54.0 * kappa, 0.2 * (0.7 * t).sin())
    };
    let log = format!(
        "time;{HOSTILE} [km/h];ego.steering_wheel_feedback;camera.offset;camera.curvature;x\n{}",
        (0..240).map(row).collect::<String>()
    );
    let log = log.replace(HOSTILE, &format!("\"{HOSTILE}")).replace("[km/h]", "[km/h]\"");
    let page =
        page("replay", ("a&b'.csv", &log), &["--column", &format!("ego.v={HOSTILE} [km/h]")]);
    let seen = browser::probe(&page, "");
    let seen = inspect(&page, seen["figures"].as_u64().unwrap().max(5) as usize);
    assert_eq!(seen["emptyFigures"], 0);
    assert!(text(&seen["headline"]).starts_with("With plans for 12 of 12 s"));
    assert!(text(&seen["tables"]).contains("this drive does not show it"));
    assert!(page.contains("&lt;/script&gt;"));
}
