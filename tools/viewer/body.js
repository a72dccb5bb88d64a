// One body's tables: the links that the data leaves out, and the geometry that arrows need.

const KINDS = ["region", "shell", "face", "loop", "fin", "edge", "vertex"];
const vector = (x, y, z) => new THREE.Vector3(x, y, z);
const pointAt = (values, i) => vector().fromArray(values, 3 * i);

function prepareBody(body) {
  for (const shell of body.shell) shell.faces = [];
  for (const vertex of body.vertex) Object.assign(vertex, { edges: [], loops: [] });
  body.region.forEach((region, r) => region.shells.forEach((s) => (body.shell[s].region = r)));
  body.shell.forEach((shell, s) => {
    for (const e of shell.edges) body.edge[e].shell = s;
    if (shell.acorn !== null) body.vertex[shell.acorn].shell = s;
  });
  body.maximal = [];
  body.face.forEach((face, f) => {
    for (const s of unique(face.shells)) body.shell[s].faces.push(f);
    for (const l of face.loops) body.loop[l].face = f;
    face.regions = face.shells.map((s) => body.shell[s].region); // behind, and in front
    (body.maximal[face.maximal] ??= []).push(f);
  });
  body.loop.forEach((loop, l) => {
    for (const f of loop.fins) Object.assign(body.fin[f], { loop: l, face: loop.face });
    if (loop.vertex !== null) body.vertex[loop.vertex].loops.push(l);
  });
  body.edge.forEach((edge, e) => {
    edge.vertices = unique([edge.start, edge.end, ...edge.marks]).filter((v) => v !== null);
    for (const v of edge.vertices) body.vertex[v].edges.push(e);
  });
  for (const { entities } of body.general) {
    for (const [kind, index] of entities) body[kind][index].general = true;
  }

  // From here on, points are millimetres from the body's origin.
  body.box = new THREE.Box3();
  for (const row of [...body.face, ...body.edge]) {
    row.points = Float32Array.from(row.points).map((steps) => steps * body.step);
    if (row.points.length) body.box.union(new THREE.Box3().setFromArray(row.points));
  }
  for (const vertex of body.vertex) {
    vertex.at = vector(...vertex.point).sub(vector(...body.origin));
    if (vertex.at.length() < 1e15) body.box.expandByPoint(vertex.at);
  }
  body.size = body.box.getSize(vector()).length();
  body.face.forEach(measureFace);
}

/** Adds the normal at each point, the area, and the largest triangle's middle. */
function measureFace(face) {
  const { points, corners } = face;
  const [a, b, c] = [vector(), vector(), vector()];
  let largest = 0;
  face.normals = new Float32Array(points.length);
  face.area = 0;
  for (let i = 0; i < corners.length; i += 3) {
    a.fromArray(points, 3 * corners[i]);
    b.fromArray(points, 3 * corners[i + 1]).sub(a);
    c.fromArray(points, 3 * corners[i + 2]).sub(a);
    const area = b.cross(c).length() / 2;
    face.area += area;
    if (area > largest) [largest, face.largest] = [area, i];
    b.normalize();
    for (let k = i; k < i + 3; ++k) {
      c.fromArray(face.normals, 3 * corners[k]).add(b).toArray(face.normals, 3 * corners[k]);
    }
  }
}

/** The normal at the nearest point of the mesh; zero for a face that has none. */
function normalNear({ points, normals }, { x, y, z }) {
  let [nearest, best] = [-1, Infinity];
  for (let i = 0; i < points.length; i += 3) {
    const distance = (points[i] - x) ** 2 + (points[i + 1] - y) ** 2 + (points[i + 2] - z) ** 2;
    if (distance < best) [nearest, best] = [i, distance];
  }
  return nearest < 0 ? vector() : vector().fromArray(normals, nearest).normalize();
}

/** An edge as a polyline that can be asked for its point and tangent at a length along it. */
class Track {
  constructor(edge, backwards = false) {
    this.points = Array.from({ length: edge.points.length / 3 }, (_, i) => pointAt(edge.points, i));
    if (backwards) this.points.reverse();
    this.length = 0;
    this.lengths = this.points.map((p, i) => (this.length += i && p.distanceTo(this.points[i - 1])));
  }

  at(length) {
    const i = Math.max(1, this.lengths.findIndex((reached) => reached >= length));
    const tangent = this.points[i].clone().sub(this.points[i - 1]).normalize();
    const point = this.points[i].clone().addScaledVector(tangent, length - this.lengths[i]);
    return { point, tangent };
  }
}

/** The entities one level down, and one level up, as [kind, index]. */
function linksOf(body, kind, index) {
  const row = body[kind][index];
  const of = (other, indices) => unique([indices].flat()).filter(Number.isInteger).map((i) => [other, i]);
  switch (kind) {
    case "region": return { down: of("shell", row.shells), up: [] };
    case "shell": return {
      down: [...of("face", row.faces), ...of("edge", row.edges), ...of("vertex", row.acorn)],
      up: of("region", row.region),
    };
    case "face": return { down: of("loop", row.loops), up: of("shell", row.shells) };
    case "loop": return { down: [...of("fin", row.fins), ...of("vertex", row.vertex)], up: of("face", row.face) };
    case "fin": return { down: of("edge", row.edge), up: of("loop", row.loop) };
    case "edge": return { down: of("vertex", row.vertices), up: [...of("fin", row.fins), ...of("shell", row.shell)] };
    default: return { down: [], up: [...of("edge", row.edges), ...of("loop", row.loops), ...of("shell", row.shell)] };
  }
}
