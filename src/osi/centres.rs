//! Gives a decoded map the centre lines that it lacks: between boundaries, and across junctions.

use arrayvec::ArrayVec;

use super::map::{Lane, Line, Map, Origin, Role};
use super::point::{Point, Pose};
use super::spline::{GAP, Spline};
use super::wire::Result;

/// Boundaries that are further apart than this have no lane between them, in m.
const WIDEST: f64 = 12.0;
/// Ends that are nearer than this meet, in m.
const MEETING: f64 = 1.0;
/// No lane is guessed across a longer gap, in m.
const LONGEST_GUESS: f64 = 100.0;
/// The chords of a guessed lane.
const CHORDS: usize = 12;
/// The most lanes at a junction that names no pairs.
const MAX_ARMS: usize = 64;

impl Map {
    /// Call it once, after all has been decoded.
    pub fn complete(&mut self) -> Result {
        sort(&mut self.boundaries, |line| line.id);
        let count = self.lanes.len();
        sort(&mut self.lanes, |lane| lane.centre.id);
        for index in 0..count {
            if self.lanes[index].centre.is_empty() {
                self.centre(index)?;
            }
        }
        (0..count).try_for_each(|index| self.connect(index, count))
    }

    /// Finds a piece of centre line between each left and each right boundary of the lane. The first
    /// becomes its own, and each further one a new lane.
    fn centre(&mut self, index: usize) -> Result {
        let lane = self.lanes[index];
        let references = lane.references.start..lane.references.end;
        for i in references.clone() {
            let Some(left) = self.boundary(self.references[i], Role::Left) else { continue };
            for j in references.clone() {
                let Some(right) = self.boundary(self.references[j], Role::Right) else { continue };
                let mut centre = self.between(left, right)?;
                let (own, origin) = (&mut self.lanes[index], Origin::Boundaries);
                if !centre.is_empty() && own.centre.is_empty() {
                    centre.id = lane.centre.id;
                    *own = Lane { centre, origin, ..lane };
                } else if !centre.is_empty() {
                    self.lanes.push(Lane { centre, origin, ..lane })?;
                }
            }
        }
        Ok(())
    }

    /// The line halfway between two boundaries, as far as both reach. It has a point for each of theirs.
    fn between(&mut self, left: Line, right: Line) -> Result<Line> {
        let mut draft = self.begin_line();
        let Some(mut sides) = side_by_side(self.line(&left), self.line(&right)) else {
            return Ok(self.end_line(draft.start, 0));
        };
        let mut places = sides.each_mut().map(|side| side.pose(0.0).at);
        // The points grow meanwhile, so the two cannot stay borrowed.
        let ([mut s, mut t], mut sides) = ([0.0; 2], sides.map(|side| side.on(&[])));
        loop {
            self.add_point(&mut draft, Some(places[0].towards(places[1], 0.5)))?;
            let (mut left, mut right) =
                (sides[0].on(self.line(&left)), sides[1].on(self.line(&right)));
            let step = left.to_point(s, 1.0, GAP).min(right.to_point(t, 1.0, GAP));
            if !(step > 0.05 * GAP && places[0].to(places[1]).length() < WIDEST) {
                break;
            }
            // The inner one of a bend gets ahead, and is held back.
            let (a, b) = (left.pose(s + step), right.pose(t + step));
            let lead = b.at.to(a.at).dot(a.direction).max(-0.5 * step).min(0.5 * step);
            (s, t) = (s + step - lead.max(0.0), t + step + lead.min(0.0));
            places = [a.ahead(-lead.max(0.0)).at, b.ahead(lead.min(0.0)).at];
            sides = [left.on(&[]), right.on(&[])];
        }
        Ok(self.end_line(draft.start, joint_id(left.id, right.id)))
    }

    /// Guesses a lane wherever lane `index`, of the `count` that were decoded, says that two are connected.
    fn connect(&mut self, index: usize, count: usize) -> Result {
        let lane = self.lanes[index];
        let (mut has_pairs, is_open) = (false, lane.is_junction && lane.centre.is_empty());
        for i in lane.references.start..lane.references.end {
            let other = self.lane(self.references[i].id, count);
            let pair = match self.references[i].role {
                Role::Before if is_open => {
                    [other, self.references.get(i + 1).and_then(|next| self.lane(next.id, count))]
                }
                Role::Before | Role::After if !is_open => [Some(lane), other],
                _ => continue,
            };
            if let [Some(from), Some(to)] = pair {
                has_pairs = true;
                self.guess(from, to, false)?;
            }
        }
        if has_pairs || !is_open {
            return Ok(());
        }
        let names = |a: &Lane, b: &Lane| {
            self.references.span(a.references).iter().any(|r| r.id == b.centre.id)
        };
        let mut arms = ArrayVec::<usize, MAX_ARMS>::new();
        for (i, arm) in self.lanes[..count].iter().enumerate() {
            if names(arm, &lane) || names(&lane, arm) {
                _ = arms.try_push(i);
            }
        }
        for &from in &arms {
            for &to in &arms {
                self.guess(self.lanes[from], self.lanes[to], true)?;
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn lane(&self, id: u64, count: usize) -> Option<Lane> {
        let index = self.lanes[..count].binary_search_by_key(&id, |lane| lane.centre.id).ok()?;
        Some(self.lanes[index])
    }

    /// Joins the nearest ends of two lanes, if they face each other across a gap. With `is_directed`, only
    /// where traffic leaves `from` and enters `to`.
    #[inline(never)]
    fn guess(&mut self, from: Lane, to: Lane, is_directed: bool) -> Result {
        if from.centre.is_empty() || to.centre.is_empty() {
            return Ok(());
        }
        let (a, b) = (self.line(&from.centre), self.line(&to.centre));
        let end = |line: &[Point], is_last: bool| line[usize::from(is_last) * (line.len() - 1)];
        let (mut gap, mut are_last) = (f64::INFINITY, [false; 2]);
        for ends in [[true, false], [false, true], [true, true], [false, false]] {
            let length = end(a, ends[0]).to(end(b, ends[1])).length();
            (gap, are_last) = if length < gap { (length, ends) } else { (gap, are_last) };
        }
        let is_legal = are_last == [!from.is_reversed, to.is_reversed];
        if !(MEETING..LONGEST_GUESS).contains(&gap) || (is_directed && !is_legal) {
            return Ok(());
        }
        // Each points into its lane.
        let inward =
            |line, is_last| Spline::from_end(line, if is_last { -1.0 } else { 1.0 }).pose(0.0);
        let (a, b) = (inward(a, are_last[0]), inward(b, are_last[1]));
        let chord = a.at.to(b.at).unit();
        let cosines = [-chord.dot(a.direction), chord.dot(b.direction)];
        if cosines[0].min(cosines[1]) < 0.25 {
            return Ok(());
        }
        // A Bézier curve, which between symmetric ends is as good as an arc.
        let handle = |cosine: f64| gap / (1.5 * (1.0 + cosine));
        let inner = [a.ahead(-handle(cosines[0])).at, b.ahead(-handle(cosines[1])).at];
        let mut draft = self.begin_line();
        for i in 0..=CHORDS {
            let mut corners = [a.at, inner[0], inner[1], b.at];
            for count in (1..4).rev() {
                for j in 0..count {
                    corners[j] = corners[j].towards(corners[j + 1], i as f64 / CHORDS as f64);
                }
            }
            self.add_point(&mut draft, Some(corners[0]))?;
        }
        let centre = self.end_line(draft.start, joint_id(from.centre.id, to.centre.id));
        self.lanes.push(Lane {
            centre,
            origin: Origin::Guessed,
            is_ramp: to.is_ramp,
            ..Lane::default()
        })
    }
}

/// Both boundaries from where they begin to run side by side, in the direction of the left one.
#[inline(never)]
fn side_by_side<'a>(left: &'a [Point], right: &'a [Point]) -> Option<[Spline<'a>; 2]> {
    let is_beside = |a: Pose, b: Pose| {
        let way = a.direction.resolve(a.at.to(b.at));
        way.0.abs() < MEETING && way.1.abs() < WIDEST && a.direction.dot(b.direction) > 0.7
    };
    let mut first = Spline::from_end(left, 1.0);
    let head = first.pose(0.0);
    let mut others = [Spline::from_end(right, 1.0), Spline::from_end(right, -1.0)];
    let heads = [others[0].pose(0.0), others[1].pose(0.0)];
    // A closed line would be found at its end as well as at its start.
    if let Some(i) = (0..2).find(|&i| is_beside(head, heads[i])) {
        return Some([first, others[i].clone()]);
    }
    let (other, fit) = Spline::nearest(right, head);
    if is_beside(head, fit.foot) {
        return Some([first, other]);
    }
    others.into_iter().zip(heads).find_map(|(other, head)| {
        let (first, fit) = Spline::nearest(left, head);
        (first.sign > 0.0 && is_beside(head, fit.foot)).then_some([first, other])
    })
}

/// An id for what lies between two things, which stays the same from map to map.
fn joint_id(a: u64, b: u64) -> u64 {
    (!a).wrapping_mul(0x9e37_79b9_7f4a_7c15).wrapping_add(b)
}

/// Shell's sort, which is quick on ids that are in order already. The standard one would make the library larger.
fn sort<T>(items: &mut [T], key: fn(&T) -> u64) {
    let mut gap = items.len();
    while gap > 1 {
        gap = gap / 3 + 1;
        for i in gap..items.len() {
            let mut j = i;
            while j >= gap && key(&items[j - gap]) > key(&items[j]) {
                items.swap(j - gap, j);
                j -= gap;
            }
        }
    }
}
