//! Tries the options that a refusal suggests, so that it shows only those that work on the file.

use std::ops::Range;

use super::columns::{Names, UNKNOWN, option};
use crate::formats::{Error, Result};

/// The most refusals in a row that one suggestion must get past.
const MAX_STEPS: usize = 5;
/// The words that lead up to the options are no longer than this, in bytes.
const LEAD_IN: usize = 48;

/// Options that go together: our names, and what each is given.
type Options = Vec<(String, String)>;

/// What `read` makes of `names`. If it refuses, each suggestion is completed until it works, or is dropped.
pub fn vetted<T>(names: &Names, read: impl Fn(&Names) -> Result<T>) -> Result<T> {
    vetted_with(names, read, |_| None)
}

/// The same, where what was read may still need `more`: an option that is not about columns.
pub fn vetted_with<T>(
    names: &Names,
    read: impl Fn(&Names) -> Result<T>,
    more: impl Fn(&T) -> Option<&'static str>,
) -> Result<T> {
    let mut error = match read(names) {
        Err(error) => error,
        done => return done,
    };
    let suggested = suggestions(&error.cause, names.key);
    let is_blank = |options: &Options| options.iter().any(|(_, value)| value.contains(UNKNOWN));
    let tried = suggested.iter().filter(|(_, options)| !is_blank(options));
    let tried: Vec<_> =
        tried.map(|(_, options)| follow(options.clone(), names, &read, MAX_STEPS)).collect();
    let words = |options: &Options| {
        let words = options.iter().map(|(column, value)| option(names.key, column, value));
        words.collect::<Vec<_>>().join(" ")
    };
    let whole = |(options, found): &(Options, T)| match more(found) {
        Some(more) => format!("{} {more}", words(options)),
        None => words(options),
    };
    let mut good: Vec<_> = tried.iter().flatten().map(whole).collect();
    if good.len() == suggested.len() {
        for ((place, _), words) in suggested.into_iter().zip(good).rev() {
            error.cause.replace_range(place, &words);
        }
    } else if let Some(first) = tried.first() {
        good.dedup();
        if good.is_empty() {
            let blanks = suggested.iter().map(|(_, options)| options).filter(|o| is_blank(o));
            good.extend(blanks.map(words));
        }
        error.cause.truncate(suggested[0].0.start);
        error.cause += &good.join(", or ");
        if good.is_empty() {
            drop_lead_in(&mut error.cause);
            let other =
                first.as_ref().err().cloned().filter(|next| !next.cause.starts_with(&error.cause));
            error.further.extend(other.map(|next| without_options(next, names.key)));
        }
    }
    Err(error)
}

/// `options`, with those that the refusals after them ask for, and what they read; or the refusal that none gets past.
fn follow<T>(
    options: Options,
    names: &Names,
    read: &impl Fn(&Names) -> Result<T>,
    steps: usize,
) -> Result<(Options, T)> {
    let mut given = names.clone();
    given.given.extend(options.iter().cloned());
    let error = match read(&given) {
        Ok(found) => return Ok((options, found)),
        Err(error) => error,
    };
    let mut next = suggestions(&error.cause, names.key).into_iter().filter(|_| steps > 0);
    let found = next.find_map(|(_, more)| {
        // A column, or a cell, is named once.
        let stays = |old: &(String, String)| more.iter().all(|n| n.0 != old.0 && n.1 != old.1);
        let all = options.iter().filter(|old| stays(old)).chain(&more).cloned().collect();
        follow(all, names, read, steps - 1).ok()
    });
    found.ok_or(error)
}

/// The runs of options in `cause`, with their places.
fn suggestions(cause: &str, key: &'static str) -> Vec<(Range<usize>, Options)> {
    let opening = option(key, "", "");
    let opening = opening.trim_end_matches(['=', '"']).to_owned();
    let mut runs: Vec<(Range<usize>, Options)> = Vec::new();
    for (start, _) in cause.match_indices(&opening) {
        let rest = &cause[start + opening.len()..];
        let inside = rest.strip_prefix('"').unwrap_or(rest);
        let Some((text, after)) = inside.split_once('"') else { continue };
        let Some((column, value)) = text.split_once('=') else { continue };
        let (pair, end) = ((column.into(), value.into()), cause.len() - after.len());
        match runs.last_mut().filter(|(place, _)| place.end + 1 == start) {
            Some((place, options)) => {
                place.end = end;
                options.push(pair);
            }
            None => runs.push((start..end, vec![pair])),
        }
    }
    runs
}

/// Takes off the end of `cause`, such as `, or as in `.
fn drop_lead_in(cause: &mut String) {
    let clause = [", or ", "; "].into_iter().filter_map(|mark| cause.rfind(mark)).max();
    let clause = clause.filter(|start| cause.len() - start < LEAD_IN);
    cause.truncate(clause.unwrap_or(cause.trim_end_matches([':', ' ']).len()));
}

fn without_options(mut error: Error, key: &'static str) -> Error {
    if let Some((place, _)) = suggestions(&error.cause, key).first() {
        error.cause.truncate(place.start);
        drop_lead_in(&mut error.cause);
    }
    Error { cause: format!("read in the likeliest way: {}", error.cause), ..error }
}
