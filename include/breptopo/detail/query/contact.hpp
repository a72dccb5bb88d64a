#pragma once

#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/geometry/face_domain.hpp>
#include <breptopo/model/body.hpp>

#include <optional>
#include <vector>

namespace breptopo::detail::parting {

/// A face, wire-frame edge or acorn, as a set of points.
struct PointSet {
  Entity entity;
  Box box = {};
  double tolerance = 0;
  std::optional<FaceDomain> domain = {};
  Curve curve = {};
  Interval interval = {};

  [[nodiscard]] Vec3 closest(const Vec3& point) const;
  [[nodiscard]] Box padded(double margin) const {
    return {box.min().array() - (tolerance + margin), box.max().array() + (tolerance + margin)};
  }
};

/// The faces in the order of their ids, and then the rest. Fails if any lacks geometry.
Result<std::vector<PointSet>> point_sets(const Body& body);

BoxTree<3> tree_of(const std::vector<PointSet>& sets);

/// Whether two sets come within `margin` and their own tolerances of each other. Cells that one of
/// them misses are ruled out, and a descent starts in each of the rest.
bool touch(const PointSet& a, const PointSet& b, double margin);

}  // namespace breptopo::detail::parting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/contact.ipp>
#endif
