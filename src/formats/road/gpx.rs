//! Roads from a GPX 1.0 or 1.1 file.

use std::path::Path;

use quick_xml::events::BytesStart;

use super::Track;
use super::globe::Fix;
use super::points::BadPoint;
use super::waypoints::{Line, Waypoint};
use crate::formats::table::clock_time;
use crate::formats::xml::{self, Element, Fault, Parsed, Visitor};
use crate::formats::{Error, Kind, Result, counted, reserve};

/// The elements that are points, from the most telling to the least.
const POINTS: [&str; 3] = ["trkpt", "rtept", "wpt"];

/// Reads the track with the most points, or else such a route, or else the waypoints. It comes with
/// its own speed if `wants_speed`.
pub fn read(path: &Path, wants_speed: bool) -> Result<Track> {
    let mut parser = Parser::default();
    xml::visit(path, Kind::Track, "gpx", &mut parser)?;
    let kinds = parser
        .lists
        .into_iter()
        .map(|lists| lists.into_iter().filter(|points| points.len() > 1).collect::<Vec<_>>());
    let lists = kinds.into_iter().find(|lists| !lists.is_empty()).unwrap_or_default();
    let others = lists.len().saturating_sub(1);
    let Some(points) = lists.into_iter().rev().max_by_key(Vec::len) else {
        return Err(Error::new(path, "holds no track, route or waypoints of two points or more"));
    };
    let others =
        (others > 0).then(|| format!("leaves out {} with fewer points", counted(others, "track")));

    let locate = |bad: BadPoint| Fault { offset: bad.index as u64, cause: bad.cause }.locate(path);
    let line = Line::new(points, true).map_err(locate)?;
    let line = line.ok_or_else(|| Error::new(path, "the points span less than 1 m"))?;
    let mut track = line.track(Vec::from_iter(others)).map_err(locate)?;
    if wants_speed {
        line.lend_timed_speed(&mut track).map_err(locate)?;
    }
    if wants_speed && track.speed.is_none() {
        let taken = track.take_speed(&line.stated_speeds(), "`speed`, in m/s as GPX has it");
        taken.map_err(|bad| locate(line.placed(bad)))?;
    }
    Ok(track)
}

#[derive(Default)]
struct Parser {
    /// For each of `POINTS`, its lists. The segments of a track make one list.
    lists: [Vec<Vec<Waypoint>>; 3],
    /// The first fix of the last list of each kind.
    origins: [Option<Fix>; 3],
    open: Vec<Tag>,
    /// The point that is open, unless it has no fix.
    point: Option<Waypoint>,
}

#[derive(Clone, Copy)]
enum Tag {
    /// With its index in `POINTS`.
    Point(usize),
    Time,
    Speed,
    Other,
}

impl Visitor for Parser {
    fn open(&mut self, start: &BytesStart, offset: u64) -> Parsed<()> {
        let name = start.local_name().into_inner();
        let kind = POINTS.iter().position(|point| *point == name);
        self.open.push(match name {
            "time" => Tag::Time,
            "speed" => Tag::Speed,
            _ => kind.map_or(Tag::Other, Tag::Point),
        });
        if let Some(kind) = ["trk", "rte", "gpx"].iter().position(|list| *list == name) {
            self.lists[kind].push(Vec::new());
            self.origins[kind] = None;
        }
        if let Some(kind) = kind {
            let element = Element::new(start)?;
            self.point = Fix::new(element.number("lat")?, element.number("lon")?)?.map(|fix| {
                let (x, y) = fix.seen_from(*self.origins[kind].get_or_insert(fix));
                Waypoint { x, y, time: f64::NAN, speed: f64::NAN, place: offset as usize }
            });
        }
        Ok(())
    }

    fn close(&mut self, text: &str) -> Parsed<()> {
        match (self.open.pop(), &mut self.point) {
            (Some(Tag::Time), Some(point)) => point.time = clock_time(text).unwrap_or(f64::NAN),
            (Some(Tag::Speed), Some(point)) => point.speed = xml::number(text).unwrap_or(f64::NAN),
            (Some(Tag::Point(kind)), _) => {
                if let (Some(point), Some(list)) = (self.point.take(), self.lists[kind].last_mut())
                {
                    reserve(list, 1)?;
                    list.push(point);
                }
            }
            _ => {}
        }
        Ok(())
    }
}
