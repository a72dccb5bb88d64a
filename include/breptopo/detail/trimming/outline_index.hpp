#pragma once

#include <breptopo/detail/spatial/box_tree.hpp>
#include <breptopo/detail/trimming/unroll.hpp>

#include <cstddef>
#include <vector>

namespace breptopo::detail::trimming {

/// Returns the number of the period that holds `value`, where the copies of `uv` divide an axis
/// into periods. An open axis has just two.
double period_holding(const Chart& chart, int axis, double value, const Vec2& uv);

/// The links of a loop between two of its samples.
struct LinkRun {
  std::size_t loop = 0;
  std::size_t first = 0;
  std::size_t last = 0;
};

/// Finds the few links of a long boundary that decide whether a point is within it.
class LinkIndex {
 public:
  explicit LinkIndex(const std::vector<UnrolledLoop>& loops);

  /// Returns the runs that matter for a point. The others neither pass `uv` on the way to infinity,
  /// nor curve close to its `point`.
  [[nodiscard]] std::vector<LinkRun> runs_for(const Chart& chart, const Vec2& uv,
                                              const Vec3& point) const;

 private:
  std::vector<LinkRun> runs_;
  BoxTree<3> uv_boxes_;     ///< for each run, the parameters at which it counts
  BoxTree<3> space_boxes_;  ///< for each run, the space that its curved links may reach
};

/// The search trees that keep queries quick on a face with very many edges.
struct OutlineIndex {
  LinkIndex links;
  BoxTree<3> boundary;
  double boundary_tolerance = 0;  ///< the widest
};

}  // namespace breptopo::detail::trimming

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/trimming/outline_index.ipp>
#endif
