// Shows the values under the pointer.

/** How near a point must be in a scatter, px. */
const POINTER_REACH = 30;

/** The item with the least `distance`, and that distance. */
function nearest(items, distance) {
  let best = [undefined, Infinity];
  for (const item of items) {
    const own = distance(item);
    if (own < best[1]) best = [item, own];
  }
  return best;
}

/** The lines for the one point of `chart` that is nearest to a pixel, each as [text, colour]. */
function pointAt(chart, [x, y]) {
  const all = chart.series.flatMap((series) => series.points.map((point) => [series, point]));
  // A dot goes before the end of a line in the same place.
  const [found, distance] = nearest(all, ([{ marker }, point]) => Math.hypot(chart.x.pixel(point[0]) - x, chart.y.pixel(point[1]) - y) - (marker ? 1 : 0));
  if (distance > POINTER_REACH) return [];
  const [{ name, hint, colour }, point] = found;
  return [[hint ?? name, colour], ...[chart.x, chart.y].map((scale, i) => [`${chart.labels[i]}: ${scale.text(point[i])}`])];
}

/** The same for the value of each series at the x of a pixel. */
function valuesAt(chart, [x]) {
  const candidates = chart.series.map((series) => [series, ...nearest(series.points, (point) => Math.abs(chart.x.pixel(point[0]) - x))]);
  const [closest] = nearest(candidates, ([, , distance]) => distance);
  if (!closest) return [];
  const at = closest[1][0];
  const lines = candidates.flatMap(([{ name, colour, held, points }, point]) => {
    const [low, high] = extent(points.map(([own]) => own));
    const value = (held ? points.findLast(([own]) => own <= at) : point)?.[1];
    return at >= low && at <= high && Number.isFinite(value) ? [[`${name}: ${chart.y.text(value)}`, colour]] : [];
  });
  return [[`${chart.labels[0]}: ${chart.x.text(at)}`], [chart.labels[1]], ...lines, ...(chart.remarksAt?.(at) ?? [])];
}

function showValues(chart) {
  const box = () => byId("pointer") ?? append(document.body, "div", { id: "pointer", hidden: "" });
  chart.svg.addEventListener("pointerleave", () => (box().hidden = true));
  chart.svg.addEventListener("pointermove", ({ clientX, clientY }) => {
    const { left, top } = chart.svg.getBoundingClientRect();
    const lines = (chart.scatter ? pointAt : valuesAt)(chart, [clientX - left, clientY - top]);
    box().replaceChildren();
    for (const [text, colour] of lines) {
      const line = append(box(), "div");
      if (colour) append(line, "i", { class: "dot", style: `background:${colour}` });
      line.append(text);
    }
    box().hidden = lines.length === 0;
    const { offsetWidth, offsetHeight } = box();
    box().style.left = `${Math.max(clientX + (clientX + offsetWidth + 32 > innerWidth ? -offsetWidth - 14 : 14), 0)}px`;
    box().style.top = `${Math.max(Math.min(clientY + 14, innerHeight - offsetHeight - 4), 0)}px`;
  });
}
