#pragma once

#include <breptopo/detail/imprinting/loop_domains.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE std::vector<BoundaryPiece> pieces_of(const BodyEditor& editor, LoopId loop,
                                                     bool turned) {
  std::vector<BoundaryPiece> pieces;
  if (const VertexId vertex = editor.vertex(loop))
    pieces.push_back({{}, {}, Orientation::internal, {}, editor.point(vertex)});
  for (const FinId fin : editor.fins(loop)) {
    const EdgeId edge = editor.edge(fin);
    const Vec3 point = editor.start(fin) ? editor.point(editor.start(fin)) : Vec3(Vec3::Zero());
    pieces.push_back({editor.path(edge).curve, editor.path(edge).interval,
                      turned ? opposite(editor.orientation(fin)) : editor.orientation(fin),
                      editing::EditorAccess::draft(editor).fins[fin].trace, point,
                      editor.tolerance(edge)});
  }
  if (turned) std::ranges::reverse(pieces);
  return pieces;
}

BREPTOPO_INLINE Result<FaceDomain> domain_within(const BodyEditor& editor, FaceId face,
                                                 std::span<const LoopId> loops) {
  TrimmedSurface trimmed{editor.surface(face), editor.is_reversed(face)};
  for (const LoopId loop : loops) trimmed.loops.push_back(pieces_of(editor, loop));
  return FaceDomain::make(std::move(trimmed));
}

BREPTOPO_INLINE Vec3 point_of(const BodyEditor& editor, LoopId loop) {
  if (editor.vertex(loop)) return editor.point(editor.vertex(loop));
  const FinId first = editing::EditorAccess::draft(editor).loops[loop].first;
  FinId fin = first;
  do {
    if (const BoundedCurve& path = editor.path(editor.edge(fin)); path.curve)
      return path.at(off_centre_share);
    fin = editor.next(fin);
  } while (fin != first);
  const VertexId vertex = editor.start(first);
  return vertex ? editor.point(vertex) : Vec3(Vec3::Zero());
}

}  // namespace breptopo::detail::imprinting
