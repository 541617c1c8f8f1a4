//! What the component says in the log about a step that it has accepted. It says each thing once.

use super::Model;
use crate::osi;
use crate::planner::interface::command::Command;
use crate::planner::interface::config::Source;
use crate::planner::interface::status::{Fault, Status};

/// Times differ if they do by this share of a step; less is an importer's rounding.
const ROUNDING: f64 = 0.01;
/// A car that has driven this far without the planner may never be meant to engage it, in m.
const UNENGAGED_DISTANCE: f64 = 30.0;
/// Faults of the messages that are less far apart than this are one spell, in s.
const SPELL: f64 = 1.0;
/// Among the bits of the messages' faults.
const NO_SPEED: u16 = 1 << 15;

#[derive(Clone, Copy, PartialEq)]
pub enum Category {
    Error,
    Warning,
    Event,
}

/// Takes a message. A step allocates nothing unless this does.
pub type Log<'a> = &'a dyn Fn(Category, std::fmt::Arguments);

impl Model {
    /// Remarks on the step from `time` over `h`, before which the command was `before`.
    #[inline]
    pub(super) fn remark(&mut self, log: Log, time: f64, h: f64, before: &Command) {
        let Model { progress, planner, .. } = &*self;
        let (command, said) = (planner.command(), &progress.remarks);
        let fault = planner.last_fault().map_or(0, |fault| fault.kind());
        let is_first = progress.last_step == 0.0;
        if is_first || command.status != before.status || fault != said.reported_fault {
            self.remark_on_status(log, time, before.status, command.status);
        }
        if command.alert & !before.alert != 0 {
            self.remark_on_alerts(log, time, command.alert & !before.alert);
        }
        let progress = &self.progress;
        let overruns = progress.stop_time.is_some_and(|stop| time + h > stop + ROUNDING * h);
        if overruns || (time - progress.time).abs() > ROUNDING * h {
            self.remark_on_time(log, time, h, overruns);
        }
        if self.osi.is_some() {
            self.remark_on_messages(log, time);
        }
        if !self.progress.remarks.engage_settled {
            self.remark_on_engage(log, time, h);
        }
        let inputs = &self.inputs;
        let odd = [
            !matches!(inputs.lane_change, -1..=1),
            inputs.lane_measured_width != 0.0 && inputs.measured_width().is_none(),
        ];
        if odd != [false; 2] {
            self.remark_on_lane(log, time, odd);
        }
    }

    /// Says why the OSI messages give no road, once for each cause until they have been good for a while.
    fn remark_on_messages(&mut self, log: Log, time: f64) {
        let Model { progress, inputs, osi: Some(osi), .. } = self else { return };
        let (said, last) =
            (&mut progress.remarks.message_faults, &mut progress.remarks.message_faulted);
        if osi.fault().is_some() {
            *last = time;
        }
        let mut warn = |bit: u16, name: &str, what: &dyn std::fmt::Display| {
            if std::mem::replace(said, *said | bit) & bit == 0 {
                log(Category::Warning, format_args!("t = {time:.3} s: {name} {what}"));
            }
        };
        match osi.fault() {
            // A source that is stepped beside this model has nothing to give before its first step.
            Some((_, osi::Fault::Empty)) if progress.last_step == 0.0 => {}
            Some((name, fault)) => warn(1 << fault as u8, name, &fault),
            None if !osi.knows_speed() && inputs.ego_v == 0.0 => {
                warn(
                    NO_SPEED,
                    "no message",
                    &"tells the host's velocity, and ego.v is 0. Is it wired?",
                );
            }
            None if time - *last > SPELL => *said &= NO_SPEED,
            None => {}
        }
    }

    /// Names the lane's inputs that count as 0.
    #[cold]
    fn remark_on_lane(&mut self, log: Log, time: f64, [is_request_odd, is_width_odd]: [bool; 2]) {
        let Model { progress, inputs, .. } = self;
        let warn = |name: &str, value: f64, rule: &str| {
            let message =
                format_args!("t = {time:.3} s: {name} is {value}, so it counts as 0: {rule}");
            log(Category::Warning, message);
        };
        if is_request_odd && !std::mem::replace(&mut progress.remarks.odd_request, true) {
            warn("lane.change", inputs.lane_change.into(), "left is 1, and right is -1");
        }
        if is_width_odd && !std::mem::replace(&mut progress.remarks.odd_width, true) {
            warn("lane.measured_width", inputs.lane_measured_width, "a lane has 0.1 to 100 m");
        }
    }

    /// Says why the planner is not planning, and notes each change of status.
    #[cold]
    fn remark_on_status(&mut self, log: Log, time: f64, before: Status, status: Status) {
        let Model { progress, planner, config, osi, .. } = self;
        let (said, number) = (&mut progress.remarks, status as u8);
        match planner.last_fault() {
            Some(Fault::NeverWired(_) | Fault::NoRoad(_)) if osi.is_some() => {}
            Some(fault) if fault.kind() != said.reported_fault => {
                said.reported_fault = fault.kind();
                log(Category::Warning, format_args!("t = {time:.3} s, status {number}: {fault}"));
            }
            None if status != Status::Following && status != Status::NoPlan => {
                said.reported_fault = 0
            }
            _ => {}
        }
        let is_first = progress.last_step == 0.0;
        if is_first && config.source() == Source::Preview && !said.preview_set {
            let message = "no road has been given: road.source is 2, but no preview input has been set. Are they wired?";
            log(Category::Warning, format_args!("t = {time:.3} s: {message}"));
        }
        if status != before || is_first {
            log(Category::Event, format_args!("t = {time:.3} s, status {number}: {status}"));
        }
    }

    #[cold]
    fn remark_on_alerts(&self, log: Log, time: f64, risen: u8) {
        for flag in (0..u8::BITS).map(|bit| risen & (1 << bit)) {
            for cause in self.planner.alerts(flag) {
                log(Category::Warning, format_args!("t = {time:.3} s, alert {flag}: {cause}"));
            }
        }
    }

    /// The standard forbids these steps, but some importers take them, and the planner can go on.
    #[cold]
    fn remark_on_time(&mut self, log: Log, time: f64, h: f64, overruns: bool) {
        let progress = &mut self.progress;
        let (expected, said) = (progress.time, &mut progress.remarks);
        let warn = |message: std::fmt::Arguments| {
            log(Category::Warning, format_args!("t = {time:.3} s: {message}"));
        };
        if (time - expected).abs() > ROUNDING * h {
            if progress.last_step == 0.0 {
                warn(format_args!("the first step does not begin at the start time, {expected} s"));
            } else if !std::mem::replace(&mut said.jumped, true) {
                warn(format_args!("time has jumped: the last step ended at {expected} s"));
            }
        }
        if let Some(stop) = progress.stop_time.filter(|_| overruns && !said.overran) {
            said.overran = true;
            warn(format_args!("the step ends at {} s, past the stop time, {stop} s", time + h));
        }
    }

    fn remark_on_engage(&mut self, log: Log, time: f64, h: f64) {
        let Model { progress, inputs, config, .. } = self;
        let (said, is_meant) = (&mut progress.remarks, inputs.engage || config.shadow_enabled);
        said.unengaged += inputs.ego_v.max(0.0) * h;
        said.engage_settled = is_meant || said.unengaged > UNENGAGED_DISTANCE;
        if said.engage_settled && !is_meant {
            let message = "the car drives, but engage has never been true, so the planner only watches. Unless a \
                           driver is meant to steer, tie engage to true: an unconnected input may be false";
            log(Category::Warning, format_args!("t = {time:.3} s: {message}"));
        }
    }
}
