// Paints stands on a canvas that Leaflet moves and zooms. Leaflet's own polygons would take an object for
// each vertex, and seconds for a large estate.
(() => {
  const { L, StandOutlines } = window;
  const INK = "#22302a";
  // The least size of a stand, in pixels, at which each thing is drawn.
  const LEAST = { shape: 2.5, border: 7, pattern: 16, label: 30 };
  // Each is drawn in a square of 8 pixels. Legend.Entry names them by number.
  const PATTERNS = [
    "",
    "M-1 1l2-2M0 8l8-8M7 9l2-2",
    "M1.3 2h1.4M5.3 6h1.4",
    "M0 4.5h8",
    "M4.5 0v8",
    "M-1 7l2 2M0 0l8 8M7-1l2 2",
    "M0 8l8-8M0 0l8 8",
  ];
  const fills = new Map();

  const isDark = (color) =>
    [0.3, 0.59, 0.11].reduce((sum, weight, i) => sum + weight * parseInt(color.slice(1 + 2 * i, 3 + 2 * i), 16), 0) <
    115;

  function patternOf({ color, pattern }) {
    if (!pattern) return color;
    if (!fills.has(color + pattern)) {
      const side = Math.round(8 * devicePixelRatio);
      const pen = Object.assign(document.createElement("canvas"), { width: side, height: side }).getContext("2d");
      pen.scale(side / 8, side / 8);
      pen.fillStyle = color;
      pen.fillRect(0, 0, 8, 8);
      pen.strokeStyle = isDark(color) ? "#ffffff90" : "#00000038";
      pen.lineWidth = pattern === 2 ? 1.5 : 1;
      pen.stroke(new Path2D(PATTERNS[pattern]));
      const fill = pen.createPattern(pen.canvas, "repeat");
      fill.setTransform(new DOMMatrix().scale(8 / side));
      fills.set(color + pattern, fill);
    }
    return fills.get(color + pattern);
  }

  function penFor(canvas, width, height) {
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    const pen = canvas.getContext("2d");
    pen.scale(devicePixelRatio, devicePixelRatio);
    return Object.assign(pen, { lineJoin: "round", textAlign: "center", textBaseline: "middle" });
  }

  function stroke(pen, color, width, dashes = []) {
    pen.strokeStyle = color;
    pen.lineWidth = width;
    pen.setLineDash(dashes);
    pen.stroke();
  }

  /** Draws on the inner side of a border only, so that it is clear which of two neighbours is meant. */
  function inside(pen, draw) {
    pen.save();
    pen.clip("evenodd");
    draw();
    pen.restore();
  }

  const strokeToCheck = (pen, { color }) => inside(pen, () => stroke(pen, isDark(color) ? "#fff" : INK, 7, [1.5, 4]));

  window.StandDrawing = class {
    /** Returns a small picture of a legend's entry, or of the border of a stand that is to be checked. */
    static swatch(entry) {
      const pen = penFor(document.createElement("canvas"), 24, 16);
      pen.rect(1, 1, 22, 14);
      pen.fillStyle = patternOf(entry);
      pen.fill();
      if (entry.toCheck) strokeToCheck(pen, entry);
      else stroke(pen, "#22302a70", 1);
      return pen.canvas;
    }

    constructor(map, opacity) {
      this.map = map;
      this.opacity = opacity;
      this.canvas = document.createElement("canvas");
    }

    /**
     * Paints what is in view. For a stand, `lookOf` gives its legend's `entry`, and whether it is `faint`, `chosen` or
     * `toCheck`; `captionOf` gives the text under its name.
     */
    paint(outlines, lookOf, captionOf) {
      const { map } = this;
      const size = map.getSize();
      const corners = L.latLngBounds(map.containerPointToLatLng([0, 0]), map.containerPointToLatLng(size));
      this.overlay ??= L.svgOverlay(this.canvas, corners).addTo(map);
      this.overlay.setBounds(corners);
      this.outlines = outlines;
      this.origin = map.project(corners.getNorthWest(), StandOutlines.ZOOM);
      this.scale = map.getZoomScale(map.getZoom(), StandOutlines.ZOOM);
      const { origin, scale } = this;
      const far = origin.add(size.divideBy(scale));
      const pen = penFor(this.canvas, size.x, size.y);
      const seen = outlines.stands
        .filter(
          ({ left, top, right, bottom }) => right >= origin.x && left <= far.x && bottom >= origin.y && top <= far.y,
        )
        .map((stand) => ({
          stand,
          pixels: scale * Math.max(stand.right - stand.left, stand.bottom - stand.top),
          ...lookOf(stand),
        }));

      for (const each of seen) if (each.faint) this.fill(pen, each);
      for (const each of seen) if (!each.faint) this.fill(pen, each);
      pen.globalAlpha = 1;
      for (const { stand, entry, toCheck, faint, pixels } of seen) {
        if (toCheck && !faint && pixels >= LEAST.pattern) strokeToCheck(this.trace(pen, stand), entry);
      }
      for (const { stand, chosen } of seen) {
        if (!chosen) continue;
        inside(this.trace(pen, stand), () => stroke(pen, "#fff", 10));
        stroke(pen, INK, 4);
      }
      for (const each of seen) if (each.pixels >= LEAST.label) this.label(pen, each, captionOf(each.stand));
    }

    fill(pen, { stand, entry, faint, pixels }) {
      const { origin, scale } = this;
      pen.globalAlpha = faint ? this.opacity ** 2 : this.opacity;
      pen.fillStyle = pixels < LEAST.pattern ? entry.color : patternOf(entry);
      if (pixels < LEAST.shape) {
        const side = faint ? Math.max(1, pixels) : LEAST.shape;
        pen.fillRect((stand.left - origin.x) * scale, (stand.top - origin.y) * scale, side, side);
        return;
      }
      this.trace(pen, stand).fill("evenodd");
      pen.globalAlpha = 1;
      if (pixels >= LEAST.border) stroke(pen, faint ? "#aab0a6" : "#22302ab0", pixels < LEAST.label ? 0.4 : 1);
    }

    /** Leaves out each vertex that is within a pixel of the last one drawn. */
    trace(pen, { rings }) {
      const { origin, scale } = this;
      const { points } = this.outlines;
      pen.beginPath();
      for (let ring = 1; ring < rings.length; ring++) {
        let lastX = Infinity;
        let lastY = Infinity;
        for (let at = rings[ring - 1]; at < rings[ring]; at += 2) {
          const x = (points[at] - origin.x) * scale;
          const y = (points[at + 1] - origin.y) * scale;
          if (Math.abs(x - lastX) + Math.abs(y - lastY) < 1) continue;
          if (lastX === Infinity) pen.moveTo(x, y);
          else pen.lineTo(x, y);
          lastX = x;
          lastY = y;
        }
        pen.closePath();
      }
      return pen;
    }

    /** Writes a stand's name and its caption, or as much of them as fits inside it. */
    label(pen, { stand, entry, faint, chosen }, caption) {
      const { origin, scale } = this;
      const room = this.outlines.labelRoom(stand);
      const fits = ({ text, font }) =>
        text && Object.assign(pen, { font }).measureText(text).width <= room.width * scale - 4;
      const named = (text) => ({ text, font: "600 12px system-ui, sans-serif" });
      const name = (chosen ? "✓ " : "") + stand.id;
      const space =
        name.indexOf(" ", name.length / 2 - 2) > 0 ? name.indexOf(" ", name.length / 2 - 2) : name.lastIndexOf(" ");
      const halves = space > 0 ? [name.slice(0, space), name.slice(space + 1)] : [name];
      const nameLines = [[named(name)], halves.map(named)].find((lines) => lines.every(fits)) ?? [];
      const captionLines = [{ text: caption, font: "11px system-ui, sans-serif" }].filter(fits);
      const height = (stand.bottom - stand.top) * scale;
      const lines =
        [[...nameLines, ...captionLines], nameLines, captionLines].find((some) => some.length * 15 <= height) ?? [];
      const light = isDark(entry.color) && this.opacity === 1;
      pen.setLineDash([]);
      pen.lineWidth = 3;
      pen.strokeStyle = this.opacity === 1 ? entry.color : "#fff";
      pen.fillStyle = light ? "#fff" : faint ? "#56635c" : "#000";
      for (const [index, { text, font }] of lines.entries()) {
        const at = [(room.x - origin.x) * scale, (room.y - origin.y) * scale + 14 * (index - (lines.length - 1) / 2)];
        pen.font = font;
        pen.strokeText(text, ...at);
        pen.fillText(text, ...at);
      }
    }
  };
})();
