#pragma once

#include <breptopo/detail/imprinting/chains.hpp>
#include <breptopo/detail/imprinting/steps.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/modeling/euler_faces.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <string>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE editing::Objection unfit(const Tolerances& tolerances) {
  if (std::isfinite(tolerances.linear) && tolerances.linear > 0) return std::nullopt;
  return Error{ErrorCode::invalid_argument, "the tolerance is not finite, or not above zero"};
}

BREPTOPO_INLINE editing::Objection lacks_geometry(const Body& body, FaceId face) {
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

BREPTOPO_INLINE Result<Locator> locator_for(const Body& body, RegionId region) {
  if (!body.regions().contains(region))
    return Error{ErrorCode::no_such_entity, "the body has no such region", {region}};
  return Locator::make(body);
}

BREPTOPO_INLINE Result<FinishedBody> finish_edit(const BodyEditor& editor) {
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

BREPTOPO_INLINE editing::Objection needs_general_topology(const EditedBody& made) {
  const std::vector<GeneralFeature> features = general_features(made.body);
  if (features.empty()) return std::nullopt;
  Error error{ErrorCode::wrong_body_type,
              "the result needs general topology: " + std::string(to_string(features[0].kind))};
  for (const Entity entity : features[0].entities) {
    if (const Entity source = source_of(made.history, entity)) error.entities.push_back(source);
    if (error.entities.size() == 20) break;
  }
  return error;
}

BREPTOPO_INLINE void span_closed_wires(BodyEditor& editor) {
  const std::vector<EdgeId> edges = editor.all<EdgeId>();
  const auto is_new = [&](EdgeUse use) {
    return editing::Door::draft(editor).edges[use.edge].descent.origins.empty();
  };
  for (const std::vector<EdgeUse>& loop : chains_of(editor, {edges.begin(), edges.end()}).closed) {
    if (std::ranges::any_of(loop, is_new)) (void)euler::make_face(editor, {loop});
  }
}

}  // namespace breptopo::detail::imprinting
