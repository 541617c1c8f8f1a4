// The page of a run: costs, the closed loop, and the controls that tie the figures together.

const LOOP_FIGURES = [
  { key: "u", title: "Input", label: "u, 1/(km·s²)", factor: 1e3, held: true },
  { key: "d", title: "Offset from the lane centre", label: "d, m", factor: 1 },
  { key: "kappaDot", title: "Curvature rate", label: "dκ/dt, 1/(km·s)", factor: 1e3 },
  { key: "theta", title: "Heading less the true road's", label: "θ − θ road, mrad", factor: 1e3 },
  { key: "kappa", title: "Curvature (dashed: the true road)", label: "κ, 1/km", factor: 1e3, truth: "roadKappa" },
  { key: "speed", title: "Speed", label: "v, km/h", factor: 3.6, always: [0] },
];
/** A shorter drag is a click, px. */
const LEAST_DRAG = 6;

const view = { scenario: null, zoom: null, cursors: [] };
const chosenRun = () => view.scenario.detail.runs[byId("planner").selectedIndex];

function drawCostFigure(figure, title, allPoints) {
  const points = allPoints.filter(isShown);
  const kept = points.filter((point) => point.completed);
  const seeds = (cost) => kept.flatMap((point) => point.seeds?.[cost] ?? []);
  const [x, y] = [costAxis("input", kept, seeds(0)), costAxis("deviation", kept, seeds(1))];
  const lost = points.filter((point) => !point.completed).map((point) => point.planner);
  const missing = lost.length ? ` (off the road: ${lost.join(", ")})` : "";
  const chart = new Chart(figure, { title: title + missing, x, y, height: 250 });
  for (const point of kept) {
    const colour = colours.get(point.planner);
    for (const seed of point.seeds ? zip(...point.seeds) : []) chart.dot(seed, colour, { radius: 2, opacity: 0.55 });
    drawCosts(chart, point, point.planner);
    chart.label(meanCosts(point), point.planner, colour);
  }
}

function drawLoop() {
  const { runs } = view.scenario.detail;
  const [from, to] = view.zoom ?? extent(runs.flatMap((run) => extent(run.loop.time)));
  view.cursors = LOOP_FIGURES.map(({ key, title, label, factor, held, truth, always = [] }, index) => {
    const points = (run, name) => zip(run.loop.time, scaled(run.loop[name], factor));
    const lines = runs.filter(isShown).map((run) => [points(run, key), colours.get(run.planner)]);
    const road = truth ? points(runs[0], truth) : [];
    const visible = [...lines.flatMap(([line]) => line), ...road].filter(([time]) => time >= from && time <= to);
    const chart = new Chart(byId("loop").children[index], {
      title,
      x: { label: "time, s", values: [from, to], margin: 0 },
      y: { label, values: [...visible.map(([, value]) => value), ...always] },
    });
    for (const [line, colour] of lines) chart[held ? "stairs" : "line"](line, colour, { width: 1.3 });
    chart.line(road, "var(--ink)", { width: 1, dash: "4 3" });
    followPointer(chart);
    return { chart, cursor: append(chart.area, "path", { class: "zero" }) };
  });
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

function zoomTo(times) {
  view.zoom = times;
  drawLoop();
  drawMoment();
}

/** Draws what follows the slider. */
function drawMoment() {
  const run = chosenRun();
  byId("time").max = run.plans.times.length - 1;
  const index = byId("time").valueAsNumber;
  const time = run.plans.times[index];
  byId("clock").textContent = `t = ${formatNumber(time, 6)} s, ${statusText(run.plans.statuses[index])}`;
  for (const { chart, cursor } of view.cursors) {
    cursor.setAttribute("d", `M${chart.x.pixel(time)},${chart.box.top}V${chart.box.floor}`);
  }
  drawStep(run, index);
  drawRoads(view.scenario.detail.frames, index);
}

function openScenario(scenario) {
  Object.assign(view, { scenario, zoom: null });
  byId("detail").hidden = !scenario.detail;
  if (!scenario.detail) return;
  const { runs, seed } = scenario.detail;
  const names = runs.map((run) => run.planner);
  const wanted = [byId("planner").value, "funnel", "default"].find((name) => names.includes(name));
  fillSelect("planner", names, names.indexOf(wanted ?? names.at(-1)));
  byId("time").max = chosenRun().plans.times.length - 1;
  byId("time").value = Math.floor(byId("time").max / 4);
  byId("remarks").textContent = [`Seed ${seed}`, ...scenario.remarks].join(" · ");
}

function drawRun() {
  const scenario = data.scenarios[byId("scenario").selectedIndex];
  if (scenario !== view.scenario) openScenario(scenario);
  byId("costs-all").hidden = data.scenarios.length === 1 || data.overall.length === 0;
  drawCostFigure(byId("costs-all"), "Cost against cost, over the scenarios", data.overall);
  drawCostFigure(byId("costs-one"), `Cost against cost, over the seeds of ${scenario.name}`, scenario.costs);
  if (!scenario.detail) return;
  drawLoop();
  drawMoment();
  drawHistogram(scenario.detail.errors);
}

fillSelect("scenario", data.scenarios.map((scenario) => scenario.name));
byId("time").addEventListener("input", drawMoment);
byId("planner").addEventListener("change", drawMoment);
start(drawRun);
