#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/face_geometry.hpp>

#include <vector>

namespace breptopo {

BREPTOPO_INLINE TrimmedSurface trimmed_surface(const Body& body, FaceId face) {
  TrimmedSurface trimmed{body.surface(face), body.is_reversed(face)};
  trimmed.loops.reserve(body.loops(face).size());
  for (const LoopId loop : body.loops(face)) {
    std::vector<BoundaryPiece>& pieces = trimmed.loops.emplace_back();
    pieces.reserve(body.fins(loop).size());
    if (const VertexId vertex = body.vertex(loop)) {
      pieces.push_back(
          {{}, {}, body.orientation(loop), {}, body.point(vertex), body.tolerance(vertex)});
    }
    for (const FinId fin : body.fins(loop)) {
      const EdgeId edge = body.edge(fin);
      const Vec3 point = body.start(fin) ? body.point(body.start(fin)) : Vec3(Vec3::Zero());
      pieces.push_back({body.curve(edge), body.interval(edge), body.orientation(fin),
                        body.trace(fin), point, body.tolerance(edge)});
    }
  }
  return trimmed;
}

BREPTOPO_INLINE Result<FaceDomain> face_domain(const Body& body, FaceId face) {
  for (const FinId fin : body.fins(face)) {
    const EdgeId edge = body.edge(fin);
    if (!body.curve(edge) && !body.is_degenerate(edge) && is_bounding(body.orientation(fin))) {
      return Error{ErrorCode::missing_geometry, "an edge of a face has no curve", {face, edge}};
    }
  }
  Result<FaceDomain> domain = FaceDomain::make(trimmed_surface(body, face));
  if (domain) return domain;
  return Error{domain.error().code, domain.error().message, {face}};
}

}  // namespace breptopo
