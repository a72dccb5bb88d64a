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
  const std::vector<FinId> fins = editor.fins(loop);
  for (const FinId fin : fins) {
    if (const BoundedCurve& path = editor.path(editor.edge(fin)); path.curve)
      return path.at(0.4371);
  }
  const VertexId vertex = editor.start(fins.front());
  return vertex ? editor.point(vertex) : Vec3(Vec3::Zero());
}

inline bool holds(const FaceDomain& domain, const Surface& surface, const Vec3& point) {
  return domain.classify(parameters_of(surface, point), 0) == PointLocation::inside;
}

/// Gives each loop of a face that was just split to the piece that it lies in. Returns false if the
/// edge cut a handle of a torus instead, and then the pieces are one face again.
///
/// Of the two loops along the new edge, one bounds an area alone, or else both wind round the
/// surface and each bounds an area with one of the old loops.
inline bool share_out_loops(BodyEditor& editor, euler::EdgeAndFace made, FaceId old) {
  const Surface surface = editor.surface(old);
  const LoopId fresh = editor.loops(made.face).front();
  const std::span<const FinId> fins = editor.fins(made.edge);
  const LoopId stale = editor.loop(editor.loop(fins[0]) == fresh ? fins[1] : fins[0]);
  std::vector<LoopId> others(editor.loops(old).begin(), editor.loops(old).end());
  std::erase(others, stale);
  if (others.empty() && surface.get_if<Plane>()) return true;

  const auto share_by = [&](const std::vector<LoopId>& bounds) {
    const Result<FaceDomain> domain = domain_within(editor, old, bounds);
    if (!domain) return false;
    for (const LoopId loop : others) {
      const bool within = loop == bounds.back() || holds(*domain, surface, point_of(editor, loop));
      if (within == (bounds.front() == fresh)) (void)euler::move_loop(editor, loop, made.face);
    }
    return true;
  };
  if (share_by({fresh}) || share_by({stale})) return true;
  if (std::ranges::any_of(others, [&](LoopId loop) { return share_by({fresh, loop}); }))
    return true;
  (void)euler::kill_face_make_hole(editor, made.face, old);
  return false;
}

}  // namespace breptopo::detail::imprinting
