//! Joins the parts of a sweep into `summary.csv` and `means.csv`, a row at a time.

use std::collections::BTreeMap;
use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::{Path, PathBuf};

use csv::StringRecord;

use super::part::{Manifest, unwritable, whole_lines};
use crate::cli::warn;
use crate::input::{Error, Result};
use crate::report::files::{self, RUN_COLUMNS};
use crate::report::sweep::{Group, Overview};
use crate::sim::metrics::{Metric, Metrics};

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
            mixed_builds |= manifest.fmu != first.fmu;
            rows.insert(manifest.shard.index, complete_rows(path, &manifest)?);
        }
        let count = first.shard.count;
        if let Some(missing) = (1..=count).find(|index| !rows.contains_key(index)) {
            let cause = format!("shard {missing}/{count} of this sweep is missing");
            return Err(Error::new(&manifests[0], cause));
        }
        if mixed_builds {
            warn("warning: the shards ran different builds of the FMU");
        }
        Ok(Self { manifest: first, rows: rows.into_values().collect() })
    }

    /// Writes the tables into `folder`.
    pub fn merge(&self, folder: &Path) -> Result<Overview> {
        let axes = &self.manifest.axes;
        let open = |path| csv::Reader::from_path(path).map_err(|error| Error::new(path, error));
        let mut readers = self.rows.iter().map(open).collect::<Result<Vec<_>>>()?;
        let mut summary = Draft::new(&folder.join("summary.csv"), &files::summary_header(axes))?;
        let mut means = Draft::new(&folder.join("means.csv"), &Group::header(axes))?;
        let mut overview = Overview::new(axes.clone(), self.manifest.runs);
        let mut close = |group: Group| {
            means.write(&group.row())?;
            overview.add(group);
            Ok(())
        };

        let (mut record, mut current) = (StringRecord::new(), None::<Group>);
        for run in 0..self.manifest.runs {
            let shard = (run % self.manifest.shard.count) as usize;
            let read = readers[shard].read_record(&mut record).unwrap_or(false);
            let Some((group, metrics)) = parse(&record, axes.len()).filter(|_| read) else {
                let line = (run / self.manifest.shard.count) as usize + 2;
                return Err(Error::at(&self.rows[shard], line, "the row is damaged"));
            };
            summary.write(&files::line(&record))?;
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
    for (index, &metric) in Metric::ALL.iter().enumerate() {
        let cell = record.get(RUN_COLUMNS.len() + axes + index)?;
        if !cell.is_empty() {
            metrics[metric] = cell.parse().ok()?;
        }
    }
    let point = record.iter().skip(RUN_COLUMNS.len()).take(axes);
    let group = Group {
        scenario: record.get(0)?.into(),
        planner: record.get(1)?.into(),
        point: point.map(String::from).collect(),
        summary: Default::default(),
    };
    Some((group, metrics))
}

/// A file that takes its place only when it is whole.
struct Draft {
    path: PathBuf,
    file: BufWriter<tempfile::NamedTempFile>,
}

impl Draft {
    fn new(path: &Path, header: &str) -> Result<Self> {
        let folder = path.parent().unwrap_or(Path::new("."));
        // Made like any other file, and not private as temporary files are.
        let create = || tempfile::Builder::new().make_in(folder, |path| File::create_new(path));
        let file = fs::create_dir_all(folder).and_then(|()| create());
        let mut draft = Self {
            path: path.into(),
            file: BufWriter::new(file.map_err(|error| unwritable(path, error))?),
        };
        draft.write(header)?;
        Ok(draft)
    }

    fn write(&mut self, text: &str) -> Result<()> {
        let written = self.file.write_all(text.as_bytes());
        written.map_err(|error| unwritable(&self.path, error))
    }

    fn finish(self) -> Result<()> {
        let file = self.file.into_inner().map_err(|error| error.into_error());
        let placed = file.and_then(|file| Ok(file.persist(&self.path)?));
        placed.map(drop).map_err(|error| unwritable(&self.path, error))
    }
}
