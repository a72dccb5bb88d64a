// All that the user has chosen, and its form in the URL's fragment.

const VIEWS = { iso: [-55, 28], front: [-90, 0], right: [0, 0], top: [-90, 89.9] };
const state = {};

const currentPanes = () => LAYOUTS[state.layout].panes;
const shownScenes = () => currentPanes().map((pane) => pane.scene);
/** The selection, or else the whole model. */
const currentItem = () => state.selected ?? shownScenes()[0].root.item();

function defaultState() {
  const colours = { maximal: "maximal", idealize: "morphology" };
  return {
    layout: Object.keys(LAYOUTS)[0],
    colour: IS_EDIT ? "change" : colours[DATA.command] ?? "part",
    graph: "", view: [...VIEWS.iso, 1], step: Infinity, explode: 0, xray: false, isolate: false,
    panels: "tree,side", selected: null,
  };
}

/** Whatever makes no sense for this page keeps its default. */
function readFragment() {
  const given = new URLSearchParams(location.hash.slice(1));
  const read = defaultState();
  const numbers = (name, separator) => given.get(name)?.split(separator).map(parseFloat) ?? [];
  for (const [name, known] of [["layout", LAYOUTS], ["colour", COLOURINGS], ["graph", GRAPHS]]) {
    if (Object.hasOwn(known, given.get(name))) read[name] = given.get(name);
  }
  const view = Object.hasOwn(VIEWS, given.get("view")) ? VIEWS[given.get("view")] : numbers("view", ",");
  if (view.length >= 2 && view.every(Number.isFinite)) {
    read.view = [view[0], clamp(view[1], -89.9, 89.9), view[2] > 0 ? view[2] : 1];
  }
  if (numbers("step")[0] >= 0) read.step = Math.floor(numbers("step")[0]);
  read.explode = clamp(numbers("explode")[0] || 0, 0, 1);
  for (const flag of ["xray", "isolate"]) read[flag] = given.get(flag) === "1";
  read.panels = given.get("panels") ?? read.panels;

  const { panes } = LAYOUTS[read.layout];
  const { scene } = panes.find((pane) => pane.scene.index === numbers("scene")[0]) ?? panes[0];
  const place = numbers("at", ".").reduce((parent, i) => parent?.children[i], scene.root);
  const name = given.get("select");
  if (name) read.selected = (name === "part" ? place?.item() : scene.find(name, place)) ?? null;
  constructions.forEach((construction, i) => {
    const route = given.get("route")?.split(",")[i]?.split(".").map((arc) => construction.arcs[parseInt(arc)]);
    const isChain = route?.every((arc, k) => arc?.from === (k ? route[k - 1].to : 1)) && route.at(-1).to === 0;
    construction.route = isChain ? route : construction.best;
  });
  return read;
}

function writeFragment() {
  const defaults = defaultState();
  const { selected, ...plain } = state;
  const parts = Object.entries(plain)
    .filter(([name, value]) => `${value}` !== `${defaults[name]}`)
    .map(([name, value]) => [name, value === true ? 1 : value]);
  if (selected) {
    const { place } = selected;
    parts.push(["select", selected.kind === "part" ? "part" : selected.name]);
    if (place.parent) parts.push(["at", place.lineage.slice(1).map((p) => p.position).join(".")]);
    if (place.scene.index) parts.push(["scene", place.scene.index]);
  }
  if (constructions.some((c) => c.route !== c.best)) {
    parts.push(["route", constructions.map((c) => c.route.map((arc) => c.arcs.indexOf(arc)).join("."))]);
  }
  history.replaceState(null, "", "#" + `${new URLSearchParams(parts)}`.replaceAll("%2C", ","));
}

/** Selects an item, in a layout that shows it. */
function select(item) {
  const hidden = item && !shownScenes().includes(item.place.scene);
  const shows = (layout) => LAYOUTS[layout].panes.some((pane) => pane.scene === item.place.scene);
  update({ selected: item ?? null, ...(hidden && { layout: Object.keys(LAYOUTS).find(shows) }) });
}

/** Attributes that make an element stand for an item: a click selects it, and hovering previews it. */
const standsFor = (item) => ({
  "data-name": item.name,
  onclick: () => select(item),
  onmouseenter: () => stage.preview(item),
  onmouseleave: () => stage.preview(null),
});
