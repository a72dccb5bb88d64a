#pragma once

#include <breptopo/detail/spatial/reach_tree.hpp>
#include <breptopo/model/locator.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::query {

/// Facts about a body that shorten a search for contacts.
struct ContactHints {
  /// Sets of faces. No two faces of one set are in contact, and no face is in two sets.
  std::vector<std::vector<FaceId>> clear_groups = {};
  std::optional<Line> axis = {};
  /// Faces that one of their own edges traces as it turns about `axis`.
  std::vector<FaceId> revolved = {};
};

/// Returns the elements of a body, which hold all its points: first the faces, and then the acorns
/// and the wire edges that have curves.
std::vector<Entity> elements_of(const Body& body);

/// Finds the elements of a body that come close to an entity. It refers to the body.
class ContactIndex {
 public:
  ContactIndex(const Body& body, const Locator& locator, double tolerance,
               const ContactHints& hints);

  /// Returns the elements that a face, a vertex, or an edge with a curve may meet, in rising order.
  [[nodiscard]] std::vector<Entity> candidates(Entity entity) const;

  /// Returns the same for an entity of the body that `owner` indexes.
  [[nodiscard]] std::vector<Entity> candidates(const ContactIndex& owner, Entity entity) const;

 private:
  struct Group {
    std::vector<Entity> members;
    spatial::ReachTree tree;
  };

  [[nodiscard]] spatial::Reach reach_of(Entity entity) const;
  [[nodiscard]] spatial::Ring ring_round(EdgeId edge) const;
  [[nodiscard]] std::size_t group_of(Entity entity) const;
  [[nodiscard]] std::vector<Entity> search(const spatial::Reach& reach,
                                           std::size_t own_group) const;

  const Body& body_;
  double tolerance_;
  std::optional<Line> axis_;
  std::size_t ungrouped_;  // the last group, which holds all that the hints leave out
  std::vector<Group> groups_;
  std::vector<std::size_t> face_groups_;
  std::vector<spatial::Reach> face_reaches_;
};

}  // namespace breptopo::detail::query

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/contact_index.ipp>
#endif
