// The graphs beside the model. A node is {text, colour, selected, attributes}, and an arc is
// {from, to} with perhaps a colour, width, note and attributes.

const GRAPH_WIDTH = 354;
const MOST_IN_ROW = 40;

function itemNode(item) {
  const short = item.kind === "fin" ? "" : item.kind[0].toUpperCase();
  const text = item.kind === "part" ? item.name : short + /\d+$/.exec(item.name)[0];
  return { text, title: `${item.name}: ${item.summary}`, colour: KIND_COLOURS[item.kind], selected: item === state.selected, attributes: standsFor(item) };
}

const nodeText = ({ text }) => (text.length > 14 ? text.slice(0, 13) + "…" : text);
const nodeWidth = (node) => Math.max(24, 10 + 6 * nodeText(node).length);

function drawNode(node) {
  const width = nodeWidth(node);
  return svg("g", { ...node.attributes, class: node.selected ? "node selected" : "node", transform: `translate(${node.x} ${node.y})` },
    svg("title", {}, node.title ?? node.text),
    svg("rect", { x: -width / 2, y: -9, width, height: 18, rx: 9, fill: "#fff", stroke: node.colour }),
    svg("text", {}, nodeText(node)));
}

function drawArc({ from, to, colour = "#b9c3d2", width = 1, bend = 0, attributes, title }) {
  const [x, y] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
  const d = `M${from.x} ${from.y} Q${x + bend * (to.y - from.y)} ${y - bend * (to.x - from.x)} ${to.x} ${to.y}`;
  return svg("path", { ...attributes, d, class: attributes ? "arc live" : "arc", stroke: colour, "stroke-width": width }, title && svg("title", {}, title));
}

function drawGraph(nodes, arcs, width, height, extras = []) {
  const placed = arcs.filter(({ from, to }) => from?.x !== undefined && to?.x !== undefined);
  const note = ({ from, to, note: text, bend = 0, attributes }) => text && svg("text", {
    ...attributes, class: attributes ? "note node" : "note",
    x: (from.x + to.x + bend * (to.y - from.y)) / 2, y: (from.y + to.y - bend * (to.x - from.x)) / 2,
  }, text);
  return svg("svg", { width, height }, extras, placed.map(drawArc), placed.map(note), nodes.map(drawNode));
}

/** Rows are {title, nodes}, from the top down. */
function drawLayers(rows, arcs, spacing, most = MOST_IN_ROW) {
  const margin = rows.some((row) => row.title) ? 48 : 6;
  const lists = rows.map(({ nodes }) => {
    const kept = nodes.filter((node, i) => i < most || node.selected);
    return kept.length < nodes.length ? [...kept, { text: `+${nodes.length - kept.length}`, colour: PLAIN }] : kept;
  });
  const need = (list) => list.reduce((sum, node) => sum + nodeWidth(node) + 3, 0);
  const width = Math.max(GRAPH_WIDTH, ...lists.map((list) => margin + need(list) + 6));
  const level = (i) => 22 + spacing * i;
  lists.forEach((list, i) => {
    // A short row stays in view, however long the others are.
    const spare = Math.max(0, GRAPH_WIDTH - margin - 6 - need(list)) / list.length;
    let left = margin;
    for (const node of list) {
      const room = nodeWidth(node) + 3 + spare;
      Object.assign(node, { x: left + room / 2, y: level(i) });
      left += room;
    }
  });
  const titles = rows.map(({ title }, i) => title && svg("text", { class: "level", x: 6, y: level(i) }, title));
  return drawGraph(lists.flat(), arcs, width, level(rows.length - 1) + 20, titles);
}

const graphHint = (text) => html("p", { class: "quiet" }, text);

/** All that an entity is made of, and all that it is part of. */
function topologyGraph(item) {
  if (!item.body) return graphHint("Select a body, or anything in one.");
  const nodes = new Map();
  const arcs = [];
  const nodeOf = (of) => nodes.get(of) ?? nodes.set(of, itemNode(of)).get(of);
  const isLarge = ["part", "region", "shell"].includes(item.kind);
  for (const way of ["children", "parents"]) {
    const reached = new Set(item.kind === "part" ? item.children : [item]);
    for (const from of reached) {
      nodeOf(from);
      if (way === "children" && isLarge && from.kind === "face") continue;
      for (const to of from[way].filter((other) => other.kind !== "part")) {
        arcs.push({ from: nodeOf(from), to: nodeOf(to), ...((from === item || to === item) && { colour: ACCENT, width: 1.5 }) });
        reached.add(to);
      }
    }
  }
  const rows = KINDS.map((kind) => ({ title: kind, nodes: [...nodes].filter(([of]) => of.kind === kind).map(([, node]) => node) }));
  return drawLayers(rows.filter((row) => row.nodes.length), arcs, isLarge ? 48 : 33, isLarge ? 7 : MOST_IN_ROW);
}

/** A face among its neighbours, with an arc for each edge that they share. */
function adjacencyGraph(item) {
  let face = item;
  while (face && face.kind !== "face") face = face.parents[0];
  if (!face) return graphHint("Select a face to see its neighbours.");
  const centre = { ...itemNode(face), x: GRAPH_WIDTH / 2, y: 120 };
  const shared = new Map();
  for (const fin of face.children.flatMap((loop) => loop.children).filter((child) => child.kind === "fin")) {
    const [edge] = fin.children;
    for (const other of unique(edge.all("face", edge.row.fins.map((f) => item.body.fin[f].face)))) {
      if (other !== face) shared.set(other, unique([...(shared.get(other) ?? []), edge]));
    }
  }
  const around = [...shared].slice(0, 24);
  const nodes = around.map(([other], i) => {
    const angle = (2 * Math.PI * i) / around.length;
    return { ...itemNode(other), x: centre.x + 148 * Math.cos(angle), y: centre.y - 100 * Math.sin(angle) };
  });
  const arcs = around.flatMap(([, edges], i) => edges.map((edge, k) => ({
    from: centre, to: nodes[i], bend: (0.5 * (k - (edges.length - 1) / 2)) / edges.length, attributes: standsFor(edge),
    colour: CONVEXITY_COLOURS[edge.row.convexity], width: edge === state.selected ? 6 : 2.5, title: `${edge.name}: ${edge.row.convexity}`,
  })));
  const kinds = unique(around.flatMap(([, edges]) => edges.map((edge) => edge.row.convexity)));
  return [
    drawGraph([centre, ...nodes], arcs, GRAPH_WIDTH, 236),
    graphHint([kinds.map((kind) => [dot(CONVEXITY_COLOURS[kind]), ` ${spaced(kind)} `]), shared.size > 24 && `and ${shared.size - 24} more faces`]),
  ];
}

/** Each definition once, with an arc from each sub-assembly that uses it. */
function assemblyGraph(item) {
  const { root, definitions } = item.place.scene;
  const lineage = new Map(item.place.lineage.map((place) => [place.definition, place]));
  const found = new Map([[root.definition, { place: root, depth: 0 }]]);
  const rows = [];
  const uses = [];
  for (const definition of [...definitions].reverse().filter((d) => d.holdsBody)) {
    const entry = found.get(definition);
    if (!entry) continue;
    const place = lineage.get(definition) ?? entry.place;
    entry.node = { ...itemNode(place.item()), selected: !!state.selected && place === item.place, colour: place.body ? partColour(place) : KIND_COLOURS.part };
    (rows[entry.depth] ??= { nodes: [] }).nodes.unshift(entry.node);
    const counts = new Map();
    for (const child of place.children) {
      if (!found.has(child.definition)) found.set(child.definition, { place: child, depth: 0 });
      const below = found.get(child.definition);
      below.depth = Math.max(below.depth, entry.depth + 1);
      counts.set(below, (counts.get(below) ?? 0) + 1);
    }
    for (const [below, count] of counts) uses.push({ entry, below, count, onPath: lineage.has(definition) && lineage.has(below.place.definition) });
  }
  if (!rows.length) return graphHint("Nothing is left.");
  const arcs = uses.map(({ entry, below, count, onPath }) => ({
    from: entry.node, to: below.node, note: count > 1 && `×${count}`, ...(onPath && { colour: ACCENT, width: 2 }),
  }));
  return drawLayers(rows.slice(0, 60), arcs, 56);
}

const GRAPHS = {
  topology: { name: "Topology", draw: topologyGraph },
  faces: { name: "Neighbours", draw: adjacencyGraph },
  assembly: { name: "Assembly", draw: assemblyGraph },
  ...(constructions.length && { construction: { name: "Construction", draw: (item) => constructionGraph(item) } }),
};

function showGraph(item) {
  const isPart = item.kind === "part";
  const fitting = isPart && constructions.length ? "construction" : isPart && (!item.body || item.place.parent) ? "assembly" : "topology";
  const chosen = state.graph || fitting;
  fill(byId("tabs"), Object.entries(GRAPHS).map(([graph, { name }]) =>
    button(name, graph === chosen, () => update({ graph: graph === fitting ? "" : graph }))));
  fill(byId("graph"), GRAPHS[chosen].draw(item));
}
