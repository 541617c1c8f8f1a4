//! Checks the frames against the driven path, and names the likely cause where they disagree.
//!
//! A frame says how far the road turns up to some distance, and the path says how far the car then
//! turned. A drive is refused if a common mistake explains the frames much better than no mistake.

use super::ego::Ego;
use super::lane::Lane;
use crate::formats::road::Road;
use crate::formats::road::speed::OTHER_UNITS;
use crate::formats::table::Source;
use crate::formats::{Error, Result, excerpt};

/// The most frames that are compared, and the fewest turns that decide anything.
const MAX_FRAMES: usize = 1000;
const MIN_TURNS: usize = 15;
/// Turns are compared up to these shares of a frame's near part, where it is surest. That part is
/// this share of its reach, or these metres if it has them.
const SHARES: [f64; 3] = [1.0 / 3.0, 2.0 / 3.0, 1.0];
const NEAR_SHARE: f64 = 0.45;
const NEAR: f64 = 30.0;
/// A mistake is taken as made if it leaves less than this share of the disagreement, and removes
/// more than this many rad on average.
const CLEARLY_BETTER: f64 = 0.7;
const LEAST_GAIN: f64 = 1e-3;
/// A drive faster than this is so rare that any gain shows its speed to be in km/h, m/s.
const RARE_SPEED: f64 = 50.0;
/// One that flattens the path may leave at most this share of the frames' own turns.
const MOST_UNEXPLAINED: f64 = 0.95;
/// Of two mistakes, the later in the list must leave less than this share of what the other does.
const BETTER: f64 = 0.9;

/// How far a frame says that the road turns, in rad, over `length` from the car's `station`, m.
struct Turn {
    station: f64,
    length: f64,
    angle: f64,
}

/// A wrong unit or meaning of a column.
#[derive(Clone, Copy)]
enum Scale<'a> {
    Right,
    /// The speed is in this unit, of which that many make 1 m/s.
    Speed(&'static str, f64),
    Degrees,
    /// These columns hold the curvature where half of it is expected, or the other way round.
    Curvature(&'a [&'a Source], f64),
}

#[derive(Clone, Copy)]
struct Mistake<'a> {
    is_mirrored: bool,
    scale: Scale<'a>,
}

/// `road` is the path from the first frame on.
pub fn check(ego: &Ego, lane: &Lane, road: &Road) -> Result<()> {
    let turns = turns(ego, lane);
    let [_, speed, turning] = &ego.sources;
    let of_term =
        |term| lane.lateral.iter().filter(|s| s.column.ends_with(term)).collect::<Vec<_>>();
    let (halves, wholes) = (of_term("c2"), of_term("curvature"));
    let mut scales = vec![Scale::Right];
    if speed.unit.is_none() {
        scales.extend(OTHER_UNITS.map(|(unit, size)| Scale::Speed(unit, size)));
    }
    scales.extend(turning.unit.is_none().then_some(Scale::Degrees));
    for (sources, factor) in [(&halves, 0.5), (&wholes, 2.0)] {
        scales.extend((!sources.is_empty()).then_some(Scale::Curvature(sources, factor)));
    }
    let mistakes = scales
        .into_iter()
        .flat_map(|scale| [false, true].map(|is_mirrored| Mistake { is_mirrored, scale }));
    let none = Mistake { is_mirrored: false, scale: Scale::Right };
    let is_rare = ego.top_speed() > RARE_SPEED;
    let better = mistakes.filter(|mistake| {
        let is_likely =
            is_rare && !mistake.is_mirrored && matches!(mistake.scale, Scale::Speed("km/h", _));
        let margin = if is_likely { (1.0, 0.1 * LEAST_GAIN) } else { (CLEARLY_BETTER, LEAST_GAIN) };
        mistake.beats(none, margin, &turns, road)
    });
    let best =
        better.reduce(
            |best, next| if next.beats(best, (BETTER, 0.0), &turns, road) { next } else { best },
        );
    best.map_or(Ok(()), |mistake| Err(Error::new(&lane.path, mistake.explain(ego, lane))))
}

fn turns(ego: &Ego, Lane { frames, .. }: &Lane) -> Vec<Turn> {
    let indices = (0..frames.len()).step_by(frames.len().div_ceil(MAX_FRAMES));
    let origin = ego.station(frames.start());
    let of_frame = |index| {
        let frame = frames.get(index);
        let station = ego.station(frames.start() + frame.time) - origin;
        SHARES.map(|share| {
            let length = share * frame.reach().min(NEAR.max(NEAR_SHARE * frame.reach()));
            Turn { station, length, angle: frame.at(length).mean[0] - frame.at(0.0).mean[0] }
        })
    };
    indices.flat_map(of_frame).collect()
}

impl Mistake<'_> {
    /// Whether it leaves less than `share` of what `other` leaves unexplained, and `gain` less
    /// on average.
    fn beats(self, other: Self, (share, gain): (f64, f64), turns: &[Turn], road: &Road) -> bool {
        let errors =
            |turn| Some([self.error(turn, road)?, other.error(turn, road)?, turn.angle.abs()]);
        let (mut count, mut sums) = (0, [0.0; 3]);
        for errors in turns.iter().filter_map(errors) {
            (count, sums) = (count + 1, [0, 1, 2].map(|i| sums[i] + errors[i]));
        }
        let [own, others, whole] = sums;
        // Frames that say nothing of the path are better explained by any mistake that flattens it.
        let flattens = matches!(self.scale, Scale::Degrees | Scale::Curvature(..));
        count >= MIN_TURNS
            && own < share * others
            && !(flattens && own > MOST_UNEXPLAINED * whole)
            && others - own > gain * count as f64
    }

    /// How far `turn` is off the path once the mistake is undone, if the path reaches that far.
    fn error(self, turn: &Turn, road: &Road) -> Option<f64> {
        let (stretch, path_factor, frame_factor) = match self.scale {
            Scale::Right => (1.0, 1.0, 1.0),
            Scale::Speed(_, size) => (size, 1.0, 1.0),
            Scale::Degrees => (1.0, 1.0_f64.to_radians(), 1.0),
            Scale::Curvature(_, factor) => (1.0, 1.0, factor),
        };
        let end = Some(turn.station + stretch * turn.length).filter(|&end| end <= road.length())?;
        let driven = path_factor * (road.at(end).theta - road.at(turn.station).theta);
        let sign = if self.is_mirrored { -1.0 } else { 1.0 };
        Some((turn.angle - sign * driven / frame_factor).abs())
    }

    fn explain(self, ego: &Ego, lane: &Lane) -> String {
        let [_, speed, turning] = &ego.sources;
        let (yaw, degrees) = (excerpt(&turning.label), ego.degrees());
        let blames_yaw = lane.has_left_positive || turning.column == "course";
        let mut causes = Vec::new();
        if self.is_mirrored {
            let unit = matches!(self.scale, Scale::Degrees).then_some(degrees);
            let lateral: Vec<_> = lane.lateral.iter().map(|source| source.mirrored(None)).collect();
            let (of_yaw, of_lane) = (turning.mirrored(unit), lateral.join(" "));
            causes.push(match blames_yaw {
                true => {
                    let unit = unit.map_or(String::new(), |unit| format!(" and in {unit}"));
                    format!(
                        "`{yaw}` seems mirrored{unit}, as a compass is; left is positive: {of_yaw}"
                    )
                }
                false => format!(
                    "the lane's y seems mirrored, or else `{yaw}`; left is positive, so turn one \
                     sign: {of_lane} or {of_yaw}"
                ),
            });
        }
        match self.scale {
            Scale::Right => {}
            Scale::Degrees if self.is_mirrored && blames_yaw => {}
            Scale::Degrees => causes
                .push(format!("`{yaw}` seems to be in {degrees}: {}", turning.with_unit(degrees))),
            Scale::Speed(unit, _) => {
                let (label, option) = (excerpt(&speed.label), speed.with_unit(unit));
                causes.push(format!("`{label}` seems to be in {unit}: {option}"));
            }
            Scale::Curvature(sources, factor) => {
                let (from, to, meaning) = match factor < 1.0 {
                    true => ("c2", "curvature", "the curvature, and not half of it"),
                    false => ("curvature", "c2", "half the curvature"),
                };
                let options = sources.iter().map(|s| s.read_as(&s.column.replace(from, to)));
                let (label, options) =
                    (excerpt(&sources[0].label), options.collect::<Vec<_>>().join(" "));
                causes.push(format!("`{label}` seems to be {meaning}: {options}"));
            }
        }
        format!("the frames do not fit the driven path: {}", causes.join("; "))
    }
}
