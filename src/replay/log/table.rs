//! A table as a log, or the two tables of a drive's folder.

use std::path::Path;

use super::columns::{Form, Found, IGNORED, NUMBER, Survey, column_names};
use super::lane::Lane;
use super::stream::{Column, Stream};
use super::wires::WHEELS;
use super::{Log, Request, Signals, Wires};
use crate::component::Model;
use crate::formats::road::wrap_angle;
use crate::formats::table::{self, Names, Sheet, Tolerance};
use crate::formats::{Result, counted, drive, excerpt};
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;

/// The most columns that a note lists.
const MAX_LISTED: usize = 12;

pub struct TableLog {
    /// The first sets the times. The last has the lane.
    streams: Vec<Stream>,
    form: Form,
    lane: Lane,
    /// The yaw and the time at which it last changed, and the rate that it had then.
    yaw: Option<(f64, f64, f64)>,
    notes: Vec<String>,
}

impl TableLog {
    pub fn open(path: &Path, request: &Request, names: &Names) -> Result<Self> {
        let paths = drive::tables(path);
        let mut sheets = Vec::new();
        for path in &paths[usize::from(paths[0] == paths[1])..] {
            let sheet = Sheet::open(path)?;
            let mut names = numbered(&sheet, names);
            // In a folder, a name is meant for the table that has such a column.
            if paths[0] != paths[1] {
                let other = Sheet::open(&paths[usize::from(*path == paths[0])])?;
                let has = |sheet: &Sheet, name: &str, names| {
                    sheet.beside_time(name, names, false).is_some()
                };
                let all = names.clone();
                names.given.retain(|name, _| has(&sheet, name, &all) || !has(&other, name, &all));
            }
            sheets.push((Survey::new(&sheet, &names), sheet, names));
        }
        let (survey, sheet, lane_names) = &sheets[sheets.len() - 1];
        let form = choose_form(sheet, survey, lane_names, request, sheets.len() == 1);
        let ignored =
            IGNORED.iter().filter(|name| sheets.iter().any(|(s, ..)| s.get(name).is_some()));
        let ignored: Vec<_> = ignored.map(|name| format!("`{name}`")).collect();

        let count = sheets.len();
        let stream = |(index, (survey, sheet, names)): (usize, (Survey, Sheet, Names))| {
            Stream::open(sheet, &survey, &names, index == 0, (index + 1 == count).then_some(form))
        };
        let streams = sheets.into_iter().enumerate().map(stream).collect::<Result<Vec<_>>>()?;
        let found =
            || streams.iter().flat_map(|stream| &stream.columns).map(|column| &column.found);
        let lane = Lane::new(form, &streams);
        let mut notes = Vec::from_iter(read_as(found()));
        notes.extend((!ignored.is_empty()).then(|| {
            format!("ignores {}, since the planner never steers here", ignored.join(" and "))
        }));
        notes.extend(lane.notes());
        Ok(Self { streams, form, lane, yaw: None, notes })
    }

    /// Gives `config` what the columns decide.
    pub fn complete(&self, config: &mut Config, request: &Request) {
        config.road_source = self.form.source() as i32;
        if self.form == Form::Preview && !request.sets("preview.count") {
            let has = |index: &i32| self.column(&format!("preview.p{index:02}.kappa")).is_some();
            config.preview_count = (0..).take_while(has).count() as i32;
        }
    }

    fn columns(&self) -> impl Iterator<Item = &Column> {
        self.streams.iter().flat_map(|stream| &stream.columns)
    }

    fn column(&self, name: &str) -> Option<&Column> {
        self.columns().find(|column| column.found.name == name)
    }

    /// The rate of a yaw that is now at this angle, as of its last change.
    fn yaw_rate(&mut self, time: f64, yaw: f64) -> f64 {
        /// A yaw that stands for this long is no held sample, in s.
        const STEADY: f64 = 0.5;
        let (last, then, _) =
            self.yaw.filter(|known| !known.0.is_nan()).unwrap_or((yaw, time, 0.0));
        if time == then {
            self.yaw = Some((yaw, time, f64::NAN));
        } else if yaw != last || time - then > STEADY {
            self.yaw = Some((yaw, time, wrap_angle(yaw - last) / (time - then)));
        }
        self.yaw.map_or(f64::NAN, |known| known.2)
    }
}

impl Log for TableLog {
    fn time(&self) -> Option<f64> {
        self.streams[0].time
    }

    fn feed(&mut self, model: &mut Model) -> Result<()> {
        let Some(time) = self.time() else { return Ok(()) };
        let count = self.streams.len();
        for (index, stream) in self.streams.iter_mut().enumerate() {
            let is_of_lane = index + 1 == count;
            while let Some(taken) = stream.time.filter(|&taken| taken <= time) {
                stream.take(time)?;
                if is_of_lane {
                    self.lane.take(stream, taken);
                }
                if index == 0 && !(is_of_lane && self.form == Form::PointRows) {
                    break;
                }
            }
            stream.expire(time);
        }
        self.lane.give(&self.streams, time, model);
        if let Some(yaw) = self.column("yaw").map(|column| column.value) {
            model.inputs.ego_yaw_rate = self.yaw_rate(time, yaw);
        }
        Ok(())
    }

    fn signals(&mut self, inputs: &Inputs) -> Signals {
        // A column that has only been 0 may be an input that is not connected.
        let moved = |name: &&str| self.column(name).filter(|column| column.has_moved);
        let angle =
            |names: &[&str]| names.iter().find_map(moved).map_or(f64::NAN, |column| column.value);
        let has_gyro = ["ego.yaw_rate", "yaw"].iter().find_map(moved).is_some();
        Signals {
            speed: inputs.ego_v,
            yaw_rate: if has_gyro { inputs.ego_yaw_rate } else { f64::NAN },
            wheel: angle(&WHEELS[1..]),
            steered: angle(&WHEELS),
        }
    }

    fn wires(&self) -> Wires {
        let columns = self.columns().filter(|column| column.has_moved).map(|c| c.found.clone());
        let (has_heading, stray_line) = (self.lane.has_heading, self.lane.stray_line());
        Wires { columns: columns.collect(), has_heading, stray_line }
    }

    fn notes(&self) -> Vec<String> {
        let mut notes = self.notes.clone();
        notes.extend(self.streams.iter().filter_map(|stream| stream.rows.note()));
        let untimed: usize = self.streams.iter().map(|stream| stream.untimed).sum();
        notes.extend(
            (untimed > 0).then(|| format!("skips {} without a time", counted(untimed, "row"))),
        );
        let mut columns: Vec<_> = self.columns().collect();
        columns.retain(|column| column.empty > 0 && column.found.name != "vehicle");
        let empty: usize = columns.iter().map(|column| column.empty).sum();
        let each =
            columns.iter().map(|c| format!("{} in `{}`", c.empty, excerpt(&c.found.source.label)));
        notes.extend(
            (empty > 0).then(|| format!("{}: {}", counted(empty, "empty cell"), listed(each))),
        );
        notes
    }
}

/// `names` with each numbered row spelled out, as far as `sheet` has its columns.
fn numbered(sheet: &Sheet, names: &Names) -> Names {
    let (known, mut all) = (column_names(), names.clone());
    for (name, title) in names.given.iter().filter(|(name, _)| name.contains(NUMBER)) {
        all.given.remove(name);
        for index in 0.. {
            let mut tried = all.clone();
            let [name, title] =
                [name, title].map(|text| text.replace(NUMBER, &format!("{index:02}")));
            tried.given.insert(name.clone(), title);
            // The first stays in any case, for the refusal.
            if !known.contains(&name)
                || index > 0 && sheet.beside_time(&name, &tried, false).is_none()
            {
                break;
            }
            all = tried;
        }
    }
    all
}

/// The form of the lane in `sheet`, which `has_car` unless a table beside it has.
fn choose_form(
    sheet: &Sheet,
    survey: &Survey,
    names: &Names,
    request: &Request,
    has_car: bool,
) -> Form {
    let is_wanted =
        |form: Form| !request.sets("road.source") || form.source() == request.config.source();
    // A log of all inputs has zeros for those that are not connected.
    let is_used = |form: Form| {
        let own = form.needs().iter().filter_map(|name| survey.get(name));
        let own: Vec<_> = own.map(|found| found.source.column.as_str()).collect();
        let layouts = [&own[..]];
        let request = table::Request {
            tolerance: |_| Tolerance::All,
            ..table::Request::new(&layouts, names)
        };
        let Some(mut rows) = survey.fit(form).1.then(|| sheet.preview(request).ok()).flatten()
        else {
            return true;
        };
        std::iter::from_fn(|| {
            rows.advance().ok()?.then(|| rows.values().iter().any(|v| v.abs() > 0.0))
        })
        .any(|is| is)
    };
    // Beside the car's own signals, x and y are more likely its position.
    let is_likely = |form: Form| {
        form != Form::PointRows
            || !has_car
            || survey.fit(form).0
            || drive::has_frames_of_points(sheet, names)
    };
    let forms = Form::ALL.into_iter().rev().filter(|&form| is_wanted(form) && is_likely(form));
    let rank = |&form: &Form| {
        let (is_named, is_whole, found) = survey.fit(form);
        (
            is_named,
            is_whole,
            is_whole && is_used(form),
            if is_whole { 0 } else { 12 * found / form.needs().len() },
            found > 0 || form == Form::Camera,
        )
    };
    forms.max_by_key(rank).unwrap_or(Form::Line)
}

/// Like `reads `t` as time`, for the columns that have other titles than our names.
fn read_as<'a>(all: impl Iterator<Item = &'a Found>) -> Option<String> {
    let mut words = Vec::new();
    for Found { name, source, factor, .. } in all {
        let times = if *factor == 1.0 { String::new() } else { format!(" times {factor}") };
        let word = format!("`{}`{times} as {name}", excerpt(&source.label));
        let is_plain =
            source.label.split(['[', '(']).next().is_some_and(|title| title.trim() == name);
        if !(is_plain || words.contains(&word) || name == "vehicle") {
            words.push(word);
        }
    }
    (!words.is_empty()).then(|| format!("reads {}", listed(words.into_iter())))
}

fn listed(items: impl Iterator<Item = String>) -> String {
    let mut items: Vec<_> = items.collect();
    if items.len() > MAX_LISTED {
        let more = items.split_off(MAX_LISTED).len();
        items.push(format!("and {more} more"));
    }
    items.join(", ")
}
