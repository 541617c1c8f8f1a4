//! The cases of a search: which failures are worth shrinking, their folder and their report.

use std::fs;
use std::path::{Path, PathBuf};

use super::file;
use super::kind::{Kind, sentence};
use super::shrink::Shrinker;
use super::space::Space;
use super::trial::{Goal, Judged, SEED, Trial};
use crate::cli::check::requirements;
use crate::cli::folder::{self, Folder};
use crate::cli::output;
use crate::cli::results::{self, Results, Wanted};
use crate::cli::study::Case;
use crate::formats::{Draft, Error, Lock, Result, unwritable, write_atomic};
use crate::report::finding::Verdict;
use crate::report::html;
use crate::sim::batch;
use crate::sim::scenario::{self, CourseCache, Scenario};

/// Failures without a new trouble mostly shrink to a kind that is known. So many may do that, and
/// one more for each so many runs.
const REPEATS: (u64, u64) = (24, 30);
/// Failures are shrunk so many at a time.
const TOGETHER: usize = 8;

pub struct Cases<'a> {
    space: &'a Space<'a>,
    folder: &'a Path,
    most: usize,
    /// The kind of each case, and the limits that it breaks.
    kept: Vec<(Kind, Vec<Goal>)>,
    repeats: u64,
    _claim: Lock,
}

impl<'a> Cases<'a> {
    /// Checks that `folder` can be written, and that nothing of the user's would be lost there.
    pub fn new(space: &'a Space<'a>, folder: &'a Path, most: usize) -> Result<Self> {
        let _claim = output::claim(folder, &[folder::SUMMARY, html::FILE_NAME])?;
        let cases = Self { space, folder, most, kept: Vec::new(), repeats: 0, _claim };
        drop(Draft::new(&cases.path(1), "")?);
        let inputs: Vec<_> =
            space.study.entries.iter().flat_map(|e| e.input.canonicalize()).collect();
        for path in cases.files() {
            // A case with a baseline is in use as a test.
            if !folder::is_own(&path, file::is_case)
                || path.with_extension("baseline.csv").exists()
                || path.canonicalize().is_ok_and(|p| inputs.contains(&p))
            {
                return Err(Error::new(path, "would be replaced by a case; choose another --out"));
            }
        }
        Ok(cases)
    }

    pub fn len(&self) -> usize {
        self.kept.len()
    }

    pub fn is_full(&self) -> bool {
        self.len() >= self.most
    }

    pub fn path(&self, number: usize) -> PathBuf {
        self.folder.join(format!("case-{number}.toml"))
    }

    /// The command that repeats the case at `path`.
    pub fn command(&self, path: &Path) -> String {
        let quoted = |path: &Path| match path.display().to_string() {
            text if text.contains(' ') => format!("\"{text}\""),
            text => text,
        };
        let fmu =
            self.space.study.selection.fmu.as_ref().map(|fmu| format!(" --fmu {}", quoted(fmu)));
        format!("funnel check {}{}", quoted(path), fmu.unwrap_or_default())
    }

    /// Whether one of the troubles of `trial` is already known to break `goal`.
    pub fn has(&self, trial: &Trial, goal: Goal) -> bool {
        let kind = Kind::of_troubles(trial);
        !kind.is_empty() && self.covers(&kind, goal)
    }

    /// Whether `kind` only adds to one that is kept, and adds no part of the world that none has.
    fn covers(&self, kind: &Kind, goal: Goal) -> bool {
        let kept =
            || self.kept.iter().filter(|(_, goals)| goals.contains(&goal)).map(|(kept, _)| kept);
        kept().any(|kept| kept.covers(kind))
            && kind.parts().all(|part| kept().flat_map(Kind::parts).any(|known| known == part))
    }

    /// Shrinks `failures`, each with the number of its run, and writes and announces those of a new kind.
    pub fn add(&mut self, failures: &[(u64, Judged)], announce: impl Fn(&str)) -> Result<()> {
        let all = failures
            .iter()
            .flat_map(|(run, judged)| judged.broken().map(move |s| (*run, judged, s.goal)));
        let mut rest = all.peekable();
        while rest.peek().is_some() && !self.is_full() {
            let new = rest.by_ref().filter(|&(_, judged, goal)| !self.has(&judged.trial, goal));
            let jobs: Vec<_> = new.take(TOGETHER.min(self.most - self.len())).collect();
            let work = |(run, judged, goal)| {
                Ok(self.shrink(run, judged, goal).map(|small| (run, small, goal)))
            };
            let mut shrunk = Vec::new();
            batch::run(self.space.study.threads(), jobs.into_iter(), work, |small| {
                shrunk.extend(small);
                Ok(())
            })?;
            for (run, (judged, goals), goal) in shrunk {
                let kind = Kind::of(&judged.trial);
                let Some(score) = judged.breach(goal).filter(|_| !self.covers(&kind, goal)) else {
                    self.repeats += 1;
                    continue;
                };
                if self.kept.is_empty() {
                    self.clear()?;
                }
                let name = (self.space.subjects.len() > 1).then(|| judged.scenario.name());
                let (path, sentence) =
                    (self.path(self.len() + 1), sentence(name, &judged.trial, score));
                let demand = &self.space.subjects[judged.trial.subject].demands[goal.0];
                let command = self.command(path.file_name().unwrap_or_default().as_ref());
                write_atomic(&path, file::text(&judged, demand, &sentence, &command, self.folder))?;
                announce(&format!("{}, from run {run}: {sentence}", path.display()));
                self.kept.push((kind, goals));
            }
        }
        Ok(())
    }

    /// The failure made small, with each limit that it breaks then. It stops early at a known kind.
    fn shrink(&self, run: u64, judged: &Judged, goal: Goal) -> Option<(Judged, Vec<Goal>)> {
        let mut shrinker = Shrinker::new(self.space, judged.clone(), goal);
        let trial = &shrinker.judged.trial;
        let is_first =
            !self.kept.iter().any(|(kind, goals)| kind.is_of(trial) && goals.contains(&goal));
        let is_promising = is_first || !Kind::of_troubles(trial).is_empty();
        if !is_promising && self.repeats >= REPEATS.0 + run / REPEATS.1 {
            return None;
        }
        shrinker.reset_parts();
        if self.covers(&Kind::of(&shrinker.judged.trial), goal) {
            return Some((shrinker.judged, Vec::new()));
        }
        let small = shrinker.finish();
        let all = self.space.judge(small.trial.clone(), None);
        let goals = all.map_or(vec![goal], |all| all.broken().map(|score| score.goal).collect());
        Some((small, goals))
    }

    /// The files that are named like cases.
    fn files(&self) -> Vec<PathBuf> {
        let is_case = |path: &PathBuf| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let number = name.strip_prefix("case-").and_then(|rest| rest.strip_suffix(".toml"));
            number.is_some_and(|number| number.parse::<u16>().is_ok())
        };
        let entries = fs::read_dir(self.folder).into_iter().flatten().flatten();
        entries.map(|entry| entry.path()).filter(is_case).collect()
    }

    /// Removes what an earlier search wrote.
    fn clear(&self) -> Result<()> {
        let removed =
            self.files().iter().try_for_each(|path| folder::remove_own(path, file::is_case));
        removed.map_err(|error| unwritable(self.folder, error))?;
        Folder::new(self.folder, false)?.clear()
    }

    /// Drives the cases from their files, as `funnel check` will, and writes the report on them.
    pub fn report(&self, headline: &str) -> Result<()> {
        if self.kept.is_empty() {
            return self.clear();
        }
        let (study, courses) = (self.space.study, CourseCache::default());
        let case = |number| {
            let scenario =
                Scenario::new(scenario::load(&self.path(number), &[])?.remove(0), &courses)?;
            Ok(Case {
                planners: study.simulator.planners(&scenario, None)?,
                seeds: SEED..SEED + 1,
                scenario,
            })
        };
        let cases = (1..=self.len()).map(case).collect::<Result<Vec<_>>>()?;
        let wanted = Wanted {
            command: "falsify",
            figures: true,
            coverage: false,
            plotted: &[],
            search: Some(headline),
        };
        let mut results = Results::new(self.folder, &cases, wanted, &[])?;
        let runs = results::gather(study, &cases, Some(&mut results))?;

        let mut findings = Vec::new();
        for (Case { scenario, .. }, runs) in cases.iter().zip(runs) {
            let all =
                requirements::judge(scenario.name(), scenario.settings.require.iter(), &[runs]);
            match all.into_iter().find(|finding| finding.verdict == Verdict::Failed) {
                Some(mut finding) => {
                    finding.details = vec![scenario.settings.description.clone()];
                    findings.push(finding);
                }
                None => log::warn!("{} passed when it was driven again", scenario.name()),
            }
        }
        results.finish(study, &findings, None).map(drop)
    }
}
