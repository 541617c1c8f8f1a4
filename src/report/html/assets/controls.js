// What the pages share: their data, the planners' legend, and the figure of one measure against another.

const byId = (id) => document.getElementById(id);
const unpack = ({ unit, multiples }) => multiples.map((multiple) => (multiple ?? NaN) * unit);
const data = JSON.parse(byId("data").textContent, (_, value) => (value?.multiples ? unpack(value) : value));

const colours = new Map(data.planners.map(({ name, colour }) => [name, colour]));
let hiddenPlanners = [];
const isShown = ({ planner }) => !hiddenPlanners.includes(planner);
const QUANTITIES = {
  jerk: { title: "Jerk", label: "RMS jerk, m/s³" },
  offset: { title: "Offset", label: "largest |d|, m" },
  input: { title: "Input cost", label: "input cost, 1/(m²·s⁴)" },
  deviation: { title: "Deviation cost", label: "deviation cost, SI (mostly m²)" },
};
/** The keys of the two quantities that planners are compared by: across, and up. */
const measure = () => (byId("by").value === "costs" ? ["input", "deviation"] : ["jerk", "offset"]);

function fillSelect(id, names) {
  byId(id).replaceChildren(...names.map((name) => new Option(name)));
}

/** Selects the option of this index, or the `usual` one in place of -1. */
function choose(id, index, usual) {
  byId(id).selectedIndex = index < 0 ? usual : index;
}

/** Builds the legend, and calls `draw` with the address: now, and whenever that or the width changes. */
function start(draw) {
  const boxes = data.planners.map(({ name, colour }) => {
    const label = append(byId("legend"), "label");
    const box = append(label, "input", { type: "checkbox", style: `accent-color:${colour}` });
    box.onchange = () => go({ hide: [...hiddenPlanners.filter((other) => other !== name), ...(box.checked ? [] : [name])] });
    label.append(" ", name);
    return [name, box];
  });
  byId("by").onchange = ({ target }) => go({ by: target.value });
  byId("log").onchange = ({ target }) => go({ log: Number(target.checked) });
  let drawn;
  follow = () => {
    const wanted = `${document.body.clientWidth}${location.hash}`;
    if (drawn === wanted) return;
    drawn = wanted;
    const address = readAddress();
    hiddenPlanners = address.getAll("hide");
    for (const [planner, box] of boxes) box.checked = isShown({ planner });
    byId("by").value = address.get("by") === "costs" ? "costs" : "ride";
    byId("log").checked = address.get("log") === "1";
    byId("pointer")?.remove();
    draw(address);
  };
  for (const type of ["resize", "hashchange"]) addEventListener(type, () => follow());
  follow();
  // The figures may have brought a scroll bar.
  follow();
}

const meanOf = (point) => measure().map((key) => point[key][0] ?? NaN);

/** The axis of one quantity. It holds the ellipses of `points`, `further` values and, if linear, zero. */
function measureAxis(key, points, further = []) {
  const ends = points.flatMap(({ [key]: [mean, std] }) => [Math.max(mean - std / 2, 0), mean, mean + std / 2]);
  return { label: QUANTITIES[key].label, log: byId("log").checked, values: [...ends, ...further, 0] };
}

/** A mean with the paper's ellipse, whose half-axes are half the standard deviations. */
function drawMean(chart, point, hint, radius) {
  const colour = colours.get(point.planner);
  chart.ellipse(meanOf(point), measure().map((key) => point[key][1] / 2), colour);
  chart.dot(meanOf(point), colour, { name: point.planner, hint, radius });
}
