// What the page says about each idea.

const LESSONS = {
  assembly: "An assembly places parts. Each part is defined once, however often it stands.",
  construction: "A solid is built by adding extrusions. Each path through the graph, from nothing to the solid, is one way to do it.",
  body: "A body divides all of space into regions, by its faces, edges and vertices.",
  region: "A region is a connected piece of space, solid or void. Regions fill space and never overlap.",
  shell: "A shell is one connected piece of a region's boundary, made of sides of faces.",
  face: "A face is a piece of a surface, bounded by loops. Seen from the front, where its normal points, it lies to the left of every fin.",
  loop: "A loop is one boundary of a face: fins from head to tail, with the face on their left.",
  fin: "A fin is one use of an edge by a loop. It runs with the edge, or against it.",
  edge: "An edge is a piece of a curve. Each face that meets there uses it through a fin.",
  vertex: "A vertex is a point of the topology, where edges end.",
};

const GENERALITIES = {
  non_manifold_edge: "More than two faces meet at an edge",
  non_manifold_vertex: "A wire branches at a vertex, or things touch only there",
  opposed_faces: "An edge joins a front to a back, or a face has its solid in front",
  solid_internal_face: "A face has solid on both sides",
  mixed_dimension: "A face, edge or vertex bounds nothing of higher dimension",
  wire_in_solid: "A wire or a lone vertex lies in a solid region",
};

const EDGE_KINDS = {
  wire: "no face uses it",
  laminar: "one face ends at it",
  normal: "two faces continue each other across it",
  seam: "one face continues itself across it",
  opposed: "it joins a front to a back",
  embedded: "it lies in a face, and bounds nothing",
  degenerate: "it has no length",
  non_manifold: "more than two faces leave it",
};

const SENSES = {
  forward: "runs with its edge",
  reversed: "runs against its edge",
  internal: "has its face on both sides",
  external: "has its face on neither side",
};

const HINT = "Click a face, edge or vertex. Drag to turn, right-drag to pan, scroll to zoom.";
