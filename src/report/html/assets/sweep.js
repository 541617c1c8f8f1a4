// The page of a sweep: trade-off curves, and each figure against the value that varies.

const DASHES = ["none", "6 3", "2 3", "8 3 2 3"];
/** Beyond this many points, dots are small and only the curves' ends are labelled. */
const CROWDED = 80;
/** Values that span this ratio get a logarithmic axis. */
const WIDE_RATIO = 30;

/** A value as it was given, or rounded if it is a long number from a range. */
const shortValue = (text) => (text.length > 7 && Number.isFinite(Number(text)) ? formatNumber(Number(text), 4) : text);
const describe = (values, skipped) =>
  data.axes.map((name, i) => `${name} = ${shortValue(values[i])}`).filter((_, i) => i !== skipped).join(", ");

/** The axis of the varied values, and where a point lies on it. */
function valueAxis(points, axis) {
  const names = [...new Set(points.map((point) => point.values[axis]))];
  const numbers = names.map(Number);
  const label = data.axes[axis];
  if (!numbers.every(Number.isFinite)) {
    return { label, names, values: [-0.3, names.length - 0.7], place: (point) => names.indexOf(point.values[axis]) };
  }
  const [low, high] = extent(numbers);
  return { label, values: numbers, log: low > 0 && high >= WIDE_RATIO * low, place: (point) => Number(point.values[axis]) };
}

/** One curve for each planner and each combination of the other values, and those combinations. */
function curvesAlong(points, axis, place) {
  const combinations = [...new Set(points.map((point) => describe(point.values, axis)))];
  const curves = new Map();
  for (const point of points) {
    const [planner, others] = [point.planner, describe(point.values, axis)];
    const key = JSON.stringify([planner, others]);
    if (!curves.has(key)) {
      // With a dash for each combination, the key below the figure names them.
      const name = combinations.length > DASHES.length ? `${planner}, ${others}` : planner;
      const dash = DASHES[combinations.indexOf(others) % DASHES.length];
      curves.set(key, { name, legend: others ? `${planner}, ${others}` : planner, colour: colours.get(planner), dash, points: [] });
    }
    curves.get(key).points.push(point);
  }
  for (const curve of curves.values()) curve.points.sort((a, b) => place(a) - place(b));
  return { curves: [...curves.values()], combinations };
}

function drawDashKey(combinations) {
  byId("dashes").replaceChildren();
  if (combinations.length < 2 || combinations.length > DASHES.length) return;
  combinations.forEach((others, i) => {
    const entry = append(byId("dashes"), "span");
    const style = `stroke:var(--ink);stroke-width:1.5;stroke-dasharray:${DASHES[i]}`;
    append(append(entry, "svg", { width: 30, height: 8 }), "path", { d: "M0,4h30", style });
    entry.append(others);
  });
}

/** The first of the `items` that share a key. */
const distinct = (items, key) => [...new Map(items.map((item) => [key(item), item]).reverse()).values()].reverse();

function drawTradeOff(title, points, curves, axis) {
  const [x, y] = measure().map((key) => measureAxis(key, points));
  const chart = new Chart(byId("trade-off"), { title, x, y, height: 440, scatter: true });
  const crowded = points.length > CROWDED;
  for (const { points, colour, dash, legend } of curves) chart.line(points.map(meanOf), colour, { dash, name: legend });
  // A planner that ignores a value has several points in one place.
  const apart = distinct(points, (point) => `${point.planner} ${meanOf(point)}`);
  for (const point of apart) drawMean(chart, point, `${point.planner} ${describe(point.values)}`, crowded ? 2 : 4);
  for (const { name, points, colour } of distinct(curves, (curve) => curve.name)) {
    chart.label(meanOf(points.at(-1)), name, colour);
  }
  if (crowded || axis < 0) return;
  for (const point of apart) {
    chart.label(meanOf(point), shortValue(point.values[axis]), colours.get(point.planner), "value");
  }
}

function drawByValue(figure, key, points, curves, x) {
  const chart = new Chart(figure, { title: QUANTITIES[key].title, x, y: measureAxis(key, points), height: 260 });
  for (const { points: own, colour, dash, legend } of curves) {
    const line = own.map((point) => [x.place(point), point[key][0] ?? NaN]);
    chart.line(line, colour, { dash, name: legend });
    if (points.length <= CROWDED) for (const point of line) chart.dot(point, colour, { radius: 3 });
  }
}

function drawSweep(address) {
  choose("scenario", data.views.findIndex((view) => view.name === address.get("scenario")), 0);
  choose("axis", data.axes.indexOf(address.get("axis")), valueCounts.indexOf(extent(valueCounts)[1]));
  const { name, points: all } = data.views[byId("scenario").selectedIndex];
  const points = all.filter((point) => isShown(point) && point.completed);
  const lost = all.filter((point) => isShown(point) && !point.completed).length;
  const axis = byId("axis").selectedIndex;
  const x = valueAxis(all, axis);
  const { curves, combinations } = curvesAlong(points, axis, x.place);
  drawDashKey(combinations);
  const along = axis < 0 ? "" : ` along ${x.label}`;
  drawTradeOff(`Trade-off${along}: ${name}${lost ? ` (${lost} off the road are left out)` : ""}`, points, curves, axis);
  if (axis < 0) return;
  measure().forEach((key, index) => drawByValue(byId("by-value").children[index], key, points, curves, x));
}

const valueCounts = data.axes.map((_, i) => new Set(data.views[0].points.map((point) => point.values[i])).size);
fillSelect("scenario", data.views.map((view) => view.name));
fillSelect("axis", data.axes);
byId("axis").parentElement.hidden = byId("by-value").hidden = data.axes.length === 0;
byId("scenario").onchange = ({ target }) => go({ scenario: data.views[target.selectedIndex].name });
byId("axis").onchange = ({ target }) => go({ axis: data.axes[target.selectedIndex] });
start(drawSweep);
