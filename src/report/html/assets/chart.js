// Figures as SVG. Names reach the page only as text nodes, never as markup.

function append(parent, tag, attributes = {}, text) {
  const namespace = tag === "svg" ? "http://www.w3.org/2000/svg" : parent.namespaceURI;
  const element = document.createElementNS(namespace, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text !== undefined) element.textContent = text;
  return parent.appendChild(element);
}

const zip = (xs, ys) => xs.map((x, i) => [x, ys[i]]);
const scaled = (values, factor) => values.map((value) => value * factor);

/** One figure with two labelled axes. Points are [x, y] in the axes' units. */
class Chart {
  static FRAME = { left: 68, right: 20, top: 8, bottom: 36 };

  /** `x` and `y` are `{label, values, ...}`, as `makeScale` takes them. In a `scatter`, y is no function of x. */
  constructor(figure, { title, x, y, height = 190, left = Chart.FRAME.left, scatter = false }) {
    const { right, top, bottom } = Chart.FRAME;
    const width = Math.max(figure.clientWidth, 240);
    const [inner, floor] = [width - left - right, height - bottom];
    figure.replaceChildren();
    offerSaving(append(figure, "figcaption", {}, title), this);
    this.svg = append(figure, "svg", { width, height, role: "img", "aria-label": title });
    this.x = makeScale(x, left, left + inner, inner / 80);
    this.y = makeScale(y, floor, top, Math.max(3, (floor - top) / 42));
    this.box = { left, right: left + inner, top, floor };
    this.taken = [];
    /** What has a name: `{name, colour, dash, points}`. The pointer reads them, and a saved figure lists them. */
    this.series = [];
    Object.assign(this, { title, scatter, labels: [x.label, y.label] });
    showValues(this);

    const text = (attributes, content) => append(this.svg, "text", attributes, content);
    for (const tick of this.x.ticks) {
      const at = this.x.pixel(tick);
      append(this.svg, "path", { class: "grid", d: `M${at},${top}V${floor}` });
      text({ x: at, y: floor + 14, "text-anchor": "middle" }, this.x.tickText(tick));
    }
    for (const tick of this.y.ticks) {
      const at = this.y.pixel(tick);
      append(this.svg, "path", { class: tick === 0 ? "zero" : "grid", d: `M${left},${at}h${inner}` });
      text({ x: left - 6, y: at + 4, "text-anchor": "end" }, this.y.tickText(tick));
    }
    const centred = { class: "axis", "text-anchor": "middle" };
    text({ ...centred, x: left + inner / 2, y: height - 5 }, x.label);
    text({ ...centred, transform: `translate(12,${(top + floor) / 2}) rotate(-90)` }, y.label);
    // A nested svg clips what is drawn in it.
    const area = { x: left, y: top, width: inner, height: floor - top };
    this.area = append(this.svg, "svg", { ...area, viewBox: Object.values(area).join(" ") });
  }

  pixels([x, y]) {
    const pixels = [this.x.pixel(x), this.y.pixel(y)];
    return pixels.every(Number.isFinite) ? pixels : null;
  }

  /** A path through the points, broken where one is not a number. */
  path(points, style) {
    let [d, command] = ["", "M"];
    for (const point of points) {
      const at = this.pixels(point);
      if (at) d += `${command}${at[0].toFixed(1)},${at[1].toFixed(1)}`;
      command = at ? "L" : "M";
    }
    return append(this.area, "path", { d, style });
  }

  line(points, colour, { width = 1.5, opacity = 1, dash = "none", name, held = false } = {}) {
    if (name && points.some((point) => this.pixels(point))) this.series.push({ name, colour, dash, points, held });
    return this.path(points, `stroke:${colour};stroke-width:${width};opacity:${opacity};stroke-dasharray:${dash}`);
  }

  /** A line that holds each value until the next point. */
  stairs(points, colour, options) {
    const corners = points.flatMap(([x, y], i) => [[x, y], [points[i + 1]?.[0] ?? x, y]]);
    return this.line(corners, colour, { ...options, held: true });
  }

  shape(points, colour, opacity = 0.18) {
    return this.path(points.filter((point) => this.pixels(point)), `fill:${colour};opacity:${opacity}`);
  }

  ellipse([x, y], [across, up], colour) {
    const angles = Array.from({ length: 48 }, (_, i) => (i * Math.PI) / 24);
    this.shape(angles.map((angle) => [x + across * Math.cos(angle), y + up * Math.sin(angle)]), colour);
  }

  dot(point, colour, { radius = 4.5, opacity = 1, name, hint, hollow = false } = {}) {
    const at = this.pixels(point);
    if (!at) return;
    const style = hollow ? `fill:none;stroke:${colour};stroke-width:1.8` : `fill:${colour};opacity:${opacity}`;
    append(this.area, "circle", { class: hollow ? "ring" : "", cx: at[0], cy: at[1], r: radius, style });
    if (!name) return;
    this.series.push({ name, hint, colour, marker: hollow ? "ring" : "dot", points: [point] });
    this.taken.push({ x: at[0] - 3, y: at[1] + 4, width: 6 });
  }

  /** A line across the figure at a value of y, or of x if it is `upright`. */
  level(value, colour, { name, upright = false, dash = "4 3", width = 1 }) {
    const { left, right, top, floor } = this.box;
    const ends = upright ? [floor, top].map((at) => [value, this.y.value(at)]) : [left, right].map((at) => [this.x.value(at), value]);
    this.line(ends, colour, { dash, width });
    this.series.push({ name, colour, dash, points: [] });
    return ends;
  }

  /** Writes beside a point, in the nearest free place. A value is left out if none is near. */
  label(point, content, colour, kind = "label") {
    const at = this.pixels(point);
    if (!at) return;
    const [width, height] = [6.8 * content.length, 12];
    const rows = Array.from({ length: kind === "label" ? 16 : 1 }, (_, row) => row * (height + 1));
    const places = rows.flatMap((away) => [7, -7 - width].flatMap((right) => [[right, -6 - away], [right, 14 + away]]));
    const boxes = places.map(([right, down]) => ({ x: at[0] + right, y: at[1] + down, width }));
    const overlap = (a, b) => a.x < b.x + b.width && b.x < a.x + a.width && Math.abs(a.y - b.y) < height;
    const { left, right, top, floor } = this.box;
    const inside = ({ x, y }) => x >= left && x + width <= right && y - height >= top - 4 && y <= floor;
    const free = boxes.find((box) => inside(box) && !this.taken.some((other) => overlap(box, other)));
    if (!free) return;
    this.taken.push(free);
    if (Math.abs(free.y - 4 - at[1]) > height) {
      const d = `M${at[0]},${at[1]}L${free.x > at[0] ? free.x - 1 : at[0] - 6},${free.y - 4}`;
      append(this.svg, "path", { d, style: `stroke:${colour};stroke-width:0.7` });
    }
    append(this.svg, "text", { class: kind, x: free.x, y: free.y, style: `fill:${colour}` }, content);
  }

  /** Says in the middle why there is nothing to see. */
  notice(content) {
    const { left, right, top, floor } = this.box;
    append(this.svg, "text", { class: "label", x: (left + right) / 2, y: (top + floor) / 2, "text-anchor": "middle" }, content);
  }
}
