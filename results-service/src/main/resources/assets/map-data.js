// Fetches the outlines and the figures of an estate's map, and says how each stand looks in a colouring.
window.MapData = class MapData {
  static NO_WORK = { color: "#eceae2", pattern: 0 };
  static FILTERED_OUT = { color: "#ffffff", pattern: 0 };

  #bodies = new Map();

  constructor(estateAddress, filterQuery) {
    this.address = `${estateAddress}/map`;
    this.filterQuery = filterQuery;
  }

  /** Fetches the figures, and the outlines too if they are asked for or the estate's stands are others than before. */
  async load(withOutlines) {
    const fetchOutlines = () =>
      this.#fetch("outlines", async (reply) => new window.StandOutlines(await reply.arrayBuffer()));
    const [figures, outlines] = await Promise.all([
      this.#fetch(`figures?${this.filterQuery}`, (reply) => reply.json()),
      withOutlines ? fetchOutlines() : null,
    ]);
    const { ids } = figures;
    const sameStands = ids.length === this.figures?.ids.length && ids.every((id, row) => id === this.figures.ids[row]);
    this.outlines = outlines ?? (sameStands ? this.outlines : await fetchOutlines());
    this.figures = figures;
    const rows = new Map(ids.map((id, row) => [id, row]));
    // The outlines and the figures are read at two moments, so each may have a stand that the other lacks.
    this.outlines.keepOnly((id) => rows.has(id));
    for (const stand of this.outlines.stands) stand.row = rows.get(stand.id);
    this.matching = this.outlines.stands.filter((stand) => figures.matches[stand.row]);
    this.lastYear = figures.works.reduce((last, works) => Math.max(last, works.at(-2) ?? 0), figures.today + 10);
  }

  async #fetch(path, read) {
    const reply = await fetch(`${this.address}/${path}`);
    const tag = reply.headers.get("ETag");
    if (!reply.ok || !tag) throw new Error(`${path} answered with ${reply.status}`);
    if (this.#bodies.get(path)?.tag !== tag) this.#bodies.set(path, { tag, body: await read(reply) });
    return this.#bodies.get(path).body;
  }

  /** Returns the entries that a colouring can give to a stand that passes the filter. */
  entries(colouring) {
    const { legends } = this.figures;
    return colouring === "work" ? [...legends.work.entries, MapData.NO_WORK] : legends[colouring].entries;
  }

  entryOf({ row }, colouring, year) {
    const { legends, matches, values, works } = this.figures;
    if (!matches[row]) return MapData.FILTERED_OUT;
    const legend = legends[colouring];
    if (colouring !== "work" || !values[row]) return legend.entries[legend.entryOfStand[row]];
    // No year is as small as the number of an entry, so it is found only among the years.
    const at = works[row].indexOf(year);
    return at < 0 ? MapData.NO_WORK : legend.entries[works[row][at + 1]];
  }

  /** Returns the words that say on the map what a stand's colour does. */
  captionOf(stand, colouring, year) {
    const { covers, matches, values } = this.figures;
    if (!matches[stand.row]) return "";
    if (colouring === "action" || colouring === "year") return this.nextAction(stand);
    if (colouring === "cover") return covers[stand.row];
    return (colouring === "value" && values[stand.row]) || this.entryOf(stand, colouring, year).label;
  }

  nextAction({ row }) {
    const { entries, entryOfStand } = this.figures.legends.work;
    return `${entries[entryOfStand[row]].label} ${this.figures.works[row][0] ?? ""}`.trim();
  }

  /** Returns each planting and cut of a stand's plan, or else why it has none. */
  schedule(stand) {
    const { works, legends } = this.figures;
    const each = works[stand.row].flatMap((year, at, all) =>
      at % 2 ? [] : `${legends.work.entries[all[at + 1]].label} ${year}`,
    );
    return each.join(" · ") || this.nextAction(stand);
  }
};
