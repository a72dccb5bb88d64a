#pragma once

#include <breptopo/detail/spatial/bounding_volume_tree.hpp>
#include <breptopo/model/locator.hpp>

#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::query {

/// Holds facts about a body that shorten a search for contacts.
struct ContactHints {
  /// Sets of faces. No two faces of one set are in contact, and no face is in two sets.
  std::vector<std::vector<FaceId>> clear_groups = {};
  /// The axis about which the faces in `revolved` were made.
  std::optional<Line> axis = {};
  /// The faces that one of their own edges traces as it turns about `axis`.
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

  /// Returns the elements of this body that an entity of another body may meet. `owner` is the
  /// index of that body.
  [[nodiscard]] std::vector<Entity> candidates(const ContactIndex& owner, Entity entity) const;

 private:
  /// The elements of one of the `clear_groups`, or all the other elements, and their search tree.
  struct Group {
    std::vector<Entity> members;
    spatial::BoundingVolumeTree tree;
  };

  [[nodiscard]] spatial::BoundingVolume bounding_volume_of(Entity entity) const;
  [[nodiscard]] spatial::Annulus annulus_round(EdgeId edge) const;
  /// Returns the group of an entity. An edge is in the first group that holds one of its faces.
  [[nodiscard]] std::size_t group_of(Entity entity) const;
  /// Returns the elements that may meet `reach`, in rising order. It skips `own_group` if that is
  /// one of the `clear_groups`.
  [[nodiscard]] std::vector<Entity> search(const spatial::BoundingVolume& reach,
                                           std::size_t own_group) const;

  const Body& body_;
  double tolerance_;
  std::optional<Line> axis_;
  std::size_t ungrouped_;  // the last group, which holds all that the hints leave out
  std::vector<Group> groups_;
  std::vector<std::size_t> face_groups_;
  std::vector<spatial::BoundingVolume> face_reaches_;
};

}  // namespace breptopo::detail::query

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/contact_index.ipp>
#endif
