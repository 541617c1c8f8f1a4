// The page of a run: from its address to its figures, and the controls that change the address.

/** `run` is the chosen `planner`'s, or another's if that has no trace. `drawn` is the address without its time. */
const view = { scenario: null, planner: null, run: null, figure: null, zoom: null, cursors: [], drawn: null };
const plotsInOrder = data.scenarios.toSorted((a, b) => a.index - b.index || a.seed - b.seed);

/** Draws what follows the time. */
function drawMoment(time) {
  const { run } = view;
  const step = Math.max(run.plans.times.findLastIndex((own) => own <= time + 1e-3), 0);
  Object.assign(byId("time"), { max: run.plans.times.length - 1, value: step });
  const [status, alert] = [Math.round(valueAt(run.loop, "status", time, true)), alertAt(run, time)];
  byId("clock").textContent = `t = ${formatNumber(time, 6)} s, ${statusText(status)}${alert ? `, ${alertText(alert)}` : ""}`;
  for (const { chart, cursor } of view.cursors) {
    cursor.setAttribute("d", `M${chart.x.pixel(time)},${chart.box.top}V${chart.box.floor}`);
  }
  drawMap(time);
  drawStep(run, step);
  drawRoads(run, step);
}

/** Writes what the chosen run ran under, and what its FMUs said. */
function describeRun({ seed, remarks, settings, said }) {
  byId("remarks").textContent = [`Seed ${seed}`, ...remarks].join(" · ");
  byId("settings").replaceChildren();
  for (const [title, values] of settings) {
    append(byId("settings"), "dt", {}, title);
    append(byId("settings"), "dd", {}, values);
  }
  byId("messages").replaceChildren();
  const lacking = view.run?.planner === view.planner ? [] : ["this run left no trace to draw"];
  const own = said.find(({ planner }) => planner === view.planner);
  for (const { planner, messages } of [{ ...own, messages: [...own.messages, ...lacking] }, ...said.filter((other) => other !== own && isShown(other))]) {
    for (const message of messages) {
      const line = append(byId("messages"), "p");
      append(line, "i", { class: "dot", style: `background:${colours.get(planner)}` });
      line.append(`${planner}: ${message}`);
    }
  }
}

/** Takes the run, the planner and the zoom of `address` into `view`, and the usual ones for what the page lacks. */
function chooseView(address) {
  const named = data.scenarios.filter(({ name }) => name === address.get("scenario"));
  const found = named.find(({ seed }) => !address.has("seed") || String(seed) === address.get("seed"));
  const scenario = found ?? named[0] ?? data.scenarios[0];
  byId("missing").hidden = Boolean(found) || !address.has("scenario");
  byId("missing").textContent = "The address names a run that this page does not hold. Another one is shown.";
  const [planners, runs] = [scenario.said.map(({ planner }) => planner), scenario.detail?.runs ?? []];
  const planner = planners.includes(address.get("planner")) ? address.get("planner") : scenario.planner;
  const zoom = ["from", "to"].map((key) => Number.parseFloat(address.get(key)));
  const figure = LOOP_FIGURES.find(({ key }) => key === address.get("figure"))?.key ?? "d";
  const run = runs.find((own) => own.planner === planner) ?? runs[0];
  Object.assign(view, { scenario, planner, run, figure, zoom: zoom[0] < zoom[1] && zoom.every(Number.isFinite) ? zoom : null });
  byId("scenario").selectedIndex = plotsInOrder.indexOf(scenario);
  fillSelect("planner", planners);
  byId("planner").selectedIndex = planners.indexOf(planner);
}

function drawRun(address) {
  const time = Number.parseFloat(address.get("t"));
  address.delete("t");
  const wanted = `${document.body.clientWidth} ${address}`;
  if (view.drawn !== wanted) {
    view.drawn = wanted;
    chooseView(address);
    byId("detail").hidden = !view.run;
    describeRun(view.scenario);
    drawEvidence();
    drawOverview(view.scenario);
    if (view.run) drawLoop();
    if (view.run) drawHistogram(view.run);
  }
  if (view.run) drawMoment(Number.isFinite(time) ? time : Number(peakOf(view.run.loop, view.figure).toFixed(2)));
}

/** Brings the figure of the address into sight, or the words on a run that has none. */
function scrollToView() {
  const isDrawn = view.run?.planner === view.planner;
  byId(isDrawn ? `loop-${view.figure}` : "run").scrollIntoView({ block: isDrawn ? "center" : "start" });
}

fillSelect("scenario", plotsInOrder.map(({ name, seed }) => `${name}, seed ${seed}`));
byId("old").hidden = !data.old;
byId("old").textContent = `dotted: ${data.old}`;
byId("scenario").onchange = ({ target }) => {
  const { name, seed, planner } = plotsInOrder[target.selectedIndex];
  go({ scenario: name, seed, planner, figure: null, t: null, from: null, to: null });
};
byId("planner").onchange = ({ target }) => go({ planner: view.scenario.said[target.selectedIndex].planner });
// Browsers limit how often the address may change, so it waits until the slider is let go.
byId("time").oninput = ({ target }) => drawMoment(view.run.plans.times[target.value]);
byId("time").onchange = ({ target }) => go({ t: Number(view.run.plans.times[target.value].toFixed(6)) }, { step: false });
byId("to-further")?.addEventListener("click", () => byId("further").scrollIntoView());
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='#']");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  location.assign(link.hash);
  follow();
  scrollToView();
});
start(drawRun);
// After a reload or Back, the browser returns to where the reader was.
if (location.hash && performance.getEntriesByType("navigation")[0]?.type === "navigate") scrollToView();
