// What failed in a check: each metric's new values beside the old ones or the limit.

const oldName = data.old ?? "baseline";

/** The failed metrics of the chosen planner in the chosen scenario. */
const evidenceInView = () => data.evidence.filter(({ scenario, planner }) => scenario === view.scenario.name && planner === view.planner);

function drawEvidence() {
  const all = evidenceInView();
  byId("changes").hidden = all.length === 0;
  byId("evidence").replaceChildren();
  const figures = all.map(() => append(byId("evidence"), "figure"));
  all.forEach(({ planner, metric, unit, values, limit }, index) => {
    const [seeds, colour] = [values.map(([seed]) => seed), colours.get(planner)];
    const numbers = [limit, ...values.flatMap(([, now, old]) => [now, old])].map((value) => value ?? NaN);
    const isStatus = metric.endsWith("_status");
    const chart = new Chart(figures[index], {
      title: metric,
      x: { label: "seed", dense: seeds.every((seed) => seed < 100), names: seeds.map(String), values: [-0.5, seeds.length - 0.5], margin: 0 },
      y: isStatus ? statusAxis() : { label: unit || "value", values: limit === null ? numbers : [0, ...numbers], margin: 0.12, whole: ["alerts", "completed"].includes(metric) },
      left: isStatus ? STATUS_MARGIN : undefined,
      height: 160,
      scatter: true,
    });
    if (metric === "alerts") chart.y.text = alertText;
    if (limit !== null) chart.level(limit, "var(--alarm)", { name: `limit ${formatNumber(limit, 4)}` });
    values.forEach(([, now, old], place) => {
      chart.line([[place, old ?? NaN], [place, now ?? NaN]], colour, { width: 1, opacity: 0.5 });
      chart.dot([place, old ?? NaN], "var(--muted)", { name: oldName, hollow: true });
      chart.dot([place, now ?? NaN], colour, { name: planner, radius: 3.5 });
    });
    if (!numbers.some(Number.isFinite)) chart.notice("it has no value");
  });
}

/** The limits and the stored values that belong into the figure `key`, as `{name, colour, value, upright}`. */
function levelsOf(key) {
  const all = evidenceInView().filter(({ figure, level }) => figure === key && level);
  return all.flatMap(({ metric, level, values, limit }, index) => {
    // The old FMU's curves say more than its values; and beside `max_offset`, its parts only crowd the figure.
    const isCovered = data.old || (index > 0 && all[0].metric === "max_offset" && all[0].limit === null && level !== "time");
    const stored = isCovered ? null : values.find(([seed]) => seed === view.scenario.seed)?.[2] ?? null;
    const signs = { both: [1, -1], minus: [-1] }[level] ?? [1];
    return [[`limit of ${metric}`, "var(--alarm)", limit], [`stored ${metric}`, "var(--ink)", stored]]
      .filter(([, , value]) => value !== null)
      .flatMap(([name, colour, value]) => signs.map((sign, i) => ({ name, colour, value: sign * value, upright: level === "time", isLabelled: i === 0 })));
  });
}
