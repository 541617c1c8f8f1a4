//! Recorded drives: the driven path as the true road, and what perception believed on the way.

mod ego;
mod frame;

use std::f64::consts::PI;
use std::path::Path;

use super::perception::Frame;
use super::road::Road;
use super::speed::SpeedProfile;
use crate::input::{Error, Result, Table};
use ego::Ego;

/// How long a replay goes on after the last frame, at most, s.
const LAST_FRAME_HOLD: f64 = 2.0;

/// A drive from its first usable frame on. That frame is at time 0 and station 0.
#[derive(Clone, Debug)]
pub struct Drive {
    /// The driven path, smoothed.
    pub road: Road,
    /// The recorded speed, by time.
    pub speed: SpeedProfile,
    /// Length of the replay, s.
    pub duration: f64,
    /// In order of time, at least one. Their stations are left to the run.
    pub frames: Vec<Frame>,
    /// Frames left out: too short to show a road, or outside the times of `ego.csv`.
    pub skipped_frames: usize,
}

impl Drive {
    /// Reads `ego.csv` and `perception.csv` in `folder`.
    pub fn read(folder: impl AsRef<Path>) -> Result<Self> {
        let folder = folder.as_ref();
        if !folder.is_dir() {
            return Err(Error::new(folder, "is not a folder with ego.csv and perception.csv"));
        }
        let ego = Ego::read(&folder.join("ego.csv"))?;
        let path = folder.join("perception.csv");
        let (mut frames, skipped_frames) = read_frames(&path, &ego)?;
        let (Some(first), Some(last)) = (frames.first(), frames.last()) else {
            let cause = "no frame shows the road ahead; a frame's rows share their time and run \
                         forwards from the car, with x ahead and y to the left in metres";
            return Err(Error::new(path, cause));
        };
        let start = first.time;
        let duration = ego.times().end.min(last.time + LAST_FRAME_HOLD) - start;
        for frame in &mut frames {
            frame.time -= start;
        }
        let (road, speed) = ego.road_and_speed(start)?;
        Ok(Self { road, speed, duration, frames, skipped_frames })
    }
}

/// The usable frames, on the recording's clock, and the number of the others.
fn read_frames(path: &Path, ego: &Ego) -> Result<(Vec<Frame>, usize)> {
    let table = Table::read(path, &["time", "x", "y"], &["theta_std"])?;
    let times = table.ascending("time")?;
    let (x, y, stated) = (table.column("x"), table.column("y"), table.get("theta_std"));
    if let Some(row) = stated.and_then(|stds| stds.iter().position(|std| !(0.0..=PI).contains(std)))
    {
        return Err(table.error(row, "`theta_std` must lie between 0 and π rad"));
    }
    let recorded = ego.times();
    if !times.iter().any(|time| recorded.contains(time)) {
        let (start, end) = (recorded.start, recorded.end);
        let cause = format!("no frame lies within the times of ego.csv, {start} to {end} s");
        return Err(table.error(0, cause));
    }
    let (mut frames, mut skipped, mut row) = (Vec::new(), 0, 0);
    for group in times.chunk_by(|a, b| a == b) {
        let (time, rows) = (group[0], row..row + group.len());
        row = rows.end;
        let seen = frame::Seen {
            x: &x[rows.clone()],
            y: &y[rows.clone()],
            theta_std: stated.map(|stds| &stds[rows]),
        };
        match seen.fit(ego.yaw(time), ego.speed(time)) {
            Some(points) if recorded.contains(&time) => {
                frames.push(Frame { time, station: 0.0, points })
            }
            _ => skipped += 1,
        }
    }
    Ok((frames, skipped))
}
