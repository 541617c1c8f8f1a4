// Perception: believed roads against the true one, and the histogram of the tangent error.

const BELIEF_COLOUR = "#9b59b6";
const EARLIER_FRAMES = 10;
const HISTOGRAM_BINS = 50;

/** The integral of evenly spaced values, by the trapezoid rule. */
function integral(values, step) {
  let sum = 0;
  return values.map((value, i) => (sum += i === 0 ? 0 : (step * (values[i - 1] + value)) / 2));
}

/** A frame at evenly spaced distances: the true tangent, and how far left of the road it lies. */
function frameAt(frames, index) {
  const count = frames.intervals + 1;
  const own = (values) => values.slice(index * count, (index + 1) * count);
  const step = frames.reaches[index] / frames.intervals;
  const offsets = integral(own(frames.error).map(Math.sin), step);
  return { station: frames.stations[index], step, truth: own(frames.truth), offsets };
}

/** How far left of the true road `frame` lies at a station; not a number outside its reach. */
function offsetAt(frame, station) {
  const place = (station - frame.station) / frame.step + 1e-9;
  const before = Math.floor(place);
  const [low, high] = [frame.offsets[before], frame.offsets[Math.ceil(place - 2e-9)]];
  return low + (place - before) * (high - low);
}

function drawRoads({ planner, frames }, index) {
  const newest = frameAt(frames, index);
  const distances = newest.truth.map((_, i) => i * newest.step);
  const [xs, ys] = [Math.cos, Math.sin].map((part) => integral(newest.truth.map(part), newest.step));
  const believed = [];
  for (let i = Math.max(0, index - EARLIER_FRAMES); i <= index; i++) {
    if (i < index && frames.stations[i] === frames.stations[i + 1]) continue;
    const frame = frameAt(frames, i);
    believed.push(distances.map((distance) => offsetAt(frame, newest.station + distance)));
  }
  const beside = (offset, i) => [xs[i] - offset * Math.sin(newest.truth[i]), ys[i] + offset * Math.cos(newest.truth[i])];

  const draw = (id, title, [xLabel, yLabel], truth, lines) => {
    const all = [truth, ...lines].flat();
    const x = { label: xLabel, values: all.map(([x]) => x), margin: 0.01 };
    const y = { label: yLabel, values: [-1, 1, ...all.map(([, y]) => y)] };
    const chart = new Chart(byId(id), { title: `${title}: ${planner}`, x, y, height: 230 });
    for (const line of lines.slice(0, -1)) chart.line(line, BELIEF_COLOUR, { width: 1.2, opacity: 0.35 });
    chart.line(truth, "var(--ink)", { name: "true" });
    chart.line(lines.at(-1), BELIEF_COLOUR, { width: 2.2, name: "believed" });
    if (!believed.at(-1).some(Number.isFinite)) return chart.notice("no usable frame at this time");
    chart.label(truth.at(-1), "true", "var(--ink)");
    chart.label(lines.at(-1).at(-1), "believed", BELIEF_COLOUR);
  };
  draw("roads", "Believed roads from above (axes differ in scale)", ["ahead, m", "to the left, m"],
    zip(xs, ys), believed.map((offsets) => offsets.map(beside)));
  draw("road-errors", "Believed roads less the true one", ["distance along the road, m", "to the left, m"],
    distances.map((distance) => [distance, 0]), believed.map((offsets) => zip(distances, offsets)));
}

function drawHistogram({ planner, errors: { error, std, distance } }) {
  const [errors, stds] = [scaled(error, 1e3), scaled(std, 1e3)];
  const size = Math.max(extent(errors.map(Math.abs))[1], 3 * quantile(stds, 0.5), 0.1);
  const width = roundStep(2 * size, Math.min(HISTOGRAM_BINS, 10 + errors.length / 2));
  const counts = new Map();
  for (const bin of errors.map((value) => Math.round(value / width))) counts.set(bin, (counts.get(bin) ?? 0) + 1);

  // The counts to expect if each frame's error were normal with the σ that it states.
  const density = (x, sigma) => Math.exp(-0.5 * (x / sigma) ** 2) / (sigma * Math.sqrt(2 * Math.PI));
  const xs = Array.from({ length: 401 }, (_, i) => (size + width) * (i / 200 - 1));
  const stated = stds.filter((sigma) => sigma > 0);
  const expected = xs.map((x) => width * stated.reduce((sum, sigma) => sum + density(x, sigma), 0));

  const chart = new Chart(byId("histogram"), {
    title: `Tangent error at the end of the horizon: ${planner}`,
    x: { label: "believed − true θ, mrad", values: xs, margin: 0 },
    y: { label: "frames, count", values: [0, ...counts.values(), Math.min(extent(expected)[1], errors.length)] },
    height: 220,
  });
  for (const [bin, count] of counts) {
    const [left, right] = [(bin - 0.46) * width, (bin + 0.46) * width];
    chart.shape([[left, 0], [left, count], [right, count], [right, 0]], BELIEF_COLOUR, 0.6);
  }
  const heights = xs.map((x) => [x, counts.get(Math.round(x / width)) ?? 0]);
  chart.series.push({ name: "frames", colour: BELIEF_COLOUR, points: heights });
  if (stated.length > 0) chart.line(zip(xs, expected), "var(--ink)", { width: 1.2, name: "as the stated σ predicts" });
  const rms = Math.sqrt(errors.reduce((sum, value) => sum + value * value, 0) / errors.length);
  byId("histogram-note").textContent = errors.length === 0 ? "No frame led to a plan." :
    `${errors.length} frames, about ${Math.round(quantile(distance, 0.5))} m ahead: RMS ${formatNumber(rms)} mrad.` +
    (stated.length > 0 ? " The curve is what their stated deviations predict." : "");
}
