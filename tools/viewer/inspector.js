// What there is to know about the selection.

const chip = (item, text = item.name) => html("button", { ...standsFor(item), class: "chip" }, text);
const heading = (text) => html("h3", {}, text);

function chips(items, textOf = (item) => item.name) {
  const left = items.length - 40;
  return items.length > 0 && [items.slice(0, 40).map((item, i) => chip(item, textOf(item, i))), left > 0 && ` and ${left} more`];
}

/** Pairs of a term and its value. Those with no value are left out. */
const facts = (pairs) => html("dl", {}, pairs.filter(([, value]) => value).map(([term, value]) => [html("dt", {}, term), html("dd", {}, value)]));
const regionChip = (item, index) => [chip(item.place.item("region", index)), item.place.item("region", index).summary];
const endChip = (item, index) => index !== null && chip(item.place.item("vertex", index));

/** Words that pick a planar face in a command. On a curved one, the triangles leave the surface. */
function pickPoint({ row, body, place }) {
  if (row.surface !== "plane" || row.largest === undefined || place.scene.index > 0) return null;
  const middle = row.corners.slice(row.largest, row.largest + 3).reduce((sum, i) => sum.add(pointAt(row.points, i)), vector());
  const point = middle.divideScalar(3).add(vector(...body.origin)).applyMatrix4(place.matrix);
  const digits = clamp(Math.ceil(-Math.log10(body.step)) - 2, 0, 12);
  return `face@${point.toArray().map((value) => +value.toFixed(digits))}`;
}

function formFacts(form) {
  return [["Class", form.class], ["Ratio", form.ratio && rounded(form.ratio)], ["Because", form.reason]];
}

function describePart(item) {
  const { body, place } = item;
  const { piece, places = [] } = place.definition ?? {};
  const own = [
    ["Instance name", place.use.name],
    ["In", place.parent && chip(place.parent.item())],
    ["Origin at", place.use.rows && coordinates(place.matrix.elements.slice(12, 15))],
    ["Placement", place.matrix.determinant() < 0 && "mirrored"],
    ["Orientation", place.use.orientation !== "forward" && place.use.orientation],
    ...(piece?.direction ? [["Extruded", `${rounded(piece.length)} along ${coordinates(piece.direction)}`], ...formFacts(piece)] : []),
  ];
  if (place.definition?.construction) return facts([...own, ["Pieces", chips(item.children)]]);
  if (!body) {
    const leaves = place.leaves().filter(isBuilt);
    const bodies = counted(unique(leaves.map((leaf) => leaf.definition)).length, "body", "bodies");
    return facts([...own, ["Holds", `${counted(leaves.length, "instance")} of ${bodies}`], ["Parts", chips(item.children)]]);
  }
  const counts = [counted(body.face.length, "face"), counted(body.edge.length, "edge"), counted(body.vertex.length, "vertex", "vertices")];
  const reason = ({ kind, entities }) => html("p", {}, GENERALITIES[kind], ": ", chips(entities.map((entity) => place.item(...entity))));
  return [
    facts([
      ["Holds", counts.join(", ")],
      ["Maximal faces", body.face.length && `${body.maximal.length}`],
      ["Regions", chips(item.children, (region) => `${region.index} ${region.summary}`)],
      ["Instances", places.length > 1 && chips(places.map((p) => p.item()), (other, i) => `${i + 1}${other === item ? " (this)" : ""}`)],
      ...own,
    ]),
    body.type === "general" && [heading("Why it is general"), body.general.length ? body.general.map(reason) : "Its type was set to general."],
  ];
}

function describeLoop(loop) {
  const colour = ink(loop.parents[0].row.loops.indexOf(loop.index));
  const text = (child) => (child.kind === "fin" ? `${child.index} · ${child.children[0].name}${{ forward: " +", reversed: " −" }[child.row.sense] ?? ""}` : child.name);
  return html("p", {}, dot(colour), " ", chip(loop), loop.summary, html("br"), chips(loop.children, text));
}

function describeEdge(item) {
  const { row, body } = item;
  const fins = item.all("fin", row.fins);
  const joined = row.maximal === null ? [] : [...body.edge.keys()].filter((e) => e !== item.index && body.edge[e].maximal === row.maximal);
  return [
    fins.length > 0 && [
      heading("Radial order, with the edge coming at you"),
      html("div", { class: "dial" }, radialDial(item),
        html("ol", {}, fins.map((fin) => html("li", {}, chip(fin, fin.name + (fin.row.sense === "reversed" ? " −" : " +")), chip(item.place.item("face", fin.row.face)))))),
    ],
    facts([
      ["Kind", `${spaced(row.kind)}: ${EDGE_KINDS[row.kind]}`],
      ["Convexity", spaced(row.convexity)],
      ["Runs", row.vertices.length ? [endChip(item, row.start), "→ ", endChip(item, row.end)] : "round a ring, with no vertex"],
      ["Maximal edge", row.maximal === null ? "none" : joined.length > 0 && ["with ", chips(item.all("edge", joined))]],
    ]),
  ];
}

const DESCRIPTIONS = {
  part: describePart,
  region: (item) => facts([["Shells", chips(item.children)], ["Body", chips(item.parents)]]),
  shell: (item) => facts([["Bounds", regionChip(item, item.row.region)], ["Made of", chips(item.children)]]),
  face(item) {
    const others = item.all("face", item.body.maximal[item.row.maximal]).filter((face) => face !== item);
    return [
      !item.row.corners.length && html("p", { class: "warning" }, "This face could not be meshed, so only its edges are drawn."),
      facts([
        ["Behind", regionChip(item, item.row.regions[0])],
        ["In front", regionChip(item, item.row.regions[1])],
        ["Maximal face", others.length ? ["with ", chips(others)] : "by itself"],
        ["Pick it with", pickPoint(item)],
      ]),
      describeFeatures(item),
      heading(item.row.loops.length ? "Loops, and their fins" : "No loops: it is all of its surface"),
      item.children.slice(0, 40).map(describeLoop),
      item.row.loops.length > 40 && "The tree lists the rest.",
    ];
  },
  loop: (item) => [facts([["Face", chips(item.parents)]]), describeLoop(item)],
  fin(item) {
    const { row, body, place } = item;
    const { fins } = body.edge[row.edge];
    return facts([
      ["Edge", [chips(item.children), `the fin ${SENSES[row.sense]}`]],
      ["Loop", [chips(item.parents), "of ", chip(place.item("face", row.face))]],
      ["Next in loop", chip(place.item("fin", row.next))],
      ["Next round edge", chip(place.item("fin", fins[(fins.indexOf(item.index) + 1) % fins.length]))],
    ]);
  },
  edge: describeEdge,
  vertex: (item) => facts([
    ["At", coordinates(vector(...item.row.point).applyMatrix4(item.place.matrix).toArray())],
    ["Used by", chips(item.parents)],
    ["Maximal", item.row.maximal === null ? "no: it ends no maximal edge" : "yes"],
  ]),
};

/** What the command that wrote the page made of an entity. */
function describeResult(item) {
  const { place, kind, index } = item;
  const section = kind !== "part" && sectionOf(place, kind, index);
  if (section) {
    const number = (name) => section[name] !== undefined && rounded(section[name]);
    return [heading("Stands for"), facts([
      ["Primitive", section.link ? "none: it is a link" : `P${section.source + 1}`],
      ["Thickness", number("thickness")], ["Offset", number("offset")], ["Section area", number("area")],
      ...formFacts(section.primitive ?? {}),
    ])];
  }
  return IS_EDIT && CHANGING.includes(kind) &&
    [heading("Change"), facts([["Fate", changeOf(place, kind, index)], [place.scene.index ? "Was" : "Becomes", chips(counterparts(item))]])];
}

function showInspector(item) {
  const { kind, index, place } = item;
  const label = place.definition?.labelled.get(kind + index)?.name;
  const lesson = LESSONS[kind] ?? LESSONS[item.body ? "body" : place.definition?.construction ? "construction" : "assembly"];
  fill(byId("inspector"),
    html("h2", {}, html("span", { id: "selected" }, item.name), html("small", {}, item.summary)),
    kind !== "part" && html("div", { class: "quiet" }, label && `“${label}” `, "in ", chip(place.item())),
    place.definition && html("p", { class: "lesson" }, lesson),
    DESCRIPTIONS[kind](item), describeResult(item),
    !state.selected && [html("p"), DATA.warnings.map((warning) => html("p", { class: "warning" }, warning)), html("p", { class: "quiet" }, HINT)]);
}
