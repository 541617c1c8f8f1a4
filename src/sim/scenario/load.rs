//! From an input of the command line to the scenarios that it stands for.

use std::io::Read;
use std::path::Path;
use std::sync::Arc;

use toml::Value;

use super::bundled;
use super::document::{Document, flatten, plain};
use super::layer::Layer;
use super::sources::{Format, extension};
use crate::formats::trace::Trace;
use crate::formats::{self, Error, Kind, Result};
use crate::sim::settings::FORMAT;

/// The longest chain of `extends`.
const MAX_DEPTH: usize = 8;
/// The most scenarios that one file may stand for.
const MAX_CASES: usize = 1000;
/// Extensions under which tools save tables, among other things.
const TEXT_TABLES: [&str; 3] = ["txt", "dat", "tab"];
const UNKNOWN_KIND: &str = "is a file of an unknown kind; known are scenarios (.toml), OpenDRIVE maps \
    (.xodr, .xodrz), tracks (.gpx), tables (.csv, .tsv, .txt) and the folders of drives";

/// The scenarios of a TOML file, a drive's folder, a road file or a bundled scenario's name.
///
/// A file's `[vary]` table does not vary the keys in `fixed`.
pub fn load(input: &Path, fixed: &[&str]) -> Result<Vec<Document>> {
    if let Some((name, text)) = bundled::find(input) {
        return cases(name, Layer::parse(input, text.into())?, (fixed, &[]));
    }
    let name = name_of(input);
    let road_key = match extension(input).as_str() {
        _ if input.is_dir() => "drive",
        _ if Format::of(input).is_some() => "file",
        // A scenario may have any name.
        extension => match read(input) {
            Ok(layer) => return cases(&name, layer, (fixed, &[])),
            Err(error) if extension == "toml" || !is_readable(input) => return Err(error),
            Err(_) if TEXT_TABLES.contains(&extension) => "file",
            Err(_) => {
                let mut start = Vec::new();
                _ = std::fs::File::open(input)
                    .and_then(|file| file.take(8).read_to_end(&mut start));
                formats::refuse_measurement(input, &start)?;
                let is_trace = Trace::is_one(input);
                return Err(Error::new(
                    input,
                    if is_trace {
                        "is an OSI trace, which `funnel replay` takes"
                    } else {
                        UNKNOWN_KIND
                    },
                ));
            }
        },
    };
    let Some(path) = input.to_str() else {
        return Err(Error::new(input, "the path is not valid Unicode"));
    };
    let layer = Layer::single(input, &["road", road_key], path.into());
    let points = Layer::single(input, &["perception", "follow_speed"], true.into());
    let document = Document::new(&name, layer.into());
    Ok(vec![if input.is_dir() { document } else { document.with(points.into()) }])
}

fn is_readable(path: &Path) -> bool {
    path.is_file() && std::fs::File::open(path).is_ok()
}

fn name_of(path: &Path) -> String {
    let name = match path.is_dir() {
        true => path.canonicalize().ok().and_then(|p| p.file_name().map(Into::into)),
        false if extension(path) == "gz" => return name_of(&path.with_extension("")),
        false => path.file_stem().map(std::ffi::OsString::from),
    };
    name.map_or("scenario".into(), |name| name.to_string_lossy().into())
}

fn read(path: &Path) -> Result<Layer> {
    if path.exists() {
        return Layer::parse(path, formats::read_text(path, Kind::Scenario)?);
    }
    let cause = match formats::nearest(&path.to_string_lossy(), bundled::names()) {
        Some(nearest) => format!("no such file; did you mean the bundled scenario `{nearest}`?"),
        None => "no such file, folder or bundled scenario".into(),
    };
    Err(Error::new(path, cause))
}

/// What lies on top of a layer: the keys of the command line, and the files that extend it.
type Above<'a> = (&'a [&'a str], &'a [Arc<Layer>]);

fn cases(name: &str, layer: Layer, above @ (fixed, heirs): Above) -> Result<Vec<Document>> {
    check_format(&layer)?;
    let layer = Arc::new(layer);
    let mut documents = extend(name, &layer, above)?;
    let axes = match layer.table.get("vary") {
        None => Vec::new(),
        Some(Value::Table(axes)) => flatten(axes),
        Some(_) => return Err(layer.error("vary", "vary must be a table of lists")),
    };
    let yields = match layer.table.get("vary_unless_set").map(Value::as_bool) {
        Some(None) => {
            return Err(layer.error("vary_unless_set", "vary_unless_set is true or false"));
        }
        given => given.flatten().unwrap_or(false),
    };
    let inherited = heirs.iter().flat_map(|heir| flatten(&heir.table)).map(|(name, _)| name);
    let set: Vec<_> = inherited.chain(fixed.iter().map(|&name| name.into())).collect();
    for (key, values) in axes {
        let is_fixed = |name: &&str| *name == key || key.strip_prefix("parameters.") == Some(name);
        let is_set = |name: &String| match name.trim_start_matches("vary.") {
            "plant.kind" => key == *name || key == "plant.preset",
            "events" => key.starts_with("events."),
            name => name == key,
        };
        if !(fixed.iter().any(is_fixed) || (yields && set.iter().any(is_set))) {
            documents = vary(&documents, &layer, &key, values)?;
        }
    }
    Ok(documents)
}

fn check_format(layer: &Layer) -> Result<()> {
    match layer.table.get("format") {
        None | Some(Value::Integer(FORMAT)) => Ok(()),
        Some(other) => {
            let cause = format!("format is {other}, but this version reads `format = {FORMAT}`");
            Err(layer.error("format", cause))
        }
    }
}

/// `layer` on top of each scenario that it extends.
fn extend(name: &str, layer: &Arc<Layer>, (fixed, heirs): Above) -> Result<Vec<Document>> {
    let fail = |cause: &str| layer.error("extends", cause);
    let bases = match layer.table.get("extends") {
        None => return Ok(vec![Document::new(name, layer.clone())]),
        Some(_) if heirs.len() == MAX_DEPTH => return Err(fail("the scenario extends itself")),
        Some(Value::Array(bases)) if !bases.is_empty() => bases.as_slice(),
        Some(base) => std::slice::from_ref(base),
    };
    let (mut documents, heirs) = (Vec::new(), [heirs, std::slice::from_ref(layer)].concat());
    for base in bases {
        let base = base.as_str();
        let base = base.ok_or_else(|| fail("extends takes a scenario or a list of them"))?;
        let base_layer = match bundled::text(base) {
            Some(text) => Layer::parse(&bundled::path(base), text.into())?,
            None => read_base(layer, base)?,
        };
        documents.extend(cases(&name_of(Path::new(base)), base_layer, (fixed, &heirs))?);
        if documents.len() > MAX_CASES {
            return Err(fail(&too_many()));
        }
    }
    let several = documents.len() > 1;
    let stack = |base: Document| {
        let mut document = base.with(layer.clone());
        document.name = match several {
            true => format!("{name}/{}", document.name),
            false => name.into(),
        };
        document
    };
    Ok(documents.into_iter().map(stack).collect())
}

fn read_base(layer: &Layer, base: &str) -> Result<Layer> {
    let path = layer.folder.join(base.replace('\\', "/"));
    if path.exists() {
        return read(&path);
    }
    let advice = formats::nearest(base, bundled::names());
    let advice = advice.map_or(String::new(), |name| format!("; did you mean `{name}`?"));
    let cause = format!("`{base}` is neither a file nor a bundled scenario{advice}");
    Err(layer.error("extends", cause))
}

/// Each of `documents` with each of the `values` of `key`.
fn vary(documents: &[Document], file: &Layer, key: &str, values: &Value) -> Result<Vec<Document>> {
    let place = format!("vary.{key}");
    let Some(values) = values.as_array().filter(|values| !values.is_empty()) else {
        return Err(file.error(&place, format!("{place} must be a list of values")));
    };
    if documents.len() * values.len() > MAX_CASES {
        return Err(file.error(&place, too_many()));
    }
    let path: Vec<_> = key.split('.').collect();
    let label = key.strip_prefix("parameters.").unwrap_or(path[path.len() - 1]);
    let line = file.error(&place, "").line.unwrap_or(1);
    let origin = format!("{}:{line}", file.origin.display());
    let case = |document: &Document, value: &Value| {
        let mut layer = Layer::single(Path::new(&origin), &path, value.clone());
        layer.folder.clone_from(&file.folder);
        let mut case = document.clone().with(layer.into());
        case.name = format!("{}/{label}={}", case.name, plain(value));
        case
    };
    let cases = |document| values.iter().map(move |value| case(document, value));
    Ok(documents.iter().flat_map(cases).collect())
}

fn too_many() -> String {
    format!("a file may stand for {MAX_CASES} scenarios at most; `funnel sweep` takes more")
}
