//! Drives the C entry points directly, so that a test can also call them wrongly.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ffi::{CStr, CString, c_char, c_void};
use std::ptr::{null, null_mut};
use std::sync::LazyLock;

use target_funnel::fmi2::entry::*;
use target_funnel::fmi2::types::{Callbacks, LoggerFunction, Status};
use target_funnel::fmi2::{Instance, Variant, guid, guid_as};

/// The value reference and the type's name of each variable, from the checked-in XML.
pub static VARIABLES: LazyLock<HashMap<&str, (u32, &str)>> = LazyLock::new(|| {
    let xml = include_str!("../../modelDescription/modelDescription.xml");
    let variable = |line: &'static str| {
        let quoted: Vec<_> = line.split('"').collect();
        let kind = line.split("><").nth(1).unwrap().split([' ', '/']).next().unwrap();
        (quoted[1], (quoted[3].parse().unwrap(), kind))
    };
    xml.lines().filter(|line| line.contains("<ScalarVariable")).map(variable).collect()
});

#[derive(Debug)]
pub struct Message {
    pub status: Status,
    pub category: String,
    pub text: String,
}

pub type Log = RefCell<Vec<Message>>;

extern "C" fn record(
    log: *mut c_void,
    _: *const c_char,
    status: Status,
    category: *const c_char,
    text: *const c_char,
) {
    // SAFETY: the environment is the `Log` of `callbacks`, and the FMU passes C strings.
    unsafe {
        let string = |text| CStr::from_ptr(text).to_str().unwrap().to_string();
        (*log.cast::<Log>()).borrow_mut().push(Message {
            status,
            category: string(category),
            text: string(text),
        });
    }
}

pub fn callbacks(log: &Log) -> Callbacks {
    Callbacks {
        // SAFETY: the FMU passes no variadic arguments, and the fixed ones are passed alike.
        logger: Some(unsafe {
            std::mem::transmute::<*const (), LoggerFunction>(record as *const ())
        }),
        allocate_memory: null(),
        free_memory: null(),
        step_finished: null(),
        environment: std::ptr::from_ref(log).cast_mut().cast(),
    }
}

pub struct Raw {
    instance: Option<Box<Instance>>,
    log: Box<Log>,
}

impl Raw {
    pub fn new() -> Self {
        Self::of(Variant::Full)
    }

    pub fn of(variant: Variant) -> Self {
        let (log, guid) = (Box::default(), CString::new(guid_as(&guid(), variant)).unwrap());
        // SAFETY: both strings end in NUL, and the log outlives the instance.
        let instance = unsafe {
            fmi2Instantiate(
                c"test".as_ptr(),
                1,
                guid.as_ptr(),
                null(),
                Some(&callbacks(&log)),
                0,
                0,
            )
        };
        Self { instance, log }
    }

    /// An instance that is ready to step, half a metre beside a noisy bend.
    pub fn driving(parameters: &[(&str, f64)]) -> Self {
        let mut raw = Self::new();
        raw.set_all(parameters);
        raw.initialise();
        raw.set_all(&[("ego.v", 25.0), ("ego.d", 0.5)]);
        raw.set_road(0.0);
        raw
    }

    pub fn c(&mut self) -> Option<&mut Instance> {
        self.instance.as_deref_mut()
    }

    pub fn initialise(&mut self) {
        assert_eq!(fmi2EnterInitializationMode(self.c()), Status::Ok);
        assert_eq!(fmi2ExitInitializationMode(self.c()), Status::Ok, "{:?}", self.log);
    }

    pub fn set(&mut self, name: &str, value: f64) -> Status {
        let (reference, kind) = VARIABLES[name];
        // SAFETY: one reference, one value.
        unsafe {
            match kind {
                "Real" => fmi2SetReal(self.c(), &reference, 1, &value),
                "Integer" => fmi2SetInteger(self.c(), &reference, 1, &(value as i32)),
                _ => fmi2SetBoolean(self.c(), &reference, 1, &(value as i32)),
            }
        }
    }

    pub fn set_all(&mut self, values: &[(&str, f64)]) {
        for &(name, value) in values {
            assert_eq!(self.set(name, value), Status::Ok, "{:?}", self.log);
        }
    }

    /// A bend of 32 points whose curvature varies with `phase`.
    pub fn set_road(&mut self, phase: f64) {
        self.set("road.count", 32.0);
        let kappa = 0.002 + 1e-4 * phase.sin();
        for i in 0..32 {
            let s = 6.0 * f64::from(i);
            for (field, value) in [
                ("s", s),
                ("theta", kappa * s),
                ("kappa", kappa),
                ("theta_std", 3e-3),
                ("kappa_std", 6e-5),
            ] {
                self.set(&format!("road.p{i:02}.{field}"), value);
            }
        }
    }

    pub fn get(&mut self, name: &str) -> f64 {
        let (reference, kind) = VARIABLES[name];
        let (mut real, mut integer) = (0.0, 0);
        // SAFETY: one reference, one value.
        let status = unsafe {
            match kind {
                "Real" => fmi2GetReal(self.c(), &reference, 1, &mut real),
                "Integer" => fmi2GetInteger(self.c(), &reference, 1, &mut integer),
                _ => fmi2GetBoolean(self.c(), &reference, 1, &mut integer),
            }
        };
        assert_eq!(status, Status::Ok);
        real + f64::from(integer)
    }

    pub fn step(&mut self, time: f64, h: f64) -> Status {
        fmi2DoStep(self.c(), time, h, 1)
    }

    /// Takes steps of 10 ms with a new frame every 100 ms, and returns the outputs' bits.
    pub fn drive(&mut self, steps: std::ops::Range<u32>) -> Vec<[u64; 5]> {
        let step = |k: u32| {
            let time = 0.01 * f64::from(k);
            if k.is_multiple_of(10) {
                self.set_road(f64::from(k));
                self.set("road.timestamp", time);
            }
            self.set("ego.d", 0.3 * time.cos());
            assert_eq!(self.step(time, 0.01), Status::Ok, "{:?}", self.log);
            ["cmd.kappa", "cmd.u", "plan.cost", "plan.iterations", "plan.n012.d"]
                .map(|name| self.get(name).to_bits())
        };
        steps.map(step).collect()
    }

    pub fn save(&mut self) -> Vec<u8> {
        let (mut state, mut size) = (null_mut(), 0);
        assert_eq!(fmi2GetFMUstate(self.c(), Some(&mut state)), Status::Ok);
        assert_eq!(fmi2SerializedFMUstateSize(self.c(), state, Some(&mut size)), Status::Ok);
        let mut bytes = vec![0; size];
        // SAFETY: the buffer has that size.
        assert_eq!(
            unsafe { fmi2SerializeFMUstate(self.c(), state, bytes.as_mut_ptr(), size) },
            Status::Ok
        );
        assert_eq!(fmi2FreeFMUstate(self.c(), Some(&mut state)), Status::Ok);
        assert!(state.is_null());
        bytes
    }

    pub fn restore(&mut self, bytes: &[u8]) -> Status {
        let mut state = null_mut();
        // SAFETY: the buffer has that size.
        match unsafe {
            fmi2DeSerializeFMUstate(self.c(), bytes.as_ptr(), bytes.len(), Some(&mut state))
        } {
            Status::Ok => fmi2SetFMUstate(self.c(), state),
            refused => refused,
        }
    }

    pub fn messages(&mut self) -> Vec<Message> {
        self.log.take()
    }

    /// Asserts that a call failed with one message that holds `words`.
    #[track_caller]
    pub fn assert_error(&mut self, status: Status, words: &str) {
        let messages = self.messages();
        assert_eq!((status, messages.len()), (Status::Error, 1), "{messages:?}");
        assert_eq!(
            (messages[0].status, messages[0].category.as_str()),
            (Status::Error, "logStatusError")
        );
        assert!(messages[0].text.contains(words), "{messages:?} lacks {words:?}");
    }
}

impl Drop for Raw {
    fn drop(&mut self) {
        fmi2FreeInstance(self.instance.take());
    }
}
