// Axes: from values to pixels, with round ticks.

/** The least and the greatest finite value. */
function extent(values) {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
  }
  return [low, high];
}

/** The value that the given share of the finite `values` lies below. */
function quantile(values, share) {
  const sorted = values.filter(Number.isFinite).sort((a, b) => a - b);
  return sorted[Math.round(share * (sorted.length - 1))] ?? 0;
}

function formatNumber(value, digits = 3) {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  const text = size === 0 || (size >= 1e-3 && size < 1e6) ? String(rounded) : rounded.toExponential();
  return text.replaceAll("-", "−").replace("e+", "e");
}

/** 1, 2 or 5 times a power of ten: about `count` of them cover `span`. */
function roundStep(span, count) {
  const power = 10 ** Math.floor(Math.log10(span / count));
  return power * [1, 2, 5, 10].find((factor) => factor * power * 1.3 >= span / count);
}

function linearTicks(low, high, count) {
  const step = roundStep(high - low, count);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => (first + i) * step);
}

function logTicks(low, high, count) {
  const [first, last] = [Math.floor(Math.log10(low)), Math.ceil(Math.log10(high))];
  const decades = Math.log10(high / low);
  if (decades < 0.8) return linearTicks(low, high, count);
  const ticks = [];
  for (let power = first; power <= last; power += Math.ceil(decades / count)) {
    for (const factor of decades * 2.2 < count ? [1, 2, 5] : [1]) ticks.push(factor * 10 ** power);
  }
  return ticks.filter((tick) => tick >= low && tick <= high);
}

/**
 * An axis over `values` from the pixel `from` to the pixel `to`.
 * `margin` is the share left free at each end; `names` makes it an axis of categories 0, 1, ...
 * With `whole`, only whole numbers are ticks. `dense` names stand three times as close.
 */
function makeScale({ values, log = false, margin = 0.06, names, whole = false, dense = false }, from, to, tickCount) {
  /** A linear axis is at least this long, so that rounding errors do not fill a figure. */
  const LEAST_SPAN = 1e-12;
  const [forward, back] = log ? [Math.log10, (v) => 10 ** v] : [(v) => v, (v) => v];
  let [low, high] = extent(values.map(forward));
  if (low > high) [low, high] = [0, 1];
  const flat = high - low < LEAST_SPAN + 1e-6 * Math.abs(high);
  const pad = flat ? Math.max(0.1 * Math.abs(high), 1e-3) : margin * (high - low);
  [low, high] = [low - pad, high + pad];
  const categories = () => [...names.keys()].filter((i) => i % Math.ceil(names.length / (dense ? 3 * tickCount : tickCount)) === 0);
  return {
    ticks: names ? categories() : (log ? logTicks : linearTicks)(back(low), back(high), tickCount).filter((tick) => !whole || Number.isInteger(tick)),
    tickText: (tick) => (names ? names[tick] : formatNumber(tick, 7)),
    text: (value) => names?.[Math.round(value)] ?? formatNumber(value, 4),
    pixel: (value) => from + ((to - from) * (forward(value) - low)) / (high - low),
    value: (pixel) => back(low + ((high - low) * (pixel - from)) / (to - from)),
  };
}
