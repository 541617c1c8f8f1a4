// The page of a replay: the shadow beside the driver, over the whole drive and at its moments.

const WHEELS = [["driver", data.driver, "var(--ink)"], ["shadow", "shadow", "var(--default)"]];
/** Times count from the first where they are a calendar's, which no axis has room for. */
const ORIGIN = data.course.time[0] > 1e6 ? Math.floor(data.course.time[0]) : 0;
const timesOf = ({ time }) => time.map((value) => (value ?? NaN) - ORIGIN);
const timeAxis = (course) => ({ label: ORIGIN ? `time since ${ORIGIN}, s` : "time, s", values: timesOf(course), margin: 0 });

function drawWheels(figure, title, course, height) {
  const y = { label: "steering wheel, °", values: [...course.driver, ...course.shadow] };
  const chart = new Chart(figure, { title, x: timeAxis(course), y, height });
  for (const [key, name, colour] of WHEELS) chart.line(zip(timesOf(course), course[key]), colour, { name });
  return chart;
}

function drawSeries(id, title, label, values) {
  const chart = new Chart(byId(id), { title, x: timeAxis(data.course), y: { label, values: [...values, 0] } });
  chart.line(zip(timesOf(data.course), values), "var(--muted)", { name: title });
}

function drawReplay() {
  const { course, moments } = data;
  const whole = drawWheels(byId("steering"), "The shadow command beside the driver's", course, 320);
  drawSeries("excess", "Shadow minus driver", "lateral acceleration, m/s²", course.excess);
  drawSeries("offset", "Estimated offset", "left of the centre, m", course.offset);
  drawSeries("speed", "Speed", "km/h", scaled(course.speed, 3.6));
  moments.forEach(({ time, course: around }, index) => {
    const chart = drawWheels(byId("moments").children[index], `At ${time.toFixed(1)} s`, around, 190);
    for (const each of [whole, chart]) each.level(time - ORIGIN, "var(--alarm)", { upright: true });
  });
}

for (const [, name, colour] of WHEELS) {
  const entry = append(byId("legend"), "span");
  append(entry, "i", { class: "dot", style: `background:${colour}` });
  entry.append(name);
}
for (const _ of data.moments) append(byId("moments"), "figure");
byId("course").hidden = data.course.time.length === 0;
if (!byId("course").hidden) {
  addEventListener("resize", drawReplay);
  drawReplay();
  // The figures may have brought a scroll bar.
  drawReplay();
}
