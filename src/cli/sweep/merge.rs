//! Joins the parts of a sweep into `summary.csv` and `means.csv`, a row at a time.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};

use csv::StringRecord;

use super::part::{Manifest, whole_lines};
use crate::cli::folder::SUMMARY;
use crate::formats::{Draft, Error, Result};
use crate::report::files::{self, RUN_COLUMNS};
use crate::report::sweep::{Group, Overview};
use crate::sim::metrics::{Metric, Metrics};

pub const MEANS: &str = "means.csv";

/// The complete parts of one sweep, in the order of their shards.
pub struct Parts {
    manifest: Manifest,
    rows: Vec<PathBuf>,
}

impl Parts {
    /// The parts in `folders`.
    pub fn find(folders: &[PathBuf]) -> Result<Self> {
        let mut manifests = Vec::new();
        for folder in folders {
            let unreadable = |error| Error::new(folder, format!("cannot be read: {error}"));
            let entries = fs::read_dir(folder).map_err(unreadable)?;
            let paths = entries.filter_map(|entry| Some(entry.ok()?.path()));
            let before = manifests.len();
            manifests.extend(paths.filter(|path| Manifest::is_named_like(path)));
            if manifests.len() == before {
                return Err(Error::new(folder, "holds no part of a sweep"));
            }
        }
        manifests.sort();
        Self::new(&manifests)
    }

    /// The parts of these manifests, of which there is at least one.
    pub fn new(manifests: &[PathBuf]) -> Result<Self> {
        let first = Manifest::read(&manifests[0])?;
        let (mut rows, mut mixed_builds) = (BTreeMap::new(), false);
        for path in manifests {
            let manifest = Manifest::read(path)?;
            let identity = |m: &Manifest| (m.sweep, m.runs, m.shard.count);
            if identity(&manifest) != identity(&first) {
                let other = manifests[0].display();
                let cause = format!("belongs to another sweep or split than {other}");
                return Err(Error::new(path, cause));
            }
            mixed_builds |= !manifest.has_fmu_of(&first);
            rows.insert(manifest.shard.index, complete_rows(path, &manifest)?);
        }
        let count = first.shard.count;
        if let Some(missing) = (1..=count).find(|index| !rows.contains_key(index)) {
            let cause = format!("shard {missing}/{count} of this sweep is missing");
            return Err(Error::new(&manifests[0], cause));
        }
        if mixed_builds {
            log::warn!("the shards ran different builds or packings of the FMU");
        }
        Ok(Self { manifest: first, rows: rows.into_values().collect() })
    }

    /// Writes the tables into `folder`.
    pub fn merge(&self, folder: &Path) -> Result<Overview> {
        let axes = &self.manifest.axes;
        let open = |path| csv::Reader::from_path(path).map_err(|error| Error::new(path, error));
        let mut readers = self.rows.iter().map(open).collect::<Result<Vec<_>>>()?;
        let mut summary = Draft::new(&folder.join(SUMMARY), &files::summary_header(axes))?;
        let mut means = Draft::new(&folder.join(MEANS), &Group::header(axes))?;
        let mut overview = Overview::new(axes.clone(), self.manifest.runs);
        let mut close = |group: Group| {
            means.write(group.row())?;
            overview.add(group);
            Ok(())
        };

        let width = RUN_COLUMNS.len() + axes.len() + files::result_columns().count();
        let (mut record, mut current) = (StringRecord::new(), None::<Group>);
        for run in 0..self.manifest.runs {
            let shard = (run % self.manifest.shard.count) as usize;
            let read = readers[shard].read_record(&mut record).unwrap_or(false);
            let Some((group, metrics)) = parse(&record, axes.len()).filter(|_| read) else {
                let line = (run / self.manifest.shard.count) as usize + 2;
                return Err(Error::at(&self.rows[shard], line, "the row is damaged"));
            };
            // A shard from before some columns existed has no cells for them.
            let absent = width - record.len();
            summary.write(files::line(record.iter().chain(vec![""; absent])))?;
            if let Some(finished) = current.take_if(|current| !current.is_same_as(&group)) {
                close(finished)?;
            }
            current.get_or_insert(group).summary.add(&metrics);
        }
        current.map_or(Ok(()), close)?;
        summary.finish()?;
        means.finish()?;
        Ok(overview)
    }
}

/// The file of a manifest's rows, if all of them are there.
fn complete_rows(path: &Path, manifest: &Manifest) -> Result<PathBuf> {
    let path = path.with_extension("csv");
    let (lines, _) = (File::open(&path).and_then(|file| whole_lines(&file)))
        .map_err(|error| Error::new(&path, format!("cannot be read: {error}")))?;
    let (rows, expected) = (lines.saturating_sub(1), manifest.shard.share(manifest.runs));
    if rows != expected {
        let cause = format!("has {rows} of its {expected} runs; run its shard again to finish it");
        return Err(Error::new(path, cause));
    }
    Ok(path)
}

/// The still empty group that a row belongs to, and the row's metrics.
fn parse(record: &StringRecord, axes: usize) -> Option<(Group, Metrics)> {
    let mut metrics = Metrics::default();
    let cells = record.len().checked_sub(RUN_COLUMNS.len() + axes)?;
    if !(Metric::first_and_later().0.len()..=files::result_columns().count()).contains(&cells) {
        return None;
    }
    for (metric, cell) in files::results().zip(record.iter().skip(RUN_COLUMNS.len() + axes)) {
        if let Some(metric) = metric.filter(|_| !cell.is_empty()) {
            metrics[metric] = cell.parse().ok()?;
        }
    }
    let point = record.iter().skip(RUN_COLUMNS.len()).take(axes);
    let group = Group {
        scenario: files::unguarded(record.get(0)?).into(),
        planner: files::unguarded(record.get(1)?).into(),
        point: point.map(|cell| files::unguarded(cell).into()).collect(),
        summary: Default::default(),
    };
    Some((group, metrics))
}
