//! Lists of numbers, thinned and rounded to what a figure can show.

use serde_json::{Value, json};

/// Steps between zero and a list's largest magnitude.
const RESOLUTION: f64 = 30_000.0;

/// `values` as whole multiples of a unit, which are short in JSON. What is not finite is null.
pub fn pack(values: impl IntoIterator<Item = f64>) -> Value {
    let values: Vec<_> = values.into_iter().collect();
    let largest =
        values.iter().filter(|v| v.is_finite()).fold(f64::MIN_POSITIVE, |a, b| b.abs().max(a));
    let unit = largest / RESOLUTION;
    let multiple = |value: &f64| value.is_finite().then(|| (value / unit).round() as i32);
    json!({"unit": unit, "multiples": values.iter().map(multiple).collect::<Value>()})
}

/// At most `most` of `items`, evenly spread, the first among them.
pub fn thinned<T>(items: &[T], most: usize) -> impl Iterator<Item = &T> + Clone {
    items.iter().step_by(items.len().div_ceil(most.max(1)).max(1))
}

/// About `most` values of `items` that keep every peak: each stretch gives its least and its
/// greatest, in their order.
pub fn envelope<T>(items: &[T], most: usize, value: impl Fn(&T) -> f64) -> Vec<f64> {
    if items.len() <= most {
        return items.iter().map(value).collect();
    }
    let extremes = |stretch: &[T]| {
        let has_number = stretch.iter().any(|item| !value(item).is_nan());
        let values =
            || stretch.iter().map(&value).enumerate().filter(|(_, v)| v.is_nan() != has_number);
        let by_value = |a: &(usize, f64), b: &(usize, f64)| a.1.total_cmp(&b.1);
        let mut pair = [values().min_by(by_value), values().max_by(by_value)];
        pair.sort_by_key(|extreme| extreme.map(|(index, _)| index));
        pair.into_iter().flatten().map(|(_, value)| value)
    };
    items.chunks((2 * items.len()).div_ceil(most.max(2))).flat_map(extremes).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_envelope_keeps_single_peaks_in_order() {
        let mut values = vec![0.0; 100_001];
        (values[7], values[8], values[100_000]) = (5.0, -3.0, 2.0);
        values[0] = f64::NAN;
        let mut kept = envelope(&values, 100, |&value| value);
        assert!(kept.len() <= 100);
        kept.retain(|&value| value != 0.0);
        assert_eq!(kept, [5.0, -3.0, 2.0]);
    }

    #[test]
    fn packing_keeps_gaps_and_the_scale() {
        let expected = json!({"unit": 2.0, "multiples": [-30_000, null, 2, null]});
        assert_eq!(pack([-60_000.0, f64::NAN, 4.4, f64::INFINITY]), expected);
    }
}
