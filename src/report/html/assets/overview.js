// The planners side by side: over the scenarios, and over the seeds of one.

function drawMeans(figure, over, allPoints) {
  const keys = measure();
  const points = allPoints.filter((point) => isShown(point) && keys[0] in point);
  const kept = points.filter((point) => point.completed);
  const [x, y] = keys.map((key) => measureAxis(key, kept, kept.flatMap((point) => point.seeds?.[key] ?? [])));
  const lost = points.filter((point) => !point.completed).map((point) => point.planner);
  const missing = lost.length ? ` (cut short: ${lost.join(", ")})` : "";
  const title = `${QUANTITIES[keys[1]].title} against ${QUANTITIES[keys[0]].title.toLowerCase()}, over ${over}${missing}`;
  const chart = new Chart(figure, { title, x, y, height: 250, scatter: true });
  if (points.length === 0) chart.notice("only for planners that are shown, and that plan their input");
  for (const point of kept) {
    const colour = colours.get(point.planner);
    for (const seed of point.seeds ? zip(...keys.map((key) => point.seeds[key])) : []) chart.dot(seed, colour, { radius: 2, opacity: 0.55 });
    drawMean(chart, point, `${point.planner}, mean`);
  }
  for (const point of kept) chart.label(meanOf(point), point.planner, colours.get(point.planner));
}

/** For each planner of a fleet, the share of its runs that stay within a value. */
function drawDistribution(figure, name, key, fleet) {
  const curves = fleet.filter(isShown);
  const chart = new Chart(figure, {
    title: `${QUANTITIES[key].title}, over the seeds of ${name}`,
    x: { label: QUANTITIES[key].label, log: true, values: curves.flatMap((curve) => curve[key]) },
    y: { label: "runs within, %", values: [0, 100] },
    height: 250,
  });
  for (const { planner, [key]: values } of curves) {
    const points = values.map((value, index) => [value, (100 * index) / (values.length - 1)]);
    chart.line(points, colours.get(planner), { width: 2, name: planner });
  }
}

function drawOverview({ name, index }) {
  const { fleet, points } = data.overviews[index];
  const [left, right] = [byId("over-all"), byId("over-seeds")];
  left.hidden = !fleet && data.overall.length === 0;
  byId("measure").hidden = Boolean(fleet);
  byId("overview-note").textContent = fleet ? "Further left is better." :
    "Lower left is better. As in the paper, an ellipse's half-axes are half the standard deviations.";
  if (fleet) {
    drawDistribution(left, name, "offset", fleet);
    drawDistribution(right, name, "jerk", fleet);
  } else {
    drawMeans(left, "the scenarios", data.overall);
    drawMeans(right, `the seeds of ${name}`, points);
  }
}
