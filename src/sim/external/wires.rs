//! A wiring table, checked against both sides.

use toml::Table;

use crate::formats::{self, Error, Result};
use crate::master::{Causality, Description, Instance, Type, Unit, Variable};
use crate::sim::scenario::flatten;

/// The most names in a list.
const MAX_LISTED: usize = 12;

/// One of our signals: its name, the role of the variable that it connects to, its type and its unit.
pub type Signal<'a> = (&'a str, Causality, Type, Option<Unit>);

/// What a user's FMU may connect to.
pub struct Offer<'a> {
    pub signals: Vec<Signal<'a>>,
    /// Groups of signals, of each of which one must be wired.
    pub needed: &'a [&'a [&'a str]],
}

/// A variable of a user's FMU, and our signal on it.
pub struct Wire {
    pub theirs: String,
    pub ours: String,
    /// That of [`Signal`].
    pub role: Causality,
    /// False where it comes only from the two names being the same.
    pub is_written: bool,
    variable: Variable,
    /// Our value is `factor` times theirs plus `offset`, from their unit and the table's sign.
    factor: f64,
    offset: f64,
}

/// Why there is no wire.
enum Refusal {
    /// Each reason why the two do not go together.
    Unfit(Vec<String>),
    Unit(String),
}

impl Wire {
    /// Whether it leads to an input, which takes no value before initialisation mode.
    pub fn is_to_input(&self) -> bool {
        self.variable.causality == Causality::Input
    }

    pub fn send(&self, instance: &mut Instance, value: f64) -> Result<()> {
        instance.set_number(&self.variable, (value - self.offset) / self.factor)
    }

    /// The value of their output, which must be finite.
    pub fn read(&self, instance: &Instance) -> Result<f64> {
        match instance.get_number(&self.variable)? {
            value if value.is_finite() => Ok(self.factor * value + self.offset),
            value => {
                Err(Error::new(instance.path(), format!("its output {} is {value}", self.theirs)))
            }
        }
    }
}

impl Offer<'_> {
    /// The wires of `table`, and those between variables of the same name; then each fault as the
    /// key that it is under and its cause.
    pub fn connect(&self, table: &Table, fmu: &Description) -> (Vec<Wire>, Vec<(String, String)>) {
        let (mut wires, mut faults) = (Vec::<Wire>::new(), Vec::new());
        let written = flatten(table);
        for (theirs, ours) in &written {
            let wire = match ours.as_str() {
                Some(ours) => self.wire(theirs, ours, fmu),
                None => Err(Refusal::Unfit(vec![format!(
                    "{theirs} takes the name of a signal in quotes, not {ours}; a constant goes under `parameters`"
                )])),
            };
            let rival = |new: &Wire| wires.iter().find(|old| self.are_rivals(old, &new.ours));
            let causes = match wire {
                Err(Refusal::Unfit(causes)) => causes,
                Err(Refusal::Unit(cause)) => vec![cause],
                Ok(wire) => match rival(&wire) {
                    Some(old) => vec![format!("`{}` gives {} already", old.theirs, old.ours)],
                    None => {
                        wires.push(wire);
                        continue;
                    }
                },
            };
            faults.extend(causes.into_iter().map(|cause| (format!("wiring.{theirs}"), cause)));
        }
        // A wire that is there but faulty is named once, and not as missing too.
        let tried = written.iter().filter_map(|(_, ours)| Some(parts(ours.as_str()?).1));
        let (count, mut tried) = (wires.len(), tried.collect::<Vec<_>>());
        for &(name, ..) in self.signals.iter().filter(|s| fmu.variables.contains_key(s.0)) {
            let is_taken = |old: &Wire| old.theirs == name || self.are_rivals(old, name);
            if wires[..count].iter().any(is_taken) || written.iter().any(|(key, _)| key == name) {
                continue;
            }
            match self.wire(name, name, fmu) {
                Ok(wire) => wires.push(Wire { is_written: false, ..wire }),
                Err(Refusal::Unit(cause)) => {
                    faults.push(("wiring".into(), cause));
                    tried.push(name);
                }
                Err(Refusal::Unfit(_)) => {}
            }
        }
        tried.extend(wires.iter().map(|wire| wire.ours.as_str()));
        for group in
            self.needed.iter().filter(|group| !group.iter().any(|name| tried.contains(name)))
        {
            let role = self.find(group[0]).map_or(Causality::Other, |signal| signal.1);
            let cause =
                format!("nothing is wired to {}; {}", group.join(" or "), candidates(fmu, role));
            faults.push(("wiring".into(), cause));
        }
        (wires, faults)
    }

    fn find(&self, name: &str) -> Option<&Signal<'_>> {
        self.signals.iter().find(|signal| signal.0 == name)
    }

    /// Whether `old` gives what `ours` would give.
    fn are_rivals(&self, old: &Wire, ours: &str) -> bool {
        let are_in = |group: &&[&str]| group.contains(&old.ours.as_str()) && group.contains(&ours);
        old.role == Causality::Output && (old.ours == ours || self.needed.iter().any(are_in))
    }

    fn wire(
        &self,
        theirs: &str,
        ours: &str,
        fmu: &Description,
    ) -> std::result::Result<Wire, Refusal> {
        let (sign, ours, stated) = parts(ours);
        let (variable, signal) = (fmu.variables.get(theirs), self.find(ours));
        let (Some(variable), Some(&(_, role, kind, ref unit))) = (variable, signal) else {
            return Err(Refusal::Unfit(self.unknown(theirs, ours, fmu)));
        };
        let fits = match role {
            Causality::Output => matches!(variable.causality, Causality::Output | Causality::Other),
            _ => variable.causality == role || variable.causality == Causality::Input,
        };
        if !fits {
            let cause =
                format!("{ours} needs one of the FMU's {}, and `{theirs}` is none", plural(role));
            return Err(Refusal::Unfit(vec![format!("{cause}; {}", candidates(fmu, role))]));
        }
        if variable.kind == Type::String || (kind == Type::Real && variable.kind != kind) {
            let cause = format!("`{theirs}` holds {}, but {ours} is {kind}", variable.kind);
            return Err(Refusal::Unfit(vec![cause]));
        }
        let (factor, offset) = match (stated.as_ref().or(variable.unit.as_ref()), unit) {
            (Some(given), Some(own)) => given.conversion(own).map_err(|cause| {
                Refusal::Unit(format!(
                    "`{theirs}` cannot be wired to {ours}: {cause}; to state its true unit, write \
                     \"{theirs}\" = \"{ours} [{}]\" or the like",
                    own.name
                ))
            })?,
            _ => (1.0, 0.0),
        };
        let (factor, offset) = (sign * factor, sign * offset);
        let (theirs, ours, variable) = (theirs.into(), ours.into(), variable.clone());
        Ok(Wire { theirs, ours, role, is_written: true, variable, factor, offset })
    }

    /// Why one of the two names, or both, are unknown.
    fn unknown(&self, theirs: &str, ours: &str, fmu: &Description) -> Vec<String> {
        let (has_theirs, signal) = (fmu.variables.contains_key(theirs), self.find(ours));
        if !has_theirs && signal.is_none() && fmu.variables.contains_key(ours) {
            return vec![format!("the FMU's name comes first: write \"{ours}\" = \"{theirs}\"")];
        }
        let near = |name| format!("did you mean `{name}`?");
        let mut causes = Vec::new();
        if !has_theirs {
            let role = signal.map_or(Causality::Input, |signal| signal.1);
            let advice = formats::nearest(theirs, fmu.names(role))
                .or(formats::nearest(theirs, fmu.variables.keys()));
            let advice = advice.map_or_else(|| candidates(fmu, role), near);
            causes.push(format!("the FMU has no variable `{theirs}`; {advice}"));
        }
        if signal.is_none() {
            let is_output = fmu.variables.get(theirs).map(|v| v.causality == Causality::Output);
            let fitting = self.signals.iter().filter(|(_, role, ..)| *role != Causality::Parameter);
            let fitting =
                fitting.filter(|s| is_output.is_none_or(|is| is == (s.1 == Causality::Output)));
            let all = || format!("expected one of {}", listed(fitting.map(|signal| signal.0)));
            let advice = formats::nearest(ours, self.signals.iter().map(|signal| signal.0));
            causes.push(format!("there is no signal `{ours}`; {}", advice.map_or_else(all, near)));
        }
        causes
    }
}

/// The sign, the name and the stated unit of an entry such as `-ego.yaw_rate [deg/s]`.
fn parts(entry: &str) -> (f64, &str, Option<Unit>) {
    let (sign, entry) = entry.strip_prefix('-').map_or((1.0, entry), |entry| (-1.0, entry));
    match entry.trim_end().strip_suffix(']').and_then(|entry| entry.split_once('[')) {
        Some((name, unit)) => (sign, name.trim_end(), Unit::named(unit)),
        None => (sign, entry, None),
    }
}

fn plural(role: Causality) -> &'static str {
    match role {
        Causality::Parameter => "parameters",
        Causality::Input => "inputs",
        Causality::Output | Causality::Other => "outputs",
    }
}

fn candidates(fmu: &Description, role: Causality) -> String {
    match listed(fmu.names(role)) {
        names if names.is_empty() => format!("it has no {}", plural(role)),
        names => format!("its {} are {names}", plural(role)),
    }
}

/// The first of `names`, and how many more there are.
pub fn listed<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let first = names.by_ref().take(MAX_LISTED).collect::<Vec<_>>().join(", ");
    match names.count() {
        0 => first,
        more => format!("{first} and {more} more"),
    }
}
