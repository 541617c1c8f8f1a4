// The closed loop over time.

const STATUS_NAMES = ["0", "1", "2", "3", "4"];
const LOOP_FIGURES = [
  { key: "d", title: "Offset from the lane centre", label: "d, m", factor: 1 },
  { key: "steering", title: "Commanded steering angle, at the road wheels", label: "δ, °", factor: 180 / Math.PI },
  { key: "acceleration", title: "Lateral acceleration", label: "m/s²", factor: 1 },
  { key: "theta", title: "Heading less the true road's", label: "θ − θ road, mrad", factor: 1e3 },
  { key: "kappa", title: "Curvature (dashed: the true road)", label: "κ, 1/km", factor: 1e3, truth: "roadKappa" },
  { key: "speed", title: "Speed", label: "v, km/h", factor: 3.6, always: [0] },
  { key: "u", title: "Input", label: "u, 1/(km·s²)", factor: 1e3, held: true },
  { key: "kappaDot", title: "Curvature rate", label: "dκ/dt, 1/(km·s)", factor: 1e3 },
  { key: "status", title: "Status and alerts", label: "status", factor: 1, held: true, names: STATUS_NAMES },
  { key: "understeer", title: "Learnt understeer gradient", label: "mrad/(m/s²)", factor: 1e3 },
  { key: "bias", title: "Learnt steering bias", label: "1/km", factor: 1e3 },
  { key: "delay", title: "Delay allowed for", label: "s", factor: 1, always: [0] },
];
/** A shorter drag is a click, px. */
const LEAST_DRAG = 6;
/** The height of a planner's row of alerts, px. */
const ALERT_BAR = 7;

function drawLoop() {
  while (byId("loop").children.length < LOOP_FIGURES.length) append(byId("loop"), "figure");
  const { runs } = view.scenario.detail;
  const [from, to] = view.zoom ?? extent(runs.flatMap((run) => extent(run.loop.time)));
  view.cursors = LOOP_FIGURES.map(({ key, title, label, factor, held, truth, names, always = [] }, index) => {
    const whole = ({ loop }, name) => (loop[name].length === 1 ? loop.time.map(() => loop[name][0]) : loop[name]);
    const points = (run, name) => zip(run.loop.time, scaled(whole(run, name), factor));
    // A baseline's command jumps, and its second derivative would dwarf a plan's input.
    const planning = runs.filter((run) => key !== "u" || run.plans.counts.some(Boolean));
    const lines = (planning.length ? planning : runs).filter(isShown).map((run) => [points(run, key), colours.get(run.planner)]);
    const longest = runs.reduce((a, b) => (b.loop.time.at(-1) > a.loop.time.at(-1) ? b : a));
    const road = truth ? points(longest, truth) : [];
    const visible = [...lines.flatMap(([line]) => line), ...road].filter(([time]) => time >= from && time <= to);
    const chart = new Chart(byId("loop").children[index], {
      title,
      x: { label: "time, s", values: [from, to], margin: 0 },
      y: names ? { label, names, values: [0, names.length - 1] } : { label, values: [...visible.map(([, value]) => value), ...always] },
    });
    for (const [line, colour] of lines) chart[held ? "stairs" : "line"](line, colour, { width: 1.3 });
    chart.line(road, "var(--ink)", { width: 1, dash: "4 3" });
    if (!visible.some(([, value]) => Number.isFinite(value))) chart.notice("none of these planners has it");
    if (key === "d" || key === "status") drawAlerts(chart, runs.filter(isShown));
    for (const side of key === "d" ? [-view.scenario.room, view.scenario.room] : []) {
      chart.line([[from, side], [to, side]], "var(--alarm)", { width: 1, dash: "4 3" });
    }
    followPointer(chart);
    return { chart, cursor: append(chart.area, "path", { class: "zero" }) };
  });
}

/** A sum of flags in words. */
const alertText = (alert) => `alert ${data.flags.filter(([flag]) => alert & flag).map(([flag, name]) => `${flag} (${name})`).join(", ")}`;

/** Marks along the top of `chart` when each run had an alert up, and lists the runs' messages. */
function drawAlerts(chart, runs) {
  runs.filter((run) => run.alerts.length).forEach(({ planner, alerts }, row) => {
    for (const [from, to, alert] of alerts) {
      const d = `M${chart.x.pixel(from)},${chart.box.top + ALERT_BAR * (row + 0.5)}H${chart.x.pixel(to)}`;
      const style = `stroke:${colours.get(planner)};stroke-width:${ALERT_BAR - 1};opacity:0.6`;
      append(append(chart.area, "path", { class: "alert", d, style }), "title", {}, `${planner}: ${alertText(alert)}`);
    }
  });
  byId("messages").replaceChildren();
  const testedFirst = [...runs].sort((a, b) => (b.planner === view.scenario.planner) - (a.planner === view.scenario.planner));
  for (const { planner, messages } of testedFirst) {
    for (const message of messages) {
      const line = append(byId("messages"), "p");
      append(line, "i", { class: "dot", style: `background:${colours.get(planner)}` });
      line.append(`${planner}: ${message}`);
    }
  }
}

/** Lets a drag zoom in, a double click zoom out, and a click set the slider. */
function followPointer(chart) {
  const { svg, box } = chart;
  const pixel = (event) => Math.min(Math.max(event.clientX - svg.getBoundingClientRect().left, box.left), box.right);
  const selection = append(chart.area, "path", { style: "fill:var(--muted);opacity:0.2" });
  let down = null;
  const release = () => {
    down = null;
    selection.removeAttribute("d");
  };
  svg.onpointerdown = (event) => (down = pixel(event));
  svg.onmousedown = (event) => event.preventDefault();
  svg.onpointerleave = release;
  svg.onpointermove = (event) => {
    if (down !== null) selection.setAttribute("d", `M${down},${box.top}V${box.floor}H${pixel(event)}V${box.top}`);
  };
  svg.onpointerup = (event) => {
    if (down === null) return;
    const ends = extent([down, pixel(event)]);
    release();
    if (ends[1] - ends[0] >= LEAST_DRAG) return zoomTo(ends.map(chart.x.value));
    const distances = chosenRun().plans.times.map((time) => Math.abs(time - chart.x.value(ends[0])));
    byId("time").value = distances.indexOf(extent(distances)[0]);
    drawMoment();
  };
  svg.ondblclick = () => zoomTo(null);
}
