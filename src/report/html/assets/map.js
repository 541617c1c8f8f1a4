// The road from above, with the driven paths: whole, and around the slider's time.

/** How far the close view reaches to each side of the car, m. */
const CLOSE_REACH = 18;
const MAP_HEIGHT = 300;

/** The place that lies `d` to the left of the lane's centre at a station, between the road's points. */
function placeAt({ from, to, points }, station, d) {
  const spacing = (to - from) / (points.length - 1);
  const index = Math.min(Math.max(Math.floor((station - from) / spacing), 0), points.length - 2);
  const t = (station - from) / spacing - index;
  const [[x0, y0, theta0], [x1, y1, theta1]] = [points[index], points[index + 1]];
  const theta = theta0 + t * (theta1 - theta0);
  // The arc lies outside its chord.
  const aside = d - 0.5 * t * (1 - t) * spacing * (theta1 - theta0);
  return [x0 + t * (x1 - x0) - aside * Math.sin(theta), y0 + t * (y1 - y0) + aside * Math.cos(theta)];
}

const carAt = (road, { loop }, time) => placeAt(road, valueAt(loop, "station", time), valueAt(loop, "position", time));

/** A chart that holds `places` with the same scale on both axes. */
function mapChart(figure, title, places) {
  const { left, right, top, bottom } = Chart.FRAME;
  const sizes = [Math.max(figure.clientWidth, 240) - left - right, MAP_HEIGHT - top - bottom];
  const extents = [0, 1].map((axis) => extent(places.map((place) => place[axis])));
  const metresPerPixel = Math.max(...extents.map(([low, high], axis) => (high - low) / sizes[axis]));
  const [x, y] = extents.map(([low, high], axis) => ({
    label: `${"xy"[axis]}, m`,
    values: [-1, 1].map((side) => (low + high + side * metresPerPixel * sizes[axis]) / 2),
  }));
  return new Chart(figure, { title, x, y, height: MAP_HEIGHT, scatter: true });
}

function drawMap(time) {
  const { halfLane, detail: { road, runs } } = view.scenario;
  const along = (from, to, count, d) => Array.from({ length: count + 1 }, (_, i) => placeAt(road, from + ((to - from) * i) / count, d));
  const paths = runs.filter(isShown).map((run) => [run, zip(seriesOf(run.loop, "station"), seriesOf(run.loop, "position")).map(([s, d]) => placeAt(road, s, d))]);
  const [car, station] = [carAt(road, view.run, time), valueAt(view.run.loop, "station", time)];
  const around = [-CLOSE_REACH, CLOSE_REACH].map((side) => [car[0] + side, car[1] + side]);
  const near = [Math.max(station - 6 * CLOSE_REACH, road.from), Math.min(station + 6 * CLOSE_REACH, road.to), 200];
  const views = [
    [mapChart(byId("map"), "The road from above (rings: where a car left its lane)", [...road.points, ...paths.flatMap(([, path]) => path)]), [road.from, road.to, road.points.length]],
    [mapChart(byId("map-close"), `Around the car at ${formatNumber(time, 4)} s`, around), near],
  ];
  for (const [chart, stretch] of views) {
    const edges = [-halfLane, halfLane].map((d) => along(...stretch, d));
    chart.shape([...edges[0], ...edges[1].toReversed()], "var(--muted)");
    for (const edge of edges) chart.line(edge, "var(--muted)", { width: 1 });
    for (const [run, path] of paths) {
      const colour = colours.get(run.planner);
      chart.line(path, colour, { width: 1.3, name: run.planner });
      const ring = { radius: 8, hollow: true, name: `${run.planner} leaves the lane after ${run.departure} s` };
      if (run.departure !== null) chart.dot(carAt(road, run, run.departure), colour, ring);
      chart.dot(carAt(road, run, time), colour, { radius: 3.5 });
    }
  }
}
