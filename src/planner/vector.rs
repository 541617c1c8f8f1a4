//! Four lanes in a register: in AVX where the CPU has it, and portably elsewhere.
//!
//! Both kinds do the same operations in the same order, so they give the same bits.

use std::ops::{Add, Mul, Sub};

use super::lanes::Lanes;

pub trait Vector: Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> {
    fn load(lanes: &Lanes) -> Self;
    fn store(self) -> Lanes;
    fn all(value: f64) -> Self;
    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    /// Bit `i` is set where `self < other` in lane `i`.
    fn less_bits(self, other: Self) -> u16;
    /// Lane `i` of each is this one's lane `i`.
    fn spread(self) -> [Self; 4];
    /// The sum of the lanes, in every lane.
    fn total(self) -> Self;
    fn reciprocal(self) -> Self;
    fn transposed(rows: [Self; 4]) -> [Self; 4];

    /// 1 in the lanes whose bit is set among the low four of `bits`, else 0.
    #[inline(always)]
    fn from_bits(bits: u16) -> Self {
        static ONES: [Lanes; 16] = {
            let mut ones = [Lanes::ZERO; 16];
            let mut i = 0;
            while i < 64 {
                ones[i / 4].0[i % 4] = (((i / 4) >> (i % 4)) & 1) as f64;
                i += 1;
            }
            ones
        };
        Self::load(&ONES[usize::from(bits & 15)])
    }

    #[inline(always)]
    fn first(self) -> f64 {
        self.store()[0]
    }
}

impl Vector for Lanes {
    #[inline(always)]
    fn load(lanes: &Lanes) -> Self {
        *lanes
    }
    #[inline(always)]
    fn store(self) -> Lanes {
        self
    }
    #[inline(always)]
    fn all(value: f64) -> Self {
        Self::all(value)
    }
    #[inline(always)]
    fn min(self, other: Self) -> Self {
        self.zip(other, |a, b| if a < b { a } else { b })
    }
    #[inline(always)]
    fn max(self, other: Self) -> Self {
        self.zip(other, |a, b| if a > b { a } else { b })
    }
    #[inline(always)]
    fn less_bits(self, other: Self) -> u16 {
        (0..4).map(|i| u16::from(self[i] < other[i]) << i).sum()
    }
    #[inline(always)]
    fn spread(self) -> [Self; 4] {
        self.0.map(Self::all)
    }
    #[inline(always)]
    fn total(self) -> Self {
        Self::all(self.sum())
    }
    #[inline(always)]
    fn reciprocal(self) -> Self {
        Self(self.0.map(f64::recip))
    }
    #[inline(always)]
    fn transposed(rows: [Self; 4]) -> [Self; 4] {
        std::array::from_fn(|column| Self(rows.map(|row| row[column])))
    }
}

/// Work that can be done with either kind of vector.
pub trait Task {
    type Output;
    /// Mark it `#[inline(always)]`, so that it is compiled for the CPU chosen.
    fn run<V: Vector>(self) -> Self::Output;
}

/// Runs `task` with the widest vectors that this CPU has.
#[inline]
pub fn dispatch<T: Task>(task: T) -> T::Output {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        // SAFETY: this CPU has AVX2.
        return unsafe { avx::run(task) };
    }
    task.run::<Lanes>()
}

#[cfg(target_arch = "x86_64")]
mod avx {
    use std::arch::x86_64::*;
    use std::ops::{Add, Mul, Sub};

    use super::{Lanes, Task, Vector};

    /// Only [`run`] names this type, so every `unsafe` block below runs on a CPU with AVX2.
    #[derive(Clone, Copy)]
    struct Avx(__m256d);

    #[target_feature(enable = "avx2")]
    pub fn run<T: Task>(task: T) -> T::Output {
        task.run::<Avx>()
    }

    macro_rules! by_lane {
        ($method:ident, $intrinsic:ident) => {
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                // SAFETY: see `Avx`.
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        };
    }

    impl Add for Avx {
        type Output = Self;
        by_lane!(add, _mm256_add_pd);
    }

    impl Sub for Avx {
        type Output = Self;
        by_lane!(sub, _mm256_sub_pd);
    }

    impl Mul for Avx {
        type Output = Self;
        by_lane!(mul, _mm256_mul_pd);
    }

    impl Vector for Avx {
        by_lane!(min, _mm256_min_pd);
        by_lane!(max, _mm256_max_pd);

        #[inline(always)]
        fn load(lanes: &Lanes) -> Self {
            // SAFETY: see `Avx`; and the array holds four doubles.
            Self(unsafe { _mm256_loadu_pd(lanes.0.as_ptr()) })
        }

        #[inline(always)]
        fn store(self) -> Lanes {
            // SAFETY: both are four doubles.
            unsafe { std::mem::transmute(self.0) }
        }

        #[inline(always)]
        fn all(value: f64) -> Self {
            // SAFETY: see `Avx`.
            Self(unsafe { _mm256_set1_pd(value) })
        }

        #[inline(always)]
        fn less_bits(self, other: Self) -> u16 {
            // SAFETY: see `Avx`.
            unsafe { _mm256_movemask_pd(_mm256_cmp_pd::<_CMP_LT_OQ>(self.0, other.0)) as u16 }
        }

        #[inline(always)]
        fn spread(self) -> [Self; 4] {
            // SAFETY: see `Avx`.
            unsafe {
                [
                    Self(_mm256_permute4x64_pd::<0x00>(self.0)),
                    Self(_mm256_permute4x64_pd::<0x55>(self.0)),
                    Self(_mm256_permute4x64_pd::<0xaa>(self.0)),
                    Self(_mm256_permute4x64_pd::<0xff>(self.0)),
                ]
            }
        }

        #[inline(always)]
        fn total(self) -> Self {
            // SAFETY: see `Avx`.
            unsafe {
                let pairs = _mm256_add_pd(self.0, _mm256_permute2f128_pd::<1>(self.0, self.0));
                Self(_mm256_add_pd(pairs, _mm256_permute_pd::<0b0101>(pairs)))
            }
        }

        #[inline(always)]
        fn reciprocal(self) -> Self {
            // SAFETY: see `Avx`.
            Self(unsafe { _mm256_div_pd(_mm256_set1_pd(1.0), self.0) })
        }

        #[inline(always)]
        fn transposed([a, b, c, d]: [Self; 4]) -> [Self; 4] {
            // SAFETY: see `Avx`.
            unsafe {
                let (even, odd) = (_mm256_unpacklo_pd(a.0, b.0), _mm256_unpackhi_pd(a.0, b.0));
                let (next_even, next_odd) =
                    (_mm256_unpacklo_pd(c.0, d.0), _mm256_unpackhi_pd(c.0, d.0));
                [
                    Self(_mm256_permute2f128_pd::<0x20>(even, next_even)),
                    Self(_mm256_permute2f128_pd::<0x20>(odd, next_odd)),
                    Self(_mm256_permute2f128_pd::<0x31>(even, next_even)),
                    Self(_mm256_permute2f128_pd::<0x31>(odd, next_odd)),
                ]
            }
        }
    }
}
