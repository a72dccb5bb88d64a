#pragma once

// The shadow of a face is where it stands in the way of an extrusion. Where lines and arcs cannot
// draw one exactly it is drawn too large, so whatever avoids it is valid.

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/impl/decompose/cylinder_shadow.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// Returns the projection of a whole planar face.
inline Contour plane_shadow(const AxialView& view, FaceId face) {
  const Body& body = view.solid.body;
  const SampledFace& plane = view.solid.faces[face];
  Contour shadow;
  for (const LoopId loop : body.loops(face)) {
    EnclosingLoop outline((plane.normal.dot(view.frame.z) > 0) != plane.turned, view.tolerance);
    for (const FinId fin : body.fins(loop)) {
      if (!is_bounding(body.orientation(fin))) continue;
      SampledEdge sampled = view.edges[body.edge(fin)];
      if (body.orientation(fin) == Orientation::reversed) std::ranges::reverse(sampled.points);
      const std::optional<Vec2> pivot =
          sampled.straight ? std::nullopt : view.pivot(body.edge(fin));
      for (std::size_t i = 1; i < sampled.points.size(); ++i) {
        const EdgePoint& from = sampled.points[i - 1];
        const EdgePoint& to = sampled.points[i];
        const Vec3 via = point_at(sampled.curve, (from.t + to.t) / 2);
        outline.add({view.flat(from.point), view.flat(via), view.flat(to.point)}, pivot);
      }
    }
    shadow.holes.push_back(std::move(outline).close());  // a Boolean needs no outer loop
  }
  return shadow;
}

/// Returns the strip in which a sloping plane passes through a slab, as far as its face reaches.
inline Contour plane_strip(const AxialView& view, FaceId face, Interval slab) {
  const SampledFace& plane = view.solid.faces[face];
  const Vec3 middle = view.frame.local(plane.middle);
  const Vec2 lean(plane.normal.dot(view.frame.x), plane.normal.dot(view.frame.y));
  const Vec2 along = 2 * view.boxes[face].diagonal().norm() * planar::left_of(lean).normalized();
  const auto at = [&](double level) {
    const double run = (middle.z() - level) * plane.normal.dot(view.frame.z) / lean.norm();
    return Vec2(middle.head<2>() +
                std::clamp(run, -along.norm(), along.norm()) * lean.normalized());
  };
  return polygon_contour(
      {at(slab.low) - along, at(slab.low) + along, at(slab.high) + along, at(slab.high) - along});
}

/// Returns a sector of a ring, or of a disc if the inner radius is 0.
inline Contour sector_contour(const Vec2& centre, Interval radii, Interval angles) {
  const auto arc = [&](double radius) {
    return ContourSegment::arc(centre, centre + radius * planar::unit_at(angles.low),
                               angles.length());
  };
  const ContourSegment outer = arc(radii.high);
  const ContourSegment inner = arc(radii.low).reversed();
  Contour sector{{outer, ContourSegment::line(outer.end, inner.start)}};
  if (radii.low > 0) sector.outer.push_back(inner);
  sector.outer.push_back(ContourSegment::line(inner.end, outer.start));
  return sector;
}

/// Returns the shadow of a sphere, or of a cone or torus round the direction of view, as a sector
/// of a ring. Other faces get nothing.
inline std::optional<Contour> round_shadow(const AxialView& view, FaceId id, Interval slab) {
  const SampledFace& face = view.solid.faces[id];
  const auto* cone = face.form.get_if<Cone>();
  const auto* torus = face.form.get_if<Torus>();
  const auto* sphere = face.form.get_if<Sphere>();
  Frame axis = view.frame;
  if (cone != nullptr && are_parallel(cone->frame.z, axis.z)) {
    axis.origin = cone->frame.origin;
  } else if (torus != nullptr && are_parallel(torus->frame.z, axis.z)) {
    axis.origin = torus->frame.origin;
  } else if (sphere != nullptr) {
    axis.origin = sphere->frame.origin;
  } else {
    return std::nullopt;
  }
  const double first = axis.local(face.middle).head<2>().norm();
  Interval radii{first, first};
  std::vector<double> angles;
  const auto reach = [&](double radius) {
    radii = {std::min(radii.low, radius), std::max(radii.high, radius)};
  };
  const auto add = [&](const Vec3& point) {
    const Vec2 flat = axis.local(point).head<2>();
    reach(flat.norm());
    if (flat.norm() > view.tolerance) angles.push_back(planar::angle_of(flat));
  };
  add(face.middle);
  for (const FacePoint& inner : face.inner_points) add(inner.point);
  for (const FinId fin : view.solid.body.fins(id)) {
    SampledEdge sampled = view.edges[view.solid.body.edge(fin)];
    sampled.split_at_turns(axis);
    sampled.split(
        [&](const EdgePoint& p) {
          return p.tangent.dot(axis.z.cross(p.point - axis.origin).cross(axis.z).normalized());
        },
        SampledEdge::turn_noise);
    for (const EdgePoint& p : sampled.points) add(p.point);
  }
  const auto meets_axis = [&] {
    return !view.solid.locator.domain(id).intersect({axis.origin, axis.z}, view.tolerance).empty();
  };
  // A hole with a radius of fewer tolerances is closed, since it would give a needle.
  constexpr double min_hole = 100;
  if (radii.low <= min_hole * view.tolerance || meets_axis()) radii.low = 0;

  const Interval heights = view.heights(id);
  const double equator = view.height(axis.origin);
  if (cone != nullptr) {
    const auto radius_at = [&](double level) {
      return std::abs(cone->radius +
                      (level - equator) * cone->frame.z.dot(axis.z) * std::tan(cone->half_angle));
    };
    const double low = radius_at(std::max(slab.low, heights.low));
    const double high = radius_at(std::min(slab.high, heights.high));
    radii = {std::min(low, high) > min_hole * view.tolerance ? std::min(low, high) : 0,
             std::max(low, high)};
  } else if (heights.low < equator - view.tolerance && heights.high > equator + view.tolerance) {
    const double ring = torus != nullptr ? torus->major_radius : 0;
    const double tube = torus != nullptr ? torus->minor_radius : sphere->radius;
    if (radii.high > ring + view.tolerance) reach(ring + tube);
    if (radii.low < ring - view.tolerance) reach(std::max(0.0, ring - tube));
  }

  const Vec2 centre = view.flat(axis.origin);
  sort_ascending(angles);
  std::optional<Interval> span;
  // No step along an edge is wider, in radians. A wider gap in the points is a gap in the face.
  constexpr double max_step = 0.7;
  double widest = max_step;
  for (std::size_t i = 0; i < angles.size(); ++i) {
    const double last = i > 0 ? angles[i - 1] + full_turn : angles.back();
    const double gap = full_turn - (last - angles[i]);
    if (gap > widest) span = Interval{angles[i], last};
    widest = std::max(widest, gap);
  }
  if (span) return sector_contour(centre, radii, *span);
  Contour ring = circle_contour(centre, radii.high);
  if (radii.low > 0) ring.holes.push_back(reversed(circle_contour(centre, radii.low).outer));
  return ring;
}

/// The shadows of the faces in one view.
class Shadows {
 public:
  explicit Shadows(const AxialView& view) : view_(view) {}

  /// Adds the shadows within `slab` of the faces that are near `box`, and reach above `from`.
  void add(Interval slab, double from, const Box2& box, std::vector<Contour>& out) {
    const double tolerance = view_.tolerance;
    if (slab != slab_) clipped_.clear();
    slab_ = slab;
    for (const FaceId face : view_.solid.boundary) {
      const Interval heights = view_.heights(face);
      const FaceRole role = view_.roles[face];
      const bool past_start = heights.high > slab.low + 2 * tolerance;
      if (role == FaceRole::lateral || !past_start || heights.high < from - 2 * tolerance ||
          heights.low >= slab.high - 2 * tolerance || !box.intersects(view_.flat_box(face)))
        continue;
      const bool whole = role != FaceRole::obstacle || (heights.low >= slab.low - tolerance &&
                                                        heights.high <= slab.high + tolerance);
      const auto [known, is_new] = (whole ? whole_ : clipped_).try_emplace(face);
      if (is_new) known->second = shadow(face, slab, whole);
      out.insert(out.end(), known->second.begin(), known->second.end());
    }
  }

 private:
  /// Returns the shadow of a face in a slab, or its box if that cannot be drawn. `whole` says that
  /// the slab does not cut the face.
  [[nodiscard]] std::vector<Contour> shadow(FaceId face, Interval slab, bool whole) const {
    const Tolerances& tolerances = view_.solid.tolerances;
    std::optional<std::vector<Contour>> parts;
    if (view_.solid.faces[face].plane() != nullptr) {
      parts = {plane_shadow(view_, face)};
      if (!whole) {
        auto clipped = contour_intersection(*parts, plane_strip(view_, face, slab), tolerances);
        if (clipped) return *std::move(clipped);
      }
    } else if (view_.solid.faces[face].cylinder() != nullptr) {
      parts = CylinderShadow(view_, face, slab).strips();
    } else if (const std::optional<Contour> sector = round_shadow(view_, face, slab)) {
      parts = {*sector};
    }
    if (parts) {
      if (auto joined = contour_union(*parts, {}, tolerances)) return *std::move(joined);
    }
    return {rectangle_contour(view_.flat_box(face).min(), view_.flat_box(face).max())};
  }

  const AxialView& view_;
  Interval slab_;
  std::map<FaceId, std::vector<Contour>> whole_;
  std::map<FaceId, std::vector<Contour>> clipped_;
};

}  // namespace breptopo::detail::construction
