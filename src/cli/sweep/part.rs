//! A shard's share of a sweep on disk: its rows so far, and a manifest that says what they are.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, BufRead, BufReader, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::formats::{self, Error, Kind, Result, counted, unwritable};
use crate::report::files;
use crate::sim::metrics::Metric;
use crate::sim::metrics::trace::FAILED_AT;

/// The version of the manifest and of the rows.
pub const FORMAT: u32 = 1;

/// One of `count` shares of a sweep, counted from 1. It takes every `count`-th run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Shard {
    pub index: u64,
    pub count: u64,
}

impl Shard {
    /// How many of a sweep's `total` runs are this shard's.
    pub fn share(self, total: u64) -> u64 {
        total.saturating_sub(self.index - 1).div_ceil(self.count)
    }

    fn is_valid(self) -> bool {
        (1..=self.count).contains(&self.index)
    }
}

impl FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> std::result::Result<Self, Self::Err> {
        let shard = text.split_once('/').and_then(|(index, count)| {
            let (index, count) = (index.trim().parse().ok()?, count.trim().parse().ok()?);
            Some(Self { index, count }).filter(|shard| shard.is_valid())
        });
        shard.ok_or("expected I/N with I from 1 to N, such as 2/4")
    }
}

/// What a part belongs to.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Manifest {
    pub format: u32,
    /// A checksum of the scenarios, their files, the grid, the planners and the seeds.
    pub sweep: u32,
    /// A checksum of the FMU's shared library.
    pub fmu: u32,
    /// One of the start values that it was packed with. Older shards have none.
    pub packed: Option<u32>,
    /// Runs of the whole sweep.
    pub runs: u64,
    /// The names that vary.
    pub axes: Vec<String>,
    pub shard: Shard,
}

impl Manifest {
    pub fn read(path: &Path) -> Result<Self> {
        let text = formats::read_text(path, Kind::Scenario)?;
        let manifest: Self = toml::from_str(&text)
            .map_err(|e| Error::new(path, format!("is not a sweep's manifest: {}", e.message())))?;
        match manifest.format {
            FORMAT if manifest.shard.is_valid() => Ok(manifest),
            FORMAT => Err(Error::new(path, "its shard's index is out of range")),
            other => {
                let cause = format!("format is {other}, but this version reads format {FORMAT}");
                Err(Error::new(path, cause))
            }
        }
    }

    pub fn has_fmu_of(&self, other: &Self) -> bool {
        self.fmu == other.fmu
            && self.packed.zip(other.packed).is_none_or(|(own, other)| own == other)
    }

    /// Whether its rows can be continued as those of `other`.
    fn goes_on_as(self, other: &Self) -> bool {
        self.has_fmu_of(other) && Self { packed: other.packed, ..self } == *other
    }

    /// The manifest's place in `folder`. The rows lie beside it, with the extension `csv`.
    pub fn path(&self, folder: &Path) -> PathBuf {
        folder.join(format!("part-{}-of-{}.toml", self.shard.index, self.shard.count))
    }

    /// Whether `path` is named like a manifest.
    pub fn is_named_like(path: &Path) -> bool {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        name.starts_with("part-") && name.ends_with(".toml")
    }
}

/// The rows of a shard, open for more.
pub struct Part {
    path: PathBuf,
    file: File,
    /// Rows on disk.
    pub rows: u64,
    /// How many of the last columns the file is too old to have.
    absent: usize,
}

impl Part {
    /// Opens the part of `manifest` in `folder` where it left off, or with `restart` from nothing.
    pub fn open(folder: &Path, manifest: &Manifest, restart: bool) -> Result<Self> {
        let manifest_path = manifest.path(folder);
        let path = manifest_path.with_extension("csv");
        let unwritable = |error| unwritable(&path, error);
        fs::create_dir_all(folder).map_err(unwritable)?;
        let mut options = OpenOptions::new();
        let options = options.read(true).write(true).create(true).truncate(false);
        let mut file = options.open(&path).map_err(unwritable)?;
        // A file system without locks, as some clusters have, is no reason to refuse.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(Error::new(&path, "another sweep is writing it"));
        }

        let (mut lines, mut length) = whole_lines(&file).map_err(unwritable)?;
        if restart || lines <= 1 {
            (lines, length) = (0, 0);
        } else if !Manifest::read(&manifest_path)?.goes_on_as(manifest) {
            let cause = "holds the runs of another sweep or FMU; choose another --out, or pass \
                         --restart to discard them";
            return Err(Error::new(&path, cause));
        }
        let absent = if lines == 0 { 0 } else { absent_columns(&mut file).map_err(unwritable)? };
        file.set_len(length).map_err(unwritable)?;
        file.seek(SeekFrom::End(0)).map_err(unwritable)?;
        if lines == 0 {
            let text = toml::to_string(manifest).map_err(|e| Error::new(&manifest_path, e))?;
            formats::write_atomic(&manifest_path, text)?;
            let header = files::summary_header(&manifest.axes);
            file.write_all(header.as_bytes()).map_err(unwritable)?;
        }
        let rows = lines.saturating_sub(1);
        Ok(Self { path, file, rows, absent })
    }

    /// Writes a row at once, so that it outlasts the process.
    pub fn append(&mut self, cells: &[String]) -> Result<()> {
        let row = files::line(&cells[..cells.len() - self.absent]);
        let written = self.file.write_all(row.as_bytes());
        written.map_err(|error| unwritable(&self.path, error))?;
        self.rows += 1;
        Ok(())
    }
}

/// A sentence on the runs that an FMU has ended among the rows at `path`, if there are any.
pub fn failures(path: &Path) -> Result<Option<String>> {
    let fail = |error| Error::new(path, error);
    let mut reader = csv::Reader::from_path(path).map_err(fail)?;
    let header = reader.headers().map_err(fail)?;
    let [completed, said] = [Metric::Completed.name(), files::MESSAGE_COLUMN]
        .map(|wanted| header.iter().position(|name| name == wanted));
    let (mut count, mut first) = (0, None);
    for row in reader.records() {
        let row = row.map_err(fail)?;
        let message = said.map_or("", |column| &row[column]);
        if completed.is_some_and(|column| &row[column] == "0") && message.starts_with(FAILED_AT) {
            count += 1;
            first.get_or_insert_with(|| {
                format!("{}, {}, seed {}: {message}", &row[0], &row[1], &row[2])
            });
        }
    }
    Ok(first.map(|first| format!("An FMU failed in {}; first in {first}", counted(count, "run"))))
}

/// The number of columns after the one that the file's header ends with.
fn absent_columns(file: &mut File) -> io::Result<usize> {
    let mut header = String::new();
    file.rewind()?;
    BufReader::new(file).read_line(&mut header)?;
    let last = header.trim_end().rsplit(',').next();
    Ok(files::result_columns().skip_while(|name| Some(*name) != last).skip(1).count())
}

/// The number and the bytes of the lines that were written to their end.
pub fn whole_lines(file: &File) -> io::Result<(u64, u64)> {
    let mut reader = BufReader::new(file);
    let (mut lines, mut length, mut line) = (0, 0, Vec::new());
    // A machine that loses power can leave zeros in place of its last writes.
    while reader.read_until(b'\n', &mut line)? > 0 && line.ends_with(b"\n") && !line.contains(&0) {
        (lines, length) = (lines + 1, length + line.len() as u64);
        line.clear();
    }
    Ok((lines, length))
}
