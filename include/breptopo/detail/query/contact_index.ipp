#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/contact_index.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::detail::query {

BREPTOPO_INLINE std::vector<Entity> elements_of(const Body& body) {
  std::vector<Entity> elements(body.faces().begin(), body.faces().end());
  for (const ShellId shell : body.shells()) {
    for (const EdgeId edge : body.wire_edges(shell)) {
      if (body.curve(edge)) elements.emplace_back(edge);
    }
    if (const VertexId vertex = body.acorn(shell)) elements.emplace_back(vertex);
  }
  return elements;
}

BREPTOPO_INLINE ContactIndex::ContactIndex(const Body& body, const Locator& locator,
                                           double tolerance, const ContactHints& hints)
    : body_(body),
      tolerance_(tolerance),
      axis_(hints.axis),
      ungrouped_(hints.clear_groups.size()),
      groups_(ungrouped_ + 1),
      face_groups_(body.faces().size(), ungrouped_) {
  for (std::size_t group = 0; group < ungrouped_; ++group) {
    for (const FaceId face : hints.clear_groups[group]) face_groups_[face.index()] = group;
  }
  for (const FaceId face : body.faces())
    face_reaches_.push_back(
        spatial::bounding_volume_of(body, face, locator.domain(face).box(), tolerance));
  for (const FaceId face : hints.revolved) {
    spatial::Annulus& ring = face_reaches_[face.index()].annulus.emplace();
    for (const FinId fin : body.fins(face)) ring.extend(annulus_round(body.edge(fin)));
  }
  for (const Entity element : elements_of(body))
    groups_[group_of(element)].members.push_back(element);
  for (Group& group : groups_) {
    std::vector<spatial::BoundingVolume> reaches;
    reaches.reserve(group.members.size());
    for (const Entity member : group.members) reaches.push_back(bounding_volume_of(member));
    group.tree = spatial::BoundingVolumeTree(reaches, axis_.value_or(Line()));
  }
}

BREPTOPO_INLINE std::vector<Entity> ContactIndex::candidates(Entity entity) const {
  return search(bounding_volume_of(entity), group_of(entity));
}

BREPTOPO_INLINE std::vector<Entity> ContactIndex::candidates(const ContactIndex& owner,
                                                             Entity entity) const {
  // The hubs and the axis of one body mean nothing in another.
  return search({owner.bounding_volume_of(entity).swept_box}, ungrouped_);
}

BREPTOPO_INLINE spatial::BoundingVolume ContactIndex::bounding_volume_of(Entity entity) const {
  if (const auto face = entity.as<FaceId>()) return face_reaches_[face.index()];
  if (const auto vertex = entity.as<VertexId>())
    return spatial::bounding_volume_of(body_.point(vertex), tolerance_ + body_.tolerance(vertex));
  const auto edge = entity.as<EdgeId>();
  spatial::BoundingVolume reach =
      spatial::extent_of(body_, edge).bounding_volume(tolerance_ + body_.tolerance(edge));
  if (axis_ && !body_.curve(edge).get_if<Line>()) reach.annulus = annulus_round(edge);
  return reach;
}

BREPTOPO_INLINE spatial::Annulus ContactIndex::annulus_round(EdgeId edge) const {
  if (!axis_ || !body_.curve(edge)) return {};
  return spatial::annulus_round(body_.curve(edge), body_.interval(edge), *axis_,
                                tolerance_ + 2 * body_.tolerance(edge));
}

BREPTOPO_INLINE std::size_t ContactIndex::group_of(Entity entity) const {
  if (const auto face = entity.as<FaceId>()) return face_groups_[face.index()];
  std::size_t group = ungrouped_;
  if (const auto edge = entity.as<EdgeId>()) {
    for (const FinId fin : body_.fins(edge))
      group = std::min(group, face_groups_[body_.face(fin).index()]);
  }
  return group;
}

BREPTOPO_INLINE std::vector<Entity> ContactIndex::search(const spatial::BoundingVolume& reach,
                                                         std::size_t own_group) const {
  std::vector<Entity> found;
  for (std::size_t group = 0; group < groups_.size(); ++group) {
    if (group == own_group && group != ungrouped_) continue;
    for (const std::uint32_t index : groups_[group].tree.candidates(reach))
      found.push_back(groups_[group].members[index]);
  }
  sort_ascending(found);
  return found;
}

}  // namespace breptopo::detail::query
