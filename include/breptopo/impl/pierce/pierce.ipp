#pragma once

#include <breptopo/detail/imprinting/finish_edit.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/modeling/euler_edges.hpp>
#include <breptopo/modeling/euler_faces.hpp>
#include <breptopo/modeling/pierce.hpp>

#include <utility>

namespace breptopo {

BREPTOPO_INLINE Result<EditedBody> pierce(const Body& sheet, FaceId face,
                                          const ImprintOptions& options) {
  if (!sheet.faces().contains(face))
    return Error{ErrorCode::no_such_entity, "the body has no such face", {face}};
  if (body_type(sheet) != BodyType::sheet)
    return Error{ErrorCode::wrong_body_type, "only a sheet can be pierced", {face}};
  BodyEditor editor(sheet, options.tolerances);
  (void)euler::kill_face(editor, face);
  if (sheet.faces().size() > 1) {
    // A sheet has no wires or acorns of its own, and the operators refuse what is still in use.
    for (const EdgeId edge : sheet.edges()) {
      if (editor.contains(edge) && editor.fins(edge).empty()) (void)euler::kill_edge(editor, edge);
    }
    for (const VertexId vertex : sheet.vertices()) {
      if (editor.edges(vertex).empty()) (void)euler::kill_vertex(editor, vertex);
    }
  } else if (sheet.loops().empty()) {
    const Result<FaceDomain> domain = face_domain(sheet, face);
    if (!domain) return domain.error();
    (void)euler::make_vertex(editor, domain->point_at(domain->interior_parameters()));
  }
  Result<FinishedBody> made = detail::imprinting::finish_edit(editor);
  if (!made) return made.error();
  if (!options.general_topology) {
    if (auto error = detail::imprinting::needs_general_topology(*made)) return *error;
  }
  return EditedBody{std::move(made->body), std::move(made->history)};
}

}  // namespace breptopo
