#pragma once

#include <breptopo/core/detail/sparse_array.hpp>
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

struct Stop {
  double t = 0;
  VertexId vertex;
};

/// An edge as it will be exported: one piece from each stop to the next.
struct Course {
  Curve curve;  ///< null for a degenerate edge
  Interval interval;
  double tolerance = default_tolerance;
  /// Rising, with both ends. A ring has none until it is first cut, and then starts there.
  std::vector<Stop> stops = {};
  VertexId pole = {};  ///< the one vertex of a degenerate edge
  bool ring = false;

  [[nodiscard]] std::size_t piece_count() const { return stops.size() - 1; }
  [[nodiscard]] Interval piece(std::size_t index) const {
    return {stops[index].t, stops[index + 1].t};
  }
  /// The first stop that is not before `t`, rounding aside.
  [[nodiscard]] std::size_t stop_from(double t) const {
    return std::ranges::lower_bound(stops, t - rounding(), {}, &Stop::t) - stops.begin();
  }
  [[nodiscard]] double rounding() const { return 1e-10 * interval.length(); }
  /// Whether a ring no longer starts where its native edge does.
  [[nodiscard]] bool is_turned() const { return ring && stops.front().t != interval.low; }
  /// Brings a native parameter among the stops, and says whether it is on the piece from `start`.
  bool place(double& t, double start) const {
    if (ring && t < stops.front().t) t += interval.length();
    return stops[std::clamp<std::size_t>(stop_from(t), 1, piece_count()) - 1].t == start;
  }
};

/// Closed with no vertex, unlike an endless line.
inline bool needs_vertex(const Body& body, EdgeId edge) {
  if (!body.is_ring(edge) || !body.curve(edge) || !std::isfinite(body.interval(edge).length()))
    return false;
  const Vec3 start = point_on(body, edge, 0);
  return (point_on(body, edge, 1) - start).norm() <=
         2 * (body.tolerance(edge) + Tolerances().linear) + 1e-14 * start.norm();
}

/// The vertices and edges of a body, with those that the export adds. Their ids follow the body's.
class Skeleton {
 public:
  explicit Skeleton(const Body& body) : body_(body), edge_count_(body.edges().size()) {}
  Skeleton(const Skeleton&) = delete;
  Skeleton& operator=(const Skeleton&) = delete;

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

  /// Null for an edge that is exported as it is.
  [[nodiscard]] const Course* find(EdgeId edge) const { return courses_[edge]; }

  Course& course(EdgeId edge) {
    if (Course* known = courses_[edge]) return *known;
    Course made{body_.curve(edge), body_.interval(edge), body_.tolerance(edge)};
    if (body_.is_degenerate(edge)) made.pole = body_.start(edge);
    made.ring = body_.is_ring(edge);
    if (!made.ring)
      made.stops = {{made.interval.low, body_.start(edge)}, {made.interval.high, body_.end(edge)}};
    return set(edge, std::move(made));
  }

  Course& set(EdgeId edge, Course made) {
    courses_.set(edge, &storage_.emplace_back(std::move(made)));
    Course& stored = storage_.back();
    // Only a periodic curve lets a ring start anywhere.
    if (stored.ring && stored.curve && !breptopo::detail::geo::range_of(stored.curve).periodic)
      cut(edge, stored.interval.low);
    return stored;
  }

  EdgeId add_edge(Course made) {
    const EdgeId edge(edge_count_++);
    set(edge, std::move(made));
    return edge;
  }

  VertexId add_vertex(const Vec3& place, double reach = default_tolerance) {
    points_.push_back(place);
    raised_.set(vertices().back(), reach);
    return vertices().back();
  }

  /// The stop at a parameter, which is made if there is none.
  Stop cut(EdgeId edge, double t) {
    Course& along = course(edge);
    const double lap = along.interval.length();
    const auto vertex = [&] {
      return along.pole ? along.pole : add_vertex(point_at(along.curve, t), along.tolerance);
    };
    if (along.stops.empty()) {
      if (std::abs(breptopo::detail::shortest_offset(t - along.interval.low, lap)) <=
          along.rounding())
        t = along.interval.low;
      along.stops.assign(2, {t, vertex()});
      along.stops.back().t = along.interval.high + (t - along.interval.low);
      return along.stops.front();
    }
    if (along.ring && t < along.stops.front().t - along.rounding()) t += lap;
    const auto next = along.stops.begin() + std::min(along.stop_from(t), along.piece_count());
    if (next->t <= t + along.rounding() || next == along.stops.begin()) return *next;
    return *along.stops.insert(next, {t, vertex()});
  }

  /// Widens a vertex until it holds `place`, and is no tighter than `least`.
  void reach(VertexId vertex, const Vec3& place, double least) {
    const double gap = (point(vertex) - place).norm();
    const double needed = std::max(least, gap > tolerance(vertex) ? 1.001 * gap : 0);
    if (needed > tolerance(vertex)) raised_.set(vertex, needed);
  }

 private:
  const Body& body_;
  std::size_t edge_count_;
  std::vector<Vec3> points_;
  breptopo::detail::SparseArray<VertexId, double> raised_;
  breptopo::detail::SparseArray<EdgeId, Course*> courses_;
  std::deque<Course> storage_;
};

}  // namespace breptopo::occt::detail::seams
