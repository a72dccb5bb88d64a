// The ways to colour a model. A colouring gives a face's colour, and may give an edge's or a
// vertex's colour and width.

const PALETTE = ["#6f9fe0", "#62bf98", "#f0c14b", "#b08ce0", "#ec8496", "#5cc3d4", "#a7c95c", "#d9a070", "#8f93e8", "#dc8fcf"];
const INKS = ["#1d5fd1", "#0b8a5c", "#b0309e", "#9a6a00", "#0a8396", "#c2343d"];
const PLAIN = "#cfd7e3";
const OUTLINE = "#2b3648";
const ACCENT = "#f2701d";
const KIND_COLOURS = {
  part: "#66748a", region: "#8a63d2", shell: "#c257a8", face: "#2f7de1",
  loop: "#14a0a8", fin: "#2c9e58", edge: "#c99612", vertex: "#d9534f",
};
const CONVEXITY_COLOURS = {
  convex: "#1d6fe0", concave: "#e5383b", smooth: "#1fa971", mixed: "#a64fd6", seam: "#8792a3",
  laminar: "#e59b00", non_manifold: "#e0189e", degenerate: "#8792a3", wire: "#0a8396", unknown: OUTLINE,
};
const CHANGE_COLOURS = {
  kept: PLAIN, modified: "#f0c14b", merged: "#6f9fe0", split: "#b08ce0", removed: "#e5484d", created: "#22b07d",
};
const CLASS_COLOURS = { plate: "#5b9bf0", profile: "#4cc49a", beam: "#b060e0", volume: "#e0a458", link: "#ec8496" };
const REGION_COLOURS = { "between solids": "#e5484d", "round a cavity": "#f0c14b", "bounds no solid": PLAIN };

const shade = (i) => PALETTE[i % PALETTE.length];
const ink = (i) => INKS[i % INKS.length];
const cssColour = (rgb) => "#" + new THREE.Color(...rgb).getHexString();
const partColour = (place) => (place.colour ? cssColour(place.colour) : shade(place.use.definition));

/** Gives each maximal face of several faces a shade, unlike those of its neighbours if it can. */
function maximalShades(body) {
  const shades = [];
  let turn = 0;
  body.maximal.forEach((faces, m) => {
    if (faces.length < 2) return;
    const fins = faces.flatMap((f) => body.face[f].loops).flatMap((l) => body.loop[l].fins);
    const beside = fins.flatMap((f) => body.edge[body.fin[f].edge].fins);
    const taken = new Set(beside.map((f) => shades[body.face[body.fin[f].face].maximal]));
    for (let tries = 1; tries < PALETTE.length && taken.has(shade(turn)); ++tries) ++turn;
    shades[m] = shade(turn++);
  });
  return shades;
}

function classOf(place, kind, index) {
  if (place.definition.piece) return kind === "face" && (place.definition.piece.class ?? "volume");
  const section = sectionOf(place, kind, index);
  if (!section) return kind === "face" && place.definition.sections && "volume";
  return section.link ? "link" : section.primitive?.class;
}

function changeStroke(place, kind, index, width) {
  const change = changeOf(place, kind, index);
  return ["removed", "created"].includes(change) && [CHANGE_COLOURS[change], width];
}

const COLOURINGS = {
  part: {
    name: constructions.length ? "primitive" : "part",
    face(place, f) {
      const own = place.definition.labelled.get("face" + f)?.colour;
      return own ? cssColour(own) : partColour(place);
    },
  },
  maximal: {
    name: "maximal face",
    legend: { "faces that are one": shade(0), "maximal already": PLAIN, "edge inside one": "#ffffff" },
    face: ({ body }, f) => (body.shades ??= maximalShades(body))[body.face[f].maximal],
    edge: ({ body }, e) => (body.edge[e].maximal === null ? ["#ffffff", 1.4] : [OUTLINE, 1.8]),
    vertex: ({ body }, v) => body.vertex[v].maximal !== null && [OUTLINE, 5],
  },
  convexity: {
    name: "convexity",
    legend: CONVEXITY_COLOURS,
    onlyUsed: true,
    edge: ({ body }, e) => [CONVEXITY_COLOURS[body.edge[e].convexity], 3],
  },
  feature: {
    name: "feature",
    legend: FEATURE_COLOURS,
    onlyUsed: true,
    face: ({ body }, f) => featureColour(body, f),
  },
  region: {
    name: "region",
    legend: { "bounds a solid region": shade(0), ...REGION_COLOURS },
    face({ body }, f) {
      const { regions } = body.face[f];
      const solids = regions.filter((r) => body.region[r].solid);
      if (solids.length !== 1) return REGION_COLOURS[solids.length ? "between solids" : "bounds no solid"];
      if (!regions.includes(0)) return REGION_COLOURS["round a cavity"];
      return shade([0, 1, 3, 5, 6][(solids[0] - 1) % 5]); // the others are too like the colours above
    },
  },
};

if (DATA.bodies.some((body) => body.general.length)) {
  const red = "#e5484d";
  COLOURINGS.general = {
    name: "generality",
    legend: { "makes the body general": red },
    face: ({ body }, f) => body.face[f].general && "#f08a8d",
    edge: ({ body }, e) => body.edge[e].general && [red, 4],
    vertex: ({ body }, v) => body.vertex[v].general && [red, 10],
  };
}
if (IS_EDIT) {
  COLOURINGS.change = {
    name: "change",
    legend: CHANGE_COLOURS,
    onlyUsed: true,
    face: (place, f) => CHANGE_COLOURS[changeOf(place, "face", f)],
    edge: (place, e) => changeStroke(place, "edge", e, 3),
    vertex: (place, v) => changeStroke(place, "vertex", v, 7),
  };
} else if (scenes.length > 1) {
  COLOURINGS.morphology = {
    name: "morphology",
    legend: CLASS_COLOURS,
    onlyUsed: true,
    face: (place, f) => CLASS_COLOURS[classOf(place, "face", f)],
    edge(place, e) {
      const beam = classOf(place, "edge", e);
      return beam && [CLASS_COLOURS[beam], 5];
    },
  };
}

/** The colour and width of an entity. Vertices are drawn only where no edge shows them. */
function styleOf(place, kind, index) {
  const given = COLOURINGS[state.colour][kind]?.(place, index);
  const row = place.body[kind][index];
  if (kind === "face") return [given || PLAIN, 0];
  if (kind === "edge") return given || [OUTLINE, row.fins.length ? 1.2 : 2.5];
  return given || [OUTLINE, ["acorn", "isolated", "wire_end"].includes(row.kind) ? 6 : 0];
}
