//! The last FMI call of a worker process, in memory that it shares with the process that started it.
//! So a crash, an exit or a hang can be laid to an FMU, a function and a time.

use std::fs::OpenOptions;
use std::io;
use std::path::Path;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicU8, AtomicU32, AtomicU64};

use memmap2::MmapRaw;

use super::api::Call;
use super::fmu::Fmu;
use super::log::with_names;

/// Set in [`Page::call`] once the call has returned.
const RETURNED: u32 = 1 << 31;

#[repr(C)]
struct Page {
    /// The bits of the time at which the last step began, s.
    time: AtomicU64,
    fmu: AtomicU32,
    /// 1 more than the index in [`Call::ALL`]; 0 for none.
    call: AtomicU32,
    /// What has been logged in the call, and its length.
    length: AtomicU32,
    said: [AtomicU8; 1000],
}

/// In a worker, its record.
static OWN: OnceLock<LastCall> = OnceLock::new();

/// One process's view of the record.
pub struct LastCall(MmapRaw);

/// What a worker was doing when it was lost.
pub struct Whereabouts<'a> {
    pub fmu: &'a Fmu,
    /// s; `None` before the first step.
    pub time: Option<f64>,
    /// Such as `in fmi2DoStep`, with what the FMU had logged there.
    pub place: String,
}

impl LastCall {
    /// The record in the file at `path`, which is made if need be.
    pub fn open(path: &Path) -> io::Result<Self> {
        let mut options = OpenOptions::new();
        let file = options.read(true).write(true).create(true).truncate(false).open(path)?;
        if file.metadata()?.len() == 0 {
            io::Write::write_all(&mut &file, &[0; size_of::<Page>()])?;
        }
        MmapRaw::map_raw(&file).map(Self)
    }

    /// From now on this process's calls are recorded here.
    pub fn record(self) {
        let _ = OWN.set(self);
    }

    /// Forgets the calls so far.
    pub fn clear(&self) {
        self.page().call.store(0, Relaxed);
        self.page().time.store(f64::NAN.to_bits(), Relaxed);
    }

    /// The last call, if there was one on one of `fmus`.
    pub fn read<'a>(&self, mut fmus: impl Iterator<Item = &'a Fmu>) -> Option<Whereabouts<'a>> {
        let page = self.page();
        let (id, call) = (page.fmu.load(Relaxed), page.call.load(Relaxed));
        let fmu = fmus.find(|fmu| fmu.id == id)?;
        let name = Call::ALL.get(((call & !RETURNED) as usize).checked_sub(1)?)?;
        let said = page.said.iter().take(page.length.load(Relaxed) as usize);
        let said: Vec<_> = said.map(|byte| byte.load(Relaxed)).collect();
        let mut place = format!("{} {name}", if call & RETURNED == 0 { "in" } else { "after" });
        if let Some(said) = String::from_utf8_lossy(&said).strip_prefix("; ") {
            place += &format!(": {}", with_names(said, fmu.description()));
        }
        let time = Some(f64::from_bits(page.time.load(Relaxed))).filter(|time| !time.is_nan());
        Some(Whereabouts { fmu, time, place })
    }

    fn page(&self) -> &Page {
        // SAFETY: the mapping is aligned and holds a page, all of which is atomics that take any bits.
        unsafe { &*self.0.as_ptr().cast() }
    }
}

/// Makes `call` on the FMU with this `id`, by way of `function`.
#[inline]
pub(super) fn during<T>(id: u32, call: Call, function: impl FnOnce() -> T) -> T {
    let (page, number) = (OWN.get().map(LastCall::page), call as u32 + 1);
    if let Some(page) = page {
        page.fmu.store(id, Relaxed);
        page.length.store(0, Relaxed);
        page.call.store(number, Relaxed);
    }
    let result = function();
    page.inspect(|page| page.call.store(number | RETURNED, Relaxed));
    result
}

/// Notes that a step begins at `time`, s.
#[inline]
pub(super) fn note_time(time: f64) {
    OWN.get().inspect(|own| own.page().time.store(time.to_bits(), Relaxed));
}

/// Notes a message of the present call, as far as there is room.
pub(super) fn note_message(text: &str) {
    if let Some(page) = OWN.get().map(LastCall::page) {
        let room = page.said.iter().skip(page.length.load(Relaxed) as usize);
        for (slot, byte) in room.zip("; ".bytes().chain(text.bytes())) {
            slot.store(byte, Relaxed);
            page.length.fetch_add(1, Relaxed);
        }
    }
}
