//! Roads from a CSV file.

use std::path::Path;

use super::{Road, fit, polyline};
use crate::input::{Error, Result, Table};

/// Waves shorter than this in a list of x,y points are taken as rounding or survey noise, m.
const WAVELENGTH: f64 = 20.0;

/// Reads a lane centre from a table of `s,curvature`, or of `x,y` in driving order.
pub fn read_csv(path: impl AsRef<Path>) -> Result<Road> {
    let path = path.as_ref();
    let table = Table::read_any(path, &[&["s", "curvature"], &["x", "y"]], &[])?;
    if let Some(curvatures) = table.get("curvature") {
        let points: Vec<_> =
            table.column("s").iter().copied().zip(curvatures.iter().copied()).collect();
        return Road::from_curvature(&points, 0.0).map_err(|bad| table.error(bad.index, bad.cause));
    }
    let (chords, turns_back) = polyline::chords(table.column("x"), table.column("y"));
    if let Some(row) = turns_back {
        return Err(table.error(row, "the road turns back here; list the points in driving order"));
    }
    if chords.is_empty() {
        let cause = "the points span less than 1 m; x and y must be metres, not degrees";
        return Err(Error::new(path, cause));
    }
    let headings = polyline::headings(&chords, &polyline::stations(&chords), WAVELENGTH);
    fit::smooth(&headings).map_err(|bad| Error::new(path, bad.cause))
}
