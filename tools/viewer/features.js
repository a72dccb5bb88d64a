// The blends, chamfers and holes of a body.

const FEATURE_COLOURS = {
  "convex blend": "#5b9bf0", "concave blend": "#ec8496", "corner patch": "#b060e0", bend: "#5cc3d4",
  chamfer: "#f0c14b", hole: "#4cc49a",
};

/** The features that a face is in. A body's index is made when it is first needed. */
function featuresOf(body, f) {
  if (!body.featured) {
    body.featured = [];
    const mark = (faces, name, value) => faces.forEach((face) => ((body.featured[face] ??= {})[name] = value));
    const { blends, chamfers, holes } = body.features;
    for (const whole of blends) for (const strip of whole.strips) mark(strip.faces, "blend", { whole, strip });
    for (const whole of chamfers) for (const strip of whole.strips) mark(strip.faces, "chamfer", { whole, strip });
    for (const hole of holes) mark(hole.faces, "hole", hole);
  }
  return body.featured[f] ?? {};
}

function blendName({ whole, strip }) {
  if (strip.kind === "corner") return "corner patch";
  return "bend" in strip ? "bend" : `${whole.convexity} blend`;
}

function featureColour(body, f) {
  const { hole, chamfer, blend } = featuresOf(body, f);
  return FEATURE_COLOURS[hole ? "hole" : chamfer ? "chamfer" : blend && blendName(blend)];
}

/** The figures of each feature that a face is in, at the scale of its instance. */
function describeFeatures(item) {
  const { hole, chamfer, blend } = featuresOf(item.body, item.index);
  const size = (value) => rounded(value * item.place.matrix.getMaxScaleOnAxis());
  const range = (values) => unique(values.map(size)).join(" to ");
  const faces = (indices) => chips(item.all("face", indices));
  const allFaces = ({ strips }) => faces(strips.flatMap((strip) => strip.faces));
  const step = ({ kind, diameters, depth }) => html("div", {}, `${kind} ⌀${range(diameters)}, ${size(depth)} deep`);
  return [
    hole && [heading("Hole"), facts([
      ["Diameter", size(hole.diameter)], ["Depth", size(hole.depth)], ["Bottom", hole.bottom],
      ["Steps", hole.steps.map(step)], ["Faces", faces(hole.faces)],
    ])],
    chamfer && [heading("Chamfer"), facts([
      ["Kind", chamfer.strip.kind === "corner" ? "corner" : chamfer.whole.convexity],
      ["Width", size(chamfer.strip.width)], ["Supports", faces(chamfer.strip.supports)], ["Faces", allFaces(chamfer.whole)],
    ])],
    blend && [heading("Blend"), facts([
      ["Kind", blendName(blend)], ["Radius", range(blend.strip.radius)], ["Supports", faces(blend.strip.supports)],
      ["Other skin", "bend" in blend.strip && faces([blend.strip.bend])],
      [blend.whole.closed ? "Closed chain" : "Chain", allFaces(blend.whole)],
      ["Rolls on", faces(blend.whole.rolls_on.map((chain) => item.body.features.blends[chain].strips[0].faces[0]))],
      ["Order of making", `${blend.whole.order}`],
    ])],
  ];
}
