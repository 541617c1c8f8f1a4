//! A scratch folder to run the command in, and a way to run scenarios in process.

use std::collections::HashMap;
use std::fs;
use std::path::PathBuf;
use std::process::Command;

use target_funnel::master::Fmu;
use target_funnel::sim::metrics::trace::Detail;
use target_funnel::sim::scenario::{self, CourseCache, Scenario};
use target_funnel::sim::{Run, Simulator};
use tempfile::TempDir;

/// Twenty seconds into a left bend of 250 m radius, at 20 m/s.
pub const BEND: &str = "format = 1
duration = 20
road.curvature = [[0, 0], [100, 0], [200, 0.004], [1000, 0.004]]
speed.kmh = 72
";

/// A second on a straight road at 10 m/s, with a `stanley` that does not steer.
pub const ADRIFT: &str = "duration = 1
road.curvature = [[0, 0], [100, 0]]
speed.kmh = 36
perception = { family = 'perfect', rate = 20 }
plant.step = 0.05
compare = ['stanley']
planners.stanley.parameters = { gain = 0, heading = 0 }
";

pub const FUNNEL: &str = env!("CARGO_BIN_EXE_funnel");

pub struct Folder(TempDir);

/// What a command did.
pub struct Outcome {
    pub code: i32,
    pub text: String,
}

impl Folder {
    /// A folder that holds [`BEND`] as `bend.toml`.
    pub fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        folder.write("bend.toml", BEND);
        fs::create_dir(folder.path("tmp")).unwrap();
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), bytes).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The names in a folder, in order.
    pub fn names(&self, folder: &str) -> Vec<String> {
        let names =
            fs::read_dir(self.path(folder)).unwrap().map(|entry| entry.unwrap().file_name());
        let mut names: Vec<_> = names.map(|name| name.into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// The rows of a CSV file, by column name.
    pub fn rows(&self, name: &str) -> Vec<HashMap<String, String>> {
        let mut reader = csv::Reader::from_path(self.path(name)).unwrap();
        reader.deserialize().map(Result::unwrap).collect()
    }

    /// `program` in this folder, with `tmp` for its temporary files.
    pub fn command(&self, program: &str, arguments: &str) -> Command {
        let mut command = Command::new(program);
        command.args(arguments.split_whitespace()).current_dir(self.0.path());
        command.env("TMPDIR", self.path("tmp")).env("TMP", self.path("tmp"));
        command
    }

    pub fn funnel(&self, arguments: &str) -> Outcome {
        let output = self.command(FUNNEL, arguments).output().unwrap();
        assert!(self.is_tidy(), "`{arguments}` left temporary files");
        Outcome {
            code: output.status.code().unwrap(),
            text: String::from_utf8([output.stdout, output.stderr].concat()).unwrap(),
        }
    }

    pub fn is_tidy(&self) -> bool {
        self.names("tmp").is_empty()
    }
}

impl Outcome {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.code, code, "{}", self.text);
        self
    }

    #[track_caller]
    pub fn says(self, words: &str) -> Self {
        assert!(self.text.contains(words), "no `{words}` in:\n{}", self.text);
        self
    }
}

/// The scenario `text`.
pub fn scenario(text: &str) -> Scenario {
    let folder = Folder::new();
    folder.write("scenario.toml", text);
    let document = scenario::load(&folder.path("scenario.toml"), &[]).unwrap().remove(0);
    Scenario::new(document, &CourseCache::default()).unwrap()
}

/// The first seed of `planner` in the scenario `text`, with all that a run can record.
pub fn simulate(text: &str, planner: &str) -> Run {
    let scenario = scenario(text);
    let simulator = Simulator::new(Fmu::bundled().unwrap()).unwrap();
    let planners = simulator.planners(&scenario, Some(&[planner.into()])).unwrap();
    simulator.run(&scenario, &planners[0], 1, Detail::Plans).unwrap()
}

#[track_caller]
/// A path in the folder of outside data.
pub fn shared(name: &str) -> PathBuf {
    PathBuf::from(std::env::var_os("FUNNEL_SHARED").unwrap()).join(name)
}

pub fn assert_near(found: f64, expected: f64, tolerance: f64) {
    let is_near = (found - expected).abs() <= tolerance;
    assert!(is_near, "{found} is not within {tolerance} of {expected}");
}
