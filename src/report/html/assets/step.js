// One planning step: the plan in its funnel.

const STEP_FIGURES = [
  { key: "d", title: "Offset from the believed road", label: "d, m", factor: 1 },
  { key: "theta", title: "Heading", label: "θ − θ road, mrad", factor: 1e3 },
  { key: "kappa", title: "Curvature", label: "κ − κ road, 1/km", factor: 1e3 },
];
/** An axis holds this share of all steps' values, so that it mostly rests while the slider moves. */
const STEADY_SHARE = 0.9;

const statusText = (status) => data.statuses[status] ?? `status ${status}`;

/** Plus and minus the size that most of `values` stay within. */
function steadyRange(values) {
  const size = quantile(values.map(Math.abs), STEADY_SHARE);
  return [-size, size];
}

function drawStep({ planner, plans }, index) {
  const first = plans.counts.slice(0, index).reduce((sum, count) => sum + count, 0);
  const own = (values) => values.slice(first, first + plans.counts[index]);
  const [colour, stations] = [colours.get(planner), own(plans.s)];
  const open = (place, title, label, values) => {
    const x = { label: "distance ahead, m", values: [0, ...stations], margin: 0.01 };
    const chart = new Chart(byId("step").children[place], { title: `${title}: the plan from ${formatNumber(plans.times[index], 6)} s`, x, y: { label, values } });
    if (stations.length === 0) chart.notice("no new plan at this time");
    return chart;
  };

  STEP_FIGURES.forEach(({ key, title, label, factor }, place) => {
    const { plan, width, centre = plan.map(() => 0) } = plans[key];
    const edge = (side) => centre.map((middle, i) => factor * (middle + side * width[i]));
    const [lower, upper, planned] = [edge(-1), edge(1), scaled(plan, factor)];
    const steady = steadyRange([...lower, ...upper, ...planned]);
    const chart = open(place, title, label, [...steady, ...[lower, upper, planned].flatMap(own)]);
    const points = (values) => zip(stations, own(values));
    chart.shape([...points(lower), ...points(upper).reverse()], colour);
    chart.series.push({ name: "funnel's half-width", colour, marker: "band", points: points(scaled(width, factor)) });
    chart.line(points(edge(0)), colour, { width: 1, dash: "4 3", name: "believed road" });
    chart.line(points(planned), colour, { width: 2, name: planner });
    for (const node of points(planned)) chart.dot(node, colour, { radius: 2.5 });
  });

  // The last node has no input of its own.
  const inputs = scaled(own(plans.u), 1e3).map((u, i, all) => (i === all.length - 1 ? all[i - 1] : u));
  const chart = open(STEP_FIGURES.length, "Input", "u, 1/(km·s²)", [...steadyRange(scaled(plans.u, 1e3)), ...inputs]);
  chart.stairs(zip(stations, inputs), colour, { width: 2, name: planner });
}
