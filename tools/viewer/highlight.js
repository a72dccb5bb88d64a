// How a selected entity shows in 3D: its colour, the arrows of its fins, and their tags.

const FACE_MARK = "#ffb273";

class Highlight {
  constructor(item) {
    const { body, row, kind, index } = item;
    Object.assign(this, { item, body, sketch: new Sketch(body), tags: [] });
    if (kind === "region") row.shells.forEach((s) => this.addShell(s));
    if (kind === "shell") this.addShell(index);
    if (kind === "face") this.addFace(index, row.loops);
    if (kind === "loop") this.addFace(row.face, [index]);
    if (kind === "fin") {
      this.sketch.add("face", row.face, [FACE_MARK]);
      this.addEdge(row.edge);
      this.addFin(index, ink(0), item.name);
    }
    if (kind === "edge") {
      this.addEdge(index);
      row.fins.forEach((fin, i) => this.addFin(fin, ink(i), `${i + 1}`));
    }
    if (kind === "vertex") {
      for (const edge of row.edges) this.sketch.add("edge", edge, [ink(0), 2.5]);
      this.sketch.add("vertex", index, [ACCENT, 13]);
    }
    this.size = new THREE.Box3().setFromArray(this.sketch.stroke.position).getSize(vector()).length();
    this.batch = new Batch(this.sketch, [item.place]).paint();
  }

  addShell(s) {
    const { faces, edges, acorn } = this.body.shell[s];
    for (const face of faces) this.sketch.add("face", face, [ACCENT]);
    for (const edge of edges) this.sketch.add("edge", edge, [ACCENT, 4]);
    if (acorn !== null) this.sketch.add("vertex", acorn, [ACCENT, 13]);
  }

  addFace(f, loops) {
    const { body, sketch } = this;
    const face = body.face[f];
    sketch.add("face", f, [FACE_MARK]);
    for (const l of loops) {
      const { fins, vertex } = body.loop[l];
      const colour = ink(face.loops.indexOf(l));
      for (const fin of fins) sketch.add("edge", body.fin[fin].edge, [ACCENT, 2.5]);
      for (const fin of fins) this.addFin(fin, colour, `${fin}`);
      if (vertex !== null) sketch.add("vertex", vertex, [colour, 10]);
    }
    if (this.tags.length > 16) this.tags = [];
    if (face.largest === undefined) return;
    const [a, b, c] = face.corners.slice(face.largest, face.largest + 3).map((i) => pointAt(face.points, i));
    const normal = new THREE.Triangle(a, b, c).getNormal(vector());
    const foot = a.clone().add(b).add(c).divideScalar(3);
    const length = Math.min(0.12 * body.size, 1.5 * Math.sqrt(face.area));
    const tip = foot.clone().addScaledVector(normal, length);
    const across = b.sub(a).normalize();
    sketch.addLine([foot, foot], [OUTLINE, 6]);
    sketch.addLine([foot, tip], [OUTLINE, 2]);
    for (const side of [across, across.clone().cross(normal)]) this.addHead(tip, normal, side, 0.16 * length, [OUTLINE, 2]);
    this.tags.push({ point: tip.clone().addScaledVector(normal, 0.25 * length), text: "normal", colour: OUTLINE });
  }

  addEdge(e) {
    const edge = this.body.edge[e];
    this.sketch.add("edge", e, [ACCENT, 4.5]);
    for (const vertex of edge.vertices) this.sketch.add("vertex", vertex, [ACCENT, 9]);
    const track = new Track(edge);
    if (!(track.length > 0)) return;
    const { point, tangent } = track.at(0.75 * track.length);
    const side = vector(0.3, 0.5, 0.8).cross(tangent).normalize();
    const size = Math.min(0.025 * this.body.size, 0.2 * track.length);
    for (const way of [side, side.clone().cross(tangent)]) this.addHead(point, tangent, way, size, [ACCENT, 3]);
  }

  /** An arrow beside the fin's edge, inside its face. A fin that bounds nothing has no head. */
  addFin(index, colour, text) {
    const fin = this.body.fin[index];
    const face = this.body.face[fin.face];
    const track = new Track(this.body.edge[fin.edge], fin.sense === "reversed");
    if (!(track.length > 0)) return;
    const bounds = fin.sense === "forward" || fin.sense === "reversed";
    const gap = Math.min(finGap(this.body, face), 0.25 * track.length);
    const beside = (length) => {
      const { point, tangent } = track.at(length);
      const inward = normalNear(face, point).cross(tangent);
      return { point: point.addScaledVector(inward, bounds ? gap : 0), tangent, inward };
    };
    const trim = Math.min(2 * gap, 0.25 * track.length);
    const inner = track.lengths.filter((length) => length > trim && length < track.length - trim);
    const stops = [trim, ...inner, track.length - trim].map(beside);
    const { point, tangent, inward } = stops.at(-1);
    this.sketch.addLine(stops.map((stop) => stop.point), [colour, 2.5]);
    if (bounds) this.addHead(point, tangent, inward, 1.1 * gap, [colour, 2.5]);
    const middle = beside(0.45 * track.length);
    this.tags.push({ point: middle.point.addScaledVector(middle.inward, this.item.kind === "edge" ? gap : 0), text, colour });
  }

  addHead(tip, direction, side, size, style) {
    const barb = (sign) => tip.clone().addScaledVector(direction, -size).addScaledVector(side, 0.45 * sign * size);
    this.sketch.addLine([barb(1), tip, barb(-1)], style);
  }
}

/** How far inside a face its fins are drawn: less than a quarter of a narrow face's width. */
function finGap(body, face) {
  face.perimeter ??= face.loops
    .flatMap((l) => body.loop[l].fins)
    .reduce((sum, f) => sum + new Track(body.edge[body.fin[f].edge]).length, 0);
  return Math.min(0.028 * body.size, (0.45 * face.area) / face.perimeter || Infinity);
}
