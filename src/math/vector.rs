//! Four slots in a register: in AVX2 through `pulp` where the CPU has it, and through `wide` elsewhere.
//!
//! Both kinds do the same operations in the same order, so they give the same bits.
//!
//! Code is compiled for AVX2 only as far as it is inlined into [`dispatch`]. That is why each
//! function of a [`Vector`], here and in the solver, is `#[inline(always)]`.

use std::ops::{Add, Mul, Sub};

use wide::f64x4;

use super::quad::Quad;
use super::slots::Slots;

pub trait Vector: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn load(slots: &Quad) -> Self;
    fn store(self) -> Quad;
    fn all(value: f64) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// Where `self < other`.
    fn below(self, other: Self) -> Slots;
    /// Slot `i` of each is this one's slot `i`.
    fn spread(self) -> [Self; 4];
    /// The sum of the slots, in every slot.
    fn total(self) -> Self;
    fn reciprocal(self) -> Self;
    fn transposed(rows: [Self; 4]) -> [Self; 4];

    /// 1 in these slots, and 0 in the others.
    #[inline(always)]
    fn ones(slots: Slots) -> Self {
        Self::load(slots.ones())
    }

    #[inline(always)]
    fn first(self) -> f64 {
        self.store()[0]
    }
}

impl Vector for Quad {
    fn load(slots: &Quad) -> Self {
        *slots
    }
    fn store(self) -> Quad {
        self
    }
    fn all(value: f64) -> Self {
        Self::all(value)
    }
    fn min(self, other: Self) -> Self {
        self.with(other, f64x4::fast_min)
    }
    fn max(self, other: Self) -> Self {
        self.with(other, f64x4::fast_max)
    }
    fn below(self, other: Self) -> Slots {
        Slots(f64x4::new(self.0).simd_lt(f64x4::new(other.0)).to_bitmask() as u8)
    }
    fn spread(self) -> [Self; 4] {
        self.0.map(Self::all)
    }
    fn total(self) -> Self {
        Self::all(self.sum())
    }
    fn reciprocal(self) -> Self {
        Self::all(1.0).with(self, |one, x| one / x)
    }
    fn transposed(rows: [Self; 4]) -> [Self; 4] {
        f64x4::transpose(rows.map(|row| row.0.into())).map(|column| Self(column.into()))
    }
}

/// Work that can be done with either kind of vector.
pub trait Task {
    type Output;
    fn run<V: Vector>(self) -> Self::Output;
}

/// Runs `task` with the widest vectors that this CPU has.
pub fn dispatch<T: Task>(task: T) -> T::Output {
    #[cfg(target_arch = "x86_64")]
    if let Some(cpu) = pulp::x86::V3::try_new() {
        return cpu.vectorize(
            #[inline(always)]
            || task.run::<avx::Avx>(),
        );
    }
    task.run::<Quad>()
}

#[cfg(target_arch = "x86_64")]
mod avx {
    use std::ops::{Add, Mul, Sub};

    use pulp::x86::V3;
    use pulp::{cast, f64x4};

    use super::{Quad, Slots, Vector};

    #[derive(Clone, Copy)]
    pub struct Avx(f64x4);

    fn cpu() -> V3 {
        // SAFETY: only `dispatch` names `Avx`, after it has found these instructions.
        unsafe { V3::new_unchecked() }
    }

    macro_rules! by_slot {
        ($method:ident, $operation:ident) => {
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(cpu().$operation(self.0, other.0))
            }
        };
    }

    impl Add for Avx {
        type Output = Self;
        by_slot!(add, add_f64x4);
    }

    impl Sub for Avx {
        type Output = Self;
        by_slot!(sub, sub_f64x4);
    }

    impl Mul for Avx {
        type Output = Self;
        by_slot!(mul, mul_f64x4);
    }

    impl Vector for Avx {
        by_slot!(min, min_f64x4);
        by_slot!(max, max_f64x4);

        fn load(slots: &Quad) -> Self {
            Self(cast(slots.0))
        }

        fn store(self) -> Quad {
            Quad(cast(self.0))
        }

        fn all(value: f64) -> Self {
            Self(cast([value; 4]))
        }

        #[inline(always)]
        fn below(self, other: Self) -> Slots {
            Slots(cpu().avx._mm256_movemask_pd(cast(cpu().cmp_lt_f64x4(self.0, other.0))) as u8)
        }

        #[inline(always)]
        fn spread(self) -> [Self; 4] {
            let (avx2, x) = (cpu().avx2, cast(self.0));
            cast_all([
                avx2._mm256_permute4x64_pd::<0x00>(x),
                avx2._mm256_permute4x64_pd::<0x55>(x),
                avx2._mm256_permute4x64_pd::<0xaa>(x),
                avx2._mm256_permute4x64_pd::<0xff>(x),
            ])
        }

        #[inline(always)]
        fn total(self) -> Self {
            let (avx, x) = (cpu().avx, cast(self.0));
            let pairs = avx._mm256_add_pd(x, avx._mm256_permute2f128_pd::<1>(x, x));
            Self(cast(avx._mm256_add_pd(pairs, avx._mm256_permute_pd::<0b0101>(pairs))))
        }

        #[inline(always)]
        fn reciprocal(self) -> Self {
            Self(cpu().div_f64x4(Self::all(1.0).0, self.0))
        }

        #[inline(always)]
        fn transposed([a, b, c, d]: [Self; 4]) -> [Self; 4] {
            let (avx, [a, b, c, d]) = (cpu().avx, [cast(a.0), cast(b.0), cast(c.0), cast(d.0)]);
            let (even, odd) = (avx._mm256_unpacklo_pd(a, b), avx._mm256_unpackhi_pd(a, b));
            let (next_even, next_odd) =
                (avx._mm256_unpacklo_pd(c, d), avx._mm256_unpackhi_pd(c, d));
            cast_all([
                avx._mm256_permute2f128_pd::<0x20>(even, next_even),
                avx._mm256_permute2f128_pd::<0x20>(odd, next_odd),
                avx._mm256_permute2f128_pd::<0x31>(even, next_even),
                avx._mm256_permute2f128_pd::<0x31>(odd, next_odd),
            ])
        }
    }

    #[inline(always)]
    fn cast_all([a, b, c, d]: [std::arch::x86_64::__m256d; 4]) -> [Avx; 4] {
        [Avx(cast(a)), Avx(cast(b)), Avx(cast(c)), Avx(cast(d))]
    }
}
