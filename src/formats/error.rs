//! The error of every reader, and helpers for its wording.

use std::fmt;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

/// Characters of a user's text that a message repeats.
const EXCERPT_LENGTH: usize = 60;

/// Why a file cannot be used. Shown as `file:line: cause`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Error {
    #[serde(with = "super::os_path")]
    pub file: PathBuf,
    /// Counted from 1.
    pub line: Option<usize>,
    pub cause: String,
    /// What else is wrong. Each is shown on a line of its own.
    pub further: Vec<Error>,
}

pub type Result<T> = std::result::Result<T, Error>;

impl Error {
    /// A fault of the file as a whole.
    pub fn new(path: impl AsRef<Path>, cause: impl fmt::Display) -> Self {
        Self {
            file: path.as_ref().to_owned(),
            line: None,
            cause: cause.to_string(),
            further: Vec::new(),
        }
    }

    /// A fault in one line, counted from 1.
    pub fn at(path: impl AsRef<Path>, line: usize, cause: impl fmt::Display) -> Self {
        Self { line: Some(line), ..Self::new(path, cause) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", printable(&self.file.to_string_lossy()))?;
        if let Some(line) = self.line {
            write!(f, ":{line}")?;
        }
        write!(f, ": {}", printable(&self.cause))?;
        self.further.iter().try_for_each(|error| write!(f, "\n       {error}"))
    }
}

impl std::error::Error for Error {}

/// Makes room for `more` items, or gives the cause. Growing as usual would abort the program.
pub fn reserve<T>(items: &mut Vec<T>, more: usize) -> std::result::Result<(), &'static str> {
    if items.capacity() - items.len() >= more {
        return Ok(());
    }
    // Doubling would claim much more than a large file needs.
    let grown = items.try_reserve_exact(more.max(items.len() / 8));
    grown.map_err(|_| "the memory is used up here; split the file")
}

/// Like `1 row` or `3 rows`.
pub fn counted<N: fmt::Display + PartialEq + From<u8>>(count: N, noun: &str) -> String {
    format!("{count} {noun}{}", if count == N::from(1) { "" } else { "s" })
}

/// `text` with its control characters spelled out, so that it cannot steer a terminal.
pub fn printable(text: &str) -> String {
    let mut shown = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    shown
}

/// The start of `text`, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    match text.char_indices().nth(EXCERPT_LENGTH) {
        Some((end, _)) => format!("{}...", printable(&text[..end])),
        None => printable(text),
    }
}

/// The candidate that `word` most likely is a mistyping of, if any is near enough.
pub fn nearest<'a, S>(word: &str, candidates: impl IntoIterator<Item = &'a S>) -> Option<&'a str>
where
    S: AsRef<str> + ?Sized + 'a,
{
    let word = excerpt(word).to_lowercase();
    let tolerance = (word.chars().count() / 3).max(1);
    let distance = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        // `rho` is near `funnel.rho`.
        if candidate.rsplit_once('.').is_some_and(|(_, l)| l == word) {
            return 1;
        }
        strsim::osa_distance(&word, &candidate)
    };
    candidates
        .into_iter()
        .map(|candidate| (distance(candidate.as_ref()), candidate.as_ref()))
        .filter(|&(distance, _)| distance <= tolerance)
        .min_by_key(|&(distance, _)| distance)
        .map(|(_, candidate)| candidate)
}
