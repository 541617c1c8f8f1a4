//! What workers need of the operating system: streams of their own, and an end together with all the
//! processes that their FMUs start.

use std::fs::File;
use std::io;
use std::process::{Child, Command, ExitStatus};

#[cfg(unix)]
pub use unix::*;
#[cfg(windows)]
pub use windows::*;

/// In a worker: takes its standard input and output for the messages. From then on an FMU reads
/// nothing, and prints to standard error.
pub fn take_streams() -> io::Result<(File, File)> {
    let streams = duplicate_streams()?;
    let nothing = if cfg!(windows) { c"NUL" } else { c"/dev/null" };
    // SAFETY: the name is a C string, and the numbers are those of the three standard streams.
    match unsafe {
        libc::dup2(libc::open(nothing.as_ptr(), libc::O_RDONLY), 0).min(libc::dup2(2, 1))
    } {
        0.. => Ok(streams),
        _ => Err(io::Error::last_os_error()),
    }
}

/// Writes what FMUs have printed and the C library still holds.
pub fn flush_prints() {
    // SAFETY: null stands for all streams.
    unsafe { libc::fflush(std::ptr::null_mut()) };
}

/// How a worker ended by itself, as the predicate of a sentence on its FMU.
pub fn describe(status: ExitStatus) -> String {
    match (crash(status), status.code()) {
        (Some(crash), _) => format!("crashed with {crash}"),
        (_, code) => format!("ended its process with exit status {}", code.unwrap_or_default()),
    }
}

#[cfg(unix)]
mod unix {
    use std::os::fd::AsFd;
    use std::os::unix::process::{CommandExt, ExitStatusExt};
    use std::sync::Arc;
    use std::sync::atomic::AtomicBool;

    use signal_hook::consts::{SIGINT, SIGTERM};
    use signal_hook::low_level;

    use super::*;

    /// Gives the worker a process group, which Ctrl-C does not reach.
    pub fn detach(command: &mut Command) {
        command.process_group(0);
    }

    /// In a worker: leaves it to `funnel` when to stop. A scheduler signals all processes of a job, and
    /// that must not look like a crash.
    pub fn settle() {
        for signal in [SIGINT, SIGTERM] {
            let _ = signal_hook::flag::register(signal, Arc::new(AtomicBool::new(false)));
        }
        // SAFETY: ignoring a signal is always sound. This one would stop a print to a terminal.
        unsafe { libc::signal(libc::SIGTTOU, libc::SIG_IGN) };
    }

    pub fn kill(child: &mut Child) {
        kill_group(child.id());
        let _ = child.kill();
    }

    /// In a worker: ends it at once.
    pub fn vanish() -> ! {
        kill_group(std::process::id());
        low_level::exit(1)
    }

    fn kill_group(leader: u32) {
        // SAFETY: this only sends a signal.
        unsafe { libc::killpg(leader as i32, libc::SIGKILL) };
    }

    pub(super) fn duplicate_streams() -> io::Result<(File, File)> {
        let input = io::stdin().as_fd().try_clone_to_owned()?;
        Ok((input.into(), io::stdout().as_fd().try_clone_to_owned()?.into()))
    }

    pub(super) fn crash(status: ExitStatus) -> Option<String> {
        let signal = status.signal()?;
        Some(low_level::signal_name(signal).map_or_else(|| format!("signal {signal}"), Into::into))
    }
}

#[cfg(windows)]
mod windows {
    use std::os::windows::io::AsHandle;
    use std::os::windows::process::CommandExt;
    use std::ptr;

    use windows_sys::Win32::System::Diagnostics::Debug::{
        EXCEPTION_POINTERS, SEM_FAILCRITICALERRORS, SEM_NOGPFAULTERRORBOX, SetErrorMode,
        SetUnhandledExceptionFilter,
    };
    use windows_sys::Win32::System::JobObjects::{
        AssignProcessToJobObject, CreateJobObjectW, JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE,
        JOBOBJECT_EXTENDED_LIMIT_INFORMATION, JobObjectExtendedLimitInformation,
        SetInformationJobObject,
    };
    use windows_sys::Win32::System::Threading::{
        CREATE_NEW_PROCESS_GROUP, GetCurrentProcess, TerminateProcess,
    };

    use super::*;

    /// Gives the worker a process group, which Ctrl-C does not reach.
    pub fn detach(command: &mut Command) {
        command.creation_flags(CREATE_NEW_PROCESS_GROUP);
    }

    /// In a worker: a crash ends it without a dialogue, and its end takes its children along, since it
    /// holds the only handle of their job.
    pub fn settle() {
        unsafe extern "system" fn on_crash(crash: *const EXCEPTION_POINTERS) -> i32 {
            // SAFETY: Windows passes a record of the exception.
            end(unsafe { (*(*crash).ExceptionRecord).ExceptionCode } as u32)
        }
        let mut limits = JOBOBJECT_EXTENDED_LIMIT_INFORMATION::default();
        limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
        // SAFETY: the size is that of `limits`. Without a job the last two calls only fail.
        unsafe {
            SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
            SetUnhandledExceptionFilter(Some(on_crash));
            let (job, size) = (CreateJobObjectW(ptr::null(), ptr::null()), size_of_val(&limits));
            let kind = JobObjectExtendedLimitInformation;
            SetInformationJobObject(job, kind, (&raw const limits).cast(), size as u32);
            AssignProcessToJobObject(job, GetCurrentProcess());
        }
    }

    pub fn kill(child: &mut Child) {
        let _ = child.kill();
    }

    /// In a worker: ends it at once.
    pub fn vanish() -> ! {
        end(1)
    }

    /// Unlike an exit, this runs no code of an FMU.
    fn end(status: u32) -> ! {
        // SAFETY: the handle is this process's own.
        unsafe { TerminateProcess(GetCurrentProcess(), status) };
        std::process::abort()
    }

    pub(super) fn duplicate_streams() -> io::Result<(File, File)> {
        let input = io::stdin().as_handle().try_clone_to_owned()?;
        Ok((input.into(), io::stdout().as_handle().try_clone_to_owned()?.into()))
    }

    /// The codes of exceptions have their highest bit set, and small negative numbers are exits.
    pub(super) fn crash(status: ExitStatus) -> Option<String> {
        status.code().filter(|code| *code < -0xFFFF).map(|code| format!("exception {code:#X}"))
    }
}
