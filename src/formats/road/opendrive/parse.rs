//! Streams a file into a `Map`, keeping only what shapes and links lanes.

use std::mem;
use std::path::Path;

use quick_xml::events::BytesStart;

use super::geometry::Geometry;
use super::map::{Connection, Lane, Limit, Map, MapRoad, Section};
use super::records::{
    ABCD, connection, cubic, geometry, is_temporary, lane, limit, link, road, shape,
};
use crate::formats::xml::{self, Element, Parsed, Visitor};
use crate::formats::{self, Kind};

/// The most lanes on one side of a road.
const MAX_LANES: usize = 100;

/// The elements that are read, each by its place in the document.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Tag {
    Document,
    Root,
    Road,
    RoadLinks,
    RoadLink,
    Type,
    RoadSpeed,
    PlanView,
    Geometry,
    Shape,
    Lanes,
    LaneOffset,
    Section,
    Side,
    Lane,
    LaneLinks,
    LaneLink,
    LaneRecord,
    Junction,
    Connection,
    ConnectionLink,
    Other,
}

impl Tag {
    fn child(self, name: &str) -> Self {
        match (self, name) {
            (Self::Document, "OpenDRIVE") => Self::Root,
            (Self::Root, "road") => Self::Road,
            (Self::Road, "link") => Self::RoadLinks,
            (Self::RoadLinks, "predecessor" | "successor") => Self::RoadLink,
            (Self::Road, "type") => Self::Type,
            (Self::Type, "speed") => Self::RoadSpeed,
            (Self::Road, "planView") => Self::PlanView,
            (Self::PlanView, "geometry") => Self::Geometry,
            (Self::Geometry, "line" | "arc" | "spiral" | "poly3" | "paramPoly3") => Self::Shape,
            (Self::Road, "lanes") => Self::Lanes,
            (Self::Lanes, "laneOffset") => Self::LaneOffset,
            (Self::Lanes, "laneSection") => Self::Section,
            (Self::Section, "left" | "right") => Self::Side,
            (Self::Side, "lane") => Self::Lane,
            (Self::Lane, "link") => Self::LaneLinks,
            (Self::LaneLinks, "predecessor" | "successor") => Self::LaneLink,
            (Self::Lane, "width" | "border" | "speed") => Self::LaneRecord,
            (Self::Root, "junction") => Self::Junction,
            (Self::Junction, "connection") => Self::Connection,
            (Self::Connection, "laneLink") => Self::ConnectionLink,
            _ => Self::Other,
        }
    }
}

pub fn read(path: &Path) -> formats::Result<Map> {
    let mut parser = Parser::default();
    xml::visit(path, Kind::Map, "OpenDRIVE", &mut parser)?;
    match parser.map.roads.is_empty() {
        true => Err(formats::Error::new(path, "holds no OpenDRIVE road")),
        false => Ok(parser.map),
    }
}

/// The map so far, and the parts that are still open.
#[derive(Default)]
struct Parser {
    map: Map,
    open: Vec<Tag>,
    road: MapRoad,
    geometry: Option<Geometry>,
    section_start: f64,
    single_side: bool,
    lanes: [Vec<Lane>; 2],
    lane: Lane,
    junction: String,
    connection: Option<Connection>,
}

impl Visitor for Parser {
    fn open(&mut self, start: &BytesStart, offset: u64) -> Parsed<()> {
        let parent = self.open.last().copied().unwrap_or(Tag::Document);
        let mut tag = parent.child(start.local_name().into_inner());
        if tag != Tag::Other {
            let element = Element::new(start)?;
            if matches!(tag, Tag::Lanes | Tag::LaneLink | Tag::ConnectionLink)
                && is_temporary(&element)
            {
                self.road.has_temporary_lanes |= tag == Tag::Lanes;
                tag = Tag::Other;
            }
            self.read(tag, &element, offset)?;
        }
        self.open.push(tag);
        Ok(())
    }

    fn close(&mut self, _: &str) -> Parsed<()> {
        match self.open.pop() {
            Some(Tag::Geometry) if self.geometry.is_some() => {
                return Err("<geometry> has no line, arc, spiral, poly3 or paramPoly3".into());
            }
            Some(Tag::Lane) => self.close_lane()?,
            Some(Tag::Section) => self.close_section(),
            Some(Tag::Road) => self.close_road(),
            Some(Tag::Connection) => self.map.connections.extend(self.connection.take()),
            _ => {}
        }
        Ok(())
    }
}

impl Parser {
    fn read(&mut self, tag: Tag, element: &Element, offset: u64) -> Parsed<()> {
        let end = usize::from(element.name() == "successor");
        match tag {
            Tag::Road => self.road = road(element, offset)?,
            Tag::RoadLink => {
                self.road.links[end] = element.get("elementId").map(|id| link(element, id))
            }
            Tag::Type => {
                let usual = Limit::usual(element.get("type").unwrap_or_default());
                self.road.limits.push((element.number("s")?, usual));
            }
            Tag::RoadSpeed => {
                if let (Some(stated), Some(record)) = (limit(element)?, self.road.limits.last_mut())
                {
                    record.1 = stated;
                }
            }
            Tag::Geometry => self.geometry = Some(geometry(element, offset)?),
            Tag::Shape => {
                // A geometry of no length has no shape.
                if let Some(mut geometry) = self.geometry.take().filter(|g| g.length > 0.0) {
                    geometry.shape = shape(element, geometry.length)?;
                    self.road.geometries.push(geometry);
                }
            }
            Tag::LaneOffset => {
                self.road.lane_offsets.push((element.number("s")?, cubic(element, ABCD)?))
            }
            Tag::Section => {
                self.section_start = element.number("s")?;
                self.single_side = element.get("singleSide") == Some("true");
            }
            Tag::Lane => self.lane = lane(element)?,
            Tag::LaneLink => self.lane.links[end].push(element.integer("id")?),
            Tag::LaneRecord => self.lane_record(element)?,
            Tag::Junction => self.junction = element.text("id")?.to_owned(),
            Tag::Connection => self.connection = connection(element, &self.junction),
            Tag::ConnectionLink => {
                if let Some(connection) = &mut self.connection {
                    connection.lanes.push((element.integer("from")?, element.integer("to")?));
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn lane_record(&mut self, element: &Element) -> Parsed<()> {
        let s = self.section_start + element.number("sOffset")?;
        match element.name() {
            "width" => self.lane.widths.push((s, cubic(element, ABCD)?)),
            "border" => self.lane.borders.push((s, cubic(element, ABCD)?)),
            _ => self.lane.limits.push((s, limit(element)?)),
        }
        Ok(())
    }

    fn close_lane(&mut self) -> Parsed<()> {
        let mut lane = mem::take(&mut self.lane);
        tidy(&mut lane.widths);
        tidy(&mut lane.borders);
        tidy(&mut lane.limits);
        let lanes = &mut self.lanes[usize::from(lane.id > 0)];
        if lanes.len() == MAX_LANES {
            return Err(format!("more than {MAX_LANES} lanes on one side, the limit"));
        }
        lanes.push(lane);
        Ok(())
    }

    fn close_section(&mut self) {
        for (sections, lanes) in self.road.sides.iter_mut().zip(&mut self.lanes) {
            if !(self.single_side && lanes.is_empty()) {
                lanes.sort_by_key(|lane| lane.id.unsigned_abs());
                lanes.shrink_to_fit();
                sections.push(Section { s: self.section_start, lanes: mem::take(lanes) });
            }
        }
    }

    fn close_road(&mut self) {
        let mut road = mem::take(&mut self.road);
        road.geometries.sort_by(|a, b| a.s.total_cmp(&b.s));
        tidy(&mut road.limits);
        tidy(&mut road.lane_offsets);
        for sections in &mut road.sides {
            sections.sort_by(|a, b| a.s.total_cmp(&b.s));
        }
        // The geometries, not the road's own attribute, say how far there is a line to follow.
        if let Some(last) = road.geometries.last() {
            road.length = last.s + last.length;
            self.map.roads.push(road);
        }
    }
}

/// Puts records in order and frees their spare room.
fn tidy<T>(records: &mut Vec<(f64, T)>) {
    records.sort_by(|a, b| a.0.total_cmp(&b.0));
    records.shrink_to_fit();
}
