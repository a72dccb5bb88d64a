#pragma once

#include <breptopo/detail/imprinting/finish_edit.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/locator.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace breptopo::detail::imprinting {

BREPTOPO_INLINE Result<FinishedBody> finish_edit(const BodyEditor& editor) {
  Result<FinishedBody> finished = editor.finish();
  if (finished) return finished;
  Error error{finished.error().code, "the result would be invalid: " + finished.error().message};
  error.message.erase(std::min(error.message.size(), error.message.find(" (")));
  const editing::Draft& draft = editing::EditorAccess::draft(editor);
  for (const Entity entity : finished.error().entities) {
    const auto add = [&]<Identifier I>(I id) {
      if (!id) return;
      const editing::Provenance<I>& provenance = draft.rows<I>()[id].provenance;
      error.entities.insert(error.entities.end(), provenance.origins.begin(),
                            provenance.origins.end());
      error.entities.insert(error.entities.end(), provenance.sources.begin(),
                            provenance.sources.end());
    };
    add(entity.as<FaceId>());
    add(entity.as<EdgeId>());
    add(entity.as<VertexId>());
  }
  return error;
}

BREPTOPO_INLINE std::optional<Error> needs_general_topology(const EditedBody& made) {
  const std::vector<GeneralFeature> features = general_features(made.body);
  if (features.empty()) return std::nullopt;
  Error error{ErrorCode::wrong_body_type,
              "the result needs general topology: " + std::string(to_string(features[0].kind))};
  // More entities than this would only make the error hard to read.
  constexpr std::size_t max_listed = 20;
  for (const Entity entity : features[0].entities) {
    if (const Entity source = source_of(made.history, entity)) error.entities.push_back(source);
    if (error.entities.size() == max_listed) break;
  }
  return error;
}

BREPTOPO_INLINE std::optional<query::Contact> clash_with(const Body& body,
                                                         const std::set<FaceId>& faces,
                                                         double tolerance) {
  const Result<Locator> locator = Locator::make(body);
  if (!locator) return std::nullopt;
  return query::ContactFinder(body, *locator, tolerance).first_at(faces);
}

}  // namespace breptopo::detail::imprinting
