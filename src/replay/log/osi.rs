//! An OSI trace as a log.

use std::path::Path;

use super::{Log, Signals, Wires};
use crate::component::Model;
use crate::formats::Result;
use crate::formats::trace::Trace;
use crate::osi::recorded::{self, Kind};
use crate::planner::interface::inputs::Inputs;
use crate::replay::timing::in_order;

pub struct OsiLog {
    trace: Trace,
    time: Option<f64>,
    is_first: bool,
    /// Kept for its room.
    view: Vec<u8>,
    /// Whether the yaw rate and the wheel have ever been other than 0.
    has: [bool; 2],
}

impl OsiLog {
    pub fn open(path: &Path, topic: Option<&str>) -> Result<Self> {
        let trace = Trace::open(path, topic)?;
        let time = Some(trace.time()?);
        Ok(Self { trace, time, is_first: true, view: Vec::new(), has: [false; 2] })
    }
}

impl Log for OsiLog {
    fn time(&self) -> Option<f64> {
        self.time
    }

    fn feed(&mut self, model: &mut Model) -> Result<()> {
        let Trace { kind, message, .. } = &self.trace;
        // As the first message's map, it may have any size. A fault shows again below.
        if let (Some(truth), Some(reader)) =
            (kind.truth(message).filter(|_| self.is_first), &mut model.osi)
        {
            _ = reader.read_map(truth);
        }
        let messages = match kind {
            Kind::SensorView => [Some(Ok(&message[..])), None],
            Kind::SensorData => [None, Some(Ok(&message[..]))],
            Kind::GroundTruth => {
                recorded::wrap(message, &mut self.view);
                [Some(Ok(&self.view[..])), None]
            }
        };
        model.receive(messages, self.time.unwrap_or_default());
        self.is_first = false;
        let before = self.time.take();
        if self.trace.advance()? {
            let time = in_order(before, self.trace.time()?);
            self.time = Some(time.map_err(|cause| self.trace.error(cause))?);
        }
        Ok(())
    }

    fn signals(&mut self, inputs: &Inputs) -> Signals {
        let values = [inputs.ego_yaw_rate, inputs.ego_steering_wheel_feedback];
        let [yaw_rate, wheel] = [0, 1].map(|i| {
            self.has[i] |= values[i].abs() > 0.0;
            if self.has[i] { values[i] } else { f64::NAN }
        });
        Signals { speed: inputs.ego_v, yaw_rate, wheel, steered: wheel }
    }

    fn wires(&self) -> Wires {
        Wires { columns: Vec::new(), has_heading: true, stray_line: None }
    }

    fn notes(&self) -> Vec<String> {
        self.trace.notes.clone()
    }
}
