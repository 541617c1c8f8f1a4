//! What the FMU says in the log about a step that it has accepted. It says each thing once.

use super::instance::Instance;
use super::logger::Category;
use crate::component::Model;
use crate::planner::interface::command::Command;
use crate::planner::interface::config::Source;
use crate::planner::interface::status::Status;

/// Times differ if they do by this share of a step; less is an importer's rounding.
const ROUNDING: f64 = 0.01;
/// A car that has driven this far without the planner may never be meant to engage it, in m.
const UNENGAGED_DISTANCE: f64 = 30.0;

impl Instance {
    /// Remarks on the step from `time` over `h`, before which the command was `before`.
    #[inline]
    pub(super) fn remark(&mut self, time: f64, h: f64, before: &Command) {
        let Model { progress, planner, .. } = &self.model;
        let (command, said) = (planner.command(), &progress.remarks);
        let fault = planner.last_fault().map_or(0, |fault| fault.kind());
        let is_first = progress.last_step == 0.0;
        if is_first || command.status != before.status || fault != said.reported_fault {
            self.remark_on_status(time, before.status, command.status);
        }
        if command.alert & !before.alert != 0 {
            self.remark_on_alerts(time, command.alert & !before.alert);
        }
        let progress = &self.model.progress;
        let overruns = progress.stop_time.is_some_and(|stop| time + h > stop + ROUNDING * h);
        if overruns || (time - progress.time).abs() > ROUNDING * h {
            self.remark_on_time(time, h, overruns);
        }
        if !self.model.progress.remarks.engage_settled {
            self.remark_on_engage(time, h);
        }
        let inputs = &self.model.inputs;
        let odd = [
            !matches!(inputs.lane_change, -1..=1),
            inputs.lane_measured_width != 0.0 && inputs.measured_width().is_none(),
        ];
        if odd != [false; 2] {
            self.remark_on_lane(time, odd);
        }
    }

    /// Names the lane's inputs that count as 0.
    #[cold]
    fn remark_on_lane(&mut self, time: f64, [is_request_odd, is_width_odd]: [bool; 2]) {
        let Model { progress, inputs, .. } = &mut self.model;
        let warn = |name: &str, value: f64, rule: &str| {
            let message =
                format_args!("t = {time:.3} s: {name} is {value}, so it counts as 0: {rule}");
            self.logger.log(Category::Warning, message);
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
    fn remark_on_status(&mut self, time: f64, before: Status, status: Status) {
        let Model { progress, planner, config, .. } = &mut self.model;
        let (said, number) = (&mut progress.remarks, status as u8);
        match planner.last_fault() {
            Some(fault) if fault.kind() != said.reported_fault => {
                said.reported_fault = fault.kind();
                self.logger.log(
                    Category::Warning,
                    format_args!("t = {time:.3} s, status {number}: {fault}"),
                );
            }
            None if status != Status::Following && status != Status::NoPlan => {
                said.reported_fault = 0
            }
            _ => {}
        }
        let is_first = progress.last_step == 0.0;
        if is_first && config.source() == Source::Preview && !said.preview_set {
            let message = "no road has been given: road.source is 2, but no preview input has been set. Are they wired?";
            self.logger.log(Category::Warning, format_args!("t = {time:.3} s: {message}"));
        }
        if status != before || is_first {
            self.logger
                .log(Category::Event, format_args!("t = {time:.3} s, status {number}: {status}"));
        }
    }

    #[cold]
    fn remark_on_alerts(&self, time: f64, risen: u8) {
        for flag in (0..u8::BITS).map(|bit| risen & (1 << bit)) {
            for cause in self.model.planner.alerts(flag) {
                self.logger
                    .log(Category::Warning, format_args!("t = {time:.3} s, alert {flag}: {cause}"));
            }
        }
    }

    /// The standard forbids these steps, but some importers take them, and the planner can go on.
    #[cold]
    fn remark_on_time(&mut self, time: f64, h: f64, overruns: bool) {
        let progress = &mut self.model.progress;
        let (expected, said) = (progress.time, &mut progress.remarks);
        let warn = |message: std::fmt::Arguments| {
            self.logger.log(Category::Warning, format_args!("t = {time:.3} s: {message}"));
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

    fn remark_on_engage(&mut self, time: f64, h: f64) {
        let Model { progress, inputs, .. } = &mut self.model;
        let said = &mut progress.remarks;
        said.unengaged += inputs.ego_v.max(0.0) * h;
        said.engage_settled = inputs.engage || said.unengaged > UNENGAGED_DISTANCE;
        if said.engage_settled && !inputs.engage {
            let message = "the car drives, but engage has never been true, so the FMU only watches. Unless a \
                           driver is meant to steer, tie engage to true: an unconnected input may be false";
            self.logger.log(Category::Warning, format_args!("t = {time:.3} s: {message}"));
        }
    }
}
