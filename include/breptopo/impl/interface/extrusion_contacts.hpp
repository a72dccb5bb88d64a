#pragma once

#include <breptopo/detail/extrusions/extrusion_slices.hpp>
#include <breptopo/detail/numeric/parallel.hpp>
#include <breptopo/detail/planar/seen_from.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/geometry/segment_intersection.hpp>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A planar face of an extrusion. The frame's z is its outward normal.
struct ExtrusionFace {
  Frame frame;
  Contour contour;
  bool is_base = false;
};

/// Returns the two bases and the planar lateral faces of an extrusion.
inline std::vector<ExtrusionFace> planar_faces_of(const Extrusion& extrusion) {
  const Frame& frame = extrusion.frame;
  const Frame below{frame.origin, frame.x, -frame.y, -frame.z};
  const Frame above{frame.point(0, 0, extrusion.length), frame.x, frame.y, frame.z};
  std::vector<ExtrusionFace> faces{{below, seen_from(below, frame, extrusion.contour), true},
                                   {above, extrusion.contour, true}};
  for (const ContourSegment& segment : all_segments(extrusion.contour)) {
    if (segment.is_arc()) continue;
    const Vec3 along = frame.direction(segment.tangent(0).x(), segment.tangent(0).y());
    faces.push_back({{extrusion.point(segment.start, 0), along, frame.z, along.cross(frame.z)},
                     rectangle_contour({0, 0}, {segment.length(), extrusion.length})});
  }
  return faces;
}

/// Returns the regions in which two faces lie against each other, in the frame of the first.
inline std::vector<Contour> face_contacts(const ExtrusionFace& a, const ExtrusionFace& b,
                                          double tolerance) {
  // The normals must be opposed. Parallel ones give 1 or -1, so any value between will do.
  constexpr double max_cosine = -0.5;
  if (a.frame.z.dot(b.frame.z) > max_cosine || !are_parallel(a.frame.z, b.frame.z)) return {};
  const Vec2& corner = b.contour.outer.front().start;
  if (std::abs(a.frame.local(b.frame.point(corner.x(), corner.y())).z()) > tolerance) return {};
  const Contour other = seen_from(a.frame, b.frame, b.contour);
  if (!bounding_box(a.contour).intersects(bounding_box(other))) return {};
  Result<std::vector<Contour>> shared = contour_intersection(a.contour, other, {tolerance});
  return shared ? *std::move(shared) : std::vector<Contour>();
}

/// Returns the arcs of `a` along which its cylinders lie against those of a parallel `b`.
inline std::vector<ContourSegment> arc_contacts(const Extrusion& a, const Extrusion& b,
                                                double tolerance) {
  std::vector<ContourSegment> shared;
  const std::vector<ContourSegment> others = all_segments(seen_from(a.frame, b.frame, b.contour));
  for (const ContourSegment& arc : all_segments(a.contour)) {
    for (const ContourSegment& other : others) {
      if (arc.sweep * other.sweep >= 0 || !planar::same_carrier(arc, other, tolerance)) continue;
      for (const ContourSegment& piece : intersect(arc, other, {tolerance}).overlaps)
        shared.push_back(piece);
    }
  }
  return shared;
}

/// Returns whether a face of `support` runs on into a face of `added` at the rim of their contact,
/// so that the solid shows no edge there.
inline bool is_flush(const ExtrusionFace& contact, const Extrusion& added, const Extrusion& support,
                     double tolerance) {
  // A test point lies this many tolerances beyond the rim, well clear of it.
  constexpr double steps_out = 100;
  const double step = steps_out * tolerance;
  // It lies this many times nearer to the plane, so that only a gentle slope counts as solid.
  constexpr double flatness = 20;
  return std::ranges::any_of(all_segments(contact.contour), [&](const ContourSegment& rim) {
    const Vec2 beyond = rim.point(0.5) - step * planar::left_of(rim.tangent(0.5));
    const auto at = [&](double z) { return contact.frame.point(beyond.x(), beyond.y(), z); };
    return !contains(added, at(-step / flatness), {tolerance}) &&
           !contains(support, at(step / flatness), {tolerance});
  });
}

}  // namespace breptopo::detail::construction
