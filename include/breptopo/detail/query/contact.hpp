#pragma once

#include <breptopo/detail/query/contact_index.hpp>
#include <breptopo/detail/query/point_set.hpp>
#include <breptopo/model/locator.hpp>

#include <optional>
#include <set>
#include <vector>

namespace breptopo::detail::query {

/// Two entities that meet at a point where the topology does not join them.
struct Contact {
  Entity first;
  Entity second;
  Vec3 point = Vec3::Zero();
};

/// Finds contacts between the faces, edges and vertices of one body, or of two bodies.
///
/// Entities meet if they come within `tolerance` of each other. If they share no edge or vertex,
/// their own tolerances are added. Faces that do share one are tested only along their edges and
/// at one inner point each. Edges without a curve meet nothing.
///
/// A finder refers to the body and to its locator. It has a cache, so threads must not share it.
class ContactFinder {
 public:
  ContactFinder(const Body& body, const Locator& locator, double tolerance,
                const ContactHints& hints = {});

  /// Returns a contact between two faces, edges or vertices of the body, in the order given.
  [[nodiscard]] std::optional<Contact> between(Entity a, Entity b) const;

  /// Returns a contact between `a`, of this body, and `b`, of the body of `other`. Two finders
  /// stand for two bodies that nothing joins, even if both were made for the same body.
  [[nodiscard]] std::optional<Contact> between(Entity a, const ContactFinder& other,
                                               Entity b) const;

  /// Returns the first contact within the body.
  [[nodiscard]] std::optional<Contact> first() const;

  /// Returns the first contact of one of `faces`, or of one of their edges, within the body.
  [[nodiscard]] std::optional<Contact> first_at(const std::set<FaceId>& faces) const;

  /// Returns the first contact between an element of this body and one of the body of `other`.
  [[nodiscard]] std::optional<Contact> first_with(const ContactFinder& other) const;

 private:
  [[nodiscard]] PointSet points_of(Entity entity) const;
  [[nodiscard]] Vec3 inner_point(FaceId face) const;

  /// Returns where `a` meets `b` of `other`, which the topology does not join.
  [[nodiscard]] std::optional<Vec3> meet_unjoined(const PointSet& a, const ContactFinder& other,
                                                  const PointSet& b) const;
  /// Returns where an edge meets a face or an edge, away from the vertices that they share.
  [[nodiscard]] std::optional<Vec3> meet_joined(EdgeId edge, Entity other) const;
  /// Returns the inner point of one face, if it lies inside the other.
  [[nodiscard]] std::optional<Vec3> overlap(FaceId a, FaceId b) const;
  /// Returns where an edge of `face` meets `target`, a face of `other`, which may be this finder.
  [[nodiscard]] std::optional<Vec3> meet_boundary(FaceId face, const ContactFinder& other,
                                                  FaceId target) const;

  /// Returns a contact between two faces, but may leave out one that an edge of theirs has too.
  [[nodiscard]] std::optional<Contact> between_interiors(FaceId a, FaceId b) const;
  /// Returns the first contact of a face of this body, along an edge, with a face of the other.
  [[nodiscard]] std::optional<Contact> first_edge_with(const ContactFinder& other) const;

  const Body& body_;
  const Locator& locator_;
  double tolerance_;
  ContactIndex index_;
  mutable std::vector<std::optional<Vec3>> inner_points_;  // by face
};

}  // namespace breptopo::detail::query

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/contact.ipp>
#endif
