// What a command made of its input: changes, mid-surface sections or constructions.

const IS_EDIT = ["merge", "extract", "rib"].includes(DATA.command);
const CHANGING = ["face", "edge", "vertex"];
const constructions = DATA.command === "decompose" ? DATA.results : [];

/** Gives each placed body of the input its `edit`, and each definition of the result its `origins`. */
function linkEdits([before, after]) {
  for (const edit of DATA.results) {
    const target = edit.path.length
      ? edit.path.reduce((place, arc) => place.children.find((child) => child.use.arc === arc), before.root)
      : before.definitions[edit.definition];
    target.edit = edit;
    for (const kind of CHANGING) {
      edit[kind]?.forEach((images, index) => {
        for (const [id, image, modified] of images) {
          const origins = (after.definitions[id].origins ??= { edit, face: [], edge: [], vertex: [] });
          (origins[kind][image] ??= []).push({ index, modified });
        }
      });
    }
  }
  for (const leaf of before.leaves) {
    const edits = leaf.lineage.map((place) => place.edit ?? place.definition.edit).filter(Boolean);
    leaf.edit = edits[0];
  }
}

/** One of kept, modified, merged, split, removed and created. */
function changeOf(place, kind, index) {
  if (place.scene.index === 0) {
    if (!place.edit) return "kept";
    const images = place.edit[kind]?.[index] ?? [];
    if (images.length !== 1) return images.length ? "split" : "removed";
    const [id, image, modified] = images[0];
    if (scenes[1].definitions[id].origins[kind][image].length > 1) return "merged";
    return modified ? "modified" : "kept";
  }
  const { origins } = place.definition;
  if (!origins) return "kept";
  const own = origins[kind][index] ?? [];
  if (own.length !== 1) return own.length ? "merged" : "created";
  if (origins.edit[kind][own[0].index].length > 1) return "split";
  return own[0].modified ? "modified" : "kept";
}

/** What an entity became in the other scene, or was there. */
function counterparts({ place, kind, index, body }) {
  if (!IS_EDIT || !CHANGING.includes(kind)) return [];
  const other = scenes[1 - place.scene.index];
  const gap = (p) => p.matrix.elements.reduce((sum, x, i) => sum + Math.abs(x - place.matrix.elements[i]), 0);
  const within = (places, i) => least(places, gap)?.item(kind, i) ?? [];
  if (place.edit) {
    return (place.edit[kind]?.[index] ?? []).flatMap(([id, image]) => within(other.definitions[id].places, image));
  }
  const { origins } = place.definition;
  if (!origins) return [within(other.leaves.filter((leaf) => leaf.body === body), index)].flat();
  const edited = other.leaves.filter((leaf) => leaf.edit === origins.edit);
  return (origins[kind][index] ?? []).flatMap((origin) => within(edited, origin.index));
}

/** The section that a face or edge of a mid-surface model stands for, with its primitive. */
function sectionOf({ definition }, kind, index) {
  const section = definition.sections?.[kind]?.[index];
  return section && { ...section, primitive: definition.sections.primitives.find((p) => p.id === section.source) };
}

/** The input, with each decomposed body replaced by all the primitives of its graph. */
function primitiveScene() {
  const pieces = [];
  for (const construction of constructions) {
    const add = (piece, name, order) => {
      Object.assign(piece, { name, order, construction });
      return { definition: pieces.push({ name, body: piece.body, piece, children: [], labels: [] }) - 1 };
    };
    construction.uses = [
      ...construction.primitives.map((piece, i) => add(piece, `P${i + 1}`, i)),
      ...construction.remainders.map((piece, i) => add(piece, `Remainder ${i + 1}`, 0)),
    ];
    for (const arc of construction.arcs) {
      arc.pieces = [...arc.primitives.map((i) => construction.primitives[i]), ...arc.remainders.map((i) => construction.remainders[i])];
    }
    let node = 1; // nothing
    construction.route = construction.best.map(({ to, primitives }) => {
      const arc = construction.arcs.find((a) => a.from === node && a.to === to && `${a.primitives}` === `${primitives}`);
      node = to;
      return arc;
    });
    construction.best = construction.route;
  }
  const shifted = (use) => ({ ...use, definition: use.definition + pieces.length });
  const copies = scenes[0].definitions.map((old) => {
    const construction = constructions.find((c) => c.definition === old.id);
    if (construction) return { name: old.places[0]?.name, construction, children: construction.uses, labels: [] };
    return { ...old, children: old.children.map(shifted) };
  });
  return new Scene({ root: shifted(scenes[0].root.use), definitions: [...pieces, ...copies] }, 1);
}

/** The ways to lay the scenes out; the first is the default. A pane draws `ghost` translucent. */
function makeLayouts() {
  const [first, second] = scenes;
  const alone = (scene) => ({ name: scene.title, panes: [{ scene }] });
  const title = (...titles) => scenes.forEach((scene, i) => (scene.title = titles[i]));
  if (!second) return { model: { panes: [{ scene: first }] } };
  if (IS_EDIT) {
    title("Before", "After");
    return { both: { name: "Both", panes: [{ scene: first }, { scene: second }] }, before: alone(first), after: alone(second) };
  }
  title("Solid", constructions.length ? "Primitives" : "Mid-surface");
  return { inside: { name: "Both", panes: [{ scene: second, ghost: first }] }, solid: alone(first), result: alone(second) };
}

if (IS_EDIT) linkEdits(scenes);
if (constructions.length) scenes.push(primitiveScene());
if (DATA.command === "idealize") {
  for (const sections of DATA.results) scenes[1].definitions[sections.definition].sections = sections;
}
const LAYOUTS = makeLayouts();
