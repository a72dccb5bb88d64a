#pragma once

// What the public imprinting functions do before and after drawing.

#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/modeling/detail/imprinting/chains.hpp>
#include <breptopo/modeling/detail/imprinting/imprinter.hpp>

#include <algorithm>
#include <cmath>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::imprinting {

inline editing::Objection unfit(const Tolerances& tolerances) {
  if (std::isfinite(tolerances.linear) && tolerances.linear > 0) return std::nullopt;
  return Error{ErrorCode::invalid_argument, "the tolerance is not finite, or not above zero"};
}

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

inline editing::Objection lacks_geometry(const Body& body, FaceId face) {
  if (!body.faces().contains(face))
    return Error{ErrorCode::no_such_entity, "the body has no such face", {face}};
  if (!body.surface(face))
    return Error{ErrorCode::missing_geometry, "a face has no surface", {face}};
  for (const FinId fin : body.fins(face)) {
    if (!body.curve(body.edge(fin)) && !body.is_degenerate(body.edge(fin)))
      return Error{ErrorCode::missing_geometry, "an edge has no curve", {body.edge(fin)}};
  }
  return std::nullopt;
}

inline Result<Locator> locator_for(const Body& body, RegionId region) {
  if (!body.regions().contains(region))
    return Error{ErrorCode::no_such_entity, "the body has no such region", {region}};
  return Locator::make(body);
}

/// Finishes, and names the entities of a refusal by what they were or grew from in the source.
inline Result<FinishedBody> finish_edit(const BodyEditor& editor) {
  Result<FinishedBody> finished = editor.finish();
  if (finished) return finished;
  Error error{finished.error().code, "the result would be invalid: " + finished.error().message};
  error.message.erase(std::min(error.message.size(), error.message.find(" (")));
  const editing::Draft& draft = editing::Door::draft(editor);
  for (const Entity entity : finished.error().entities) {
    const auto add = [&]<Identifier I>(I id) {
      if (!id) return;
      const editing::Descent<I>& descent = draft.rows<I>()[id].descent;
      error.entities.insert(error.entities.end(), descent.origins.begin(), descent.origins.end());
      error.entities.insert(error.entities.end(), descent.sources.begin(), descent.sources.end());
    };
    add(entity.as<FaceId>());
    add(entity.as<EdgeId>());
    add(entity.as<VertexId>());
  }
  return error;
}

inline editing::Objection needs_general_topology(const EditedBody& made) {
  const std::vector<GeneralFeature> features = general_features(made.body);
  if (features.empty()) return std::nullopt;
  Error error{ErrorCode::wrong_body_type,
              "the result needs general topology: " + std::string(to_string(features[0].kind))};
  for (const Entity entity : features[0].entities) {
    if (const Entity source = growth::source_of(made.history, entity))
      error.entities.push_back(source);
    if (error.entities.size() == 20) break;
  }
  return error;
}

/// Gives each wire that has just closed a rubber face.
inline void span_closed_wires(BodyEditor& editor) {
  const std::vector<EdgeId> edges = editor.all<EdgeId>();
  const auto is_new = [&](EdgeUse use) {
    return editing::Door::draft(editor).edges[use.edge].descent.origins.empty();
  };
  for (const std::vector<EdgeUse>& loop : chains_of(editor, {edges.begin(), edges.end()}).closed) {
    if (std::ranges::any_of(loop, is_new)) (void)euler::make_face(editor, {loop});
  }
}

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
