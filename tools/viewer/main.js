// Keeps the panels and the 3D view in step with the state.

const stage = new Stage();

function showControls() {
  const layouts = Object.entries(LAYOUTS).filter(([, { name }]) => name);
  fill(byId("layouts"), layouts.map(([layout, { name }]) => button(name, layout === state.layout, () => update({ layout }))));
  fill(byId("toggles"),
    button("X-ray", state.xray, () => update({ xray: !state.xray }), "See through the faces"),
    hasParts && button("Isolate", state.isolate, () => update({ isolate: !state.isolate }), "Show only the selected part"));
  byId("colour").value = state.colour;
  byId("explode").value = state.explode;
  for (const panel of ["tree", "side"]) byId(panel).hidden = !state.panels.includes(panel);
  fill(byId("captions"), shownScenes().map(({ title, leaves }) => {
    const built = leaves.filter(isBuilt);
    const total = (kind) => counted(built.reduce((sum, leaf) => sum + leaf.body[kind].length, 0), kind);
    return html("div", {}, title && html("b", {}, title), `${total("face")}, ${total("edge")}`);
  }));
}

function showLegend(used) {
  const { legend = {}, onlyUsed } = COLOURINGS[state.colour];
  const entries = Object.entries(legend).filter(([, colour]) => !onlyUsed || used.has(colour));
  fill(byId("legend"), entries.map(([name, colour]) => html("span", {}, dot(colour), spaced(name))));
}

function update(changes) {
  Object.assign(state, changes);
  if (!shownScenes().includes(state.selected?.place.scene)) state.selected = null;
  if ("explode" in changes) stage.arrange();
  if ("colour" in changes) showLegend(stage.paint());
  if ("view" in changes) stage.look(state.view);
  stage.refresh();
  showControls();
  showInTree(state.selected);
  for (const show of [showGraph, showInspector, showSteps]) show(currentItem());
  writeFragment();
}

function find(text) {
  const near = currentItem().place;
  const found = text && near.scene.find(text, near);
  byId("find").classList.toggle("missing", !!text && !found);
  if (found) select(found);
}

function onKey(event) {
  if (event.target.matches("input, select") || event.ctrlKey || event.metaKey || event.altKey) return;
  const item = currentItem();
  const actions = {
    Escape: () => select(null),
    f: () => stage.focus(state.selected),
    n: () => item.kind === "fin" && select(item.place.item("fin", item.row.next)),
    ArrowUp: () => item.parents.length && select(item.parents[0]),
    ArrowDown: () => item.children.length && select(item.children[0]),
    ArrowLeft: () => stepBy(-1),
    ArrowRight: () => stepBy(1),
  };
  if (!actions[event.key]) return;
  event.preventDefault();
  actions[event.key]();
}

const hasParts = scenes.some((scene) => scene.leaves.length > 1);
document.title = byId("title").textContent = `${DATA.command} ${DATA.file}`;
byId("exploding").hidden = !hasParts;
fill(byId("colour"), Object.entries(COLOURINGS).map(([value, { name }]) => html("option", { value }, name)));
fill(byId("views"), Object.entries(VIEWS).map(([name, view]) => button(name, undefined, () => update({ view: [...view, 1] }))));
byId("colour").onchange = (event) => update({ colour: event.target.value });
byId("explode").onchange = writeFragment;
byId("explode").oninput = (event) => {
  state.explode = +event.target.value;
  stage.arrange();
  stage.refresh();
};
byId("find").onchange = (event) => find(event.target.value.trim());
addEventListener("keydown", onKey);
addEventListener("hashchange", () => update(readFragment()));
update(readFragment());
