//! What the planner says of wrong inputs, also while it only watches.

use target_funnel::{Config, Inputs, Planner};

use crate::rig::show;
use crate::world::World;

type Mistake = fn(&mut Inputs);

/// Each with the road sources that it applies to, and words of the message.
const MISTAKES: [(Mistake, &[i32], &str); 15] = [
    (|i| i.ego_d *= -1.0, &[0], "ego.d seems to have the wrong sign"),
    (|i| i.camera_offset *= -1.0, &[1], "turn sensor.offset_sign round"),
    (|i| i.preview_heading_error *= -1.0, &[2], "turn sensor.heading_sign round"),
    (|i| i.preview_kappa = i.preview_kappa.map(|x| -x), &[2], "turn sensor.curvature_sign round"),
    (|i| i.line_y = i.line_y.map(|y| -y), &[3], "line.pNN.y seems to have the wrong sign"),
    (|i| i.ego_theta *= 57.3, &[0], "ego.theta seems to be in degrees"),
    (|i| i.camera_heading *= 57.3, &[1], "camera.heading seems to be in degrees"),
    (|i| i.ego_d = 0.0, &[0], "ego.d stays the same"),
    (|i| i.preview_heading_error = 0.0, &[2], "preview.heading_error stays the same"),
    (|i| i.ego_yaw_rate *= -1.0, &[0, 1, 2, 3], "ego.yaw_rate seems to have the wrong sign"),
    (|i| i.ego_yaw_rate *= 57.3, &[0, 1, 2, 3], "ego.yaw_rate seems to be in degrees"),
    (|i| i.ego_v *= 3.6, &[0, 1, 2, 3], "km/h"),
    (
        |i| i.ego_steering_wheel_feedback *= -1.0,
        &[0, 1, 2, 3],
        "feedback seems to have the wrong sign",
    ),
    (|i| i.ego_steering_wheel_feedback *= 57.3, &[0, 1, 2, 3], "feedback seems to be in degrees"),
    (|i| i.ego_steering_wheel_feedback /= 15.0, &[0, 1, 2, 3], "off by the steering ratio"),
];

fn watched(source: i32, mistake: Mistake) -> Vec<String> {
    let mut world = World::through(source, 20.0);
    world.is_driven = true;
    assert!(world.drive(30.0, |_, inputs| mistake(inputs)) < 0.85);
    world.said
}

#[test]
fn while_a_driver_steers_each_mistake_is_named_and_sound_inputs_raise_nothing() {
    let mut unnamed = Vec::new();
    for (mistake, sources, words) in MISTAKES {
        for &source in sources {
            let said = watched(source, mistake);
            if !said.first().is_some_and(|first| first.contains(words)) {
                unnamed.push(format!("source {source}, {words}: {said:?}"));
            }
        }
    }
    assert!(unnamed.is_empty(), "{unnamed:#?}");
    (0..4).for_each(|source| assert_eq!(watched(source, |_| ()), [""; 0], "source {source}"));
}

/// Two minutes of a calm drive, logged in km/h and degrees with a camera's cubic.
#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn a_flipped_offset_or_an_undoubled_curvature_is_named_from_a_calm_log() {
    let path = std::env::var("FUNNEL_SHARED").unwrap() + "/failing/files/unit-row.csv";
    let log = std::fs::read_to_string(path).unwrap();
    let said = |mistake: Mistake| {
        let mut config = Config::default();
        config.road_source = 1;
        let (mut planner, mut inputs) = (Planner::new(config).unwrap(), Inputs::default());
        (inputs.engage, inputs.camera_range) = (false, 60.0);
        log.lines().skip(2).find_map(|line| {
            let cells: Vec<f64> = line.split(',').map(|cell| cell.parse().unwrap()).collect();
            (inputs.ego_v, inputs.ego_yaw_rate) = (cells[1] / 3.6, cells[2].to_radians());
            inputs.ego_steering_wheel_angle = cells[3].to_radians();
            (inputs.camera_offset, inputs.camera_heading) = (cells[4], cells[5]);
            (inputs.camera_curvature, inputs.camera_curvature_rate) =
                (2.0 * cells[6], 6.0 * cells[7]);
            mistake(&mut inputs);
            let flags = planner.step(cells[0], 0.04, &inputs).alert;
            planner.alerts(flags).next().map(|alert| alert.to_string())
        })
    };
    assert_eq!(said(|_| ()), None);
    let mistakes: [(Mistake, _); 2] = [
        (|i| i.camera_offset *= -1.0, "turn sensor.offset_sign round"),
        (|i| i.camera_curvature *= 0.5, "twice a cubic's c2"),
    ];
    for (mistake, words) in mistakes {
        assert!(
            said(mistake).is_some_and(|text| text.contains(words)),
            "{words}: {:?}",
            said(mistake)
        );
    }
}

#[test]
fn a_miswired_gyro_or_wheel_is_left_out_and_the_car_drives_on() {
    for (mistake, _, words) in [MISTAKES[9], MISTAKES[10], MISTAKES[12]] {
        let mut world = World::through(0, 20.0);
        world.drive(15.0, |_, inputs| mistake(inputs));
        let largest = world.drive(15.0, |_, inputs| mistake(inputs));
        assert!(largest < 0.2, "{words}: {largest} m, {:?}", world.said);
        assert!(world.said.iter().any(|said| said.contains(words)), "{:?}", world.said);
    }
}

#[test]
fn timestamps_work_at_negative_times() {
    let drive = |start: f64| {
        let (mut world, mut frame) = (World::through(1, 25.0), Inputs::default());
        world.time = start;
        let mut step = 0;
        let largest = world.drive(20.0, |time, inputs| {
            // A frame is held for 0.2 s.
            if step % 20 == 0 {
                (frame, frame.road_timestamp) = (inputs.clone(), time);
            }
            (*inputs, step) = (frame.clone(), step + 1);
            (inputs.ego_yaw_rate, inputs.ego_steering_wheel_feedback) = (0.0, 0.0);
        });
        assert_eq!(world.said, [""; 0], "from {start} s");
        largest
    };
    let usual = drive(100.0);
    for start in [-100.0, -10.0] {
        assert!(usual < 0.3 && (drive(start) - usual).abs() < 0.005, "{usual} {}", drive(start));
    }
}

#[test]
fn an_impossible_takeover_is_reported_and_starts_from_the_road() {
    for (angle, kappa, name) in
        [(10.0, 0.0, "ego.steering_wheel_angle"), (0.0, f64::NAN, "ego.kappa")]
    {
        let (mut planner, mut inputs) =
            (Planner::new(Config::default()).unwrap(), Inputs::default());
        (inputs.ego_v, inputs.ego_steering_wheel_angle, inputs.ego_kappa) = (25.0, angle, kappa);
        show(&mut inputs, 0.002, 0.0, 0.0);
        let command = planner.step(0.0, 0.01, &inputs);
        assert!((command.kappa - 0.002).abs() < 1e-5 && command.alert == 4, "{command:?}");
        assert!(planner.alerts(4).any(|alert| alert.to_string().starts_with(name)));
    }
}
