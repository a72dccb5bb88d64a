#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/medial/medial_boundary.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/contour_index.hpp>
#include <breptopo/detail/spatial/box_tree.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace breptopo::detail::planar {

/// The boundary as the Voronoi library needs it: lines on an integer grid that meet only at their
/// ends. Arcs become their tangents, not their chords, so that joints stay smooth and the edges of
/// a fillet all have the right distance from its centre.
struct MedialPolygon {
  struct Edge {
    ContourSegment line;   ///< in grid units
    std::size_t segment;   ///< the segment of the contour that it stands for
    std::size_t previous;  ///< the edge before it in its loop
    std::size_t next;
    bool first;  ///< whether it is the first edge of its segment
  };
  std::vector<Edge> edges;
  std::vector<double> steps;  ///< for each segment, the angle between its tangents
  Vec2 origin = Vec2::Zero();
  double unit = 1;
  Eigen::Matrix2d axes = Eigen::Matrix2d::Identity();

  Vec2 from_grid(const Vec2& p) const { return origin + axes * p * unit; }
  Vec2 to_grid(const Vec2& p) const { return axes.transpose() * (p - origin) / unit; }
};

/// Returns the side of `line` on which `p` lies: 1 for left, -1 for right, or 0. It is exact for
/// coordinates below 2^30.
inline int grid_side(const ContourSegment& line, const Vec2& p) {
  const auto whole = [](double x) { return static_cast<std::int64_t>(x); };
  const std::int64_t a = whole(line.end.x() - line.start.x()) * whole(p.y() - line.start.y());
  const std::int64_t b = whole(line.end.y() - line.start.y()) * whole(p.x() - line.start.x());
  return int{a > b} - int{a < b};
}

/// Returns the corners that stand for segment `s`, without its end.
inline std::vector<Vec2> tangent_corners(const MedialBoundary& boundary, std::size_t s,
                                         double step) {
  const ContourSegment& arc = boundary.segments[s];
  std::vector<Vec2> corners = {arc.start};
  if (!arc.is_arc()) return corners;
  // An arc of a whole number of steps must not get one more through rounding.
  constexpr double rounding = 1e-3;
  const int count = std::max(2, static_cast<int>(std::ceil(std::abs(arc.sweep) / step - rounding)));
  const double stretch = 1 / std::cos(arc.sweep / count / 2);
  for (int i = 0; i < count; ++i)
    corners.emplace_back(arc.center + stretch * (arc.point((i + 0.5) / count) - arc.center));
  // At a cusp the two tangents would coincide, so start with a chord there.
  const auto cusp = [&](std::size_t at) { return std::abs(boundary.turn(at)) == half_turn; };
  if (cusp(s)) corners[1] = arc.point(0.5 / count);
  if (cusp(boundary.next[s])) corners.back() = arc.point(1 - 0.5 / count);
  return corners;
}

/// Rebuilds the polygon's edges from its steps, and rounds them to the grid.
inline void lay_edges(const MedialBoundary& boundary, MedialPolygon& polygon) {
  std::vector<MedialPolygon::Edge>& edges = polygon.edges;
  edges.clear();
  std::size_t loop_start = 0;
  for (std::size_t s = 0; s < boundary.segments.size(); ++s) {
    if (boundary.next[s] == none) continue;
    bool first = true;
    for (const Vec2& corner : tangent_corners(boundary, s, polygon.steps[s])) {
      const Vec2 scaled = polygon.to_grid(corner);
      const Vec2 p(std::round(scaled.x()), std::round(scaled.y()));
      if (edges.size() > loop_start && edges.back().line.start == p) edges.pop_back();
      edges.push_back({ContourSegment::line(p, p), s, edges.size() - 1, edges.size() + 1, first});
      first = false;
    }
    if (boundary.next[s] > s) continue;
    if (edges.back().line.start == edges[loop_start].line.start) edges.pop_back();
    if (edges.size() == loop_start) continue;
    edges[loop_start].previous = edges.size() - 1;
    edges.back().next = loop_start;
    loop_start = edges.size();
  }
  for (MedialPolygon::Edge& edge : edges) edge.line.end = edges[edge.next].line.start;
}

/// Returns whether two edges meet, other than as neighbours at their common corner.
inline bool edges_collide(const MedialPolygon& polygon, std::size_t i, std::size_t j) {
  const ContourSegment& a = polygon.edges[i].line;
  const ContourSegment& b = polygon.edges[j].line;
  if (polygon.edges[i].next == j)
    return grid_side(a, b.end) == 0 && a.tangent(0).dot(b.tangent(0)) < 0;
  if (polygon.edges[j].next == i) return false;  // seen from j
  return a.box().intersects(b.box()) && grid_side(a, b.start) * grid_side(a, b.end) <= 0 &&
         grid_side(b, a.start) * grid_side(b, a.end) <= 0;
}

/// Marks the arcs whose error is not small beside the gap to another part of the boundary, and
/// returns whether any edges collide.
inline bool find_coarse_arcs(const MedialBoundary& boundary, const MedialPolygon& polygon,
                             std::vector<bool>& coarse) {
  std::vector<Box2> boxes;
  boxes.reserve(polygon.edges.size());
  for (const MedialPolygon::Edge& edge : polygon.edges) boxes.push_back(edge.line.box());
  const BoxTree<2> tree(boxes);
  bool collision = false;
  for (std::size_t i = 0; i < boxes.size(); ++i) {
    const std::size_t s = polygon.edges[i].segment;
    const ContourSegment& line = polygon.edges[i].line;
    // Sixteen times the gap between the arc and a corner of its tangents.
    const double step = std::min(polygon.steps[s], std::abs(boundary.segments[s].sweep) / 2);
    const double margin =
        step > 0 ? 2 * boundary.segments[s].radius() * step * step / polygon.unit : 0;
    for (const std::size_t j : tree.meeting(boxes[i], margin)) {
      if (j == i) continue;
      const bool collides = edges_collide(polygon, i, j);
      collision = collision || collides;
      const std::size_t other = polygon.edges[j].segment;
      const bool apart = other != s && other != boundary.next[s] && other != boundary.previous[s];
      const ContourSegment& facing = polygon.edges[j].line;
      const bool close =
          step > 0 && apart && line.tangent(0).dot(facing.tangent(0)) < 0 &&
          std::min(facing.distance(line.start), line.distance(facing.start)) < margin;
      if (step > 0 && (collides || close)) coarse[s] = true;
    }
  }
  return collision;
}

/// Returns the polygon of a boundary, on a grid that is turned by an angle. Fails if loops touch.
inline Result<MedialPolygon> medial_polygon(const MedialBoundary& boundary, double grid_angle) {
  // Each round halves the steps of coarse arcs. Edges that still collide are taken to touch.
  constexpr int refinements = 6;
  MedialPolygon polygon;
  // Arcs start with a tangent every five degrees.
  constexpr double steps_per_half_turn = 36;
  polygon.steps.assign(boundary.segments.size(), half_turn / steps_per_half_turn);
  polygon.axes = Eigen::Rotation2Dd(grid_angle).toRotationMatrix();
  polygon.origin = boundary.box.center();
  // The coordinates must fit 32 bits, and their products 64.
  constexpr double grid_size = 0x1p30;
  polygon.unit = boundary.box.sizes().maxCoeff() / grid_size;
  for (int round = 0;; ++round) {
    lay_edges(boundary, polygon);
    std::vector<bool> coarse(boundary.segments.size());
    const bool collision = find_coarse_arcs(boundary, polygon, coarse);
    if (round == refinements || std::find(coarse.begin(), coarse.end(), true) == coarse.end()) {
      if (!collision) return polygon;
      return Error{ErrorCode::unsupported,
                   "the medial axis needs a contour whose loops do not touch"};
    }
    for (std::size_t s = 0; s < coarse.size(); ++s)
      if (coarse[s])
        polygon.steps[s] = std::min(polygon.steps[s], std::abs(boundary.segments[s].sweep) / 2) / 2;
  }
}

}  // namespace breptopo::detail::planar
