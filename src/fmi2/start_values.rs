//! Start values of a user's choice, which a tuned FMU holds in its XML and in a resource file.
//!
//! The last eight digits of such an FMU's GUID are that file's checksum. So the binary knows from
//! `fmi2Instantiate` whether it needs the file, and that the file is the one that the XML describes.

use std::fs::File;
use std::io::Read;
use std::path::PathBuf;

use percent_encoding::percent_decode_str;

use super::model_description::{guid, guid_as};
use super::variant::Variant;
use crate::component::Result;
use crate::planner::interface::config::{Config, PARAMETERS};
use crate::planner::interface::table::{Name, Short};

/// The file's name under `resources`. Each of its lines is `NAME = VALUE # BITS`. The library reads the
/// value's bits, since a parser of decimals would take a fiftieth of it.
pub const FILE_NAME: &str = "start-values.txt";
/// No more of it is read.
const MAX_BYTES: u64 = 1 << 16;
/// The length of the GUID's end, with its brace, that holds the checksum.
const TAIL: usize = 9;

/// The text of the file that turns the usual start values of `variant` into `config`.
pub fn to_text(variant: Variant, config: &Config) -> String {
    let (mut own, mut usual) = (config.clone(), variant.start(Config::default()));
    let mut text = String::new();
    for field in PARAMETERS {
        let (own, usual) = ((field.scalars)(&mut own), (field.scalars)(&mut usual));
        for index in (0..own.count()).filter(|&index| own.get(index) != usual.get(index)) {
            let (name, value) = (Name(field.name, index), own.get(index));
            text += &format!("{name} = {} # {:016x}\n", Short(value), value.to_bits());
        }
    }
    text
}

/// The usual start values with these in their place, but with the source of `variant`. True is 1.
/// The error names the parameter that the planner cannot work with.
pub fn config<'a>(
    variant: Variant,
    values: impl IntoIterator<Item = (&'a str, f64)>,
) -> Result<Config> {
    let mut config = Config::default();
    for (name, value) in values {
        let found = PARAMETERS.iter().find_map(|field| {
            let mut indices = 0..(field.scalars)(&mut config).count();
            Some((field, indices.find(|&index| Name(field.name, index).to_string() == name)?))
        });
        let (field, index) = found.ok_or_else(|| format!("there is no parameter {name}"))?;
        (field.scalars)(&mut config).set(index, value);
    }
    let mut config = variant.start(config);
    config.check().map_err(|error| error.to_string())?;
    Ok(config)
}

/// The GUID of the FMU whose file holds `text`, and whose GUID would be `usual` without one.
pub fn guid_of(usual: String, text: &[u8]) -> String {
    match text.is_empty() {
        true => usual,
        false => format!(
            "{}{:08x}}}",
            &usual[..usual.len() - TAIL],
            crate::component::snapshot::CRC.checksum(text)
        ),
    }
}

/// The variant and the start values of the FMU with the GUID `given`, whose resources are at the URI `location`.
pub fn find(given: &str, location: Option<&str>) -> Result<(Variant, Config)> {
    let (full, lower) = (guid(), given.to_ascii_lowercase());
    let fits = |variant: &Variant| {
        lower.len() == full.len()
            && lower.starts_with(&guid_as(&full, *variant)[..full.len() - TAIL])
    };
    let variant = Variant::ALL.into_iter().find(fits);
    let variant = variant.ok_or_else(|| format!("the GUID is {given:?}; expected {full}"))?;
    let usual = guid_as(&full, variant);
    if lower == usual {
        return Ok((variant, variant.start(Config::default())));
    }
    let fail = |cause: &str| {
        format!(
            "the start values that were packed with the GUID {given} cannot be applied: {cause}"
        )
    };
    let location = location.ok_or_else(|| fail("the importer gave no fmuResourceLocation"))?;
    let text = folders(location).find_map(|folder| {
        let mut text = String::new();
        File::open(folder.join(FILE_NAME)).ok()?.take(MAX_BYTES).read_to_string(&mut text).ok()?;
        Some(text)
    });
    let text = text.ok_or_else(|| fail(&format!("{FILE_NAME} cannot be read in {location}")))?;
    if guid_of(usual, text.as_bytes()) != lower {
        return Err(fail(&format!("{FILE_NAME} in {location} has changed; pack the FMU again")));
    }
    fn value(line: &str) -> Option<(&str, f64)> {
        let mut words = line.split_ascii_whitespace();
        Some((words.next()?, f64::from_bits(u64::from_str_radix(words.last()?, 16).ok()?)))
    }
    let config = config(variant, text.lines().filter_map(value));
    config.map(|config| (variant, config)).map_err(|cause| fail(&cause))
}

/// The folders that `location` may mean. Importers write one to three slashes after `file:` or give
/// a plain path, not all of them escape it, and some name the FMU's root.
fn folders(location: &str) -> impl Iterator<Item = PathBuf> {
    let path = match location.split_at_checked("file:".len()) {
        Some((scheme, rest)) if scheme.eq_ignore_ascii_case("file:") => rest,
        _ => location,
    };
    let path = path.strip_prefix("//localhost").filter(|p| p.starts_with('/')).unwrap_or(path);
    let bare = path.trim_start_matches('/');
    let has_drive = cfg!(windows) && bare.get(1..2) == Some(":");
    let path = if has_drive { bare } else { path };
    let spellings = [percent_decode_str(path).decode_utf8_lossy().into_owned(), path.into()];
    spellings.into_iter().map(PathBuf::from).flat_map(|path| [path.clone(), path.join("resources")])
}
