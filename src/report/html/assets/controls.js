// What both pages share: their data, the planners' legend and the figure of cost against cost.

const byId = (id) => document.getElementById(id);
const unpack = ({ unit, multiples }) => multiples.map((multiple) => (multiple ?? NaN) * unit);
const data = JSON.parse(byId("data").textContent, (_, value) => (value?.multiples ? unpack(value) : value));

const colours = new Map(data.planners.map(({ name, colour }) => [name, colour]));
const hiddenPlanners = new Set();
const isShown = ({ planner }) => !hiddenPlanners.has(planner);
const COST_LABELS = { input: "input cost, 1/(m²·s⁴)", deviation: "deviation cost, SI (mostly m²)" };

function fillSelect(id, names, selected = 0) {
  byId(id).replaceChildren(...names.map((name) => new Option(name)));
  byId(id).selectedIndex = selected;
}

/** Builds the legend, and draws the page now and whenever the top bar or the width changes. */
function start(draw) {
  for (const { name, colour } of data.planners) {
    const label = append(byId("legend"), "label");
    const box = append(label, "input", { type: "checkbox", style: `accent-color:${colour}` });
    box.checked = !hiddenPlanners.has(name);
    box.addEventListener("change", () => (box.checked ? hiddenPlanners.delete(name) : hiddenPlanners.add(name)));
    label.append(" ", name);
  }
  document.querySelector("nav").addEventListener("change", draw);
  let width;
  const fit = () => {
    if (width === document.body.clientWidth) return;
    width = document.body.clientWidth;
    draw();
  };
  window.addEventListener("resize", fit);
  fit();
  // The figures may have brought a scroll bar.
  fit();
}

const meanCosts = ({ input, deviation }) => [input[0] ?? NaN, deviation[0] ?? NaN];

/** The axis of one cost. It holds the ellipses of `points`, `further` values and, if linear, zero. */
function costAxis(cost, points, further = []) {
  const log = byId("log").checked;
  const ends = points.flatMap(({ [cost]: [mean, std] }) => [Math.max(mean - std / 2, 0), mean, mean + std / 2]);
  return { label: COST_LABELS[cost], log, values: [...ends, ...further, 0] };
}

/** A mean with the paper's ellipse, whose half-axes are half the standard deviations. */
function drawCosts(chart, point, name, radius) {
  const [colour, mean] = [colours.get(point.planner), meanCosts(point)];
  chart.ellipse(mean, [point.input[1] / 2, point.deviation[1] / 2], colour);
  const hint = `${name}\ninput cost ${formatNumber(mean[0])}\ndeviation cost ${formatNumber(mean[1])}`;
  chart.dot(mean, colour, { hint, radius });
}
