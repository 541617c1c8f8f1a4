//! The forms in which the FMU is packed. They share one library, which tells them apart by the GUID.

use crate::component::Model;
use crate::component::variables::{self, Causality, Description};
use crate::planner::interface::config::{Config, Source};

/// The id of `road.source`.
pub const SOURCE_ID: u32 = 40;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Variant {
    /// Every variable.
    #[default]
    Full,
    /// One source of the road, with the inputs that go with it and the scalar outputs.
    Points,
    Camera,
    Preview,
    Line,
    /// An OSMP model.
    Osi,
}

impl Variant {
    pub const ALL: [Self; 6] =
        [Self::Full, Self::Points, Self::Camera, Self::Preview, Self::Line, Self::Osi];

    /// What `funnel pack --source` calls it.
    pub fn name(self) -> &'static str {
        ["", "points", "camera", "preview", "line", "osi"][self as usize]
    }

    /// The one source that its inputs allow, if that is not the user's or the messages' choice.
    pub(super) fn source(self) -> Option<Source> {
        match self {
            Self::Full | Self::Osi => None,
            Self::Points => Some(Source::Points),
            Self::Camera => Some(Source::Camera),
            Self::Preview => Some(Source::Preview),
            Self::Line => Some(Source::Line),
        }
    }

    /// `config` with its source.
    pub(super) fn start(self, mut config: Config) -> Config {
        if self != Self::Full {
            config.road_source = self.source().unwrap_or(Source::Points) as i32;
        }
        config
    }

    /// Checks that `model` takes the road as this variant's inputs give it.
    pub(super) fn check(self, model: &Model) -> Result<(), String> {
        let given = model.config.source();
        match self.source() {
            _ if model.osi.is_some() != (self == Self::Osi) => {
                Err("a state cannot move between the OSI FMU and another".into())
            }
            Some(own) if own != given => Err(format!(
                "road.source is {}, but this FMU was packed with --source {}, which is {}",
                given as i32,
                self.name(),
                own as i32
            )),
            _ => Ok(()),
        }
    }

    /// Its rows, with `config` as the start values.
    pub(super) fn describe(self, config: &Config) -> Vec<Description> {
        let mut rows = variables::describe(config);
        rows.retain(|row| self.has(row));
        rows
    }

    fn has(self, row: &Description) -> bool {
        const COMMON: &str = "engage ego.v ego.a ego.yaw_rate ego.steering_wheel_feedback \
                              driver.override lane.target_offset lane.change";
        const WIRED: &str =
            "ego.kappa ego.kappa_dot ego.steering_wheel_angle lane.measured_width road.timestamp";
        let among = |names: &str| names.split(' ').any(|name| name == row.name);
        match (self, row.causality) {
            (Self::Full, _) => true,
            (_, Causality::Parameter) => self != Self::Osi || row.id != SOURCE_ID,
            (_, Causality::Output) => row.count == 1,
            _ if among(COMMON) => true,
            (Self::Osi, _) => false,
            _ if among(WIRED) => true,
            (Self::Points, _) => among("ego.d ego.theta") || row.name.starts_with("road."),
            _ => among("ego.side_slip") || row.name.starts_with(self.name()),
        }
    }
}
