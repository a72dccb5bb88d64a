#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/planar/contour_noding.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

BREPTOPO_INLINE Noder::Noder(const std::vector<ContourLoop>& loops, std::size_t second_operand,
                             double tolerance)
    : tolerance_(tolerance) {
  std::vector<std::size_t> firsts;
  for (std::size_t i = 0; i < loops.size(); ++i) {
    firsts.push_back(segments_.size());
    add_loop(loops[i], i < second_operand ? 0 : 1);
  }
  const BoxTree<2> tree = segment_tree(segments_);
  const std::vector<std::size_t> vertex_of = snap(starts_and_crossings(tree));
  for (const std::size_t first : firsts) result_.loop_vertex.push_back(vertex_of[first]);

  std::vector<std::vector<Stop>> stops(segments_.size());
  for (std::size_t v = 0; v < result_.vertices.size(); ++v) {
    const Vec2& p = result_.vertices[v];
    for (const std::size_t s : tree.meeting(Box2(p), tolerance))
      if (v != vertex_of[s] && v != vertex_of[next_[s]] && segments_[s].distance(p) <= tolerance)
        stops[s].emplace_back(segments_[s].parameter(p), v);
  }
  for (std::size_t s = 0; s < segments_.size(); ++s) {
    sort_ascending(stops[s]);
    stops[s].emplace_back(1.0, vertex_of[next_[s]]);
    std::size_t from = vertex_of[s];
    for (const Stop& stop : stops[s]) add_piece(s, std::exchange(from, stop.second), stop.second);
  }
}

BREPTOPO_INLINE void Noder::add_loop(const ContourLoop& loop, std::size_t operand) {
  const std::size_t first = segments_.size();
  for (const ContourSegment& segment : welded(loop)) {
    // This angle is well below a half turn, and cuts a full circle into three parts.
    constexpr double max_sweep = 2.2;
    const int parts = 1 + static_cast<int>(std::abs(segment.sweep) / max_sweep);
    for (int i = 0; i < parts; ++i) {
      segments_.push_back(segment.part(1.0 * i / parts, (i + 1.0) / parts));
      next_.push_back(segments_.size());
      operand_.push_back(operand);
    }
  }
  next_.back() = first;
}

BREPTOPO_INLINE std::vector<Vec2> Noder::starts_and_crossings(const BoxTree<2>& tree) const {
  std::vector<Vec2> points(segments_.size());
  std::ranges::transform(segments_, points.begin(), &ContourSegment::start);
  for (std::size_t a = 0; a < segments_.size(); ++a)
    for (const std::size_t b : tree.meeting(segments_[a].box(), tolerance_))
      if (a < b)
        for (const Vec2& p : crossings(segments_[a], segments_[b], tolerance_)) points.push_back(p);
  return points;
}

BREPTOPO_INLINE std::vector<std::size_t> Noder::snap(const std::vector<Vec2>& points) {
  const BoxTree<2> tree(std::vector<Box2>(points.begin(), points.end()));
  std::vector<std::size_t> vertex_of(points.size(), none);
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (vertex_of[i] != none) continue;
    for (const std::size_t j : tree.meeting(Box2(points[i]), tolerance_))
      if (vertex_of[j] == none && distance(points[i], points[j]) <= tolerance_)
        vertex_of[j] = result_.vertices.size();
    result_.vertices.push_back(points[i]);
  }
  return vertex_of;
}

BREPTOPO_INLINE void Noder::add_piece(std::size_t segment, std::size_t from, std::size_t to) {
  if (from == to) return;
  ContourSegment curve = segments_[segment];
  curve.start = result_.vertices[from];
  curve.end = result_.vertices[to];
  if (curve.is_arc())
    curve.sweep = angle_between(curve.start - curve.center, curve.end - curve.center);

  std::vector<std::size_t>& parallel = between_[std::minmax(from, to)];
  // Snapping may have moved each of two equal pieces by one tolerance.
  constexpr double snap_factor = 2;
  auto same = std::ranges::find_if(parallel, [&](std::size_t e) {
    return distance(result_.edges[e].curve.point(0.5), curve.point(0.5)) <=
           snap_factor * tolerance_;
  });
  if (same == parallel.end()) {
    same = parallel.insert(same, result_.edges.size());
    result_.edges.push_back({curve, {from, to}});
  }
  Noding::Edge& edge = result_.edges[*same];
  edge.step[operand_[segment]] += edge.ends[0] == from ? 1 : -1;
  ++edge.uses;
}

}  // namespace breptopo::detail::planar
