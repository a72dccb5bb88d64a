#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/extrusions/extrusion_spans.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/features/interface.hpp>
#include <breptopo/impl/idealize/model_parts.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// One connected piece of the interface of two parts, of which the first is a primitive.
struct PartContact {
  std::size_t first = 0;
  std::size_t second = 0;
  Vec3 point = Vec3::Zero();
  Vec3 normal = Vec3::Zero();         ///< the normal at `point`, or zero for an overlap
  std::vector<Vec3> corners = {};     ///< points that show how far it reaches
  std::optional<Patch> surface = {};  ///< the surface along which two primitives touch
  FaceId face = {};                   ///< the face along which a remainder touches
  bool faced = false;                 ///< whether its surface is to be a link in the model
  bool linked = false;                ///< whether any link makes its joint

  [[nodiscard]] bool is_overlap() const { return normal.isZero(); }
  [[nodiscard]] Box box() const {
    Box all(point);
    for (const Vec3& corner : corners) all.extend(corner);
    return all;
  }
};

/// Returns the contact of two parts that touch along a surface.
inline PartContact contact_along(std::size_t first, std::size_t second, Patch surface) {
  const Vec2 inside = interior_point(surface.region.front());
  PartContact contact{first, second, surface.point(inside), surface.normal(inside)};
  for (const ContourSegment& segment : surface.boundary()) {
    contact.corners.push_back(surface.point(segment.start));
    // The straight side of a cylinder may be only a seam.
    if (surface.is_flat() || segment.start.x() != segment.end.x())
      contact.corners.push_back(surface.point(segment.point(0.5)));
  }
  contact.surface = std::move(surface);
  return contact;
}

/// Returns the contact of two parts that overlap. Its extent is the common part of their boxes, in
/// the frame where that is smaller.
inline PartContact overlap_contact(const ModelParts& parts, std::size_t first, std::size_t second) {
  const auto box_in = [](const Frame& frame, const Extrusion& shape) {
    return extrusion_box_in(frame, shape, bounding_box(shape.contour));
  };
  const Extrusion& a = parts.all[first].shape();
  const Extrusion& b = parts.all[second].shape();
  const auto common_in = [&](const Frame& frame) {
    return box_in(frame, a).intersection(box_in(frame, b));
  };
  const Frame& frame =
      common_in(a.frame).volume() <= common_in(b.frame).volume() ? a.frame : b.frame;
  const Box common = common_in(frame);
  const auto at = [&](const Vec3& shares) {
    const Vec3 p = common.min() + shares.cwiseProduct(common.sizes());
    return frame.point(p.x(), p.y(), p.z());
  };
  PartContact contact{first, second, at(Vec3::Constant(0.5))};
  for (int i = 0; i < 8; ++i) contact.corners.push_back(at(Vec3(i & 1, (i >> 1) & 1, i >> 2)));
  // A grid is searched for a point in both, from the middle of the box out to its sides.
  constexpr std::array shares{0.5, 0.25, 0.75, 0.003, 0.997};
  for (std::size_t i = 0; i < shares.size() * shares.size() * shares.size(); ++i) {
    const Vec3 probe = at({shares[i % 5], shares[i / 5 % 5], shares[i / 25]});
    if (!contains(a, probe, parts.asked) || !contains(b, probe, parts.asked)) continue;
    contact.point = probe;
    break;
  }
  return contact;
}

/// Appends the contacts of two primitives.
inline void add_contacts(const ModelParts& parts, std::size_t first, std::size_t second,
                         std::vector<PartContact>& contacts) {
  const Extrusion& shape = parts.all[first].shape();
  const Interface shared = find_interface(shape, parts.all[second].shape(), {parts.tolerance});
  for (const PlanarContact& plane : shared.planes)
    contacts.push_back(contact_along(first, second, {plane.frame, {plane.region}}));
  for (const CylindricalContact& round : shared.cylinders)
    contacts.push_back(
        contact_along(first, second, wall_patch(shape.frame, {round.arc}, round.heights)));
  if (shared.volume > 0) contacts.push_back(overlap_contact(parts, first, second));
}

/// Appends a contact for each face of a remainder that lies on a primitive.
inline void add_remainder_contacts(const ModelParts& parts, std::size_t index,
                                   std::vector<PartContact>& contacts) {
  const Body& body = *parts.all[index].body;
  for (const FaceId face : body.faces()) {
    const FaceDomain& domain = parts.all[index].locator->domain(face);
    const Vec2 inside = domain.interior_parameters();
    const Vec3 point = domain.point_at(inside);
    for (const std::size_t other : parts.nearby(Box(point))) {
      if (!parts.all[other].id || !parts.all[other].holds(point, 2 * parts.tolerance)) continue;
      PartContact contact{other, index, point, domain.normal_at(inside), extent_of(body, face)};
      contact.face = face;
      contacts.push_back(std::move(contact));
    }
  }
}

/// Returns the contacts of all the parts. Fails only when cancelled.
inline Result<std::vector<PartContact>> contacts_of(const ModelParts& parts,
                                                    const Progress& progress) {
  std::vector<PartContact> contacts;
  for (std::size_t i = 0; i < parts.all.size(); ++i) {
    if (!proceed(progress, "finding interfaces", 1.0 * i / parts.all.size())) return cancelled();
    if (!parts.all[i].id) {
      add_remainder_contacts(parts, i, contacts);
      continue;
    }
    for (const std::size_t other : parts.nearby(parts.all[i].box))
      if (other < i) add_contacts(parts, other, i, contacts);
  }
  return contacts;
}

/// Returns whether one wall runs on into another across a contact, with no step and no kink.
inline bool continues(const Patch& a, const Patch& b, const PartContact& contact) {
  const Vec3 normal = a.normal_near(contact.point);
  const double step = a.point(a.place(contact.point), a.offset).dot(normal) -
                      b.point(b.place(contact.point), b.offset).dot(normal);
  // A step of this share of the thickness is an error of the model, not a design.
  constexpr double max_step = 1e-3;
  return !contact.is_overlap() && std::abs(normal.dot(contact.normal)) < kink_angle &&
         are_parallel(normal, b.normal_near(contact.point), kink_angle) &&
         std::abs(a.thickness - b.thickness) + std::abs(step) < max_step * a.thickness;
}

/// Classes as sheets the bends, tabs and low ribs that are not slender alone, but belong to a
/// sheet.
inline void spread_sheets(ModelParts& parts, const std::vector<PartContact>& contacts,
                          double threshold) {
  std::vector<std::vector<const PartContact*>> touching(parts.all.size());
  for (const PartContact& contact : contacts)
    for (const std::size_t index : {contact.first, contact.second})
      touching[index].push_back(&contact);
  std::vector<std::size_t> pending;
  for (std::size_t i = 0; i < parts.all.size(); ++i)
    if (parts.all[i].is_sheet()) pending.push_back(i);
  // A part that is thicker than this many times its wall is a boss, and stays a volume.
  constexpr double max_thickening = 1.5;
  for (std::size_t next = 0; next < pending.size(); ++next) {
    const std::size_t index = pending[next];
    const ModelPart& sheet = parts.all[index];
    for (const PartContact* contact : touching[index]) {
      const std::size_t other = contact->first == index ? contact->second : contact->first;
      ModelPart& part = parts.all[other];
      if (!part.id || part.is_sheet()) continue;
      const Patch& host = sheet.patch_near(contact->point);
      if (continues(host, part.patch_near(contact->point), *contact)) {
        part.reason = "it continues the wall of " + sheet.name();
      } else if (reaches(part.form.sheet.slenderness, threshold) &&
                 reaches(max_thickening * host.thickness, part.form.sheet.thickness)) {
        part.reason = "it is a wall on " + sheet.name();
      } else {
        continue;
      }
      part.form.class_as_sheet();
      pending.push_back(other);
    }
  }
}

}  // namespace breptopo::detail::idealizing
