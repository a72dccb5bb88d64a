#pragma once

// The geometry of contact: where two sets of points meet, whatever the topology says.

#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/model/body.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <optional>
#include <vector>

namespace breptopo::detail::query {

/// The points of a face, an edge or a vertex. It refers to the locator that it was made with.
struct PointSet {
  Entity entity;
  Box box = {};
  double tolerance = 0;                ///< for an edge of faces, the widest of theirs
  const FaceDomain* domain = nullptr;  ///< of a face
  BoundedCurve piece = {};             ///< of an edge

  /// Returns the point of the set that is nearest to `point`.
  [[nodiscard]] Vec3 closest(const Vec3& point) const;
};

/// Returns the points of a face, a vertex, or an edge that has a curve.
PointSet point_set(const Body& body, const Locator& locator, Entity entity);

/// Returns the parameters at which a piece crosses or touches a surface. Where the piece lies in
/// the surface, it returns some samples.
std::vector<double> meeting_parameters(const BoundedCurve& piece, const Surface& surface,
                                       double tolerance);

/// Returns the parameters at which a piece meets another piece. Where they overlap, it returns some
/// samples.
std::vector<double> meeting_parameters(const BoundedCurve& piece, const BoundedCurve& other,
                                       double tolerance);

/// Returns a point of `a` within `gap` of `b`, if projecting to and fro leads there from `start`.
std::optional<Vec3> common_point_from(const Vec3& start, const PointSet& a, const PointSet& b,
                                      double gap);

/// Returns a point of `a` that is within `margin` and both tolerances of `b`. It divides the space
/// that both boxes hold into cells, and starts a descent in each cell that both sets enter.
std::optional<Vec3> common_point(const PointSet& a, const PointSet& b, double margin);

}  // namespace breptopo::detail::query

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/point_set.ipp>
#endif
