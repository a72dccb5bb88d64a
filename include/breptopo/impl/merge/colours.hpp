#pragma once

#include <breptopo/model/edited.hpp>

#include <cstddef>
#include <optional>
#include <utility>

namespace breptopo::detail::merging {

/// Returns a test of whether two faces of a body show one colour. A face with no colour shows that
/// of its shell, its solid or its body.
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

}  // namespace breptopo::detail::merging
