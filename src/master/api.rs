//! The C functions of FMI 2.0 co-simulation that the master calls.

use std::ffi::{c_char, c_int, c_void};
use std::fmt;
use std::path::Path;

use libloading::Library;

/// `fmi2Component`, `fmi2FMUstate` or `fmi2ComponentEnvironment`.
pub type Handle = *mut c_void;
/// `fmi2Status`.
pub type Status = c_int;
/// A C string.
pub type Text = *const c_char;
/// `fmi2GetReal` and its kin.
pub type Getter<T> = unsafe extern "C" fn(Handle, *const u32, usize, *mut T) -> Status;
/// `fmi2SetReal` and its kin.
pub type Setter<T> = unsafe extern "C" fn(Handle, *const u32, usize, *const T) -> Status;
/// A function that takes the instance alone.
pub type Transition = unsafe extern "C" fn(Handle) -> Status;

pub const OK: Status = 0;
pub const WARNING: Status = 1;
pub const DISCARD: Status = 2;
pub const ERROR: Status = 3;
pub const FATAL: Status = 4;
pub const CO_SIMULATION: c_int = 1;
/// The `fmi2StatusKind` that asks whether the FMU wants the simulation to end.
pub const TERMINATED: c_int = 3;

macro_rules! calls {
    ($($name:ident)*) => {
        /// A function of an FMU, by its name after `fmi2`, or the loading of its library.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Call { $($name),* }

        impl Call {
            pub const ALL: &[Self] = &[$(Self::$name),*];
        }
    };
}

calls! {
    Load Instantiate FreeInstance SetDebugLogging SetupExperiment EnterInitializationMode
    ExitInitializationMode Terminate Reset DoStep GetReal SetReal GetInteger SetInteger GetBoolean
    SetBoolean SetString GetBooleanStatus GetFMUstate SetFMUstate FreeFMUstate SerializedFMUstateSize
    SerializeFMUstate DeSerializeFMUstate
}

impl fmt::Display for Call {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Load => f.write_str("the loading of its library"),
            _ => write!(f, "fmi2{self:?}"),
        }
    }
}

/// `fmi2CallbackFunctions`.
#[repr(C)]
pub struct Callbacks {
    pub logger: unsafe extern "C" fn(Handle, Text, Status, Text, Text, ...),
    pub allocate_memory: unsafe extern "C" fn(usize, usize) -> *mut c_void,
    pub free_memory: unsafe extern "C" fn(*mut c_void),
    pub step_finished: Option<unsafe extern "C" fn(Handle, Status)>,
    pub environment: Handle,
}

unsafe extern "C" {
    pub fn calloc(count: usize, size: usize) -> *mut c_void;
    pub fn free(memory: *mut c_void);
    /// In `printf.c`.
    pub fn funnel_logger(log: Handle, name: Text, status: Status, kind: Text, format: Text, ...);
}

/// A loaded shared library and its entry points. Exporters leave out those that they do not support,
/// so only the ones that every run needs are demanded.
pub struct Api {
    pub instantiate:
        unsafe extern "C" fn(Text, c_int, Text, Text, *const Callbacks, c_int, c_int) -> Handle,
    pub free_instance: unsafe extern "C" fn(Handle),
    pub set_logging: Option<unsafe extern "C" fn(Handle, c_int, usize, *const Text) -> Status>,
    pub setup_experiment: unsafe extern "C" fn(Handle, c_int, f64, f64, c_int, f64) -> Status,
    pub enter_initialization: Transition,
    pub exit_initialization: Transition,
    pub terminate: Transition,
    pub reset: Option<Transition>,
    pub do_step: unsafe extern "C" fn(Handle, f64, f64, c_int) -> Status,
    pub get_real: Getter<f64>,
    pub set_real: Setter<f64>,
    pub get_integer: Getter<c_int>,
    pub set_integer: Setter<c_int>,
    pub get_boolean: Getter<c_int>,
    pub set_boolean: Setter<c_int>,
    pub set_string: Option<Setter<Text>>,
    pub boolean_status: Option<unsafe extern "C" fn(Handle, c_int, *mut c_int) -> Status>,
    pub get_state: Option<unsafe extern "C" fn(Handle, *mut Handle) -> Status>,
    pub set_state: Option<unsafe extern "C" fn(Handle, Handle) -> Status>,
    pub free_state: Option<unsafe extern "C" fn(Handle, *mut Handle) -> Status>,
    pub serialized_size: Option<unsafe extern "C" fn(Handle, Handle, *mut usize) -> Status>,
    pub serialize: Option<unsafe extern "C" fn(Handle, Handle, *mut u8, usize) -> Status>,
    pub deserialize: Option<unsafe extern "C" fn(Handle, *const u8, usize, *mut Handle) -> Status>,
    /// Keeps the functions above in memory.
    _library: Library,
}

impl Api {
    /// Loads the shared library at `path`. The error is the cause.
    pub fn load(path: &Path) -> Result<Self, String> {
        let library = super::library::load(path)?;
        Ok(Self {
            instantiate: function(&library, Call::Instantiate)?,
            free_instance: function(&library, Call::FreeInstance)?,
            set_logging: function(&library, Call::SetDebugLogging).ok(),
            setup_experiment: function(&library, Call::SetupExperiment)?,
            enter_initialization: function(&library, Call::EnterInitializationMode)?,
            exit_initialization: function(&library, Call::ExitInitializationMode)?,
            terminate: function(&library, Call::Terminate)?,
            reset: function(&library, Call::Reset).ok(),
            do_step: function(&library, Call::DoStep)?,
            get_real: function(&library, Call::GetReal)?,
            set_real: function(&library, Call::SetReal)?,
            get_integer: function(&library, Call::GetInteger)?,
            set_integer: function(&library, Call::SetInteger)?,
            get_boolean: function(&library, Call::GetBoolean)?,
            set_boolean: function(&library, Call::SetBoolean)?,
            set_string: function(&library, Call::SetString).ok(),
            boolean_status: function(&library, Call::GetBooleanStatus).ok(),
            get_state: function(&library, Call::GetFMUstate).ok(),
            set_state: function(&library, Call::SetFMUstate).ok(),
            free_state: function(&library, Call::FreeFMUstate).ok(),
            serialized_size: function(&library, Call::SerializedFMUstateSize).ok(),
            serialize: function(&library, Call::SerializeFMUstate).ok(),
            deserialize: function(&library, Call::DeSerializeFMUstate).ok(),
            _library: library,
        })
    }
}

fn function<F: Copy>(library: &Library, call: Call) -> Result<F, String> {
    // SAFETY: the standard fixes each function's signature, which the fields of `Api` repeat, and
    // `Api` holds the library for as long as the pointers.
    let symbol = unsafe { library.get::<F>(call.to_string()) };
    symbol.map(|symbol| *symbol).map_err(|_| format!("its shared library does not export {call}"))
}
