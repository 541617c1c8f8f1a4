// Saves a figure as a file that stands alone, with its title and its legend.

/** What the page's style sheet gives to a figure's parts. A saved one has it written out. */
const SAVED_STYLES = ["fill", "stroke", "stroke-width", "stroke-dasharray", "stroke-opacity", "stroke-linejoin", "opacity", "font-size", "font-weight", "font-family", "paint-order"];
/** The height of a line of the title or the legend, and the width of a legend's sample; px. */
const SAVED_LINE = 18;
const SAVED_SAMPLE = 24;
/** A PNG's pixels for each of the page's. */
const PNG_SCALE = 2;

/** Puts the two buttons into the `caption` of `chart`. */
function offerSaving(caption, chart) {
  for (const [kind, make] of [["PNG", toPng], ["SVG", toSvg]]) {
    append(caption, "button", { type: "button", title: `Save this figure as ${kind}` }, kind).onclick = async () => {
      const name = `${savedContext()} ${chart.title}`.trim().replace(/[^\p{L}\p{N}]+/gu, "-").slice(0, 100);
      const link = Object.assign(document.createElement("a"), { download: `${name}.${kind.toLowerCase()}` });
      link.href = URL.createObjectURL(await make(chart));
      link.click();
      setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
    };
  }
}

/** What the figures are of, as the top bar has it, or the name of a log. */
const savedContext = () => byId("scenario")?.selectedOptions[0].textContent ?? data.name;

/** Draws an entry for each name of `series` into `svg`, from the height `y` on. Returns where they end. */
function drawLegend(svg, series, width, y) {
  // A curve stands for its dots too.
  const named = series.filter(({ name, hint }, i) => name && series.findIndex((other) => other.name === name) === i &&
    !(hint && series.some((other) => !other.marker && other.name.startsWith(name))));
  let x = 8;
  for (const { name, colour, dash = "none", marker } of named) {
    const text = append(svg, "text", {}, name);
    const length = SAVED_SAMPLE + 20 + text.getComputedTextLength();
    if (x > 8 && x + length > width) [x, y] = [8, y + SAVED_LINE];
    text.setAttribute("x", x + SAVED_SAMPLE + 5);
    text.setAttribute("y", y + 4);
    if (marker === "dot" || marker === "ring") {
      append(svg, "circle", { cx: x + SAVED_SAMPLE / 2, cy: y, r: 4, style: `fill:${marker === "dot" ? colour : "none"};stroke:${colour}` });
    } else {
      const stroke = marker === "band" ? "stroke-width:10;opacity:0.18" : "stroke-width:2";
      append(svg, "path", { d: `M${x},${y}h${SAVED_SAMPLE}`, style: `stroke:${colour};stroke-dasharray:${dash};${stroke}` });
    }
    x += length;
  }
  return y + SAVED_LINE;
}

/** The text of an SVG file of `chart`. */
function svgText(chart) {
  const [width, height] = [chart.svg.width, chart.svg.height].map((length) => length.baseVal.value);
  // It stands in the page for a moment, so that its styles and the lengths of its texts are known.
  const svg = append(document.body, "svg");
  append(svg, "rect", { width: "100%", height: "100%", style: "fill:var(--paper)" });
  append(svg, "text", { x: 8, y: SAVED_LINE, style: "fill:var(--ink);font-size:13px;font-weight:600" }, chart.title);
  append(svg, "text", { x: 8, y: 2 * SAVED_LINE - 3 }, savedContext());
  svg.appendChild(chart.svg.cloneNode(true)).setAttribute("y", 2 * SAVED_LINE + 4);
  const bottom = drawLegend(svg, chart.series, width, 3 * SAVED_LINE + height);
  const right = Math.ceil(Math.max(width, ...[...svg.querySelectorAll(":scope > text")].map((text) => text.getBBox().x + text.getBBox().width + 8)));
  for (const [name, value] of Object.entries({ width: right, height: bottom, viewBox: `0 0 ${right} ${bottom}` })) svg.setAttribute(name, value);
  const parts = [...svg.querySelectorAll("path, text, circle, rect")];
  const styles = parts.map((part) => SAVED_STYLES.map((name) => `${name}:${getComputedStyle(part).getPropertyValue(name)}`).join(";"));
  parts.forEach((part, i) => part.setAttribute("style", styles[i]));
  svg.remove();
  return new XMLSerializer().serializeToString(svg);
}

function toSvg(chart) {
  return new Blob([svgText(chart)], { type: "image/svg+xml" });
}

async function toPng(chart) {
  const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svgText(chart))}` });
  await image.decode();
  const canvas = Object.assign(document.createElement("canvas"), { width: PNG_SCALE * image.width, height: PNG_SCALE * image.height });
  canvas.getContext("2d").drawImage(image, 0, 0, canvas.width, canvas.height);
  return new Promise((resolve) => canvas.toBlob(resolve));
}
