// Stepping through a construction graph. A route is its arcs from nothing (node 1) to the solid (0).

function constructionAt({ place }) {
  const own = place.definition?.piece?.construction ?? place.definition?.construction;
  return own ?? (place.scene.index === 0 && constructions.find((c) => c.definition === place.use.definition) || constructions[0]);
}

const stepIn = (construction) => Math.min(state.step, construction.route.length);
const pieceNames = (arc) => arc.pieces.map((piece) => piece.name).join(" ");

/** Whether a placed body exists at the current step. */
function isBuilt({ definition: { piece } }) {
  return !piece || piece.construction.route.slice(0, state.step).some((arc) => arc.pieces.includes(piece));
}

/** Steps to the end of an arc, by a route that keeps as much of the current one as it can. */
function stepThrough(construction, arc) {
  const choose = (test) => construction.route.find(test) ?? construction.arcs.find(test);
  const route = [arc];
  while (route[0].from !== 1) route.unshift(choose((a) => a.to === route[0].from));
  const step = route.length;
  while (route.at(-1).to !== 0) route.push(choose((a) => a.from === route.at(-1).to));
  construction.route = route;
  update({ step });
}

function constructionGraph(item) {
  const construction = constructionAt(item);
  const { route, arcs } = construction;
  const done = route.slice(0, stepIn(construction));
  const depths = construction.nodes.map(() => 0);
  for (let deepened = true; deepened; ) {
    deepened = false;
    for (const { from, to } of arcs) {
      if (depths[to] <= depths[from]) [depths[to], deepened] = [depths[from] + 1, true];
    }
  }
  const rows = [];
  const nodes = construction.nodes.map((faces, n) => {
    const into = route.find((arc) => arc.to === n) ?? arcs.find((arc) => arc.to === n);
    const node = {
      text: ["solid", "nothing"][n] ?? (faces === null ? "shape" : counted(faces, "face")),
      colour: KIND_COLOURS.part, selected: n === (done.at(-1)?.to ?? 1),
      attributes: { "data-node": n, onclick: () => (into ? stepThrough(construction, into) : update({ step: 0 })) },
    };
    if (into || n === 1) (rows[depths[n]] ??= { nodes: [] }).nodes.push(node);
    return node;
  });
  return drawLayers(rows, arcs.map((arc) => {
    const twins = arcs.filter((other) => other.from === arc.from && other.to === arc.to);
    const skips = depths[arc.to] - depths[arc.from] > 1;
    return {
      from: nodes[arc.from], to: nodes[arc.to], title: `Add ${pieceNames(arc)}`,
      note: "+" + (arc.pieces.length > 3 ? counted(arc.pieces.length, "piece") : pieceNames(arc)),
      bend: (skips ? 0.6 : 0) + 2 * (twins.indexOf(arc) - (twins.length - 1) / 2),
      colour: done.includes(arc) ? ACCENT : route.includes(arc) ? "#f8c9a6" : undefined, width: route.includes(arc) ? 3 : 2,
      attributes: { onclick: () => stepThrough(construction, arc) },
    };
  }), 58);
}

function stepBy(change) {
  const construction = constructionAt(currentItem());
  if (construction) update({ step: clamp(stepIn(construction) + change, 0, construction.route.length) });
}

function showSteps(item) {
  const construction = shownScenes()[0].index === 1 && constructionAt(item);
  if (!construction) return fill(byId("steps"));
  const [step, last] = [stepIn(construction), construction.route.length];
  const stepper = (id, text, title, change, stuck) => html("button", { id, title, disabled: stuck ? "" : undefined, onclick: () => stepBy(change) }, text);
  return fill(byId("steps"),
    stepper("back", "‹", "Step back", -1, step === 0), stepper("forward", "›", "Step forward", 1, step === last),
    html("span", {}, html("b", {}, `Step ${step} of ${last}`), step ? `: add ${pieceNames(construction.route[step - 1])}` : ": nothing yet"));
}
