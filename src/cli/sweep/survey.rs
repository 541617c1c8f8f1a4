//! Checks every point of a sweep before its first run, counts the runs and takes a checksum.

use std::collections::HashSet;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};

use crc32fast::Hasher;

use super::Sweep;
use crate::formats::drive;
use crate::formats::{self, Error, Kind, Result};
use crate::sim::batch;

/// What one scenario at one point adds to a sweep.
struct Cell {
    runs: u64,
    checksum: u32,
    files: Vec<PathBuf>,
    notes: Vec<String>,
}

impl Sweep<'_> {
    /// The number of runs, and a checksum of all that they depend on but the FMU.
    pub(super) fn survey(&self) -> Result<(u64, u32)> {
        let (mut runs, mut hasher) = (0_u64, Hasher::new());
        let (mut last_files, mut shown) = (Vec::new(), HashSet::new());
        let add = |cell: Cell| {
            runs += cell.runs;
            hasher.update(&cell.checksum.to_le_bytes());
            if cell.files != last_files {
                cell.files.iter().try_for_each(|path| hash_input(path, &mut hasher))?;
            }
            last_files = cell.files;
            let unseen = cell.notes.into_iter().filter(|note| shown.insert(note.clone()));
            unseen.for_each(|note| log::info!("{note}"));
            Ok(())
        };
        batch::run(self.study.threads(), 0..self.cells(), |index| self.inspect(index), add)?;
        Ok((runs, hasher.finalize()))
    }

    fn inspect(&self, index: u64) -> Result<Cell> {
        let (document, point) = self.cell(index);
        let case = self.study.verified_case(document)?;
        let scenario = &case.scenario;
        let planners: Vec<_> = case.planners.iter().map(|planner| &planner.name).collect();
        // Files count by their content, since each machine may keep them in another place.
        let mut settings = scenario.settings.clone();
        (settings.road.file, settings.road.drive, settings.speed.file) = (None, None, None);
        settings.description.clear();
        settings.require.clear();
        let (name, seeds, settings) = (scenario.name(), &case.seeds, settings.identity());
        let identity = format!("({name:?}, {point:?}, {planners:?}, {seeds:?}, {settings})");
        let overrides = self.study.simulator.overrides(scenario, &case.planners)?;
        let notes = [self.study.simulator.notes(scenario, &case.planners), overrides].concat();
        let notes = notes.iter().map(|note| format!("{name}: {note}")).collect();
        Ok(Cell {
            runs: case.runs(),
            checksum: crc32fast::hash(identity.as_bytes()),
            files: scenario.files(),
            notes,
        })
    }
}

/// Adds a file, or the tables of a drive's folder.
fn hash_input(path: &Path, hasher: &mut Hasher) -> Result<()> {
    if path.is_dir() {
        return drive::tables(path).iter().try_for_each(|table| hash_input(table, hasher));
    }
    let mut reader = BufReader::new(formats::open(path, Kind::Map)?);
    loop {
        let chunk = reader.fill_buf().map_err(|error| Error::new(path, error))?;
        if chunk.is_empty() {
            return Ok(());
        }
        hasher.update(chunk);
        let length = chunk.len();
        reader.consume(length);
    }
}
