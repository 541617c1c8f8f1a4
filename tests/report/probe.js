// Uses a page as a reader would, and replaces it by what was seen, as JSON.
{
  const all = (selector) => [...document.querySelectorAll(selector)];
  const one = (selector) => document.querySelector(selector);
  const fire = (element, type) => element.dispatchEvent(new Event(type, { bubbles: true }));
  const seen = { errors, notNumbers: false };
  const look = () => (seen.notNumbers ||= all("section").some((part) => /NaN|undefined|Infinity/.test(part.innerHTML)));

  const describePage = () => {
    const figures = all("figure").filter((figure) => figure.offsetWidth > 0 && figure.querySelector("svg"));
    const isDrawn = (figure) => figure.querySelector("svg svg").getBBox().width > 0;
    seen.figures = figures.length;
    seen.emptyFigures = figures.filter((figure) => !isDrawn(figure)).length;
    seen.labelledAxes = figures.flatMap((figure) => [...figure.querySelectorAll(".axis")]).filter((axis) => axis.textContent).length;
    seen.verdictOnFirstScreen = one("#verdict").getBoundingClientRect().bottom < innerHeight;
    seen.headline = one("h1").textContent;
    seen.scenarios = one("#scenario").textContent;
    seen.table = one("table").textContent;
    seen.remarks = one("#remarks")?.textContent;
    seen.messages = one("#messages")?.textContent;
    seen.settings = one("#settings")?.textContent;
    seen.costLabels = all("#costs-one text.label").length;
    seen.departureRings = all("#map circle title").length;
    seen.alertBars = all("#loop .alert").length;
    seen.tradeOffDots = all("#trade-off circle").length;
    seen.legendColours = all("#legend input").map((box) => box.style.accentColor);
    seen.loopColours = all("#loop figure:nth-child(2) path").map((path) => path.style.stroke).filter(Boolean).slice(0, -1);
  };

  const useSlider = (slider) => {
    const moveTo = (value) => {
      slider.value = value;
      fire(slider, "input");
      look();
      return { clock: one("#clock").textContent, step: one("#step").innerHTML, roads: one("#roads").innerHTML, map: one("#map-close").innerHTML };
    };
    for (let value = 0; value < slider.max; value += 7) moveTo(value);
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
    for (const box of all("nav input").reverse()) {
      box.click();
      look();
    }
  };

  try {
    describePage();
    look();
    if (one("#time")) useSlider(one("#time"));
    useControls();
  } catch (error) {
    errors.push(String(error));
  }
  seen.foreignElements = all("img, iframe, link, [src], [href], [onerror]").length;
  const findings = Object.assign(document.createElement("pre"), { id: "findings" });
  const spell = (character) => "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
  findings.textContent = JSON.stringify(seen).replace(/[<>&\u00a0]/g, spell);
  document.body.replaceChildren(findings);
}
