// The outlines of an estate's stands, read from the bytes that PackedOutlines.java describes. A point
// is in pixels of Web Mercator at zoom 18. All vertices lie in one array, since an estate can have millions.
window.StandOutlines = class {
  static ZOOM = 18;

  /** Each has an id, its bounds, and `rings`: where each ring starts in `points`, and where the last ends. */
  stands = [];
  #all = this.stands;

  constructor(buffer) {
    const bytes = new Uint8Array(buffer);
    const text = new TextDecoder("utf-8", { ignoreBOM: true });
    let at = 0;
    const next = () => {
      let zigzag = 0;
      for (let shift = 0, byte = 128; byte > 127; shift += 7) {
        byte = bytes[at++];
        zigzag |= (byte & 127) << shift;
      }
      return (zigzag >>> 1) ^ -(zigzag & 1);
    };
    // No number is shorter than a byte.
    const points = new Int32Array(bytes.length);
    let end = 0;
    let x = 0;
    let y = 0;
    while (at < bytes.length) {
      const idLength = next();
      const id = text.decode(bytes.subarray(at, at + idLength));
      at += idLength;
      const stand = { id, rings: [end], left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
      for (let rings = next(); rings > 0; rings--) {
        for (let vertices = next(); vertices > 0; vertices--) {
          x += next();
          y += next();
          points[end++] = x;
          points[end++] = y;
          if (x < stand.left) stand.left = x;
          if (x > stand.right) stand.right = x;
          if (y < stand.top) stand.top = y;
          if (y > stand.bottom) stand.bottom = y;
        }
        stand.rings.push(end);
      }
      this.stands.push(stand);
    }
    this.points = points;
  }

  keepOnly(isKnown) {
    this.stands = this.#all.filter((stand) => isKnown(stand.id));
  }

  /** Returns the stands that hold a point, with the smallest first. */
  at({ x, y }) {
    const size = (stand) => (stand.right - stand.left) * (stand.bottom - stand.top);
    return this.stands
      .filter((stand) => x >= stand.left && x <= stand.right && y >= stand.top && y <= stand.bottom)
      .filter((stand) => this.crossings(stand, y).filter((crossing) => crossing < x).length % 2 === 1)
      .sort((one, other) => size(one) - size(other));
  }

  /** Returns the middle and the width of a wide stretch of a stand, near its centre, for its name. */
  labelRoom(stand) {
    stand.room ??= [0.5, 0.4, 0.6, 0.3, 0.7, 0.15, 0.85]
      .flatMap((share) => {
        const y = stand.top + share * (stand.bottom - stand.top);
        const edges = this.crossings(stand, y).sort((one, other) => one - other);
        return edges
          .filter((_, index) => index % 2 === 0)
          .map((from, index) => {
            const width = edges[2 * index + 1] - from;
            return { x: from + width / 2, y, width, merit: width * (1 - 2 * Math.abs(share - 0.5)) };
          });
      })
      .reduce((best, room) => (room.merit > best.merit ? room : best), {
        x: stand.left,
        y: stand.top,
        width: 0,
        merit: 0,
      });
    return stand.room;
  }

  /** Returns the x of each place where a stand's rings cross a line that runs east and west. */
  crossings({ rings }, y) {
    const { points } = this;
    const found = [];
    for (let ring = 1; ring < rings.length; ring++) {
      for (let to = rings[ring - 1], from = rings[ring] - 2; to < rings[ring]; from = to, to += 2) {
        if (points[from + 1] > y !== points[to + 1] > y) {
          const along = (y - points[from + 1]) / (points[to + 1] - points[from + 1]);
          found.push(points[from] + along * (points[to] - points[from]));
        }
      }
    }
    return found;
  }
};
