// Uses a page as a reader would, and logs what was seen, as JSON.
(async () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const fire = (element, type) => element.dispatchEvent(new Event(type, { bubbles: true }));
  const seen = { errors, notNumbers: false };
  const look = () => (seen.notNumbers ||= all("section").some((part) => /NaN|undefined|Infinity/.test(part.innerHTML)));

  const selected = (id) => one(id)?.selectedOptions[0]?.textContent;
  const describeView = () => ({
    run: selected("#scenario"),
    planner: selected("#planner"),
    axis: selected("#axis"),
    clock: one("#clock")?.textContent,
    hidden: all("#legend input").filter((box) => !box.checked).map((box) => box.parentElement.textContent.trim()),
    belief: one("#histogram-note")?.textContent,
  });

  /** Clicks each link, notes the view that it leads to, and goes back. */
  const followLinks = async () => {
    seen.links = [];
    for (const link of all("a")) {
      const before = JSON.stringify([location.hash, describeView()]);
      const moves = link.hash !== location.hash;
      link.click();
      look();
      const { top, bottom } = one(view.run?.planner === view.planner ? `#loop-${view.figure}` : "#run").getBoundingClientRect();
      const row = link.closest("tr")?.textContent;
      seen.links.push({ text: link.textContent, row, ...describeView(), isInSight: top >= 0 && bottom <= innerHeight, isMissing: !one("#missing").hidden });
      if (!moves) continue;
      history.back();
      while (JSON.stringify([location.hash, describeView()]) !== before) await new Promise((resolve) => setTimeout(resolve, 10));
    }
  };

  const pointAndSave = async (figure) => {
    const svg = figure.querySelector("svg");
    const { left, top, width, height } = svg.getBoundingClientRect();
    svg.dispatchEvent(new PointerEvent("pointermove", { clientX: left + width / 2, clientY: top + height / 2 }));
    seen.pointer = [...one("#pointer").children].map((line) => line.textContent);
    const files = [];
    URL.createObjectURL = (blob) => files.push(blob);
    HTMLAnchorElement.prototype.click = () => {};
    for (const button of figure.querySelectorAll("button")) await button.onclick();
    const saved = new DOMParser().parseFromString(await files[1].text(), "image/svg+xml");
    seen.saved = {
      png: files[0].type === "image/png" && files[0].size > 5000,
      texts: [...saved.querySelectorAll("svg:root > text")].map((text) => text.textContent),
      needsPage: /var\(/.test(await files[1].text()),
    };
  };

  const describePage = () => {
    const figures = all("figure").filter((figure) => figure.offsetWidth > 0 && figure.querySelector("svg"));
    const isDrawn = (figure) => figure.querySelector("svg svg").getBBox().width > 0;
    seen.figures = figures.length;
    seen.emptyFigures = figures.filter((figure) => !isDrawn(figure)).length;
    seen.labelledAxes = figures.flatMap((figure) => [...figure.querySelectorAll(".axis")]).filter((axis) => axis.textContent).length;
    seen.verdictOnFirstScreen = one("#verdict").getBoundingClientRect().bottom < innerHeight;
    seen.headline = one("h1").textContent;
    seen.scenarios = one("#scenario")?.textContent;
    seen.table = one("table").textContent;
    seen.remarks = one("#remarks")?.textContent;
    seen.messages = one("#messages")?.textContent;
    seen.settings = one("#settings")?.textContent;
    seen.costLabels = all("#over-seeds text.label").length;
    seen.departureRings = all("#map .ring").length;
    seen.alertBars = all("#loop .alert").length;
    seen.tradeOffDots = all("#trade-off circle").length;
    seen.legendColours = all("#legend input").map((box) => box.style.accentColor).sort();
    seen.loopColours = all("#loop-steering path").map((path) => path.style.stroke).filter(Boolean).sort();
    seen.view = describeView();
    seen.evidence = all("#evidence figcaption").map((caption) => caption.firstChild.textContent);
    seen.statusAxis = one("#loop-status svg")?.textContent;
    seen.tables = all("table").map((table) => table.textContent).join();
    seen.findingsScroll = all("#failed, #failed *").some((part) => part.clientHeight > 0 && part.scrollHeight > part.clientHeight + 2);
  };

  const useSlider = (slider) => {
    const print = (id) => [...one(id).innerHTML].reduce((hash, character) => (31 * hash + character.charCodeAt(0)) | 0, 0);
    const moveTo = (value) => {
      slider.value = value;
      fire(slider, "input");
      fire(slider, "change");
      look();
      return { clock: one("#clock").textContent, step: print("#step"), roads: print("#roads"), map: print("#map-close") };
    };
    for (let value = 0; value < slider.max; value += Math.ceil(slider.max / 6)) moveTo(value);
    seen.slider = [0, slider.max].map(moveTo);

    const point = (type, time) => {
      const { chart } = view.cursors[0];
      const clientX = chart.svg.getBoundingClientRect().left + chart.x.pixel(time);
      chart.svg.dispatchEvent(new PointerEvent(type, { clientX }));
    };
    for (const type of ["pointerdown", "pointerup"]) point(type, 10);
    seen.clockAfterClick = one("#clock").textContent;
    point("pointerdown", 5);
    point("pointerup", 10);
    seen.zoom = view.zoom?.map(Math.round);
  };

  const useControls = () => {
    for (const select of all("select")) {
      for (let index = 0; index < select.length; index++) {
        select.selectedIndex = index;
        fire(select, "change");
        look();
      }
    }
    for (const box of all("#legend input, #log").reverse()) {
      box.click();
      look();
    }
  };

  try {
    // While a page loads, a new address replaces the last, and Back has nowhere to go.
    await new Promise((resolve) => addEventListener("load", () => setTimeout(resolve)));
    describePage();
    look();
    await followLinks();
    await pointAndSave(one("#loop-steeringRate") ?? one("#by-value figure") ?? one("#steering"));
    if (one("#time")) useSlider(one("#time"));
    useControls();
    seen.last = { address: location.hash.slice(1), view: describeView() };
  } catch (error) {
    errors.push(String(error));
  }
  seen.foreignElements = all("img, iframe, link, [src], [href]:not([href^='#']), [onerror]").length;
  const spell = (character) => "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
  console.log(`<seen>${JSON.stringify(seen).replace(/<|[^ -~]/g, spell)}<seen>`);
})();
