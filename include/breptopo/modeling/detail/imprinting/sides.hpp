#pragma once

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/modeling/euler.hpp>

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

/// A loop as the geometry of a face holds it, running backward if `turned`.
inline std::vector<BoundaryPiece> pieces_of(const BodyEditor& editor, LoopId loop,
                                            bool turned = false) {
  std::vector<BoundaryPiece> pieces;
  if (const VertexId vertex = editor.vertex(loop))
    pieces.push_back({{}, {}, Orientation::internal, {}, editor.point(vertex)});
  for (const FinId fin : editor.fins(loop)) {
    const EdgeId edge = editor.edge(fin);
    const Vec3 point = editor.start(fin) ? editor.point(editor.start(fin)) : Vec3(Vec3::Zero());
    pieces.push_back({editor.path(edge).curve, editor.path(edge).interval,
                      turned ? opposite(editor.orientation(fin)) : editor.orientation(fin),
                      editing::Door::draft(editor).fins[fin].trace, point, editor.tolerance(edge)});
  }
  if (turned) std::ranges::reverse(pieces);
  return pieces;
}

/// What some loops alone would bound on the surface of a face.
inline Result<FaceDomain> domain_within(const BodyEditor& editor, FaceId face,
                                        std::span<const LoopId> loops) {
  TrimmedSurface trimmed{editor.surface(face), editor.is_reversed(face)};
  for (const LoopId loop : loops) trimmed.loops.push_back(pieces_of(editor, loop));
  return FaceDomain::make(std::move(trimmed));
}

/// A point of a loop at which no other loop is likely to touch it.
inline Vec3 point_of(const BodyEditor& editor, LoopId loop) {
  if (editor.vertex(loop)) return editor.point(editor.vertex(loop));
  const FinId first = editing::Door::draft(editor).loops[loop].first;
  FinId fin = first;
  do {
    if (const BoundedCurve& path = editor.path(editor.edge(fin)); path.curve)
      return path.at(0.4371);
    fin = editor.next(fin);
  } while (fin != first);
  const VertexId vertex = editor.start(first);
  return vertex ? editor.point(vertex) : Vec3(Vec3::Zero());
}

inline bool holds(const FaceDomain& domain, const Surface& surface, const Vec3& point) {
  return domain.classify(parameters_of(surface, point), 0) == PointLocation::inside;
}

}  // namespace breptopo::detail::imprinting
