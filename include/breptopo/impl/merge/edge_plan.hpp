#pragma once

#include <breptopo/impl/merge/curve_run.hpp>
#include <breptopo/impl/merge/vertex_plan.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::merging {

using ChainId = Id<struct ChainTag>;

/// One edge that replaces a chain of old edges.
struct JoinedEdge {
  Curve curve;
  Interval interval;
  VertexId start;  ///< null for a ring, as is `end`
  VertexId end;
  std::vector<EdgeUse> pieces;  ///< from start to end
};

/// Holds the chains of edges that become one edge each.
struct EdgePlan {
  /// The chain that an old edge belongs to, which is null if the edge stays.
  struct Place {
    ChainId chain;
    bool backward = false;  ///< the piece runs against its chain
  };
  IdArray<ChainId, JoinedEdge> joined;
  SparseArray<EdgeId, Place> places;
  /// The vertices that vanish inside joined edges.
  SparseArray<VertexId, std::uint8_t> passed;
};

/// Grows chains of edges on one curve, through vertices that nothing else uses.
class EdgePlanner {
 public:
  EdgePlanner(const Body& body, const Constraints& constraints, const FacePlan& faces,
              const VertexPlan& vertices, const MergeOptions& options)
      : body_(body),
        constraints_(constraints),
        faces_(faces),
        vertices_(vertices),
        options_(options) {}

  EdgePlan run() && {
    if (!options_.join_edges) return {};
    taken_.resize(body_.edges().size());
    for (const EdgeId edge : body_.edges()) {
      if (taken_[edge] == 0 && may_join(edge)) grow_chain(edge);
    }
    return std::move(plan_);
  }

 private:
  [[nodiscard]] bool may_join(EdgeId edge) const {
    return !faces_.hides(edge) && body_.curve(edge) && body_.start(edge) && body_.end(edge) &&
           !body_.is_seam(edge) && !constraints_.fixed_edges.contains(edge) &&
           body_.interval(edge).length() > 0;
  }
  [[nodiscard]] VertexId head(EdgeUse use) const {
    return use.orientation == Orientation::forward ? body_.end(use.edge) : body_.start(use.edge);
  }
  [[nodiscard]] VertexId tail(EdgeUse use) const { return head(turned(use)); }
  static EdgeUse turned(EdgeUse use) { return {use.edge, opposite(use.orientation)}; }

  [[nodiscard]] CurveRun run_of(EdgeUse use) const {
    const Interval interval = body_.interval(use.edge);
    const CurveRun run{body_.curve(use.edge), interval.low, interval.high};
    return use.orientation == Orientation::forward ? run : run.reversed();
  }

  /// Returns the one edge that could continue `use` beyond its head. A closed edge continues
  /// itself.
  [[nodiscard]] std::optional<EdgeUse> continuation(EdgeUse use) const {
    const VertexId vertex = head(use);
    if (vertices_.roles[vertex] != VertexRole::joint) return std::nullopt;
    std::array<EdgeId, 2> ends;
    std::size_t count = 0;
    for (const EdgeId edge : body_.edges(vertex)) {
      if (faces_.hides(edge)) continue;
      if (count == 2) return std::nullopt;
      ends[count++] = edge;
    }
    const EdgeId edge = ends[ends[0] == use.edge ? 1 : 0];
    if (!edge || !may_join(edge) ||
        constraints_.edge_holders[edge] != constraints_.edge_holders[use.edge]) {
      return std::nullopt;
    }
    const EdgeUse next = edge == use.edge              ? use
                         : body_.start(edge) == vertex ? EdgeUse{edge}
                                                       : EdgeUse{edge, Orientation::reversed};
    return loops_run_through(use, next) ? std::optional(next) : std::nullopt;
  }

  /// Returns whether every loop that comes to the joint along one edge leaves it along the other.
  [[nodiscard]] bool loops_run_through(EdgeUse first, EdgeUse second) const {
    int unmatched = 0;
    for (const auto& [in, out] : {std::pair(first, second), {turned(second), turned(first)}}) {
      for (const FinId fin : body_.fins(in.edge)) {
        if (!is_bounding(body_.orientation(fin))) return false;
        if (body_.orientation(fin) != in.orientation) {
          --unmatched;
          continue;
        }
        const FinId next = faces_.next(body_, fin);
        if (EdgeUse{body_.edge(next), body_.orientation(next)} != out) return false;
        ++unmatched;
      }
    }
    return unmatched == 0;
  }

  /// Adds edges to the head of the chain for as long as the curve goes on.
  void extend(CurveRun& run) {
    for (auto next = continuation(chain_.back()); next && taken_[next->edge] == 0;
         next = continuation(*next)) {
      // Each of the two ends may miss the vertex by the tolerances.
      const double slack = 2 * body_.tolerance(tail(*next)) + 2 * options_.tolerances.linear;
      std::optional<CurveRun> both = join_runs(run, run_of(*next), slack, options_.tolerances);
      if (!both) return;
      run = *std::move(both);
      taken_[next->edge] = 1;
      chain_.push_back(*next);
    }
  }

  void turn_chain(CurveRun& run) {
    std::swap(run.from, run.to);
    std::ranges::reverse(chain_);
    for (EdgeUse& use : chain_) use = turned(use);
  }

  /// Grows a chain both ways from an edge, and stores it if it changes anything.
  void grow_chain(EdgeId seed) {
    taken_[seed] = 1;
    chain_.assign(1, {seed});
    CurveRun run = run_of({seed});
    extend(run);
    turn_chain(run);
    extend(run);
    if (run.sign() < 0) turn_chain(run);
    const bool ring = closes_into_ring(run);
    if (chain_.size() > 1 || ring) store(run, ring);
  }

  /// Returns whether the chain becomes a ring, which has no vertex. A closed edge keeps its vertex
  /// unless that has just lost an edge, so that a file's own closed edges are no reason to rebuild
  /// a body.
  [[nodiscard]] bool closes_into_ring(const CurveRun& run) const {
    const VertexId vertex = head(chain_.back());
    if (vertex != tail(chain_.front())) return false;
    if (chain_.size() == 1 && body_.edges(vertex).size() == 2) return false;
    const bool closed = goes_round(run) || (run.point(0) - run.point(1)).norm() <=
                                               body_.tolerance(chain_.front().edge);
    return closed && continuation(chain_.back()) && meet_smoothly(run, run, options_.tolerances);
  }

  /// Returns whether the chain is closed and covers the period of its curve.
  [[nodiscard]] bool goes_round(const CurveRun& run) const {
    // A closed chain covers nearly all of the period or nearly none, so this share is not critical.
    constexpr double min_share = 0.75;
    const geo::Range range = geo::range_of(run.curve);
    return range.periodic && head(chain_.back()) == tail(chain_.front()) &&
           run.interval().length() > min_share * range.size();
  }

  /// Adds the chain to the plan. On a periodic curve, its interval starts in the first period.
  void store(const CurveRun& run, bool ring) {
    JoinedEdge edge{run.curve, run.interval(), {}, {}, chain_};
    if (const geo::Range range = geo::range_of(run.curve); range.periodic) {
      const double length = goes_round(run) ? range.size() : run.interval().length();
      // A ring may start anywhere, and rounding must not push an edge into the next period.
      constexpr double rounding = 1e-12;  // as a share of the period
      const double start = range.nearest(edge.interval.low, range.interval.low);
      const bool at_origin = (ring && goes_round(run)) ||
                             std::abs(start - range.interval.low) <= rounding * range.size();
      edge.interval.low = at_origin ? range.interval.low : range.wrap(edge.interval.low);
      edge.interval.high = edge.interval.low + std::min(length, range.size());
    }
    if (!ring) {
      edge.start = tail(chain_.front());
      edge.end = head(chain_.back());
    }
    const ChainId chain = plan_.joined.push_back(std::move(edge));
    for (const EdgeUse use : chain_) {
      plan_.places.set(use.edge, {chain, use.orientation == Orientation::reversed});
      if (ring || use != chain_.back()) plan_.passed.set(head(use), 1);
    }
  }

  const Body& body_;
  const Constraints& constraints_;
  const FacePlan& faces_;
  const VertexPlan& vertices_;
  const MergeOptions& options_;
  EdgePlan plan_;
  IdArray<EdgeId, std::uint8_t> taken_;
  std::vector<EdgeUse> chain_;
};

}  // namespace breptopo::detail::merging
