#pragma once

#include <breptopo/detail/geometry/cone_apex.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/contact.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/query/joints.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <optional>
#include <set>
#include <utility>
#include <vector>

namespace breptopo::detail::query {

inline std::optional<Contact> contact_at(const std::optional<Vec3>& point, Entity a, Entity b) {
  if (!point) return std::nullopt;
  return Contact{a, b, *point};
}

inline std::optional<Contact> swapped(std::optional<Contact> contact) {
  if (contact) std::swap(contact->first, contact->second);
  return contact;
}

inline bool is_planar(const Body& body, FaceId face) {
  return body.surface(face).get_if<Plane>() != nullptr;
}

inline bool lacks_curve(const Body& body, Entity entity) {
  const auto edge = entity.as<EdgeId>();
  return edge && !body.curve(edge);
}

/// Returns whether straight lines between its edges cover a curved face. This holds on a cylinder,
/// on a swept surface, and on a cone if the face stays further than `gap` from the apex.
inline bool is_ruled_between_edges(const Surface& surface, const Box& face_box, double gap) {
  if (const auto* cone = surface.get_if<Cone>()) {
    const Vec3 apex = geo::apex_of(*cone);
    return face_box.exteriorDistance(apex) > gap;
  }
  return surface.get_if<Cylinder>() != nullptr || surface.get_if<SweptSurface>() != nullptr;
}

/// Returns whether a face stays further than `gap` from a whole surface, where that is quick to
/// prove. This spares the search by cells for the commonest thin walls.
inline bool is_clear_of(const Body& body, const PointSet& set, const Surface& surface, double gap) {
  const auto face = set.entity.as<FaceId>();
  const auto* own = body.surface(face).get_if<Cylinder>();
  if (const auto* other = surface.get_if<Cylinder>(); own != nullptr && other != nullptr) {
    // Compare the two circles near the face, and allow for the drift of one axis along it.
    const Vec3 along = own->frame.z.dot(set.box.center() - own->frame.origin) * own->frame.z;
    const double apart =
        radial_offset({other->frame.origin, other->frame.z}, own->frame.origin + along).norm();
    const double drift =
        own->frame.z.cross(other->frame.z).norm() * (set.box.diagonal().norm() + own->radius);
    return std::max(apart - own->radius - other->radius,
                    std::abs(own->radius - other->radius) - apart) > gap + drift;
  }
  // A ruled face is closest to a plane at one of its edges.
  const auto* plane = surface.get_if<Plane>();
  const bool is_ruled = is_ruled_between_edges(body.surface(face), set.box, gap);
  if (plane == nullptr || !is_ruled || body.fins(face).size() > spatial::linear_search_limit)
    return false;
  double side = 0;
  for (const FinId fin : body.fins(face)) {
    const EdgeId edge = body.edge(fin);
    const BoundedCurve piece{body.curve(edge), body.interval(edge)};
    if (!piece.curve) return false;
    const auto height = [&](double t) {
      return plane->frame.z.dot(point_at(piece.curve, t) - plane->frame.origin);
    };
    if (side == 0) side = std::copysign(1.0, height(piece.interval.low));
    const double least = least_along(piece, [&](double t) { return side * height(t); });
    if (least <= gap + body.tolerance(edge)) return false;
  }
  return side != 0;
}

/// Returns where an edge meets a face on `surface` that it is not joined to. With `is_wire`, no
/// search between faces follows this one.
inline std::optional<Vec3> edge_meets_face(const PointSet& edge, bool is_wire, const PointSet& face,
                                           const Surface& surface, double tolerance) {
  constexpr double narrow_miss = 100;  // in gaps; a slanted edge can still touch the boundary
  const double gap = tolerance + edge.tolerance + face.tolerance;
  const std::vector<double> meetings = meeting_parameters(edge.piece, surface, gap);
  // An edge that lies in the surface can cross the face between two samples.
  bool is_doubtful = is_wire || meetings.size() > 2;
  for (const double t : meetings) {
    const Vec3 point = point_at(edge.piece.curve, t);
    if (face.domain->classify(point, narrow_miss * gap) == PointLocation::outside) continue;
    if (face.domain->classify(point, gap) != PointLocation::outside) return point;
    is_doubtful = true;
  }
  return is_doubtful ? common_point(edge, face, tolerance) : std::nullopt;
}

BREPTOPO_INLINE ContactFinder::ContactFinder(const Body& body, const Locator& locator,
                                             double tolerance, const ContactHints& hints)
    : body_(body),
      locator_(locator),
      tolerance_(tolerance),
      index_(body, locator, tolerance, hints),
      inner_points_(body.faces().size()) {}

BREPTOPO_INLINE std::optional<Contact> ContactFinder::between(Entity a, Entity b) const {
  return between(a, *this, b);
}

BREPTOPO_INLINE std::optional<Contact> ContactFinder::between(Entity a, const ContactFinder& other,
                                                              Entity b) const {
  if (a.kind() < b.kind()) return swapped(other.between(b, *this, a));
  // From here on, the dimension of `a` is not above that of `b`.
  const bool is_one_body = &other == this;
  if (lacks_curve(body_, a) || lacks_curve(other.body_, b)) return std::nullopt;
  if (is_one_body && is_part_of(body_, a, b)) return std::nullopt;
  const auto face = a.as<FaceId>();
  std::optional<Vec3> point;
  if (!is_one_body || !are_joined(body_, a, b)) {
    point = meet_unjoined(points_of(a), other, other.points_of(b));
  } else {
    point = face ? overlap(face, b.as<FaceId>()) : meet_joined(a.as<EdgeId>(), b);
  }
  if (!point && face) point = meet_boundary(face, other, b.as<FaceId>());
  if (!point && face) point = other.meet_boundary(b.as<FaceId>(), *this, face);
  return contact_at(point, a, b);
}

BREPTOPO_INLINE std::optional<Contact> ContactFinder::first() const {
  for (const EdgeId edge : body_.edges()) {
    if (!body_.curve(edge)) continue;
    for (const Entity other : index_.candidates(edge)) {
      if (!other.as<FaceId>() && !body_.is_wire(edge)) continue;  // `other` finds the edge's face
      if (auto contact = between(edge, other)) return contact;
    }
  }
  // Faces and acorns remain, and each pair of them is tested once.
  for (const Entity element : elements_of(body_)) {
    if (element.as<EdgeId>()) continue;
    const auto face = element.as<FaceId>();
    for (const Entity other : index_.candidates(element)) {
      if (face ? other <= element || !other.as<FaceId>() : other >= element) continue;
      auto contact = face ? between_interiors(face, other.as<FaceId>()) : between(element, other);
      if (contact) return contact;
    }
  }
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<Contact> ContactFinder::first_at(
    const std::set<FaceId>& faces) const {
  Box box;
  for (const FaceId face : faces) {
    box.extend(spatial::widened(locator_.domain(face).box(), tolerance_ + body_.tolerance(face)));
  }
  for (const EdgeId edge : body_.edges()) {
    if (!body_.curve(edge)) continue;
    bool is_own = false;
    for (const FinId fin : body_.fins(edge)) is_own = is_own || faces.contains(body_.face(fin));
    if (!is_own) {
      const PointSet set = points_of(edge);
      if (!box.intersects(spatial::widened(set.box, set.tolerance))) continue;
    }
    for (const Entity other : index_.candidates(edge)) {
      const auto face = other.as<FaceId>();
      if (!face || !(is_own || faces.contains(face))) continue;
      if (auto contact = between(edge, face)) return contact;
    }
  }
  for (const FaceId face : faces) {
    for (const Entity other : index_.candidates(face)) {
      if (other.as<VertexId>()) {
        if (auto contact = between(other, face)) return contact;
      }
      const auto second = other.as<FaceId>();
      if (!second || (second <= face && faces.contains(second))) continue;
      if (auto contact = between_interiors(face, second)) return contact;
    }
  }
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<Contact> ContactFinder::first_with(const ContactFinder& other) const {
  bool comes_close = false;
  for (const Entity a : elements_of(body_)) {
    for (const Entity b : other.index_.candidates(index_, a)) {
      comes_close = true;
      // The edges of faces follow below, where the index pairs them with few faces each.
      auto contact = a.as<FaceId>() && b.as<FaceId>()
                         ? contact_at(meet_unjoined(points_of(a), other, other.points_of(b)), a, b)
                         : between(a, other, b);
      if (contact) return contact;
    }
  }
  if (!comes_close) return std::nullopt;
  if (auto contact = first_edge_with(other)) return contact;
  return swapped(other.first_edge_with(*this));
}

BREPTOPO_INLINE PointSet ContactFinder::points_of(Entity entity) const {
  return point_set(body_, locator_, entity);
}

BREPTOPO_INLINE Vec3 ContactFinder::inner_point(FaceId face) const {
  std::optional<Vec3>& point = inner_points_[face.index()];
  const FaceDomain& domain = locator_.domain(face);
  if (!point) point = domain.point_at(domain.interior_parameters());
  return *point;
}

BREPTOPO_INLINE std::optional<Vec3> ContactFinder::meet_unjoined(const PointSet& a,
                                                                 const ContactFinder& other,
                                                                 const PointSet& b) const {
  const auto own = a.entity.as<FaceId>();
  const auto face = b.entity.as<FaceId>();
  if (const auto edge = a.entity.as<EdgeId>(); edge && face)
    return edge_meets_face(a, body_.is_wire(edge), b, other.body_.surface(face), tolerance_);
  if (!own || !face) return common_point(a, b, tolerance_);

  const double gap = tolerance_ + a.tolerance + b.tolerance;
  if (is_clear_of(body_, a, other.body_.surface(face), gap) ||
      is_clear_of(other.body_, b, body_.surface(own), gap)) {
    return std::nullopt;
  }
  // The inner point of a curved face can lead to a bulge that is narrower than a cell.
  std::optional<Vec3> point;
  if (!is_planar(body_, own)) point = common_point_from(inner_point(own), a, b, gap);
  if (!point && !is_planar(other.body_, face))
    point = common_point_from(other.inner_point(face), b, a, gap);
  return point ? point : common_point(a, b, tolerance_);
}

BREPTOPO_INLINE std::optional<Vec3> ContactFinder::meet_joined(EdgeId edge, Entity other) const {
  const BoundedCurve piece{body_.curve(edge), body_.interval(edge)};
  const auto face = other.as<FaceId>();
  const PointSet set = points_of(other);
  // An edge that leaves along a tangent stays within tolerance for a short way.
  const auto grazes_from_joint = [&](double t) {
    constexpr double short_way = 0.1;  // as a share of the edge
    const bool at_start = t < piece.interval.at(short_way);
    if (!at_start && t < piece.interval.at(1 - short_way)) return false;
    const VertexId vertex = at_start ? body_.start(edge) : body_.end(edge);
    if (!vertex || !is_part_of(body_, vertex, other)) return false;
    const Vec3 halfway =
        point_at(piece.curve, (t + (at_start ? piece.interval.low : piece.interval.high)) / 2);
    return (face ? distance_to(body_.surface(face), halfway)
                 : (set.closest(halfway) - halfway).norm()) <= tolerance_;
  };
  for (const double t : face ? meeting_parameters(piece, body_.surface(face), tolerance_)
                             : meeting_parameters(piece, set.piece, tolerance_)) {
    if (is_at_joint(body_, edge, t, other, tolerance_) || grazes_from_joint(t)) continue;
    const Vec3 point = point_at(piece.curve, t);
    if (!face || set.domain->classify(point, tolerance_) != PointLocation::outside) return point;
  }
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<Vec3> ContactFinder::overlap(FaceId a, FaceId b) const {
  for (const auto& [inner, outer] : {std::pair(a, b), std::pair(b, a)}) {
    const Vec3 point = inner_point(inner);
    const FaceDomain& domain = locator_.domain(outer);
    if (domain.box().exteriorDistance(point) <= tolerance_ &&
        domain.classify(point, tolerance_) == PointLocation::inside) {
      return point;
    }
  }
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<Vec3> ContactFinder::meet_boundary(FaceId face,
                                                                 const ContactFinder& other,
                                                                 FaceId target) const {
  for (const FinId fin : body_.fins(face)) {
    if (const auto contact = between(body_.edge(fin), other, target)) return contact->point;
  }
  return std::nullopt;
}

BREPTOPO_INLINE std::optional<Contact> ContactFinder::between_interiors(FaceId a, FaceId b) const {
  if (is_planar(body_, a)) {
    if (!is_planar(body_, b)) return between_interiors(b, a);
    // Two planar faces meet at an edge of one of them, unless they lie on top of each other.
    constexpr double steep = 0.01;  // the sine of an angle at which they clearly do not
    const auto normal = [&](FaceId face) { return body_.surface(face).get_if<Plane>()->frame.z; };
    if (normal(a).cross(normal(b)).norm() > steep) return std::nullopt;
    return contact_at(overlap(a, b), a, b);
  }
  return contact_at(
      are_joined(body_, a, b) ? overlap(a, b) : meet_unjoined(points_of(a), *this, points_of(b)), a,
      b);
}

BREPTOPO_INLINE std::optional<Contact> ContactFinder::first_edge_with(
    const ContactFinder& other) const {
  for (const EdgeId edge : body_.edges()) {
    if (!body_.curve(edge) || body_.is_wire(edge)) continue;
    for (const Entity face : other.index_.candidates(index_, edge)) {
      if (!face.as<FaceId>()) continue;
      if (const auto contact = between(edge, other, face))
        return Contact{body_.face(body_.fin(edge)), face, contact->point};
    }
  }
  return std::nullopt;
}

}  // namespace breptopo::detail::query
