#pragma once

// Fits an edge to a face after one of them was given other geometry.

#include <breptopo/core/history.hpp>
#include <breptopo/core/tolerances.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/impl/merge/deviation.hpp>
#include <breptopo/model/builder.hpp>

#include <algorithm>
#include <cmath>

namespace breptopo::detail::merging {

/// Returns the trace of an old edge, stretched over the new edge that took its curve. The result is
/// empty if the trace does not hold there.
inline Trace stretched_trace(const Trace& trace, Interval piece, const Body& draft, FinId fin) {
  const EdgeId edge = draft.edge(fin);
  const Surface& surface = draft.surface(draft.face(fin));
  if (!trace.uv || !surface || surface.get_if<Plane>() != nullptr) return {};
  const Interval whole = draft.interval(edge);
  const double middle = piece.at(0.5);
  const double shift = geo::range_of(draft.curve(edge)).nearest(middle, whole.at(0.5)) - middle;
  const auto at = [&](double t) {
    return trace.interval.at((t - shift - piece.low) / piece.length());
  };
  Trace stretched{trace.uv, {at(whole.low), at(whole.high)}};
  const Interval limits = geo::range_of(trace.uv).limits();
  constexpr double relative_rounding = 1e-12;  // of the two changes of parameter
  const double rounding = relative_rounding * stretched.interval.length();
  const bool holds = stretched.interval.low >= limits.low - rounding &&
                     stretched.interval.high <= limits.high + rounding &&
                     sampling_margin * gap_of(stretched, surface, draft.curve(edge), whole) <=
                         draft.tolerance(edge);
  return holds ? stretched : Trace();
}

/// Raises tolerances in a builder to the gaps that it measures, and no further.
class Refitter {
 public:
  Refitter(Builder& builder, History& history, const Tolerances& tolerances)
      : builder_(builder),
        draft_(builder.draft()),
        history_(history),
        linear_tolerance_(tolerances.linear) {}

  /// Makes the vertices of an edge reach its curve.
  void fit_ends(EdgeId edge) {
    reach(draft_.start(edge), point_on(draft_, edge, 0), edge);
    reach(draft_.end(edge), point_on(draft_, edge, 1), edge);
  }

  /// Makes the edge of a fin, and its vertices, reach the face.
  void fit(FinId fin) {
    const EdgeId edge = draft_.edge(fin);
    const Surface& surface = draft_.surface(draft_.face(fin));
    if (!surface || !draft_.curve(edge)) return;
    const Deviation deviation = deviation_of(draft_.curve(edge), draft_.interval(edge), surface,
                                             draft_.tolerance(edge) + linear_tolerance_);
    raise(edge, sampling_margin * deviation.gap);
    reach(draft_.start(edge), deviation.feet[0], edge);
    reach(draft_.end(edge), deviation.feet[1], edge);
  }

  /// Makes an isolated vertex reach its face.
  void fit(VertexId vertex, FaceId face) {
    raise(vertex, sampling_margin * distance_to(draft_.surface(face), draft_.point(vertex)));
  }

 private:
  /// Makes a vertex of an edge reach a point. Its tolerance is at least that of the edge.
  void reach(VertexId vertex, const Vec3& point, EdgeId edge) {
    if (!vertex) return;
    // A share of the gap that is added, so that rounding cannot fail a later check.
    constexpr double spare = 1e-6;
    const double gap = (draft_.point(vertex) - point).norm();
    raise(vertex, std::max(gap * (1 + spare), draft_.tolerance(edge)));
  }

  template <Identifier I>
  void raise(I id, double tolerance) {
    if (!(tolerance > draft_.tolerance(id))) return;
    builder_.set_tolerance(id, tolerance);
    history_.of<I>().mark_modified(id);
  }

  Builder& builder_;
  const Body& draft_;
  History& history_;
  double linear_tolerance_;
};

}  // namespace breptopo::detail::merging
