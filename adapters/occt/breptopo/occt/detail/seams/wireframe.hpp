#pragma once

#include <breptopo/core/detail/sparse_array.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <deque>
#include <iterator>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// The distance within which the export takes two points for one, beyond their own tolerances. An
/// export takes no tolerances, because its result should depend on the body alone.
inline constexpr double export_tolerance = Tolerances().linear;

/// A vertex on an edge, at the edge's parameter `t`.
struct SplitPoint {
  double t = 0;
  VertexId vertex;
};

/// An edge as it will be exported: one piece from each split point to the next.
struct SplitEdge {
  Curve curve;  ///< null for a degenerate edge
  Interval interval;
  double tolerance = default_tolerance;
  /// The split points in rising order, with both ends. A ring has none until it is first cut, and
  /// then starts there.
  std::vector<SplitPoint> split_points = {};
  VertexId pole = {};  ///< the one vertex of a degenerate edge
  bool ring = false;

  [[nodiscard]] std::size_t piece_count() const { return split_points.size() - 1; }
  [[nodiscard]] Interval piece(std::size_t index) const {
    return {split_points[index].t, split_points[index + 1].t};
  }
  /// Returns the index of the first split point that is not before `t`, apart from rounding.
  [[nodiscard]] std::size_t split_point_from(double t) const {
    return std::ranges::lower_bound(split_points, t - rounding(), {}, &SplitPoint::t) -
           split_points.begin();
  }
  /// Returns the difference below which two parameters of the edge are one.
  [[nodiscard]] double rounding() const {
    constexpr double rounding_share = 1e-10;  // above the error of a computed crossing
    return rounding_share * interval.length();
  }
  /// Returns whether a ring starts at another place than its native edge.
  [[nodiscard]] bool is_turned() const { return ring && split_points.front().t != interval.low; }
  /// Moves a native parameter into the range of the split points, and returns whether it is on the
  /// piece that begins at `start`.
  bool place(double& t, double start) const {
    if (ring && t < split_points.front().t) t += interval.length();
    return split_points[std::clamp<std::size_t>(split_point_from(t), 1, piece_count()) - 1].t ==
           start;
  }
};

/// Returns whether an edge is closed and has no vertex. An endless line has none either, but needs
/// none.
inline bool needs_vertex(const Body& body, EdgeId edge) {
  if (!body.is_ring(edge) || !body.curve(edge) || !std::isfinite(body.interval(edge).length()))
    return false;
  // The rounding of a point grows with its distance from the origin, by this factor.
  constexpr double coordinate_rounding = 1e-14;
  const Vec3 start = point_on(body, edge, 0);
  return (point_on(body, edge, 1) - start).norm() <=
         2 * (body.tolerance(edge) + export_tolerance) + coordinate_rounding * start.norm();
}

/// Holds the vertices and edges of a body, with those that the export adds. Their ids follow the
/// body's.
class Wireframe {
 public:
  explicit Wireframe(const Body& body) : body_(body), edge_count_(body.edges().size()) {}
  Wireframe(const Wireframe&) = delete;
  Wireframe& operator=(const Wireframe&) = delete;

  [[nodiscard]] const Body& body() const { return body_; }
  [[nodiscard]] IdRange<VertexId> vertices() const {
    return IdRange<VertexId>(body_.vertices().size() + points_.size());
  }
  [[nodiscard]] IdRange<EdgeId> edges() const { return IdRange<EdgeId>(edge_count_); }

  [[nodiscard]] const Vec3& point(VertexId vertex) const {
    if (body_.vertices().contains(vertex)) return body_.point(vertex);
    return points_[vertex.index() - body_.vertices().size()];
  }
  [[nodiscard]] double tolerance(VertexId vertex) const {
    return std::max(raised_[vertex],
                    body_.vertices().contains(vertex) ? body_.tolerance(vertex) : 0);
  }

  /// Returns how an edge is split, or null if it is exported as it is.
  [[nodiscard]] const SplitEdge* find(EdgeId edge) const { return split_edges_[edge]; }

  /// Returns how an edge is split. The first call makes the record, from the native edge.
  SplitEdge& split_edge(EdgeId edge) {
    if (SplitEdge* known = split_edges_[edge]) return *known;
    SplitEdge made{body_.curve(edge), body_.interval(edge), body_.tolerance(edge)};
    if (body_.is_degenerate(edge)) made.pole = body_.start(edge);
    made.ring = body_.is_ring(edge);
    if (!made.ring)
      made.split_points = {{made.interval.low, body_.start(edge)},
                           {made.interval.high, body_.end(edge)}};
    return set(edge, std::move(made));
  }

  SplitEdge& set(EdgeId edge, SplitEdge made) {
    split_edges_.set(edge, &storage_.emplace_back(std::move(made)));
    SplitEdge& stored = storage_.back();
    // Only a periodic curve lets a ring start anywhere.
    if (stored.ring && stored.curve && !breptopo::detail::geo::range_of(stored.curve).periodic)
      cut(edge, stored.interval.low);
    return stored;
  }

  EdgeId add_edge(SplitEdge made) {
    const EdgeId edge(edge_count_++);
    set(edge, std::move(made));
    return edge;
  }

  VertexId add_vertex(const Vec3& place, double reach = default_tolerance) {
    points_.push_back(place);
    raised_.set(vertices().back(), reach);
    return vertices().back();
  }

  /// Returns the split point of an edge at a parameter, and makes it if there is none.
  SplitPoint cut(EdgeId edge, double t) {
    SplitEdge& along = split_edge(edge);
    const double lap = along.interval.length();
    const auto vertex = [&] {
      return along.pole ? along.pole : add_vertex(point_at(along.curve, t), along.tolerance);
    };
    if (along.split_points.empty()) {
      if (std::abs(breptopo::detail::shortest_offset(t - along.interval.low, lap)) <=
          along.rounding())
        t = along.interval.low;
      along.split_points.assign(2, {t, vertex()});
      along.split_points.back().t = along.interval.high + (t - along.interval.low);
      return along.split_points.front();
    }
    if (along.ring && t < along.split_points.front().t - along.rounding()) t += lap;
    const auto next =
        along.split_points.begin() + std::min(along.split_point_from(t), along.piece_count());
    if (next->t <= t + along.rounding() || next == along.split_points.begin()) return *next;
    return *along.split_points.insert(next, {t, vertex()});
  }

  /// Widens a vertex until it holds `place`, and is no tighter than `least`.
  void widen_vertex(VertexId vertex, const Vec3& place, double least) {
    // The margin keeps the place inside when Open CASCADE computes it with other rounding.
    constexpr double margin = 1.001;
    const double gap = (point(vertex) - place).norm();
    const double needed = std::max(least, gap > tolerance(vertex) ? margin * gap : 0);
    if (needed > tolerance(vertex)) raised_.set(vertex, needed);
  }

 private:
  const Body& body_;
  std::size_t edge_count_;
  std::vector<Vec3> points_;
  breptopo::detail::SparseArray<VertexId, double> raised_;
  breptopo::detail::SparseArray<EdgeId, SplitEdge*> split_edges_;
  std::deque<SplitEdge> storage_;
};

}  // namespace breptopo::occt::detail::seams
