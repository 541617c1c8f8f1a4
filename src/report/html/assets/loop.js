// The closed loop over time.

const DEGREES = 180 / Math.PI;
const LOOP_FIGURES = [
  { key: "d", title: "Offset from the lane centre", label: "d, m" },
  { key: "position", title: "Offset from the first lane's centre", label: "m", optional: true },
  { key: "smoothedJerk", title: "Lateral jerk, over 0.1 s", label: "m/s³" },
  { key: "steering", title: "Commanded steering angle, at the road wheels", label: "δ, °", factor: DEGREES },
  { key: "steeringRate", title: "Commanded steering rate, at the road wheels", label: "rad/s" },
  { key: "acceleration", title: "Lateral acceleration", label: "m/s²" },
  { key: "jerk", title: "Lateral jerk, at each step", label: "m/s³" },
  { key: "kappa", title: "Curvature (dashed: the true road)", label: "κ, 1/km", factor: 1e3, truth: "roadKappa" },
  { key: "command", title: "Commanded curvature", label: "κ, 1/km", factor: 1e3 },
  { key: "theta", title: "Heading less the true road's", label: "θ − θ road, mrad", factor: 1e3 },
  { key: "speed", title: "Speed", label: "v, km/h", factor: 3.6, always: [0] },
  { key: "u", title: "Input", label: "u, 1/(km·s²)", factor: 1e3, held: true },
  { key: "kappaDot", title: "Curvature rate", label: "dκ/dt, 1/(km·s)", factor: 1e3 },
  { key: "status", title: "Status and alerts", held: true },
  { key: "clearance", title: "Clearance to the bounds", label: "m", always: [0], optional: true },
  { key: "lineDistance", title: "From a front tyre to the line", label: "m", always: [0] },
  { key: "meanJerk", title: "Lateral jerk, over 0.5 s", label: "m/s³" },
  { key: "excess", title: "Lateral acceleration beyond the road's", label: "m/s²" },
  { key: "advice", title: "Advised speed", label: "km/h", factor: 3.6, always: [0] },
  { key: "understeer", title: "Learnt understeer gradient", label: "mrad/(m/s²)", factor: 1e3 },
  { key: "bias", title: "Learnt steering bias", label: "1/km", factor: 1e3 },
  { key: "delay", title: "Delay allowed for", label: "s", always: [0] },
];
/** A shorter drag is a click, px. */
const LEAST_DRAG = 6;
/** The height of a planner's row of alerts, and the room for the names of the statuses; px. */
const ALERT_BAR = 7;
const STATUS_MARGIN = 124;
const OLD_DASH = "2 2";

/** A series of a `loop`, with a value for each of its times. One that never changes is stored once, and `position` only if it is not `d`. */
function seriesOf(loop, key) {
  const values = loop[key] ?? loop.d;
  return values.length === 1 ? loop.time.map(() => values[0]) : values;
}

/** Its value at a time: linear between the samples, or `held`. */
function valueAt(loop, key, time, held = false) {
  const [values, index] = [seriesOf(loop, key), Math.max(loop.time.findLastIndex((own) => own <= time + 1e-3), 0)];
  const share = (time - loop.time[index]) / (loop.time[index + 1] - loop.time[index]);
  return held || !(share > 0) ? values[index] : values[index] + share * (values[index + 1] - values[index]);
}

/** The time at which a series is at its worst. */
function peakOf(loop, key) {
  const badness = seriesOf(loop, key).map((value) => (["clearance", "lineDistance"].includes(key) ? -value : Math.abs(value)));
  return loop.time[Math.max(badness.indexOf(extent(badness)[1]), 0)];
}

const statusAxis = () => ({ label: "status", dense: true, names: data.statuses.map((name, i) => `${i} ${name}`), values: [0, data.statuses.length - 1] });

/** A sum of flags in words. */
const alertText = (alert) => data.flags.filter(([flag]) => alert & flag).map(([flag, name]) => `alert ${flag} (${name})`).join(", ") || `alert ${alert}`;
const alertAt = (run, time) => run.alerts.find(([from, to]) => time >= from && time <= to)?.[2];

/** The lines of the figure `key`, as `{name, planner, colour, dash, points}`. The chosen planner's new one lies on top. */
function linesOf({ key, factor = 1, truth }) {
  const { runs } = view.scenario.detail;
  const points = (loop, name) => zip(loop.time, scaled(seriesOf(loop, name), factor));
  // A baseline's command jumps, and its second derivative would dwarf a plan's input.
  const shown = runs.filter((run) => isShown(run) && (key !== "u" || run === view.run || run.plans.counts.some(Boolean)));
  shown.sort((a, b) => (a === view.run) - (b === view.run));
  const line = ({ planner }, loop, name, dash) => ({ name, dash, planner, colour: colours.get(planner), points: points(loop, key) });
  const longest = runs.reduce((a, b) => (b.loop.time.at(-1) > a.loop.time.at(-1) ? b : a));
  return [
    ...shown.filter((run) => run.old).map((run) => line(run, run.old, `${run.planner} of ${data.old}`, OLD_DASH)),
    ...shown.map((run) => line(run, run.loop, run.planner)),
    ...(truth ? [{ name: "true road", colour: "var(--ink)", dash: "4 3", points: points(longest.loop, truth) }] : []),
  ];
}

function drawLoop() {
  const { room, detail: { runs } } = view.scenario;
  const [from, to] = view.zoom ?? extent(runs.flatMap((run) => [...extent(run.loop.time), ...extent(run.old?.time ?? [])]));
  const drawn = LOOP_FIGURES.filter(({ key, optional }) => {
    const figure = byId(`loop-${key}`) ?? append(byId("loop"), "figure", { id: `loop-${key}` });
    figure.hidden = Boolean(optional) && view.figure !== key && !runs.some((run) => run.loop[key]?.some(Number.isFinite));
    figure.classList.toggle("named", evidenceInView().some((evidence) => evidence.figure === key));
    return !figure.hidden;
  });
  view.cursors = drawn.map((kind) => {
    const { key, title, label, factor = 1, held, always = [] } = kind;
    const [lines, levels] = [linesOf(kind), levelsOf(key)];
    // Where a finding is drawn, the axis fits its planner, and others may run off it.
    const own = levels.length ? lines.filter(({ planner }) => planner === view.planner) : [];
    const visible = (own.length ? own : lines).flatMap(({ points }) => points).filter(([time]) => time >= from && time <= to).map(([, value]) => value);
    const heights = view.zoom ? [] : levels.filter(({ upright }) => !upright).map(({ value }) => value * factor);
    const chart = new Chart(byId(`loop-${key}`), {
      title,
      x: { label: "time, s", values: [from, to], margin: 0 },
      y: key === "status" ? statusAxis() : { label, values: [...visible, ...always, ...heights], margin: 0.1 },
      left: key === "status" ? STATUS_MARGIN : undefined,
    });
    for (const { points, colour, name, dash } of lines) chart[held ? "stairs" : "line"](points, colour, { width: 1.3, name, dash });
    if (!visible.some(Number.isFinite)) chart.notice("none of these planners has it");
    if (key === "d" || key === "status") drawAlerts(chart, runs.filter(isShown));
    for (const side of key === "d" ? [-room, room] : []) chart.level(side, "var(--alarm)", { name: "edge of the lane" });
    for (const { name, colour, value, upright, isLabelled } of levels) {
      const ends = chart.level(upright ? value : value * factor, colour, { name, upright, dash: "8 3" });
      if (isLabelled) chart.label(upright ? [value, (ends[0][1] + ends[1][1]) / 2] : ends[1], name, colour);
    }
    followPointer(chart);
    return { chart, cursor: append(chart.area, "path", { class: "zero" }) };
  });
}

/** Marks along the top of `chart` when each run had an alert up. */
function drawAlerts(chart, runs) {
  const alerting = runs.filter((run) => run.alerts.length);
  alerting.forEach(({ planner, alerts }, row) => {
    const colour = colours.get(planner);
    for (const [from, to] of alerts) {
      const d = `M${chart.x.pixel(from)},${chart.box.top + ALERT_BAR * (row + 0.5)}H${chart.x.pixel(to)}`;
      append(chart.area, "path", { class: "alert", d, style: `stroke:${colour};stroke-width:${ALERT_BAR - 1};opacity:0.6` });
    }
    chart.series.push({ name: `${planner}: ${alertText(alerts.reduce((all, [, , alert]) => all | alert, 0))}`, colour, marker: "band", points: [] });
  });
  chart.remarksAt = (time) => alerting.filter((run) => alertAt(run, time)).map((run) => [alertText(alertAt(run, time)), colours.get(run.planner)]);
}

/** Lets a drag zoom in, a double click zoom out, and a click set the time. */
function followPointer(chart) {
  const { svg, box } = chart;
  const pixel = (event) => Math.min(Math.max(event.clientX - svg.getBoundingClientRect().left, box.left), box.right);
  const timeAt = (at) => Number(chart.x.value(at).toFixed(3));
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
    if (ends[1] - ends[0] >= LEAST_DRAG) go({ from: timeAt(ends[0]), to: timeAt(ends[1]) });
    else go({ t: timeAt(ends[0]) }, { step: false });
  };
  svg.ondblclick = () => go({ from: null, to: null });
}
