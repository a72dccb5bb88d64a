#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/imprinting/draw_curves.hpp>
#include <breptopo/detail/imprinting/finish_edit.hpp>
#include <breptopo/detail/imprinting/imprinter.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>

#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE Result<DrawnEdges> finish_along(const BodyEditor& editor,
                                                const std::set<EdgeId>& edges) {
  Result<FinishedBody> made = finish_edit(editor);
  if (!made) return made.error();
  DrawnEdges result{{std::move(made->body), std::move(made->history)}, {}};
  for (const EdgeId edge : edges) result.edges.push_back(made->numbering.of<EdgeId>().image(edge));
  return result;
}

BREPTOPO_INLINE Result<DrawnEdges> imprint_on_faces(const Body& body, std::span<const FaceId> faces,
                                                    std::span<const BoundedCurve> curves,
                                                    double reach, const Tolerances& tolerances) {
  for (const FaceId face : faces) {
    if (auto error = editing::missing_geometry_of(body, face)) return *error;
  }
  if (auto error = editing::error_in(tolerances)) return *error;
  BodyEditor editor(body, tolerances);
  Imprinter imprinter(editor, reach);
  std::vector<FaceId> sorted(faces.begin(), faces.end());
  sort_ascending(sorted);
  const Result<IndexedFaces> indexed = imprinter.index_faces(sorted);
  if (!indexed) return indexed.error();
  const Result<void> drew = draw_all(
      curves, reach, [&](const BoundedCurve& path) { return imprinter.draw_on(*indexed, path); });
  if (!drew) return drew.error();
  return finish_along(editor, imprinter.drawn());
}

}  // namespace breptopo::detail::imprinting
