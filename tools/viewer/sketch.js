// Triangles and strokes in a body's own frame, drawn once for each place where it stands.

const PICKED_KINDS = ["face", "edge", "vertex"];

class Sketch {
  constructor(body) {
    this.body = body;
    this.face = { position: [], normal: [], entity: [], index: [] };
    this.stroke = { position: [], other: [], corner: [], entity: [], index: [] };
    this.spans = [];
  }

  /** A style is a colour and a width. */
  add(kind, index, style) {
    const row = this.body[kind][index];
    const part = kind === "face" ? this.face : this.stroke;
    const first = part.entity.length;
    const code = 3 * index + PICKED_KINDS.indexOf(kind);
    if (kind === "vertex") this.addSegment(row.at, row.at, code);
    if (kind === "edge") new Track(row).points.forEach((p, i, all) => i && this.addSegment(all[i - 1], p, code));
    if (kind === "face") {
      for (const value of row.points) part.position.push(value);
      for (const value of row.normals) part.normal.push(value);
      for (let i = 0; i < row.points.length; i += 3) part.entity.push(code);
      for (const corner of row.corners) part.index.push(first + corner);
    }
    this.spans.push({ part, kind, index, style, first, end: part.entity.length });
  }

  addLine(points, style) {
    const first = this.stroke.entity.length;
    points.forEach((point, i) => i && this.addSegment(points[i - 1], point, 0));
    this.spans.push({ part: this.stroke, style, first, end: this.stroke.entity.length });
  }

  addSegment(a, b, code) {
    const { position, other, corner, entity, index } = this.stroke;
    const first = entity.length;
    for (let i = 0; i < 4; ++i) {
      const [p, q] = i < 2 ? [a, b] : [b, a];
      position.push(p.x, p.y, p.z);
      other.push(q.x, q.y, q.z);
      corner.push(i < 2 ? -1 : 1, i % 2 ? 1 : -1);
      entity.push(code);
    }
    index.push(first, first + 2, first + 1, first + 1, first + 2, first + 3);
  }

  /** Moves the arrays into buffers, which all batches of this sketch share. */
  attributes(name) {
    const part = this[name];
    if (part.buffers) return part.buffers;
    const { index, ...arrays } = part;
    part.count = part.entity.length;
    part.buffers = { index: new THREE.Uint32BufferAttribute(index, 1) };
    for (const [key, values] of Object.entries(arrays)) {
      part.buffers[key] = new THREE.Float32BufferAttribute(values, values.length / part.count || 1);
      part[key] = null;
    }
    return part.buffers;
  }
}

/** A sketch at some places, all coloured alike. It is two draw calls, however many they are. */
class Batch {
  constructor(sketch, places) {
    Object.assign(this, { sketch, places });
    const perPlace = (size) => new THREE.InstancedBufferAttribute(new Float32Array(size * places.length), size);
    this.instances = { row0: perPlace(4), row1: perPlace(4), row2: perPlace(4), instance: perPlace(2) };
    this.geometries = {};
    for (const name of ["face", "stroke"]) {
      const { index, ...attributes } = sketch.attributes(name);
      const style = new THREE.BufferAttribute(new Float32Array(4 * sketch[name].count), 4);
      const geometry = new THREE.InstancedBufferGeometry();
      geometry.setIndex(index);
      for (const entry of Object.entries({ ...attributes, ...this.instances, style })) geometry.setAttribute(...entry);
      this.geometries[name] = geometry;
    }
  }

  paint(styleOfSpan = (span) => span.style) {
    const colour = new THREE.Color();
    for (const span of this.sketch.spans) {
      const [css, width = 0] = styleOfSpan(span);
      const { style } = this.geometries[span.part === this.sketch.face ? "face" : "stroke"].attributes;
      colour.set(css);
      for (let i = span.first; i < span.end; ++i) style.setXYZW(i, colour.r, colour.g, colour.b, width);
      style.needsUpdate = true;
    }
    return this;
  }

  /** Takes each place's `drawn` matrix, and leaves out those that are not wanted. */
  arrange(wanted = () => true) {
    const shown = this.places.filter((place) => place.drawn && wanted(place));
    shown.forEach((place, i) => {
      const m = place.drawn.elements;
      for (let r = 0; r < 3; ++r) this.instances["row" + r].setXYZW(i, m[r], m[r + 4], m[r + 8], m[r + 12]);
      // Primitives overlap, and their faces would flicker where they coincide.
      this.instances.instance.setXY(i, place.leaf, 0.02 * ((place.definition.piece?.order ?? 0) % 20));
    });
    for (const attribute of Object.values(this.instances)) attribute.needsUpdate = true;
    for (const geometry of Object.values(this.geometries)) geometry.maxInstancedCount = geometry.instanceCount = shown.length;
    return this;
  }

  /** Strokes come after faces, and higher layers after lower ones. */
  meshes(materials, layer = 0) {
    return Object.entries(this.geometries)
      .filter(([, geometry]) => geometry.index.count && geometry.instanceCount)
      .map(([name, geometry]) => Object.assign(new THREE.Mesh(geometry, materials[name]), {
        frustumCulled: false, renderOrder: layer + (name === "stroke" ? 10 : 0),
      }));
  }

  dispose() {
    for (const geometry of Object.values(this.geometries)) geometry.dispose();
  }
}

function wholeSketch(body) {
  const sketch = new Sketch(body);
  for (const kind of PICKED_KINDS) body[kind].forEach((_, index) => sketch.add(kind, index));
  return sketch;
}

/** The instances of a definition are one batch, unless their colours or their changes differ. */
function batchesOf(scene) {
  return scene.definitions.flatMap(({ places }) => {
    const groups = new Map();
    for (const place of places) {
      const key = `${place.colour} ${place.edit && DATA.results.indexOf(place.edit)}`;
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key).push(place);
    }
    return Array.from(groups.values(), (alike) => new Batch((alike[0].body.sketch ??= wholeSketch(alike[0].body)), alike));
  });
}
