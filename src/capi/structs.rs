//! Reads and fills a caller's structs.

use super::layout::{Cursor, Layout, load, store};
use crate::component::Result;
use crate::component::variables::{Kind, Row};
use crate::planner::command::Planner;
use crate::planner::interface::config::Config;
use crate::planner::interface::inputs::Inputs;
use crate::planner::interface::table::Scalars;

/// A struct of the header, which begins with its size.
#[repr(C)]
pub struct Struct {
    size: usize,
}

/// The values behind a struct of parameters or of inputs.
pub trait Values: Default {
    fn scalars(&mut self, row: Row) -> Option<Scalars<'_>>;
}

impl Values for Config {
    fn scalars(&mut self, row: Row) -> Option<Scalars<'_>> {
        if let Row::Parameter(field) = row { Some((field.scalars)(self)) } else { None }
    }
}

impl Values for Inputs {
    fn scalars(&mut self, row: Row) -> Option<Scalars<'_>> {
        if let Row::Input(field) = row { Some((field.scalars)(self)) } else { None }
    }
}

/// The size of the struct at `pointer`.
///
/// # Safety
/// Here and below, `pointer` is null or points to a struct of the size that it states.
unsafe fn size_at(pointer: *const Struct, layout: &Layout) -> Result<usize> {
    // SAFETY: as the caller vouches.
    let size = unsafe { pointer.as_ref() }.map(|given| given.size);
    layout.checked(size.ok_or_else(|| format!("the {} is null", layout.0))?)
}

/// Gives `values` the members that the struct has.
pub unsafe fn read(pointer: *const Struct, layout: &Layout, values: &mut impl Values) -> Result {
    // SAFETY: the cursor keeps within the struct.
    unsafe {
        let mut cursor = Cursor::new(size_at(pointer, layout)?);
        for row in layout.rows() {
            if let Some(scalars) = values.scalars(row)
                && let Some(offset) = cursor.next(Kind::of(&scalars), scalars.count())
            {
                load(pointer.cast::<u8>().add(offset), scalars);
            }
        }
    }
    Ok(())
}

/// Gives a struct of this `size` its start values.
pub unsafe fn initialise<T: Values>(pointer: *mut Struct, size: usize, layout: &Layout) -> Result {
    if pointer.is_null() {
        return Err(format!("the {} is null", layout.0));
    }
    let (mut cursor, mut values) = (Cursor::new(layout.checked(size)?), T::default());
    // SAFETY: the cursor keeps within the struct.
    unsafe {
        pointer.cast::<u8>().write_bytes(0, size);
        pointer.write(Struct { size });
        for row in layout.rows() {
            let Some(scalars) = values.scalars(row) else { continue };
            let (kind, count) = (Kind::of(&scalars), scalars.count());
            if let Some(member) = cursor.next(kind, count).map(|at| pointer.cast::<u8>().add(at)) {
                (0..count).for_each(|index| store(member, kind, index, scalars.get(index)));
            }
        }
    }
    Ok(())
}

/// Checks the struct, and returns what fills it with the outputs of a planner.
pub unsafe fn writer(pointer: *mut Struct, layout: &Layout) -> Result<impl FnOnce(&Planner)> {
    // SAFETY: as the caller vouches.
    let mut cursor = Cursor::new(unsafe { size_at(pointer, layout) }?);
    Ok(move |planner: &Planner| {
        for row in layout.rows() {
            let Row::Output(output) = row else { continue };
            let Some(offset) = cursor.next(output.kind, output.count) else { return };
            for index in 0..output.count {
                let value = output.read(planner, index);
                // SAFETY: the cursor keeps within the struct.
                unsafe { store(pointer.cast::<u8>().add(offset), output.kind, index, value) };
            }
        }
    })
}
