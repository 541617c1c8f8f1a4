//! The ratio of a figure between two planners that drove the same seeds, and its confidence interval.

use std::fmt;

/// A ratio, and what each seed adds to the error of its logarithm.
#[derive(Clone, Debug)]
pub struct Ratio {
    logarithm: f64,
    /// They sum to 0.
    errors: Vec<f64>,
}

impl Ratio {
    /// The geometric mean of the seeds' own ratios. `pairs` has both planners' values of each.
    pub fn geometric(pairs: impl Iterator<Item = [f64; 2]>) -> Option<Self> {
        let logarithms: Vec<_> = pairs.map(|[own, other]| (own / other).ln()).collect();
        let count = logarithms.len() as f64;
        let logarithm = logarithms.iter().sum::<f64>() / count;
        Self::new(logarithm, logarithms.iter().map(|own| (own - logarithm) / count))
    }

    /// The ratio of the two means, with its errors by the delta method.
    pub fn of_means(pairs: impl Iterator<Item = [f64; 2]> + Clone) -> Option<Self> {
        let [own, other] = [0, 1].map(|side| pairs.clone().map(|pair| pair[side]).sum::<f64>());
        Self::new((own / other).ln(), pairs.map(|pair| pair[0] / own - pair[1] / other))
    }

    /// The geometric mean of the `ratios` of several scenarios. A seed has the same noise in each, so
    /// its errors add up before they are squared.
    pub fn mean(ratios: &[&Self]) -> Option<Self> {
        let mean = |value: &dyn Fn(&Self) -> f64| {
            ratios.iter().map(|ratio| value(ratio)).sum::<f64>() / ratios.len() as f64
        };
        let seeds = 0..ratios.iter().map(|ratio| ratio.errors.len()).max()?;
        let errors =
            seeds.map(|seed| mean(&|ratio| ratio.errors.get(seed).copied().unwrap_or(0.0)));
        Self::new(mean(&|ratio| ratio.logarithm), errors)
    }

    fn new(logarithm: f64, errors: impl Iterator<Item = f64>) -> Option<Self> {
        logarithm.is_finite().then(|| Self { logarithm, errors: errors.collect() })
    }

    pub fn value(&self) -> f64 {
        self.logarithm.exp()
    }

    /// The 95% interval, by Student's t on the logarithm. One seed gives none.
    pub fn interval(&self) -> Option<[f64; 2]> {
        let freedom = self.errors.len().checked_sub(1).filter(|&freedom| freedom > 0)?;
        let squares: f64 = self.errors.iter().map(|error| error * error).sum();
        let deviation = (squares * (freedom + 1) as f64 / freedom as f64).sqrt();
        Some([-1.0, 1.0].map(|side| (self.logarithm + side * student(freedom) * deviation).exp()))
    }
}

/// Such as `0.76 [0.70, 0.82]`.
impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&rounded(self.value()))?;
        self.interval()
            .map_or(Ok(()), |[low, high]| write!(f, " [{}, {}]", rounded(low), rounded(high)))
    }
}

pub fn rounded(ratio: f64) -> String {
    match ratio {
        0.1..1000.0 => format!("{ratio:.2}"),
        0.01..0.1 => format!("{ratio:.3}"),
        0.001..0.01 => format!("{ratio:.4}"),
        _ => format!("{ratio:.1e}"),
    }
}

/// The 97.5% quantile of Student's t, within 0.1%: from a table, and then by its series in 1/`freedom`.
fn student(freedom: usize) -> f64 {
    let x = 1.0 / freedom as f64;
    let series = 1.959_964 + x * (2.372_272 + x * (2.822_499 + x * (2.555_85 + x * 1.589_534)));
    [12.706, 4.303, 3.182].get(freedom - 1).copied().unwrap_or(series)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_quantiles_are_those_of_the_tables() {
        for (freedom, quantile) in [(1, 12.706), (4, 2.776), (7, 2.365), (30, 2.042), (999, 1.962)]
        {
            assert!((student(freedom) / quantile - 1.0).abs() < 1e-3, "{freedom}");
        }
    }

    #[test]
    fn an_interval_holds_the_true_ratio_95_times_in_100() {
        let mut chance = fastrand::Rng::with_seed(1);
        let mut noise = || ((0..12).map(|_| chance.f64()).sum::<f64>() * 0.2 - 1.2).exp();
        let mut hits = [0; 3];
        for _ in 0..2000 {
            // What a seed does to both planners cancels; and two scenarios alike are worth one.
            let pairs: Vec<_> = (0..8).map(|_| [noise(); 2].map(|both| both * noise())).collect();
            let pairs = || pairs.iter().map(|[own, other]| [3.0 * own, *other]);
            let geometric = Ratio::geometric(pairs()).unwrap();
            let twice = Ratio::mean(&[&geometric, &geometric]).unwrap();
            for (ratio, hits) in
                [geometric, twice, Ratio::of_means(pairs()).unwrap()].iter().zip(&mut hits)
            {
                let [low, high] = ratio.interval().unwrap();
                *hits += i32::from((low..high).contains(&3.0));
            }
        }
        assert!(hits.iter().all(|hits| (1860..1930).contains(hits)), "{hits:?}");
    }
}
