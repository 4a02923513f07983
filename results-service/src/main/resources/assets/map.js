// The map on an estate's page: its controls, its legend, and what a click or a key does on it.
(() => {
  const { L, MapData, StandDrawing, StandOutlines } = window;
  const card = document.getElementById("map");
  const settings = card.dataset;
  const part = (name) => document.getElementById(`map-${name}`);
  const element = (tag, textContent, more) => Object.assign(document.createElement(tag), { textContent, ...more });
  const counted = (count) => count.toLocaleString(document.documentElement.dataset.decimal === "," ? "de" : "en");
  const byTouch = matchMedia("(pointer: coarse)").matches;
  const data = new MapData(settings.estate, settings.filter);
  const memory = `map ${settings.estate}`;
  const remembered = JSON.parse(sessionStorage.getItem(memory)) ?? {};
  const slider = part("year");
  const colouring = () => part("colouring").value;
  const year = () => slider.valueAsNumber;
  const isChoosing = () => part("choose")?.ariaPressed === "true";
  const addressOf = (stand) => `${settings.estate}/stand?id=${encodeURIComponent(stand.id)}`;
  let chosen = new Set();
  let described;

  // One finger and the bare wheel scroll the page. Two fingers, or the wheel with Ctrl, move the map.
  const view = part("view");
  view.addEventListener("wheel", (event) => event.ctrlKey || event.metaKey || event.stopImmediatePropagation(), true);
  const map = L.map(view, {
    attributionControl: false,
    zoomControl: false,
    doubleClickZoom: false,
    dragging: !byTouch,
    zoomSnap: 0,
    maxZoom: 19,
  });
  L.control.zoom({ zoomInTitle: settings.zoomIn, zoomOutTitle: settings.zoomOut }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  const drawing = new StandDrawing(map, settings.background ? 0.82 : 1);

  function addBackground() {
    // The pages send no Referer to other sites, but tile servers ask for one.
    const options = { referrerPolicy: "origin", maxZoom: 19 };
    const layer = settings.wmsLayers
      ? L.tileLayer.wms(settings.background, { ...options, layers: settings.wmsLayers })
      : L.tileLayer(settings.background, options);
    layer.on("tileerror tileload", ({ type }) => part("no-background").toggleAttribute("hidden", type === "tileload"));
    layer.addTo(map);
  }

  function fit() {
    const stands = data.matching.length > 0 ? data.matching : data.outlines.stands;
    const bounds = L.bounds(
      stands.flatMap(({ left, top, right, bottom }) => [
        [left, top],
        [right, bottom],
      ]),
    );
    if (!bounds.isValid()) return map.fitWorld();
    const corners = [bounds.min, bounds.max].map((corner) => map.unproject(corner, StandOutlines.ZOOM));
    map.fitBounds(corners, { padding: [22, 22], maxZoom: 17, animate: false });
  }

  function paint() {
    if (!data.figures) return;
    const [by, when] = [colouring(), year()];
    const lookOf = (stand) => {
      const entry = data.entryOf(stand, by, when);
      const faint = entry === MapData.FILTERED_OUT || entry === MapData.NO_WORK;
      return { entry, faint, chosen: chosen.has(stand.id), toCheck: data.figures.toCheck[stand.row] };
    };
    drawing.paint(data.outlines, lookOf, (stand) => data.captionOf(stand, by, when));
    const state = { by, when, filter: settings.filter, centre: map.getCenter(), zoom: map.getZoom() };
    sessionStorage.setItem(memory, JSON.stringify(state));
  }

  function showLegend() {
    const [by, when] = [colouring(), year()];
    const counts = new Map([...data.entries(by), MapData.FILTERED_OUT].map((entry) => [entry, 0]));
    for (const stand of data.outlines.stands) {
      const entry = data.entryOf(stand, by, when);
      counts.set(entry, counts.get(entry) + 1);
    }
    const toCheck = data.matching.filter((stand) => data.figures.toCheck[stand.row]).length;
    counts.set({ ...MapData.FILTERED_OUT, label: settings.toCheck, toCheck: true }, toCheck);
    const items = [...counts]
      .filter(([, count]) => count > 0)
      .map(([entry, count]) => {
        const item = element("li", "");
        const label = entry.label ?? (entry === MapData.NO_WORK ? `${settings.noWork} ${when}` : settings.filteredOut);
        item.append(StandDrawing.swatch(entry), label, element("small", `(${counted(count)})`));
        return item;
      });
    part("legend").replaceChildren(...items);
    card.classList.toggle("by-work", by === "work");
    slider.closest("label").querySelector("output").value = when;
    const withoutShape = data.figures.ids.length - data.outlines.stands.length;
    part("without-shape").hidden = withoutShape === 0;
    part("without-shape").querySelector("strong").textContent = counted(withoutShape);
  }

  function show() {
    if (!data.figures) return;
    paint();
    showLegend();
    describe(data.outlines.stands.find((stand) => stand.id === described?.id));
  }

  /** Names a stand, or none, in the box over the map. */
  function describe(stand) {
    described = stand;
    if (!stand) return part("stand").replaceChildren();
    const { areas, covers, values, toCheck } = data.figures;
    const facts = [covers, areas, values].map((column) => column[stand.row]).filter(Boolean);
    part("stand").replaceChildren(
      element("a", stand.id, { href: addressOf(stand) }),
      element("span", data.schedule(stand)),
      element("small", facts.join(" · ")),
      toCheck[stand.row] ? element("span", settings.toCheck, { className: "badge warn" }) : "",
    );
  }

  const standAt = (place) => data.outlines?.at(map.project(place, StandOutlines.ZOOM))[0];

  function pointAt(place) {
    const stand = standAt(place);
    view.classList.toggle("over-stand", Boolean(stand));
    if (stand !== described) describe(stand);
  }

  function act(stand, { ctrlKey, metaKey }) {
    if (!stand) return;
    if (isChoosing()) document.dispatchEvent(new CustomEvent("quenda:tick", { detail: stand.id }));
    else if (ctrlKey || metaKey) window.open(addressOf(stand));
    else location.assign(addressOf(stand));
  }

  if (!byTouch) map.on("mousemove", ({ latlng }) => pointAt(latlng)).on("mouseout", () => describe());
  map.on("click", ({ latlng, originalEvent }) => {
    const stand = standAt(latlng);
    // A finger cannot hover, so its first tap names the stand.
    if (!byTouch || stand === described || isChoosing()) act(stand, originalEvent);
    describe(stand);
  });
  const pointAtCentre = () => data.figures && view.matches(":focus-visible") && pointAt(map.getCenter());
  map.on("moveend", paint).on("moveend", pointAtCentre);
  view.addEventListener("focus", pointAtCentre);
  view.addEventListener("keydown", (event) => {
    if (event.target !== view || !data.figures || (event.key !== "Enter" && event.key !== " ")) return;
    event.preventDefault();
    act(standAt(map.getCenter()), event);
  });

  part("fit").addEventListener("click", () => data.figures && fit());
  part("colouring").addEventListener("change", show);
  slider.addEventListener("input", () => {
    part("colouring").value = "work";
    show();
  });

  // The chosen stands are those that are ticked in the table, which ticks.js keeps.
  function showChoice() {
    if (!part("choice")) return;
    part("choice").hidden = !isChoosing() && chosen.size === 0;
    part("chosen").value = chosen.size;
    part("chosen-names").textContent = [...chosen].slice(0, 12).join(", ") + (chosen.size > 12 ? "…" : "");
    const tooMany = chosen.size > Number(settings.mostInLot);
    part("too-many").hidden = !tooMany;
    for (const button of part("choice").querySelectorAll("button")) button.disabled = chosen.size === 0;
    part("lot").disabled ||= tooMany;
  }
  document.addEventListener("quenda:ticked", ({ detail }) => {
    const same = detail.size === chosen.size && [...detail].every((id) => chosen.has(id));
    chosen = new Set(detail);
    showChoice();
    if (!same) paint();
  });
  part("choose")?.addEventListener("click", () => {
    part("choose").ariaPressed = !isChoosing();
    showChoice();
  });
  part("clear")?.addEventListener("click", () => document.dispatchEvent(new CustomEvent("quenda:untick")));
  part("lot")?.addEventListener("click", () => {
    location.assign(
      `${settings.estate}/lots?${new URLSearchParams([...chosen].map((id) => [`stand.${id}`, "on"]))}#new-lot`,
    );
  });
  part("change")?.addEventListener("click", () => {
    const form = document.getElementById("bulk");
    form.elements.which.value = "ticked";
    htmx.trigger(form, "quenda:reveal");
    form.scrollIntoView({ block: "center" });
    form.elements["change.use"].focus();
  });

  /** Takes up the colouring and the view that this tab last had, unless the table's filter is now another. */
  function begin() {
    const sameFilter = remembered.filter === settings.filter;
    const filteredYear = !sameFilter && new URLSearchParams(settings.filter).get("year");
    part("colouring").value = filteredYear ? "work" : (remembered.by ?? "action");
    slider.value = filteredYear || (remembered.when ?? data.figures.today);
    if (sameFilter) map.setView(remembered.centre, remembered.zoom);
    // An estate of the same name may lie elsewhere.
    const seen = sameFilter && map.getPixelBounds();
    const scale = sameFilter && map.getZoomScale(map.getZoom(), StandOutlines.ZOOM);
    const isSeen = ({ left, top, right, bottom }) =>
      seen.intersects(L.bounds([left * scale, top * scale], [right * scale, bottom * scale]));
    if (!sameFilter || !data.outlines.stands.some(isSeen)) fit();
    if (settings.background) addBackground();
  }

  let loading = false;
  let wanted;

  /** Loads one at a time, and rests in between, so that a stream of new plans does not tie up the server. */
  async function refresh(withOutlines) {
    wanted = { withOutlines: withOutlines || wanted?.withOutlines };
    if (loading) return;
    loading = true;
    while (wanted) {
      const [asked, first, started] = [wanted, !data.figures, performance.now()];
      wanted = null;
      const failed = await data.load(asked.withOutlines).then(
        () => false,
        () => true,
      );
      const rest = failed ? 5000 : 3 * (performance.now() - started);
      part("failed").hidden = !failed;
      if (failed) {
        wanted = { withOutlines: true };
      } else {
        Object.assign(slider, { min: data.figures.today, max: data.lastYear });
        if (first) begin();
        show();
        view.ariaBusy = false;
      }
      await new Promise((resume) => setTimeout(resume, rest));
    }
    loading = false;
  }

  document.addEventListener("htmx:oobAfterSwap", ({ detail }) => detail.target.id === "progress" && refresh(false));
  // Shapes may have been replaced in another tab or window.
  window.addEventListener("focus", () => refresh(true));
  window.addEventListener("pageshow", ({ persisted }) => persisted && refresh(true));
  refresh(true);
})();
