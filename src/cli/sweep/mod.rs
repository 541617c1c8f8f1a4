//! `funnel sweep` and `funnel merge`.
//!
//! The runs of a sweep have a fixed order: by scenario, point, planner and seed. A shard takes
//! every N-th and writes its rows in that order, so the count of rows says where to resume, and
//! taking a row from each shard in turn restores the whole.

mod grid;
mod merge;
mod part;
mod survey;

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::Args;

use super::check::start_values::StartValues;
use super::folder::SUMMARY;
use super::study::{self, Case, Selection, Study};
use super::{idle, output, remarks, say};
use crate::formats::{Lock, Result, printable, write_atomic};
use crate::report::{files, html};
use crate::sim::metrics::trace::Detail;
use crate::sim::scenario::Document;
use crate::sim::{batch, interrupt};
use grid::Grid;
use merge::{MEANS, Parts};
use part::{Manifest, Part, Shard};

const DEFAULT_FOLDER: &str = "results/sweep";

#[derive(Args)]
pub struct Options {
    #[command(flatten)]
    selection: Selection,
    /// An axis of the grid: a name as for --set, with A,B,C or FROM:TO:COUNT or FROM:TO:COUNT:log
    #[arg(long = "vary", value_name = "NAME=VALUES", value_parser = study::pair)]
    varied: Vec<(String, String)>,
    /// Do only the I-th of N shares, counted from 1; `funnel merge` joins them
    #[arg(long, value_name = "I/N", default_value = "1/1")]
    shard: Shard,
    /// The folder for the results. A sweep that it holds is resumed
    #[arg(long, value_name = "DIR", default_value = DEFAULT_FOLDER)]
    out: PathBuf,
    /// Discard the runs that the folder holds of this shard
    #[arg(long)]
    restart: bool,
}

#[derive(Args)]
pub struct MergeOptions {
    /// The folders that hold the shards
    #[arg(value_name = "DIR", default_value = DEFAULT_FOLDER)]
    folders: Vec<PathBuf>,
    /// The folder for the results [default: the first DIR]
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
}

struct Sweep<'a> {
    study: Study<'a>,
    grid: Grid,
}

/// One run: a case with its point's values, the index of a planner, and a seed.
type Job = (Arc<(Case, Vec<String>)>, usize, u64);

/// Returns whether each FMU ran to the end.
pub fn execute(options: &Options) -> Result<bool> {
    let axes: Vec<_> = options.varied.iter().map(|(name, _)| name.clone()).collect();
    let study = Study::open(&options.selection, options.selection.fmu.as_deref(), &axes)?;
    let grid = Grid::new(&options.varied, study.simulator.fmu.description())?;
    let sweep = Sweep { study, grid };
    let (runs, checksum) = sweep.survey()?;
    let manifest = Manifest {
        format: part::FORMAT,
        sweep: checksum,
        fmu: sweep.study.simulator.fmu.checksum()?,
        packed: Some(crc32fast::hash(
            StartValues::of(&sweep.study.simulator).packed.to_cell().as_bytes(),
        )),
        runs,
        axes,
        shard: options.shard,
    };

    // Shards may share a folder, since each has a file of its own.
    let _claim = (options.shard.count == 1).then(|| claim(&options.out)).transpose()?;
    let mut part = Part::open(&options.out, &manifest, options.restart)?;
    let share = options.shard.share(runs);
    if part.rows > 0 {
        log::info!("Resuming after {} of {share} runs", part.rows);
    }
    sweep.fill(&mut part, options.shard, share).inspect_err(|_| {
        log::info!("{} of {share} runs are saved; the same command resumes", part.rows);
    })?;
    drop(part);
    let ends = [0, sweep.grid.points - 1];
    idle::point_out(&sweep.study, |document| {
        ends.map(|point| sweep.grid.apply(point, document.clone()).0).into()
    })?;

    let Shard { index, count } = options.shard;
    if count == 1 {
        return conclude(&Parts::new(&[manifest.path(&options.out)])?, &options.out);
    }
    say(format_args!(
        "Shard {index}/{count} has its {share} runs; `funnel merge` joins the shards"
    ));
    is_whole(&manifest.path(&options.out).with_extension("csv"))
}

/// Returns whether each FMU ran to the end.
pub fn merge(options: &MergeOptions) -> Result<bool> {
    let folder = options.out.as_ref().unwrap_or(&options.folders[0]);
    let (parts, _claim) = (Parts::find(&options.folders)?, claim(folder)?);
    conclude(&parts, folder)
}

/// Claims `folder` for the joined results, and checks that they can be written.
fn claim(folder: &Path) -> Result<Lock> {
    output::claim(folder, &[SUMMARY, MEANS, html::FILE_NAME])
}

/// Whether no FMU has failed in the rows at `path`. If one has, it says so.
fn is_whole(path: &Path) -> Result<bool> {
    Ok(part::failures(path)?.inspect(|sentence| say(printable(sentence))).is_none())
}

fn conclude(parts: &Parts, folder: &Path) -> Result<bool> {
    let overview = parts.merge(folder)?;
    let page = folder.join(html::FILE_NAME);
    write_atomic(&page, html::sweep_page(&overview))?;
    say(overview.to_table());
    let is_whole = is_whole(&folder.join(SUMMARY))?;
    let (runs, folder) = (overview.runs, folder.display());
    say(printable(&format!("The results of {runs} runs are in {folder}")));
    say(printable(&format!("Open {} for the figures", page.display())));
    Ok(is_whole)
}

impl Sweep<'_> {
    /// The number of pairs of a scenario and a point.
    fn cells(&self) -> u64 {
        self.study.entries.len() as u64 * self.grid.points
    }

    /// The scenario of one such pair, and the point's values.
    fn cell(&self, index: u64) -> (Document, Vec<String>) {
        let document = &self.study.entries[(index / self.grid.points) as usize].document;
        self.grid.apply(index % self.grid.points, document.clone())
    }

    /// The runs of one such pair.
    fn jobs(&self, index: u64) -> impl Iterator<Item = Result<Job>> + use<> {
        let (document, point) = self.cell(index);
        let (cell, error) = match self.study.case(document) {
            Ok(case) => (Some(Arc::new((case, point))), None),
            Err(error) => (None, Some(Err(error))),
        };
        let jobs = cell.into_iter().flat_map(|cell| {
            let seeds = cell.0.seeds.clone();
            let planners = 0..cell.0.planners.len();
            let pairs = planners.flat_map(move |p| seeds.clone().map(move |seed| (p, seed)));
            pairs.map(move |(planner, seed)| Ok((cell.clone(), planner, seed)))
        });
        jobs.chain(error)
    }

    /// Does those of the `share` runs of `shard` that `part` lacks.
    fn fill(&self, part: &mut Part, shard: Shard, share: u64) -> Result<()> {
        let first = (part.rows.saturating_mul(shard.count)).saturating_add(shard.index - 1);
        let jobs = (0..self.cells()).flat_map(|index| self.jobs(index)).zip(0_u64..);
        let is_due = |run: u64| run >= first && run % shard.count == shard.index - 1;
        // An error is never skipped: it would shift the runs behind it.
        let jobs = jobs.filter(|(job, run)| job.is_err() || is_due(*run));
        let work = |(job, _): (Result<Job>, u64)| {
            interrupt::check()?;
            let (cell, planner, seed) = job?;
            let (case, point) = &*cell;
            let run = self.study.workers.run(
                &case.scenario,
                &case.planners[planner],
                seed,
                Detail::Metrics,
            )?;
            if let Some(failure) = &run.failure {
                log::warn!(
                    "{} failed in {} at {point:?}, seed {seed}: {failure}",
                    run.planner,
                    run.scenario
                );
            }
            Ok(files::summary_cells(&run, point))
        };

        let bar = remarks::progress_bar(share).with_position(part.rows);
        bar.reset_eta();
        let done = batch::run(self.study.threads(), jobs, work, |row| {
            bar.inc(1);
            part.append(&row)
        });
        bar.finish_and_clear();
        done
    }
}
