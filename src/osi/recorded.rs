//! What a message in a file is, where nothing says so.

use super::host::GROUND_TRUTH;
use super::wire::Message;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    SensorView,
    GroundTruth,
    SensorData,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::SensorView, Self::GroundTruth, Self::SensorData];

    /// By the parts that `message` has: an object's position, lanes, or what a sensor adds.
    pub fn of(message: &[u8]) -> Option<Self> {
        let has = |path: &[u32]| matches!(Message(message).message(path), Ok(Some(_)));
        let has_truth =
            |at: &[u32]| [&[5, 2, 2][..], &[10, 2]].iter().any(|p| has(&[at, p].concat()));
        let has_data = [&[21][..], &[20], &[13, 2], &[8, GROUND_TRUTH]].into_iter().any(has);
        [
            (Self::GroundTruth, has_truth(&[])),
            (Self::SensorView, has_truth(&[GROUND_TRUTH])),
            (Self::SensorData, has_data),
        ]
        .into_iter()
        .find_map(|(kind, is)| is.then_some(kind))
    }

    /// The timestamp of such a `message`, in s.
    pub fn time(self, message: &[u8]) -> Option<f64> {
        let at = |path: &[u32]| Message(message).time(path).ok().flatten();
        at(&[2]).or_else(|| at(&[GROUND_TRUTH, 2]).filter(|_| self == Self::SensorView))
    }

    /// The `GroundTruth` in such a `message`.
    pub fn truth(self, message: &[u8]) -> Option<&[u8]> {
        match self {
            Self::GroundTruth => Some(message),
            Self::SensorView => Some(Message(message).message(&[GROUND_TRUTH]).ok()??.0),
            Self::SensorData => None,
        }
    }
}

/// Replaces `view` by a `SensorView` around the `truth`.
pub fn wrap(truth: &[u8], view: &mut Vec<u8>) {
    view.clear();
    let written = quick_protobuf::Writer::new(view)
        .write_with_tag(GROUND_TRUTH << 3 | 2, |writer| writer.write_bytes(truth));
    written.expect("a vector takes any bytes");
}
