//! OpenDRIVE maps.

use std::f64::consts::PI;
use std::fs;

use target_funnel::formats;
use target_funnel::formats::road::opendrive::{self, Choice, Route};

use super::{
    assert_finite, assert_near, assert_noted, assert_refused, gzip, outside, shared,
    with_extreme_numbers, with_file,
};

const LINE: &str = "<line/>";
const WIDTH: &str = r#"<width sOffset="0" a="4" b="0" c="0" d="0"/>"#;

fn geometry(s: f64, [x, y, hdg]: [f64; 3], length: f64, shape: &str) -> String {
    format!("<geometry s='{s}' x='{x}' y='{y}' hdg='{hdg}' length='{length}'>{shape}</geometry>\n")
}

/// 100 m from the origin.
fn first(shape: &str) -> String {
    geometry(0.0, [0.0; 3], 100.0, shape)
}

fn lane(id: i32, body: &str) -> String {
    let side = if id > 0 { "left" } else { "right" };
    format!("<{side}><lane id='{id}' type='driving'>{body}</lane></{side}>")
}

fn section(s: f64, lanes: &str) -> String {
    format!("<laneSection s='{s}'>{lanes}</laneSection>")
}

fn two_way() -> String {
    section(0.0, &(lane(1, WIDTH) + &lane(-1, WIDTH)))
}

fn road(id: &str, head: &str, plan: &str, lanes: &str) -> String {
    format!("<road id='{id}'>{head}<planView>\n{plan}</planView><lanes>{lanes}</lanes></road>\n")
}

fn link(end: &str, kind: &str, id: &str, contact: &str) -> String {
    format!("<link><{end} elementType='{kind}' elementId='{id}' contactPoint='{contact}'/></link>")
}

fn read(body: &str, road: Option<&str>, lane: Option<i32>) -> formats::Result<Route> {
    let choice = Choice { road: road.map(str::to_owned), lane };
    with_file(format!("<OpenDRIVE>\n{body}</OpenDRIVE>"), |path| opendrive::read(path, choice))
}

fn route(body: &str) -> Route {
    read(body, None, None).unwrap()
}

#[track_caller]
fn assert_ends_at(route: &Route, x: f64, y: f64, tolerance: f64) {
    let end = route.road.position(route.road.length());
    assert_near(end.0, x, tolerance);
    assert_near(end.1, y, tolerance);
}

#[test]
fn each_lane_of_an_arc_has_its_own_radius_and_direction() {
    let map = road("a", "", &first("<arc curvature='0.01'/>"), &two_way());
    let (outer, inner) = (route(&map), read(&map, None, Some(1)).unwrap());
    assert_near(outer.road.length(), 102.0, 1e-9);
    assert_near(outer.road.at(33.3).kappa, 1.0 / 102.0, 1e-12);
    assert_near(outer.speed.at(0.0, 50.0), 204.0_f64.sqrt(), 1e-6);
    assert_eq!(outer.course, "lane -1 of road a, 102 m, tightest radius 102 m");
    assert_eq!(outer.pace, "at 51 km/h (the map states no limit; slower in bends)");
    assert_near(inner.road.at(33.3).kappa, -1.0 / 98.0, 1e-12);
    assert_near(inner.road.at(0.0).theta, 1.0 - PI, 1e-12);
    let left_hand = route(&map.replace("id='a'", "id='a' rule='LHT'"));
    assert_near(left_hand.road.at(33.3).kappa, 1.0 / 98.0, 1e-12);
}

#[test]
fn every_kind_of_geometry_ends_where_it_should() {
    // The parabola v = u²/200 up to u = 100, and a spiral that ends at the Fresnel integrals.
    let parabola = 50.0 * (2.0_f64.sqrt() + 1.0_f64.asinh());
    let parametric = |range: &str, scale: f64| {
        let (b, c) = (100.0 / scale, 50.0 / scale / scale);
        format!("<paramPoly3 aU='0' bU='{b}' cU='0' dU='0' aV='0' bV='0' cV='{c}' dV='0' {range}/>")
    };
    let bent = [100.0, 50.0, PI / 4.0];
    let spiral = format!("<spiral curvStart='0' curvEnd='{}'/>", PI / 100.0);
    for (shape, length, end) in [
        ("<poly3 a='0' b='0' c='0.005' d='0'/>".to_owned(), parabola, bent),
        (parametric("", 1.0), parabola, bent),
        (parametric("pRange='arcLength'", parabola), parabola, bent),
        (spiral, 100.0, [77.989_340_037_682_3, 43.825_914_739_035_5, PI / 2.0]),
    ] {
        let plan = geometry(0.0, [0.0; 3], length, &shape) + &geometry(length, end, 10.0, LINE);
        let centred = format!("<laneOffset s='0' a='2' b='0' c='0' d='0'/>{}", two_way());
        let route = route(&road("a", "", &plan, &centred));
        assert!(route.largest_gap < 1e-7, "{shape}");
        assert_ends_at(&route, end[0] + 10.0 * end[2].cos(), end[1] + 10.0 * end[2].sin(), 1e-5);
    }
}

#[test]
fn widths_borders_and_offsets_move_the_centre() {
    let widening = "<width sOffset='0' a='3' b='0' c='0.0009' d='-0.000006'/>";
    let border = "<border sOffset='0' a='-3' b='0' c='-0.0009' d='0.000006'/>";
    for inner in [widening, border] {
        let lanes = section(0.0, &(lane(-2, WIDTH) + &lane(-1, inner)));
        let route = read(&road("a", "", &first(LINE), &lanes), None, Some(-2)).unwrap();
        assert_ends_at(&route, 100.0, -3.0, 1e-4);
    }
    let kinked = format!("<laneOffset s='50' a='0' b='0.05' c='0' d='0'/>{}", two_way());
    let route = route(&road("a", "", &first(LINE), &kinked));
    assert_ends_at(&route, 100.0, 2.5, 0.02);
    assert_near(route.road.max_curvature(), 0.05 / 20.0, 2e-4);
}

#[test]
fn a_lane_is_followed_as_its_id_changes() {
    let opening = "<width sOffset='0' a='0' b='0' c='0' d='0'/>";
    let before = section(0.0, &lane(-1, &format!("<link><successor id='-2'/></link>{WIDTH}")));
    let one_sided =
        format!("<laneSection s='20' singleSide='true'>{}</laneSection>", lane(1, WIDTH));
    let after = section(40.0, &(lane(-1, opening) + &lane(-2, WIDTH)));
    let route = route(&road("a", "", &first(LINE), &(before + &one_sided + &after)));
    assert_ends_at(&route, 100.0, 0.0, 1e-9);
    assert!(route.remarks.is_empty());
}

#[test]
fn a_junction_is_crossed_straight_on_into_a_road_that_runs_the_other_way() {
    let fork = |id, shape, head: &str| {
        road(id, head, &geometry(0.0, [100.0, 0.0, 0.0], 30.0, shape), &two_way())
    };
    let connection = |to| {
        format!(
            "<connection incomingRoad='in' connectingRoad='{to}' contactPoint='start'><laneLink from='-1' to='-1'/></connection>"
        )
    };
    let map = [
        road("in", &link("successor", "junction", "j", ""), &first(LINE), &two_way()),
        fork("turn", "<arc curvature='0.05'/>", ""),
        fork("on", LINE, &link("successor", "road", "out", "end")),
        road("out", "", &geometry(0.0, [200.0, 0.0, PI], 70.0, LINE), &two_way()),
        format!("<junction id='j'>{}{}</junction>", connection("turn"), connection("on")),
    ];
    let route = read(&map.concat(), Some("in"), None).unwrap();
    assert!(route.course.starts_with("lane -1 of road in, then roads on, out, 200 m"));
    assert_ends_at(&route, 200.0, 0.0, 1e-9);
}

#[test]
fn a_ring_is_driven_once_and_a_long_road_is_cut() {
    let circle = geometry(0.0, [0.0; 3], 200.0 * PI, "<arc curvature='0.01'/>");
    let ring = route(&road("a", &link("successor", "road", "a", "start"), &circle, &two_way()));
    assert_near(ring.road.length(), 204.0 * PI, 1e-6);
    let long = route(&road("a", "", &geometry(0.0, [0.0; 3], 1e6, LINE), &two_way()));
    assert!(long.road.length() == 200e3 && long.remarks == ["cut at 200 km"]);
}

#[test]
fn the_speed_follows_the_limits_and_brakes_ahead() {
    let types = "<type s='0' type='rural'><speed max='72' unit='km/h'/></type>\
                 <type s='90' type='town'><speed max='no limit'/></type>";
    let speed = route(&road("a", types, &first(LINE), &two_way())).speed;
    assert_near(speed.at(0.0, 5.0), 20.0, 1e-9);
    assert_near(speed.at(0.0, 80.0), ((50.0_f64 / 3.6).powi(2) + 30.0).sqrt(), 1e-9);
    assert_near(speed.at(0.0, 95.0), 50.0 / 3.6, 1e-9);
}

#[test]
fn a_lanes_limit_ends_with_its_section_or_when_it_is_lifted() {
    let limited = format!("{WIDTH}<speed sOffset='0' max='30' unit='km/h'/>");
    let by_section = section(0.0, &lane(-1, &limited)) + &section(100.0, &lane(-1, WIDTH));
    let lifted =
        section(0.0, &lane(-1, &format!("{limited}<speed sOffset='100' max='no limit'/>")));
    for lanes in [by_section, lifted] {
        for (head, kmh) in [("", 80.0), ("<type s='0' type='town'/>", 50.0)] {
            let speed = route(&road("a", head, &geometry(0.0, [0.0; 3], 1e3, LINE), &lanes)).speed;
            assert_near(speed.at(0.0, 90.0), 30.0 / 3.6, 1e-9);
            assert_near(speed.at(0.0, 500.0), kmh / 3.6, 1e-9);
        }
    }
}

#[test]
fn the_permanent_lane_layer_is_driven_and_a_temporary_one_mentioned() {
    let linked = format!("<link><successor id='-2' layer='temporary'/></link>{WIDTH}");
    let both = lane(-1, WIDTH) + &lane(-2, WIDTH);
    let permanent = section(0.0, &lane(-1, &linked)) + &section(30.0, &both);
    let works = "<laneOffset s='30' a='0' b='0' c='-0.0006' d='0.000004'/>".to_owned()
        + &section(30.0, &both);
    let layers = format!("{permanent}</lanes><lanes layer='temporary'>{works}");
    let route = route(&road("a", "", &first(LINE), &layers));
    assert_eq!((route.road.length(), route.road.max_curvature()), (100.0, 0.0));
    assert_eq!(route.remarks, ["road a has a temporary lane layer; the permanent one is driven"]);
}

/// A street of 100 m, a junction's arc to the right, and another street unless that has no length.
fn folded(turn: f64, radius: f64, further: f64) -> String {
    let lanes = section(0.0, &lane(-1, &format!("<link><successor id='-1'/></link>{WIDTH}")));
    let arc = format!("<arc curvature='{}'/>", -1.0 / radius);
    let end = [100.0 + radius * turn.sin(), radius * (turn.cos() - 1.0), -turn];
    let to = |id| link("successor", "road", id, "start");
    road("a", &to("fold"), &first(LINE), &lanes)
        + &road("fold", &to("b"), &geometry(0.0, [100.0, 0.0, 0.0], turn * radius, &arc), &lanes)
        + &road("b", "", &geometry(0.0, end, further, LINE), &lanes)
}

#[test]
fn a_short_fold_is_bridged() {
    let route = route(&folded(0.4, 1.25, 100.0));
    assert_noted(&route.remarks, "a folded piece of road fold is bridged");
    assert_near(route.road.length(), 200.0, 1e-9);
    assert_near(route.road.at(200.0).theta, -0.4, 1e-9);
    assert_near(route.road.max_curvature(), 0.4 / 20.0, 1e-3);
}

#[test]
fn the_route_ends_at_a_fold_that_no_bridge_helps() {
    let dead_end = route(&folded(0.64, 1.25, 0.0));
    assert_eq!(dead_end.course, "lane -1 of road a, 100 m");
    assert_noted(&dead_end.remarks, "ends at road fold");
    // The lane's centre turns around with a radius of 0.5 m.
    let turning = folded(PI, 2.5, 300.0);
    assert_eq!(route(&turning).course, "lane -1 of road b, 300 m");
    assert_eq!(read(&turning, Some("a"), None).unwrap().course, "lane -1 of road a, 100 m");
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn the_maps_of_sumo_give_routes_that_a_car_can_take() {
    for name in ["files/sumo-street.xodr", "files/sumo-grid.xodr"] {
        let route = opendrive::read(outside(name), Choice::default()).unwrap();
        assert!(
            route.road.length() > 300.0 && route.road.max_curvature() < 0.4,
            "{}",
            route.course
        );
    }
}

#[test]
fn encodings_do_not_matter() {
    let map = road("a", "<userData value='Straße'/>", &first(LINE), &two_way());
    let text = format!("<OpenDRIVE>{map}</OpenDRIVE>").replace('\n', "\r\n");
    let marked = format!("\u{feff}{text}");
    let wide = marked.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin = text.chars().map(|character| character as u8).collect();
    for bytes in [gzip(&marked), marked.into_bytes(), wide, latin] {
        let read = with_file(bytes, |path| opendrive::read(path, Choice::default()));
        assert_eq!(read.unwrap().course, route(&map).course);
    }
}

#[test]
fn faults_name_their_line_and_cause() {
    let apart = first(LINE) + &geometry(100.0, [100.0, 3.0, 0.0], 9.0, LINE);
    for (plan, line, cause) in [
        (apart, 4, "starts 3.00 m from"),
        (first("<arc/>"), 3, "lacks the attribute `curvature`"),
        (first("<arc curvature='NaN'/>"), 3, "a finite number"),
        (first("<arc curvature='-0.9'/>"), 3, "folds over"),
        (first("<bezier/>"), 3, "has no line"),
        (first("<line>"), 3, "malformed XML"),
        (first(&"<a>".repeat(200)), 3, "nested deeper"),
        (geometry(0.0, [0.0; 3], 1e20, LINE), 3, "`length` of <geometry>"),
    ] {
        assert_refused(read(&road("a", "", &plan, &two_way()), None, None), Some(line), cause);
    }
    let map = road("main", "", &first(LINE), &two_way());
    assert_refused(read(&map, Some("mian"), None), None, "there is `main`");
    assert_refused(read(&map, None, Some(-3)), None, "only -1, 1");
    assert_refused(read(&map.replace("driving", "sidewalk"), None, None), None, "no driving lane");
    for (text, cause) in [("<OpenDRIVE><road id='1'>", "cut short"), ("<osm/>", "found <osm>")] {
        assert_refused(
            with_file(text, |path| opendrive::read(path, Choice::default())),
            Some(1),
            cause,
        );
    }
}

#[test]
fn extreme_numbers_give_an_error_or_a_finite_route() {
    for shape in [
        "<spiral curvStart='0' curvEnd='0.01'/>",
        "<poly3 a='0' b='0' c='0.001' d='0'/>",
        "<paramPoly3 aU='0' bU='100' cU='0' dU='0' aV='0' bV='0' cV='9' dV='0'/>",
    ] {
        let lanes = section(0.0, &lane(-1, WIDTH)) + &section(50.0, &lane(-1, WIDTH));
        for map in with_extreme_numbers(&road("a", "", &first(shape), &lanes)) {
            if let Ok(route) = read(&map, None, None) {
                assert_finite(&route.road);
                assert!(route.speed.at(0.0, 0.0) >= 2.0, "{map}");
            }
        }
    }
}

#[test]
#[cfg_attr(not(shared_data), ignore = "FUNNEL_SHARED is unset")]
fn every_public_map_gives_a_route_and_its_geometries_meet() {
    let sources =
        ["alks", "esmini", "maliput"].map(|source| shared(&format!("opendrive/{source}")));
    let mut maps = sources.concat();
    maps.retain(|path| path.extension().is_some_and(|extension| extension == "xodr"));
    assert!(maps.len() >= 22);
    for path in maps {
        let best = opendrive::read(&path, Choice::default()).unwrap();
        assert!(best.road.length() >= 10.0 && best.speed.at(0.0, 0.0) >= 2.0);
        for element in fs::read_to_string(&path).unwrap().split("<road ").skip(1) {
            let id = element.split("id=\"").nth(1).and_then(|rest| rest.split('"').next());
            match opendrive::read(&path, Choice { road: id.map(str::to_owned), lane: None }) {
                Ok(route) => assert!(route.largest_gap < 1e-3, "{}", route.course),
                Err(error) => assert!(error.cause.ends_with("no driving lane"), "{error}"),
            }
        }
    }
}
