// The page of a run: costs, the closed loop, and the controls that tie the figures together.

const view = { scenario: null, zoom: null, cursors: [] };
const chosenRun = () => view.scenario.detail.runs[byId("planner").selectedIndex];

function drawCostFigure(figure, title, allPoints) {
  const points = allPoints.filter(isShown);
  const kept = points.filter((point) => point.completed);
  const seeds = (cost) => kept.flatMap((point) => point.seeds?.[cost] ?? []);
  const [x, y] = [costAxis("input", kept, seeds(0)), costAxis("deviation", kept, seeds(1))];
  const lost = points.filter((point) => !point.completed).map((point) => point.planner);
  const missing = lost.length ? ` (cut short: ${lost.join(", ")})` : "";
  const chart = new Chart(figure, { title: title + missing, x, y, height: 250 });
  for (const point of kept) {
    const colour = colours.get(point.planner);
    for (const seed of point.seeds ? zip(...point.seeds) : []) chart.dot(seed, colour, { radius: 2, opacity: 0.55 });
    drawCosts(chart, point, point.planner);
  }
  for (const point of kept) chart.label(meanCosts(point), point.planner, colours.get(point.planner));
}

/** For each planner of a fleet, the share of its runs that stay within a value. */
function drawDistribution(figure, title, label, key, fleet) {
  const curves = fleet.filter(isShown);
  const chart = new Chart(figure, {
    title,
    x: { label, log: true, values: curves.flatMap((curve) => curve[key]) },
    y: { label: "runs within, %", values: [0, 100] },
    height: 250,
  });
  for (const { planner, [key]: values } of curves) {
    const points = values.map((value, index) => [value, (100 * index) / (values.length - 1)]);
    chart.line(points, colours.get(planner), { width: 2 });
  }
}

function drawCostsOrFleet({ name, costs, fleet }) {
  const [left, right] = [byId("costs-all"), byId("costs-one")];
  left.hidden = !fleet && (new Set(data.scenarios.filter((other) => !other.fleet).map((other) => other.name)).size === 1 || data.overall.length === 0);
  byId("costs-note").hidden = byId("log").parentElement.hidden = Boolean(fleet);
  byId("fleet-note").hidden = !fleet;
  if (fleet) {
    drawDistribution(left, `Largest offset, over the seeds of ${name}`, "largest |d|, m", "offset", fleet);
    drawDistribution(right, `Jerk, over the seeds of ${name}`, "RMS jerk, m/s³", "jerk", fleet);
  } else {
    drawCostFigure(left, "Cost against cost, over the scenarios", data.overall);
    drawCostFigure(right, `Cost against cost, over the seeds of ${name}`, costs);
  }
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
  const raised = run.alerts.find(([from, to]) => time >= from && time < to);
  if (raised) byId("clock").append(`, ${alertText(raised[2])}`);
  for (const { chart, cursor } of view.cursors) {
    cursor.setAttribute("d", `M${chart.x.pixel(time)},${chart.box.top}V${chart.box.floor}`);
  }
  drawMap(time);
  drawStep(run, index);
  drawRoads(view.scenario.detail.frames, index);
}

function openScenario(scenario) {
  Object.assign(view, { scenario, zoom: null });
  byId("detail").hidden = !scenario.detail;
  byId("settings").replaceChildren();
  for (const [title, values] of scenario.settings) {
    append(byId("settings"), "dt", {}, title);
    append(byId("settings"), "dd", {}, values);
  }
  if (!scenario.detail) return;
  const { runs } = scenario.detail;
  const names = runs.map((run) => run.planner);
  fillSelect("planner", names, Math.max(names.indexOf(scenario.planner), 0));
  // The slider starts where the car left its lane, or else where it was furthest off.
  const { departure, loop, plans } = chosenRun();
  const offsets = loop.d.map(Math.abs);
  const moment = departure ?? loop.time[offsets.indexOf(extent(offsets)[1])];
  byId("time").max = plans.times.length - 1;
  byId("time").value = Math.max(plans.times.findLastIndex((time) => time <= moment), 0);
  byId("remarks").textContent = [`Seed ${scenario.seed}`, ...scenario.remarks].join(" · ");
}

function drawRun() {
  const scenario = data.scenarios[byId("scenario").selectedIndex];
  if (scenario !== view.scenario) openScenario(scenario);
  drawCostsOrFleet(scenario);
  if (!scenario.detail) return;
  drawLoop();
  drawMoment();
  drawHistogram(scenario.detail.errors);
}

fillSelect("scenario", data.scenarios.map(({ name, seed }) => `${name}, seed ${seed}`));
byId("time").addEventListener("input", drawMoment);
byId("planner").addEventListener("change", drawMoment);
start(drawRun);
