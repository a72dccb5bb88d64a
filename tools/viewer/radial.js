// A cut across an edge, seen with the edge coming towards the viewer. The radial order then runs
// anticlockwise.

/** The ways in which faces leave the edge, by angle, each with the region that follows it. */
function wingsOf({ body, row }) {
  const track = new Track(row);
  if (!(track.length > 0)) return [];
  const { point, tangent } = track.at(track.length / 2);
  const wings = row.fins.flatMap((f, order) => {
    const { sense, face } = body.fin[f];
    const inward = normalNear(body.face[face], point).cross(tangent);
    const signs = { forward: [1], reversed: [-1], internal: [1, -1], external: [] }[sense];
    // Turning on from a forward fin enters the space in front of its face.
    return signs.map((sign) => ({ order, sign, way: inward.clone().multiplyScalar(sign), region: body.face[face].regions[+(sign > 0)] }));
  });
  if (wings.some((wing) => wing.way.lengthSq() === 0)) return []; // a face has no mesh
  for (const wing of wings) {
    const angle = Math.atan2(wings[0].way.clone().cross(wing.way).dot(tangent), wings[0].way.dot(wing.way));
    wing.angle = angle < -1e-9 ? angle + 2 * Math.PI : angle;
  }
  return wings.sort((a, b) => a.angle - b.angle);
}

function radialDial(edge) {
  const wings = wingsOf(edge);
  const at = (angle, radius) => [radius * Math.cos(angle), -radius * Math.sin(angle)];
  const sectors = wings.map((wing, i) => {
    const end = wings[i + 1]?.angle ?? 2 * Math.PI - 1e-3;
    const region = edge.place.item("region", wing.region);
    const [x, y] = at((wing.angle + end) / 2, 34);
    return svg("g", { ...standsFor(region), class: "node sector" },
      svg("title", {}, `${region.name}: ${region.summary}`),
      svg("path", { d: `M0 0 L${at(wing.angle, 54)} A54 54 0 ${+(end - wing.angle > Math.PI)} 0 ${at(end, 54)} Z`, fill: region.row.solid ? "#c3d3ec" : "#f5f7fa" }),
      end - wing.angle > 0.7 && svg("text", { x, y }, region.row.solid ? "solid" : "void"));
  });
  const spokes = wings.map(({ angle, order }) => {
    const [x, y] = at(angle, 62);
    return svg("g", { ...standsFor(edge.place.item("fin", edge.row.fins[order])), class: "node" },
      svg("line", { x2: x, y2: y, stroke: ink(order), "stroke-width": 3 }),
      svg("circle", { cx: x, cy: y, r: 8, fill: ink(order) }),
      svg("text", { x, y, style: "fill:#fff;font-weight:700" }, `${order + 1}`));
  });
  return wings.length > 0 && svg("svg", { width: 144, height: 144, viewBox: "-72 -72 144 144" },
    sectors, spokes, svg("circle", { r: 6, fill: ACCENT }), svg("circle", { r: 2, fill: "#fff" }));
}
