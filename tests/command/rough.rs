//! The scenario `rough`, and the margin by which it is judged.

use std::collections::BTreeSet;

use target_funnel::sim::scenario::{self, Scenario, Shares, Throws};
use target_funnel::sim::settings::{Feed, Fit, Trouble};

use crate::support::{ADRIFT, Folder, scenario};

fn drawn(keys: &str, count: u64) -> Vec<Scenario> {
    let rough = scenario(&format!("extends = 'rough'\n{keys}"));
    (1..=count).map(|seed| rough.draw(seed).unwrap().unwrap()).collect()
}

#[test]
fn it_draws_every_kind_of_car_road_camera_and_trouble() {
    let all = drawn("", 600);
    let kinds = |kind: fn(&Scenario) -> String| all.iter().map(kind).collect::<BTreeSet<_>>().len();
    assert_eq!(kinds(|s| format!("{:?}", s.settings.plant.preset)), 12);
    assert_eq!(kinds(|s| format!("{:?}", (s.settings.perception.source, s.quality()))), 12);
    assert_eq!(kinds(|s| Trouble::of_all(&s.settings.events).to_string()), 17);
    assert_eq!(kinds(|s| format!("{:?}", s.settings.events.first().and_then(|e| e.signal()))), 10);

    type Occurs = fn(&Scenario) -> bool;
    let wanted: [(&str, Occurs); 10] = [
        ("no lag", |s| s.settings.plant.dead_time + s.settings.plant.steering_lag == 0.0),
        ("a bus's understeer", |s| s.settings.plant.understeer_gradient > 0.02),
        ("snow", |s| s.settings.plant.friction < Some(0.3)),
        ("minutes", |s| s.duration > 200.0),
        ("an early bend", |s| {
            s.course.road.at(0.0).kappa == 0.0 && s.course.road.at(s.top_speed).kappa != 0.0
        }),
        ("a stop in a bend", |s| {
            let (course, mut station) = (&s.course, 0.0);
            (0..300).any(|k| {
                let speed = course.motion(0.1 * f64::from(k), station, 0.1).speed;
                station += 0.1 * speed;
                speed == 0.0 && course.road.at(station).kappa != 0.0
            })
        }),
        ("a start at exactly 0", |s| {
            s.settings.start.straight && s.settings.perception.gyro_noise == 0.0
        }),
        ("a plain fit", |s| s.settings.perception.fit_near_weight == 1.0),
        ("a clothoid", |s| {
            (s.settings.perception.source, s.settings.perception.fit)
                == (Feed::Camera, Fit::Clothoid)
        }),
        ("heavy tails", |s| s.settings.perception.degrees_of_freedom.is_some()),
    ];
    for (name, occurs) in wanted {
        assert!(all.iter().any(occurs), "{name}");
    }
    for Scenario { settings, course, top_speed, .. } in &all {
        let grip = 9.81 * settings.plant.friction.unwrap() * settings.plant.front_grip;
        let is_steady = settings.speed.kmh.is_some();
        assert!(!is_steady || top_speed.powi(2) * course.road.max_curvature() < 0.67 * grip);
    }
}

#[test]
fn whatever_the_dice_show_is_a_valid_scenario() {
    let (document, mut chance) =
        (scenario("extends = 'rough'").document, fastrand::Rng::with_seed(1));
    for seed in 0..300 {
        let throws = Throws::new(seed, Shares::new());
        scenario::drawn_keys(&document, &throws).unwrap();
        let mut shares = throws.into_shares();
        let ends = [0.0, 1.0 - f64::EPSILON];
        shares
            .values_mut()
            .for_each(|share| *share = [*share, ends[0], ends[1]][chance.usize(..3)]);
        let keys = scenario::drawn_keys(&document, &Throws::new(seed, shares)).unwrap();
        assert!(scenario(&format!("extends = 'rough'\nfleet = false\n{keys}")).duration > 10.0);
    }
}

#[test]
fn troubles_are_chosen_and_pinned_without_moving_the_rest() {
    let own = "events = [{ kind = 'lane-change', time = 1, width = 1 }]";
    let variants = ["troubles = []", "troubles = ['slide']", own].map(|keys| drawn(keys, 20));
    for (index, free) in drawn("", 20).iter().enumerate() {
        let [sound, slides, pinned] = variants.each_ref().map(|all| &all[index].settings);
        assert!(sound.events.is_empty() && pinned.events.len() == 1 && !slides.events.is_empty());
        assert!(slides.events.iter().all(|event| Trouble::of(event) == Trouble::Slide));
        assert!(sound.plant == free.settings.plant && slides.road == free.settings.road);
    }
    Folder::new()
        .funnel("run rough --set troubles=['spikes']")
        .exits(2)
        .says("did you mean `spike`?");
}

#[test]
fn its_table_counts_what_the_summary_holds() {
    let folder = Folder::new();
    // A planner that hardly steers fails often, however good the FMU is.
    let run = "run rough --seeds 30 --planners default,pursuit --set default:limit.kappa=0.002 --summary-only";
    let (text, rows) = (folder.funnel(run).exits(0).text, folder.rows("results/summary.csv"));
    let number = |row: usize, name: &str| rows[row][name].parse::<f64>().unwrap();
    let judged: Vec<_> = (0..30).filter(|&seed| number(30 + seed, "max_offset") <= 2.0).collect();
    let fails = |&&seed: &&usize| {
        number(seed, "time_outside_lane") > 0.0
            && number(seed, "max_offset") > number(30 + seed, "max_offset") + 0.25
    };
    let failed = judged.iter().filter(fails).count();
    assert!(0 < failed && failed < judged.len() && judged.len() < 30);

    let table = text.lines().skip_while(|line| !line.starts_with("troubles")).skip(1);
    let counts =
        |line: &str| [2, 3, 4].map(|i| line.split_whitespace().nth(i).unwrap().parse().unwrap());
    let lines: Vec<[usize; 3]> =
        table.take_while(|line| line.starts_with("default")).map(counts).collect();
    assert_eq!(lines[0], [30, judged.len(), failed]);
    assert_eq!([0, 1, 2].map(|i| lines[1..].iter().map(|line| line[i]).sum::<usize>()), lines[0]);
}

#[test]
fn a_margin_fails_only_out_of_lane_and_where_the_other_holds() {
    let folder = Folder::new();
    let margin = "require = [{ planner = 'stanley', against = 'pursuit', margin = 0.25 }]";
    folder.write("margin.toml", format!("{ADRIFT}{margin}"));
    let check =
        |keys: &str| folder.funnel(&format!("check margin.toml -v --set start.heading={keys}"));
    check("0.08").exits(0).says("0.8 m off");
    check("0.09").exits(1).says("stanley in lane or at most 0.25 m beyond pursuit");
    check("0.09 --set require.0.margin=0.9").exits(0);
    check("0.09 --set start.offset=2").exits(2).says("not judged");
    check("0 --set require.0.margin=-1").exits(2).says("cannot be negative");
}
