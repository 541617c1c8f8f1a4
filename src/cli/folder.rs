//! A folder of results. It keeps an earlier run's files until the new ones are whole, and then none.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use crate::formats::{Result, Scratch, remove_abandoned, unwritable};
use crate::report::{files, html, record};
use crate::sim::Run;

pub const COVERAGE: &str = "coverage.csv";
pub const RECORD: &str = "record.csv";
pub const SUMMARY: &str = "summary.csv";
const TRACES: &str = "traces";

pub struct Folder {
    pub path: PathBuf,
    /// Holds the new traces, if any are to be written.
    drafts: Option<Scratch>,
}

impl Folder {
    pub fn new(path: &Path, has_traces: bool) -> Result<Self> {
        let traces = path.join(TRACES);
        remove_abandoned(&traces);
        let make = || fs::create_dir_all(&traces).and_then(|()| Scratch::inside(&traces));
        let drafts =
            has_traces.then(make).transpose().map_err(|error| unwritable(&traces, error))?;
        Ok(Self { path: path.into(), drafts })
    }

    /// A lost run has none.
    pub fn write_trace(&self, run: &Run) -> Result<()> {
        let (Some(drafts), name) =
            (self.drafts.as_ref().filter(|_| !run.is_lost), files::trace_name(run))
        else {
            return Ok(());
        };
        let written = fs::write(drafts.join(&name), files::trace(&run.trace.samples));
        written.map_err(|error| unwritable(&self.path.join(TRACES).join(name), error))
    }

    /// Removes all that an earlier run wrote.
    pub fn clear(self) -> Result<()> {
        let is_summary = |text: &str| text.starts_with(&files::summary_header(&[]));
        remove_own(&self.path.join(SUMMARY), is_summary).map_err(|e| unwritable(&self.path, e))?;
        self.finish(false, false, false)
    }

    /// Puts the new traces in place, and removes what an earlier run wrote and this one did not.
    pub fn finish(self, has_report: bool, has_coverage: bool, has_record: bool) -> Result<()> {
        let traces = self.path.join(TRACES);
        let tidy = || -> io::Result<()> {
            if !has_report {
                remove_own(&self.path.join(html::FILE_NAME), html::is_report)?;
            }
            let tables = [
                (has_coverage, COVERAGE, files::COVERAGE_HEADER),
                (has_record, RECORD, record::CSV_HEADER),
            ];
            for (_, name, header) in tables.into_iter().filter(|(is_new, ..)| !is_new) {
                remove_own(&self.path.join(name), |text| text.starts_with(header))?;
            }
            for entry in fs::read_dir(&traces).into_iter().flatten() {
                let entry = entry?;
                if files::is_trace_name(&entry.file_name().to_string_lossy()) {
                    remove_own(&entry.path(), |text| text.starts_with(files::TRACE_START))?;
                }
            }
            let drafts = self.drafts.as_ref().map(|drafts| fs::read_dir(drafts.join("")));
            for entry in drafts.transpose()?.into_iter().flatten() {
                let entry = entry?;
                if files::is_trace_name(&entry.file_name().to_string_lossy()) {
                    fs::rename(entry.path(), traces.join(entry.file_name()))?;
                }
            }
            Ok(())
        };
        tidy().map_err(|error| unwritable(&self.path, error))
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        self.drafts = None;
        // This fails, as it should, unless the folder is empty.
        let _ = fs::remove_dir(self.path.join(TRACES));
    }
}

/// Whether the start of the file at `path` has the `mark` which shows that this program wrote it.
pub fn is_own(path: &Path, mark: impl Fn(&str) -> bool) -> bool {
    let mut start = Vec::new();
    let is_read = path.is_file()
        && File::open(path).and_then(|file| file.take(1024).read_to_end(&mut start)).is_ok();
    is_read && mark(&String::from_utf8_lossy(&start))
}

pub fn remove_own(path: &Path, mark: impl Fn(&str) -> bool) -> io::Result<()> {
    if is_own(path, mark) { fs::remove_file(path) } else { Ok(()) }
}
