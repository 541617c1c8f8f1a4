//! The planners of a comparison, each as a list of parameter values.

use super::scenario::{PlantKind, Scenario, Source, Timing};
use super::scenario::{advice, flatten, plain, unknown_parameter};
use crate::input::{Error, Result};
use crate::master::{Description, Value};

/// The planners of every scenario.
pub const BUILT_IN: [&str; 4] = ["ideal", "cec", "funnel", "default"];

/// A planner, as one scenario runs it.
#[derive(Clone, Debug)]
pub struct Planner {
    pub name: String,
    /// Whether it is given the true road, without error, delay or fault.
    pub ideal: bool,
    /// Set in this order, so a later value of a name wins.
    pub parameters: Vec<Assignment>,
}

/// A value for a parameter.
#[derive(Clone, Debug)]
pub struct Assignment {
    pub name: String,
    pub value: Value,
    /// The scenario key that it comes from, if any.
    pub key: Option<String>,
}

/// Builds the planners of one scenario for one FMU.
pub(super) struct Builder<'a> {
    pub scenario: &'a Scenario,
    pub fmu: &'a Description,
    pub paper: &'a [(String, Value)],
}

impl Builder<'_> {
    /// The planners in `chosen`, or else those that the scenario compares.
    pub fn planners(&self, chosen: Option<&[String]>) -> Result<Vec<Planner>> {
        let Scenario { settings, document, .. } = self.scenario;
        let further = settings.planners.keys().map(String::as_str);
        let further = further.filter(|name| !BUILT_IN.contains(name));
        let known: Vec<_> = BUILT_IN.into_iter().chain(further).collect();
        let planners = known.iter().map(|name| self.planner(name));
        let mut planners: Vec<_> = planners.collect::<Result<_>>()?;

        let check = |name: &String, key: &str| match known.contains(&name.as_str()) {
            true => Ok(()),
            false => {
                let advice = advice(name, known.iter().copied());
                Err(document.error(key, format!("unknown planner `{name}`; {advice}")))
            }
        };
        let mut wanted = Vec::new();
        for (index, requirement) in settings.require.iter().enumerate() {
            for name in std::iter::once(&requirement.planner).chain(&requirement.against) {
                check(name, &format!("require.{index}"))?;
                wanted.push(name);
            }
        }
        for name in settings.compare.iter().flatten() {
            check(name, "compare")?;
            wanted.push(name);
        }
        for name in chosen.into_iter().flatten() {
            check(name, "").map_err(|error| Error::new("--planners", error.cause))?;
        }
        planners.retain(|planner| match chosen {
            Some(chosen) => chosen.contains(&planner.name),
            None => settings.compare.is_none() || wanted.contains(&&planner.name),
        });
        if planners.is_empty() {
            return Err(document.error("compare", "compare names no planner"));
        }
        Ok(planners)
    }

    fn planner(&self, name: &str) -> Result<Planner> {
        let settings = &self.scenario.settings;
        let base = self.base(name)?;
        let preset = if base == "default" { &[] } else { self.paper };
        let mut parameters: Vec<_> = preset.iter().map(|(n, v)| fixed(n, *v)).collect();
        parameters.extend(self.conditions());
        parameters.extend(self.written("parameters", &settings.parameters)?);
        if matches!(base, "ideal" | "cec") {
            parameters.push(fixed("funnel.rho", Value::Real(0.0)));
        }
        if let Some(own) = settings.planners.get(name) {
            parameters
                .extend(self.written(&format!("planners.{name}.parameters"), &own.parameters)?);
        }
        let ideal = base == "ideal";
        if ideal {
            parameters.retain(|assignment| assignment.name != "road.source");
        }
        Ok(Planner { name: name.into(), ideal, parameters })
    }

    /// The one of the four that the planner `name` is, or starts from.
    fn base<'n>(&'n self, name: &'n str) -> Result<&'n str> {
        let Scenario { settings, document, .. } = self.scenario;
        let base = settings.planners.get(name).and_then(|own| own.base.as_deref());
        let cause = match (base, BUILT_IN.contains(&name)) {
            (None, true) => return Ok(name),
            (Some(base), false) if BUILT_IN.contains(&base) => return Ok(base),
            (Some(_), true) => format!("`{name}` is built in, and takes no base"),
            (Some(base), false) => format!("unknown base `{base}`; {}", advice(base, BUILT_IN)),
            (None, false) => {
                let advice = advice(name, BUILT_IN);
                format!("the planner `{name}` is not built in and has no base; {advice}")
            }
        };
        Err(document.error(&format!("planners.{name}.base"), cause))
    }

    /// What belongs to the plant and to the wiring, and so is the same for every planner.
    fn conditions(&self) -> Vec<Assignment> {
        let (plant, perception) =
            (&self.scenario.settings.plant, &self.scenario.settings.perception);
        let told_gradient = plant.told_understeer_gradient.unwrap_or(plant.understeer_gradient);
        let mut values = vec![
            ("model.hold_tangent", Value::Boolean(plant.kind == PlantKind::Plan)),
            ("vehicle.wheelbase", Value::Real(plant.wheelbase)),
            ("vehicle.understeer_gradient", Value::Real(told_gradient)),
            ("vehicle.width", Value::Real(plant.width)),
            ("sensor.distance", Value::Real(perception.sensor_distance)),
        ];
        if plant.kind == PlantKind::SingleTrack {
            let start = |name| Some((name, self.fmu.parameter(name)?.start?));
            let names = ["replan.period", "vehicle.delay", "ego.use_curvature"];
            values.extend(names.into_iter().filter_map(start));
        } else {
            let step = Timing::new(plant, perception).step;
            values.push(("replan.period", Value::Real(step)));
            values.push(("vehicle.delay", Value::Real(0.0)));
        }
        let limit = self.scenario.curvature_limit();
        values.extend(limit.map(|limit| ("limit.kappa", Value::Real(limit))));
        // An FMU from before a parameter existed can still run the scenarios that do without it.
        values.retain(|(name, _)| self.fmu.parameter(name).is_some());
        if perception.source != Source::Points {
            values.push(("road.source", Value::Integer(perception.source as i32)));
        }
        values.into_iter().map(|(n, v)| fixed(n, v)).collect()
    }

    /// The values of a table of the scenario, whose key is `section`.
    fn written(&self, section: &str, table: &toml::Table) -> Result<Vec<Assignment>> {
        let assign = |(name, value): (String, &toml::Value)| {
            let key = format!("{section}.{name}");
            let fail = |cause| self.scenario.document.error(&key, cause);
            let Some(parameter) = self.fmu.parameter(&name) else {
                return Err(fail(unknown_parameter(&name, self.fmu)));
            };
            let (kind, text) = (parameter.kind, plain(value));
            let Some(value) = kind.parse(&text) else {
                return Err(fail(format!("{name} must be {kind}, not `{text}`")));
            };
            let key = Some(key);
            Ok(Assignment { name, value, key })
        };
        flatten(table).into_iter().map(assign).collect()
    }
}

fn fixed(name: &str, value: Value) -> Assignment {
    Assignment { name: name.into(), value, key: None }
}
