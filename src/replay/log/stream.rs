//! One table of a log, with the value in force in each of its columns.

use super::columns::{Form, Found, Survey};
use super::wires::is_measured;
use crate::formats::table::{self, Names, Rows, Sheet, Tolerance};
use crate::formats::{Error, Result, excerpt};
use crate::replay::timing::{Interval, in_order};

/// A signal that has come only once is held for this long, in s. No log's rows lie further apart.
const FIRST_HOLD: f64 = 2.5;

pub struct Stream {
    pub rows: Rows,
    /// In the order of a row's values.
    pub columns: Vec<Column>,
    /// That of the row which is to be taken next.
    pub time: Option<f64>,
    /// The rows that had no time.
    pub untimed: usize,
}

pub struct Column {
    pub found: Found,
    /// In force: the last number, or none once that is overdue.
    pub value: f64,
    /// Whether the last row had a number.
    pub is_fresh: bool,
    /// Whether any was other than 0, and whether a number holds only until the next is due.
    pub has_moved: bool,
    pub is_measured: bool,
    /// When the last number came, and how often they do.
    last: Option<f64>,
    usual: Interval,
    pub empty: usize,
}

impl Column {
    pub fn has_come(&self) -> bool {
        self.last.is_some()
    }
}

impl Stream {
    /// The table at its first row, with the speed if it `is_first`, and with the lane in this `form`.
    pub fn open(
        sheet: Sheet,
        survey: &Survey,
        names: &Names,
        is_first: bool,
        form: Option<Form>,
    ) -> Result<Self> {
        let mut found = survey.select(form);
        let mut names = names.clone();
        for guess in found.iter().filter(|found| found.is_guess) {
            names.given.insert(guess.source.column.clone(), guess.source.given(1.0));
        }
        let own = |name: &'static str| {
            survey.get(name).map_or(name, |found| found.source.column.as_str())
        };
        let layout = |form: Option<Form>| -> Vec<_> {
            let car = ["time", "ego.v"].into_iter().take(1 + usize::from(is_first));
            car.chain(form.iter().flat_map(|form| form.needs()).copied()).map(own).collect()
        };
        // Where the table has nothing of a lane, the refusal lists the usual forms.
        let is_bare = form.is_some_and(|form| survey.fit(form).2 == 0);
        let layouts = match is_bare {
            true => {
                [Form::Camera, Form::Preview, Form::Points, Form::Line].map(Some).map(layout).into()
            }
            false => vec![layout(form)],
        };
        let layouts: Vec<_> = layouts.iter().map(Vec::as_slice).collect();
        let mut optional: Vec<_> = found.iter().map(|found| found.source.column.clone()).collect();
        // A name that the user gives in vain is refused too.
        optional.extend(
            names
                .given
                .keys()
                .filter(|name| sheet.beside_time(name, &names, false).is_none())
                .cloned(),
        );
        let optional: Vec<_> =
            optional.iter().map(String::as_str).filter(|c| !layouts[0].contains(c)).collect();
        let tolerance =
            |column: &str| if column == "vehicle" { Tolerance::All } else { Tolerance::Gaps };
        let request =
            table::Request { layouts: &layouts, optional: &optional, names: &names, tolerance };
        check_clock(sheet.preview(request)?)?;

        let least = if form == Some(Form::PointRows) { usize::MAX } else { 2 };
        let rows = sheet.rows(request)?.spreading(least);
        let mut stream = Self { rows, columns: Vec::new(), time: None, untimed: 0 };
        stream.advance()?;
        for source in stream.rows.sources() {
            let place = found.iter().position(|found| found.source.column == source.column);
            let found =
                Found { source: source.clone(), ..found.remove(place.expect("it was asked for")) };
            let (value, usual) = (f64::NAN, Interval::default());
            stream.columns.push(Column {
                is_measured: is_measured(&found.name),
                found,
                value,
                is_fresh: false,
                has_moved: false,
                last: None,
                usual,
                empty: 0,
            });
        }
        Ok(stream)
    }

    pub fn place(&self, name: &str) -> Option<usize> {
        self.columns.iter().position(|column| column.found.name == name)
    }

    fn advance(&mut self) -> Result<()> {
        let before = self.time.take();
        while self.rows.advance()? {
            match self.rows.values()[0] {
                time if time.is_nan() => self.untimed += 1,
                time => {
                    self.time = Some(in_order(before, time).map_err(|e| self.rows.error(e))?);
                    break;
                }
            }
        }
        Ok(())
    }

    /// Puts the present row in force at `time`, and goes to the next.
    pub fn take(&mut self, time: f64) -> Result<()> {
        for (column, &value) in self.columns.iter_mut().zip(self.rows.values()) {
            column.is_fresh = !value.is_nan();
            if column.is_fresh {
                column.value = value * column.found.factor;
                column.has_moved |= value != 0.0;
                if let Some(last) = column.last.replace(time).filter(|&last| last < time) {
                    column.usual.add(time - last);
                }
            } else {
                column.empty += 1;
            }
        }
        self.advance()
    }

    /// Drops each measurement whose next sample is overdue. A held one would look frozen.
    pub fn expire(&mut self, time: f64) {
        for column in &mut self.columns {
            let hold = column.usual.longest().unwrap_or(FIRST_HOLD);
            if column.last.is_some_and(|last| time - last > hold) && column.is_measured {
                column.value = f64::NAN;
            }
        }
    }
}

/// Refuses times without a unit that lie too far apart to be seconds.
fn check_clock(mut rows: Rows) -> Result<()> {
    let mut times = Vec::new();
    while rows.advance() == Ok(true) {
        times.push((rows.values()[0], rows.line()));
    }
    let steps = times.windows(2).map(|pair| (pair[1].0 - pair[0].0, pair[1].1));
    let least = steps.filter(|step| step.0 > 0.0).min_by(|a, b| a.0.total_cmp(&b.0));
    let clock = &rows.sources()[0];
    let Some((step, line)) = least.filter(|step| step.0 > FIRST_HOLD && clock.unit.is_none())
    else {
        return Ok(());
    };
    let unit = [("ms", 1e3), ("us", 1e6)]
        .into_iter()
        .find(|unit| step < unit.1)
        .map_or("ns", |unit| unit.0);
    let cause = format!(
        "`{}` states no unit, and the rows lie {step} or more apart; state it as in {}",
        excerpt(&clock.label),
        clock.with_unit(unit)
    );
    Err(Error::at(rows.path(), line, cause))
}
