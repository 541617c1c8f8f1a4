//! The planners of a comparison, each as a list of parameter values.

use super::baselines::{Law, Tuning};
use crate::formats::{Error, Result};
use crate::master::{Description, Value};
use crate::sim::scenario::{Scenario, advice, flatten, parameter_value, plain};
use crate::sim::settings::event::Event;
use crate::sim::settings::{PlantKind, Source};

/// The planners of every scenario. The last three are no FMU, and run only where they are named.
pub const BUILT_IN: [&str; 7] =
    ["ideal", "cec", "funnel", "default", Law::NAMES[0], Law::NAMES[1], LQR];
/// Released scenarios may have a planner or an FMU of their own under this name.
const LQR: &str = Law::NAMES[2];
pub const STEERING_RATIO: &str = "vehicle.steering_ratio";
/// The largest value of a baseline's parameter.
const MAX_TUNING: f64 = 100.0;

/// A planner, as one scenario runs it.
#[derive(Clone, Debug)]
pub struct Planner {
    pub name: String,
    /// Whether it is given the true road, without error, delay or fault.
    pub ideal: bool,
    /// Whether it is our FMU, starting from its start values.
    pub is_default: bool,
    /// Set in this order, so a later value of a name wins.
    pub parameters: Vec<Assignment>,
    /// The values that are set in the course of a run, in the order of their times in s.
    pub(in crate::sim) changes: Vec<(f64, Assignment)>,
    /// The baseline that steers in place of the FMU. It takes the road as the FMU would.
    pub(in crate::sim) baseline: Option<Tuning>,
    /// Whether a user's FMU steers. Then `parameters` say how it is fed, and what it can be told.
    pub is_external: bool,
}

impl Planner {
    pub fn is_baseline(&self) -> bool {
        self.baseline.is_some()
    }

    /// Whether it is our FMU.
    pub fn is_ours(&self) -> bool {
        !self.is_baseline() && !self.is_external
    }

    /// The value that the parameter `name` of `fmu` has for this planner.
    pub fn value(&self, name: &str, fmu: &Description) -> Option<Value> {
        let last = self.parameters.iter().rfind(|assignment| assignment.name == name);
        last.map(|last| &last.value).or_else(|| fmu.parameter(name)?.start.as_ref()).cloned()
    }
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
pub(in crate::sim) struct Builder<'a> {
    pub scenario: &'a Scenario,
    pub fmu: &'a Description,
    pub paper: &'a [(String, Value)],
    /// Whether the FMU keeps the steering ratio that it was packed with, whatever the car's is.
    pub keeps_ratio: bool,
}

impl Builder<'_> {
    /// The planners in `chosen`, or else those that the scenario compares.
    pub fn planners(&self, chosen: Option<&[String]>) -> Result<Vec<Planner>> {
        let Scenario { settings, document, .. } = self.scenario;
        let further = settings.planners.keys().map(String::as_str);
        let built_in = BUILT_IN.into_iter().filter(|name| self.is_built_in(name));
        let known: Vec<_> =
            built_in.chain(further.filter(|name| !self.is_built_in(name))).collect();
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
        settings.under_test.iter().try_for_each(|name| check(name, "under_test"))?;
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
            None if wanted.contains(&&planner.name) => true,
            None if settings.compare.is_some() => false,
            None => !planner.is_baseline() || settings.planners.contains_key(&planner.name),
        });
        if settings.plant.kind == PlantKind::Plan
            && let Some(Planner { name, .. }) = planners.iter().find(|p| !p.is_ours())
        {
            let cause = format!("the plant `plan` moves along a plan, and `{name}` makes none");
            return Err(document.error("plant.kind", cause));
        }
        if planners.is_empty() {
            return Err(document.error("compare", "compare names no planner"));
        }
        Ok(planners)
    }

    pub fn planner(&self, name: &str) -> Result<Planner> {
        let settings = &self.scenario.settings;
        let base = self.base(name)?;
        let law = Law::named(base);
        let preset = if base == "default" || law.is_some() { &[] } else { self.paper };
        let mut parameters: Vec<_> = preset.iter().map(|(n, v)| fixed(n, v.clone())).collect();
        let is_external = self.scenario.fmu(Some(name)).is_some();
        let keeps_ratio = self.keeps_ratio && law.is_none() && !is_external;
        parameters.extend(
            self.conditions().into_iter().filter(|c| !(keeps_ratio && c.name == STEERING_RATIO)),
        );
        parameters.extend(self.written("parameters", &settings.parameters)?);
        let shared = parameters.len();
        if matches!(base, "ideal" | "cec") {
            parameters.push(fixed("funnel.rho", Value::Real(0.0)));
        }
        if let Some(own) = settings.planners.get(name).filter(|_| law.is_none() && !is_external) {
            parameters
                .extend(self.written(&format!("planners.{name}.parameters"), &own.parameters)?);
        }
        let ideal = base == "ideal";
        if ideal {
            let has_sources = self.fmu.parameter("road.source").is_some() && !self.fmu.is_slim();
            parameters.extend(has_sources.then(|| fixed("road.source", Value::Integer(0))));
        }
        let baseline = law.map(|law| self.tuning(name, law)).transpose()?;
        let is_default = base == "default" && !is_external;
        let mut changes = self.changes()?;
        changes.retain(|(_, new)| parameters[shared..].iter().all(|own| own.name != new.name));
        let name = name.into();
        Ok(Planner { name, ideal, is_default, parameters, changes, baseline, is_external })
    }

    /// What the events `tune` set. A build from before any parameter was tunable runs without.
    fn changes(&self) -> Result<Vec<(f64, Assignment)>> {
        let mut changes = Vec::new();
        for (index, event) in self.scenario.settings.events.iter().enumerate() {
            if let Event::Tune { time, parameters } = event
                && self.fmu.has_tunables
            {
                let written = self.written(&format!("events.{index}.parameters"), parameters)?;
                changes.extend(written.into_iter().map(|assignment| (*time, assignment)));
            }
        }
        changes.sort_by(|a, b| a.0.total_cmp(&b.0));
        Ok(changes)
    }

    /// The usual values of `law`, with those that the planner `name` sets.
    fn tuning(&self, name: &str, law: Law) -> Result<Tuning> {
        let Scenario { settings, document, .. } = self.scenario;
        let mut values = law.parameters().to_vec();
        let own = settings.planners.get(name).map(|own| flatten(&own.parameters));
        for (key, value) in own.unwrap_or_default() {
            let fail = |cause| document.error(&format!("planners.{name}.parameters.{key}"), cause);
            let Some((_, slot)) = values.iter_mut().find(|(known, _)| *known == key) else {
                let advice = advice(&key, law.parameters().iter().map(|(known, _)| *known));
                return Err(fail(format!("`{name}` has no parameter `{key}`; {advice}")));
            };
            let (text, least) = (plain(value), if key == "distance" { 0.1 } else { 0.0 });
            let number = text.parse().ok().filter(|number| (least..=MAX_TUNING).contains(number));
            *slot = number.ok_or_else(|| {
                fail(format!("{key} is `{text}`, expected {least} to {MAX_TUNING}"))
            })?;
        }
        Ok((law, values.into_iter().map(|(_, value)| value).collect()))
    }

    fn is_built_in(&self, name: &str) -> bool {
        let own = self.scenario.settings.planners.get(name);
        let is_own = own.is_some_and(|own| own.base.is_some() || own.fmu.is_some());
        BUILT_IN.contains(&name) && !(name == LQR && is_own)
    }

    /// The built-in planner that the planner `name` is, or starts from.
    fn base<'n>(&'n self, name: &'n str) -> Result<&'n str> {
        let Scenario { settings, document, .. } = self.scenario;
        let base = settings.planners.get(name).and_then(|own| own.base.as_deref());
        if self.scenario.fmu(Some(name)).is_some() {
            let cause = format!("`{name}` is built in; give your FMU another name");
            return match self.is_built_in(name) {
                true => Err(document.error(&format!("planners.{name}.fmu"), cause)),
                false => Ok("default"),
            };
        }
        let cause = match (base, self.is_built_in(name)) {
            (None, true) => return Ok(name),
            (Some(base), false) if BUILT_IN.contains(&base) => return Ok(base),
            // Scenarios from before the baselines may have given these names to planners of their own.
            (Some(base), true) if Law::named(name).is_some() && BUILT_IN.contains(&base) => {
                return Ok(base);
            }
            (Some(_), true) => format!("`{name}` is built in, and takes no base"),
            (Some(base), false) => format!("unknown base `{base}`; {}", advice(base, BUILT_IN)),
            (None, false) => {
                let advice = advice(name, BUILT_IN);
                format!("the planner `{name}` is not built in and has no base or fmu; {advice}")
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
            ("vehicle.width", Value::Real(plant.width)),
            ("sensor.distance", Value::Real(perception.sensor_distance)),
        ];
        if plant.kind.has_tyres() {
            let start = |name| Some((name, self.fmu.parameter(name)?.start.clone()?));
            let names = ["replan.period", "vehicle.delay", "ego.use_curvature"];
            values.extend(names.into_iter().filter_map(start));
        } else {
            let step = self.scenario.settings.step();
            values.push(("replan.period", Value::Real(step)));
            values.push(("vehicle.delay", Value::Real(0.0)));
        }
        if plant.kind == PlantKind::Plan {
            // This car jumps to where the plan has it, which contradicts any filter's model of a car.
            values.extend(
                ["belief.fusion", "observer.enabled"].map(|name| (name, Value::Boolean(false))),
            );
        }
        let optional = [
            ("vehicle.understeer_gradient", plant.tell_understeer.then_some(told_gradient)),
            (STEERING_RATIO, plant.steering_ratio),
            (
                "lane.width",
                self.scenario.settings.road.lane_width.filter(|_| !perception.measures_width),
            ),
            ("limit.kappa", self.scenario.curvature_limit()),
        ];
        values.extend(optional.into_iter().filter_map(|(name, v)| Some((name, Value::Real(v?)))));
        // An FMU from before a parameter existed can still run the scenarios that do without it.
        values.retain(|(name, _)| self.fmu.parameter(name).is_some());
        let road = perception.source.road();
        let source = (road != Source::Points && !self.fmu.is_slim()).then(|| Assignment {
            key: Some("perception.source".into()),
            ..fixed("road.source", Value::Integer(road as i32))
        });
        values.into_iter().map(|(n, v)| fixed(n, v)).chain(source).collect()
    }

    /// The values of a table of the scenario, whose key is `section`.
    fn written(&self, section: &str, table: &toml::Table) -> Result<Vec<Assignment>> {
        let assign = |(name, value): (String, &toml::Value)| {
            let key = format!("{section}.{name}");
            let fail = |cause| self.scenario.document.error(&key, cause);
            let value = parameter_value(&name, &plain(value), self.fmu).map_err(fail)?;
            Ok(Assignment { name, value, key: Some(key) })
        };
        flatten(table).into_iter().map(assign).collect()
    }
}

pub(in crate::sim) fn fixed(name: &str, value: Value) -> Assignment {
    Assignment { name: name.into(), value, key: None }
}
