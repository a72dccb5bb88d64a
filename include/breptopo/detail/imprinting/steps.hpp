#pragma once

// What the public imprinting functions do before and after drawing.

#include <breptopo/detail/imprinting/contacts.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/model/locator.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>

namespace breptopo::detail::imprinting {

editing::Objection unfit(const Tolerances& tolerances);

/// Runs `draw(piece)` on the simple pieces of each curve, and refuses one that leaves no mark.
template <class Draw>
Result<void> draw_all(std::span<const BoundedCurve> curves, const Tolerances& tolerances,
                      Draw draw) {
  if (auto objection = unfit(tolerances)) return *objection;
  for (std::size_t i = 0; i < curves.size(); ++i) {
    const BoundedCurve& path = curves[i];
    const std::string name = curves.size() == 1 ? "the curve" : "curve " + std::to_string(i);
    if (!path.curve) return Error{ErrorCode::missing_geometry, name + " is null"};
    if (auto objection = editing::unfit(path)) return *objection;
    if (!(length_of(path.curve, path.interval) > 4 * tolerances.linear))
      return Error{ErrorCode::invalid_geometry, name + " has no length"};
    bool any = false;
    for (const BoundedCurve& piece : simple_pieces(path, tolerances.linear)) {
      const Result<bool> drew = draw(piece);
      if (!drew) return drew.error();
      any = any || *drew;
    }
    if (!any)
      return Error{ErrorCode::invalid_argument, "no part of " + name + " lies where it is to go"};
  }
  return {};
}

editing::Objection lacks_geometry(const Body& body, FaceId face);

Result<Locator> locator_for(const Body& body, RegionId region);

/// Finishes, and names the entities of a refusal by what they were or grew from in the source.
Result<FinishedBody> finish_edit(const BodyEditor& editor);

editing::Objection needs_general_topology(const EditedBody& made);

/// Gives each wire that has just closed a rubber face.
void span_closed_wires(BodyEditor& editor);

/// The one of `edges` that passes through a point, or null.
template <RangeOf<EdgeId> Edges>
EdgeId edge_at(const Body& body, const Edges& edges, const Vec3& point, double tolerance) {
  for (const EdgeId edge : edges) {
    if (body.curve(edge) && distance_to({body.curve(edge), body.interval(edge)}, point) <=
                                std::max(tolerance, body.tolerance(edge))) {
      return edge;
    }
  }
  return {};
}

inline bool is_at(const Body& body, VertexId vertex, const Vec3& point, double tolerance) {
  return vertex &&
         (body.point(vertex) - point).norm() <= std::max(tolerance, body.tolerance(vertex));
}

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/steps.ipp>
#endif
