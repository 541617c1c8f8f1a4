//! Links a map's lanes, and picks a chain of them.
//!
//! Each leg keeps only its best continuation, so the longest chain is found in linear time.

use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};

use super::Choice;
use super::map::{Connection, End, Leg, Link, Map, MapRoad, distance};
use crate::formats::road::wrap_angle;
use crate::formats::{excerpt, nearest};

/// How far apart the centres of two lanes may be where a link joins them, and where only their
/// equal ids do, m.
const LINKED_REACH: f64 = 5.0;
const UNLINKED_REACH: f64 = 0.5;
/// How much of the road after a fork shows which branch goes straight on, m.
const FORK_LOOKAHEAD: f64 = 100.0;
/// A lane narrower than this is opening or closing, m. Its length counts with the given share,
/// and it costs as much at a fork as the given turn in rad.
const NARROW: f64 = 2.0;
const NARROW_SHARE: f64 = 0.1;
const NARROW_COST: f64 = 0.5;

/// A lane by the index of its road, the index of its section on its side, and its id.
type Place = (usize, usize, i32);

pub struct Network<'a> {
    map: &'a Map,
    road_index: HashMap<&'a str, usize>,
    leg_index: HashMap<Place, usize>,
    nodes: Vec<Node<'a>>,
}

struct Node<'a> {
    leg: Leg<'a>,
    place: Place,
    narrow: bool,
    /// The best continuation so far, and its cost.
    next: Option<(usize, f64)>,
}

impl<'a> Network<'a> {
    pub fn new(map: &'a Map) -> Self {
        let roads = || map.roads.iter().enumerate();
        let nodes: Vec<_> = roads().flat_map(|(index, road)| nodes(index, road)).collect();
        let mut network = Self {
            map,
            road_index: roads().map(|(index, road)| (road.id.as_str(), index)).collect(),
            leg_index: nodes.iter().enumerate().map(|(index, node)| (node.place, index)).collect(),
            nodes,
        };
        for node in 0..network.nodes.len() {
            for end in End::BOTH {
                network.link_lane(node, end);
            }
        }
        for connection in &map.connections {
            network.link_junction(connection);
        }
        network
    }

    /// The legs of the chosen route, and whether it was cut at `max_length` in m.
    pub fn route(&self, choice: &Choice, max_length: f64) -> Result<(Vec<Leg<'a>>, bool), String> {
        let mut next = Some(self.start(choice)?);
        let mut driven = vec![false; self.nodes.len()];
        let (mut legs, mut left) = (Vec::new(), max_length);
        while let Some(node) = next.filter(|&node| !driven[node]) {
            driven[node] = true;
            let mut leg = self.nodes[node].leg;
            if leg.length() > left {
                match leg.exit() {
                    End::Finish => leg.span[1] = leg.span[0] + left,
                    End::Start => leg.span[0] = leg.span[1] - left,
                }
                legs.push(leg);
                return Ok((legs, true));
            }
            left -= leg.length();
            legs.push(leg);
            next = self.next(node);
        }
        Ok((legs, false))
    }

    /// Of the legs that fit `choice`, the one with the longest way ahead; then one that runs along
    /// its road, then the innermost.
    fn start(&self, choice: &Choice) -> Result<usize, String> {
        let on_road = |node: &&Node| choice.road.as_ref().is_none_or(|id| *id == node.leg.road.id);
        let fits =
            |node: &Node| on_road(&node) && choice.lane.is_none_or(|id| id == node.leg.lane.id);
        let ahead = self.lengths_ahead();
        let rank = |&index: &usize| {
            let Node { leg, .. } = &self.nodes[index];
            let decimetres = (10.0 * ahead[index]).round() as i64;
            (Reverse(decimetres), leg.exit() == End::Start, leg.lane.id.unsigned_abs())
        };
        if let Some(best) = (0..self.nodes.len()).filter(|&i| fits(&self.nodes[i])).min_by_key(rank)
        {
            return Ok(best);
        }
        let owner = match &choice.road {
            Some(id) if !self.road_index.contains_key(id.as_str()) => {
                let ids = || self.map.roads.iter().map(|road| &road.id);
                let example = nearest(id, ids()).unwrap_or(&self.map.roads[0].id);
                return Err(format!("no road `{}`; there is `{}`", excerpt(id), excerpt(example)));
            }
            Some(id) => format!("road {}", excerpt(id)),
            None => "the map".to_owned(),
        };
        let lanes: BTreeSet<_> = self.nodes.iter().filter(on_road).map(|n| n.leg.lane.id).collect();
        let lanes: Vec<_> = lanes.iter().map(i32::to_string).collect();
        Err(match choice.lane {
            Some(id) if !lanes.is_empty() => {
                format!("{owner} has no driving lane {id}, only {}", lanes.join(", "))
            }
            _ => format!("{owner} has no driving lane"),
        })
    }

    /// For each leg, the length of the chain that starts with it. A loop counts once.
    fn lengths_ahead(&self) -> Vec<f64> {
        let own = |node: usize| {
            let Node { leg, narrow, .. } = &self.nodes[node];
            leg.length() * if *narrow { NARROW_SHARE } else { 1.0 }
        };
        let mut ahead = vec![0.0; self.nodes.len()];
        let mut seen = vec![false; self.nodes.len()];
        for start in 0..self.nodes.len() {
            let (mut chain, mut next) = (Vec::new(), Some(start));
            while let Some(node) = next.filter(|&node| !seen[node]) {
                seen[node] = true;
                chain.push(node);
                next = self.next(node);
            }
            if let Some(entry) = chain.iter().position(|&node| Some(node) == next) {
                let lap = chain[entry..].iter().map(|&node| own(node)).sum();
                chain.drain(entry..).for_each(|node| ahead[node] = lap);
            }
            let mut length = next.map_or(0.0, |node| ahead[node]);
            for &node in chain.iter().rev() {
                length += own(node);
                ahead[node] = length;
            }
        }
        ahead
    }

    fn next(&self, node: usize) -> Option<usize> {
        self.nodes[node].next.map(|(next, _)| next)
    }

    /// Joins one end of a leg to what its own links name, or else to the lane of the same id.
    fn link_lane(&mut self, node: usize, end: End) {
        let Node { leg, place: (road, section, id), .. } = self.nodes[node];
        let (ids, reach) = match leg.lane.links[end as usize].as_slice() {
            [] => (&[id, id.saturating_neg()][..], UNLINKED_REACH),
            linked => (linked, LINKED_REACH),
        };
        let sections = leg.road.sides[usize::from(id > 0)].len();
        let neighbour = match end {
            End::Start => section.checked_sub(1),
            End::Finish => Some(section + 1).filter(|&next| next < sections),
        };
        for &id in ids {
            let others = match (neighbour, &leg.road.links[end as usize]) {
                (Some(section), _) => Vec::from_iter(
                    self.leg_index.get(&(road, section, id)).map(|&other| (other, end.opposite())),
                ),
                (None, Some(link)) => self.linked(link, id),
                (None, None) => Vec::new(),
            };
            for other in others {
                self.join((node, end), other, reach);
            }
        }
    }

    fn link_junction(&mut self, connection: &Connection) {
        let Some(&from) = self.road_index.get(connection.from.as_str()) else {
            return;
        };
        for end in End::BOTH {
            let link = &self.map.roads[from].links[end as usize];
            if matches!(link, Some(Link::Junction(id)) if *id != connection.junction) {
                continue;
            }
            for &(from_lane, to_lane) in &connection.lanes {
                let node = self.at_end(from, end, from_lane);
                for (node, other) in
                    node.into_iter().cycle().zip(self.linked(&connection.to, to_lane))
                {
                    self.join(node, other, LINKED_REACH);
                }
            }
        }
    }

    /// The lane `id` where `link` meets its road, or at both ends if the link does not say which.
    fn linked(&self, link: &Link, id: i32) -> Vec<(usize, End)> {
        let Link::Road { id: road, contact } = link else {
            return Vec::new();
        };
        let ends =
            End::BOTH.into_iter().filter(|&end| contact.is_none_or(|contact| contact == end));
        ends.filter_map(|end| self.at_end(*self.road_index.get(road.as_str())?, end, id)).collect()
    }

    fn at_end(&self, road: usize, end: End, id: i32) -> Option<(usize, End)> {
        let last = self.map.roads[road].sides[usize::from(id > 0)].len().checked_sub(1)?;
        let section = if end == End::Start { 0 } else { last };
        Some((*self.leg_index.get(&(road, section, id))?, end))
    }

    /// Lets traffic pass between two ends of legs, in whichever direction it runs there.
    fn join(&mut self, a: (usize, End), b: (usize, End), reach: f64) {
        let leaves = |(node, end): (usize, End)| self.nodes[node].leg.exit() == end;
        let ((from, exit), (to, entry)) = match (leaves(a), leaves(b)) {
            (true, false) => (a, b),
            (false, true) => (b, a),
            _ => return,
        };
        if self.next(from) == Some(to) {
            return;
        }
        let (before, after) = (self.nodes[from].leg, self.nodes[to].leg);
        let gap =
            distance(before.position(before.station(exit)), after.position(after.station(entry)));
        let narrow = if self.nodes[to].narrow { NARROW_COST } else { 0.0 };
        let cost = gap + turn_ahead(&after, entry) + narrow;
        if gap <= reach && self.nodes[from].next.is_none_or(|(_, best)| cost < best) {
            self.nodes[from].next = Some((to, cost));
        }
    }
}

/// The drivable legs of a road.
fn nodes(index: usize, road: &MapRoad) -> Vec<Node<'_>> {
    let mut nodes = Vec::new();
    for sections in &road.sides {
        for (number, section) in sections.iter().enumerate() {
            let finish = sections.get(number + 1).map_or(road.length, |next| next.s);
            let span = [section.s, finish].map(|s| s.min(road.length).max(0.0));
            for lane in section.lanes.iter().filter(|lane| lane.drivable) {
                let leg = Leg { road, section, lane, span };
                let ends = End::BOTH.map(|end| leg.station(end));
                let narrow = ends.iter().any(|&(s, within)| leg.centre(s, within).1 < NARROW);
                nodes.push(Node { leg, place: (index, number, lane.id), narrow, next: None });
            }
        }
    }
    nodes
}

/// How far the road turns soon after `entry`, rad.
fn turn_ahead(leg: &Leg, entry: End) -> f64 {
    let from = leg.span[entry as usize];
    let to = match entry {
        End::Start => (from + FORK_LOOKAHEAD).min(leg.road.length),
        End::Finish => (from - FORK_LOOKAHEAD).max(0.0),
    };
    let theta = |s: f64| leg.road.geometry(s).at(s).theta;
    wrap_angle(theta(to) - theta(from)).abs()
}
