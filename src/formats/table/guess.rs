//! Finds a column under a title that holds more than its name, such as `ESP_v` or `Cam_c0`.

use super::columns::Column;
use super::header::{Cell, Header};

const SIDES: [(&str, &[&str]); 2] =
    [("left", &["left", "links", "l", "li"]), ("right", &["right", "rechts", "r", "re"])];
/// A term of the lane needs one of these words, or a side, in its title.
const LANE_WORDS: [&str; 9] =
    ["lane", "line", "lin", "cam", "camera", "kamera", "spur", "ldw", "lka"];

/// The only title in `header` that speaks of `column`, in a unit that suits it.
pub fn guess<'a>(header: &'a Header, column: &str) -> Option<&'a Cell> {
    let known = Column::called(column);
    let side = SIDES.iter().map(|side| side.0).find(|side| column.starts_with(side));
    let mut fitting = header.cells.iter().filter(|cell| {
        let has = |words: &[&str]| cell.words.iter().any(|word| words.contains(&word.as_str()));
        let its_side = SIDES.iter().find(|(_, words)| has(words)).map(|side| side.0);
        let is_suited = known.quantity.unit(cell.stated_unit()).is_some();
        // A single letter says too little without a unit.
        let names = known.terms.iter().filter(|name| name.len() > 1 || is_suited);
        its_side == side
            && !is_of_another(cell)
            && (is_suited || cell.stated_unit().is_empty())
            && (!known.is_of_lane || side.is_some() || has(&LANE_WORDS))
            && names.into_iter().any(|name| ends_with(cell, name, &known))
    });
    fitting.next().filter(|_| fitting.next().is_none())
}

/// Whether the title speaks of something other than the car.
pub fn is_of_another(cell: &Cell) -> bool {
    const OTHERS: &str =
        "lead target obj object rel relative wind engine motor fan limit set min max";
    OTHERS.split(' ').any(|other| cell.words.iter().any(|word| word == other))
}

/// Whether the last words of `cell` spell `name`, apart from a unit or a side.
fn ends_with(cell: &Cell, name: &str, known: &Column) -> bool {
    let is_side = |word: &String| SIDES.iter().any(|side| side.1.contains(&word.as_str()));
    let ends = cell.suffixes(known.quantity).map(|(at, _)| at).chain([cell.words.len()]);
    ends.into_iter().any(|end| {
        let words: Vec<_> = cell.words[..end].iter().filter(|w| !is_side(w)).cloned().collect();
        (0..words.len()).any(|start| words[start..].concat() == name)
    })
}
