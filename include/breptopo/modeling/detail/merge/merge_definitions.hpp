#pragma once

#include <breptopo/core/detail/shared_progress.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/modeling/detail/merge/merge_body.hpp>

#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::merging {

/// Tells whether two faces of a body show one colour. A face with none shows that of its shell, its
/// solid or its body.
inline auto colour_test(const Body& body, DefinitionId definition, const Labels& labels) {
  const auto entities = labels.entities.find(definition);
  const auto own_colour = [&](Entity entity) -> std::optional<Colour> {
    if (entities == labels.entities.end()) return std::nullopt;
    const auto label = entities->second.find(entity);
    return label == entities->second.end() ? std::nullopt : label->second.colour;
  };
  const auto whole = labels.definitions.find(definition);
  const std::optional<Colour> base =
      whole == labels.definitions.end() ? std::nullopt : whole->second.colour;
  IdArray<ContainerId, std::optional<Colour>> inherited(body.containers().size(), base);
  IdArray<FaceId, std::optional<Colour>> shown(body.faces().size(), base);
  for (std::size_t i = body.containers().size(); i-- > 0;) {  // holders before what they hold
    const ContainerId container(i);
    if (const auto colour = own_colour(container)) inherited[container] = colour;
    for (const Member& member : body.members(container)) {
      if (const auto inner = member.entity.as<ContainerId>())
        inherited[inner] = inherited[container];
      if (const auto face = member.entity.as<FaceId>()) shown[face] = inherited[container];
    }
  }
  for (const FaceId face : body.faces()) {
    if (const auto colour = own_colour(face)) shown[face] = colour;
  }
  return [colours = std::move(shown)](FaceId a, FaceId b) { return colours[a] == colours[b]; };
}

inline Result<EditedAssembly> merge_definitions(const Assembly& assembly, const Labels& labels,
                                                const ModelMergeOptions& options,
                                                std::vector<KeptApart>& kept_apart) {
  for (const auto& [definition, entity] : options.protected_entities) {
    if (!assembly.definitions().contains(definition) || !assembly.body(definition)) {
      return Error{ErrorCode::no_such_entity, "a protected entity is in no body", {definition}};
    }
    if (!entity.as<EdgeId>() && !entity.as<VertexId>()) {
      return Error{ErrorCode::invalid_argument,
                   "only edges and vertices can be protected",
                   {definition, entity}};
    }
  }
  const std::size_t count = assembly.definitions().size();
  const auto given_in = IdLists<DefinitionId, Entity>::gather(count, [&](auto add) {
    for (const BodyEntity& given : options.protected_entities) add(given.body, given.entity);
  });
  SharedProgress progress(options.progress, body_definitions(assembly).size());
  IdArray<DefinitionId, std::vector<KeptApart>> kept_in(count);
  const auto merge_one = [&](DefinitionId definition, const Body& body) {
    MergeOptions own{.tolerances = options.tolerances, .join_edges = options.join_edges};
    protect(given_in[definition], own);
    if (options.keep_colours_apart) own.may_join = colour_test(body, definition, labels);
    own.progress = progress.next();
    return merge_body(body, own, kept_in[definition]);
  };
  Result<EditedAssembly> edited = edit_bodies(assembly, merge_one, options.executor);
  for (const DefinitionId definition : kept_in.ids()) {
    for (KeptApart& group : kept_in[definition])
      kept_apart.push_back({group.reason, std::move(group.faces), definition});
  }
  return edited;
}

}  // namespace breptopo::detail::merging
