#pragma once

#include <breptopo/concepts/detail/boundary_rules.hpp>
#include <breptopo/concepts/geometry.hpp>

#include <cmath>
#include <optional>

namespace breptopo::detail {

/// Checks that a view's answers about geometry agree with each other. The limits on angles are
/// wide: they catch a wrong sign or a wrong entity, not a rough fit.
template <GeometryView View>
class GeometryRules {
 public:
  GeometryRules(const View& view, double gap, const Tolerances& tolerances, BrokenRules& rules)
      : view_(view),
        gap_(gap),
        tolerances_(tolerances),
        rules_(rules),
        points_(view.vertices().size()),
        has_surface_(view.faces().size()) {}

  void run() {
    for (const FinId fin : view_.fins()) {
      if (view_.is_degenerate(view_.edge(fin))) continue;
      require_sound_sample(fin);
      require_ends(fin);
      require_agreement_across_edge(fin);
      require_agreement_along_loop(fin);
    }
    for (const FaceId face : view_.faces()) {
      if (!has_surface_[face]) continue;
      rules_.require(view_.same_surface(face, face, tolerances_),
                     "a face must lie on its own surface", face);
      require_face_on_left(face);
    }
  }

 private:
  static constexpr double inside = 0.47;      // off the middle, where splines often have a knot
  static constexpr double share_step = 0.01;  // short, so that a chord follows the tangent
  static constexpr double max_length_error = 1e-4;  // allows for single precision
  static constexpr double max_across_cosine = 0.7;  // about 45 degrees: nearer across than along
  static constexpr double corner_cosine = 0.5;      // 60 degrees, which no rough fit explains

  static bool is_unit_or_zero(const Vec3& vector) {
    return vector.isZero(0) || std::abs(vector.norm() - 1) < max_length_error;
  }
  [[nodiscard]] FinSample sample_at_end(FinId fin, bool head) const {
    return view_.sample(fin, head == (view_.orientation(fin) == Orientation::forward) ? 1 : 0);
  }

  /// Checks one sample of a fin: its vectors, and the direction of its tangent.
  void require_sound_sample(FinId fin) {
    const FinSample at = view_.sample(fin, inside);
    const EdgeId edge = view_.edge(fin);
    rules_.require(at.point.allFinite() && std::isfinite(at.curvature), "a sample must be finite",
                   fin);
    rules_.require(is_unit_or_zero(at.tangent) && is_unit_or_zero(at.normal),
                   "a tangent or normal must be a unit vector, or zero", fin);
    if (at.tangent.isZero()) return;
    const Vec3 step = view_.sample(fin, inside + share_step).point - at.point;
    rules_.require(step.dot(at.tangent) >= step.norm() / 2,
                   "a tangent must point the way of a rising share", fin);
    rules_.require(std::abs(at.normal.dot(at.tangent)) < max_across_cosine,
                   "a normal must stand across its edges", fin);
    rules_.require(view_.same_curve(edge, edge, tolerances_), "an edge must lie on its own curve",
                   edge);
    if (!at.normal.isZero()) has_surface_[view_.face(fin)] = true;
  }

  /// Checks that all fins give the same point for a vertex.
  void require_ends(FinId fin) {
    const EdgeId edge = view_.edge(fin);
    for (const double share : {0.0, 1.0}) {
      const VertexId vertex = share == 0 ? view_.start(edge) : view_.end(edge);
      if (!vertex) continue;
      const Vec3 point = view_.sample(fin, share).point;
      if (!points_[vertex]) points_[vertex] = point;
      rules_.require((point - *points_[vertex]).norm() <= gap_,
                     "shares 0 and 1 must be at start(edge) and end(edge), for every fin", vertex);
    }
  }

  /// Checks that two fins of an edge give one point, and that `same_surface` is false at a crease.
  void require_agreement_across_edge(FinId fin) {
    const FinId other = view_.radial(fin);
    const FinSample a = view_.sample(fin, inside);
    const FinSample b = view_.sample(other, inside);
    rules_.require((a.point - b.point).norm() <= gap_,
                   "the fins of an edge must give one point for one share", view_.edge(fin));
    if (a.normal.isZero() || b.normal.isZero() || a.normal.dot(b.normal) > corner_cosine) return;
    if (view_.face(fin) == view_.face(other)) return;  // a seam may be a crease
    rules_.require(!view_.same_surface(view_.face(fin), view_.face(other), tolerances_),
                   "faces on one surface must have one normal where they meet", view_.edge(fin));
  }

  /// Checks that `same_curve` is false at a corner of a loop.
  void require_agreement_along_loop(FinId fin) {
    const FinId next = view_.next(fin);
    if (view_.edge(next) == view_.edge(fin) || view_.is_degenerate(view_.edge(next))) return;
    const Vec3 a = sample_at_end(fin, true).tangent;
    const Vec3 b = sample_at_end(next, false).tangent;
    if (a.isZero() || b.isZero() || std::abs(a.dot(b)) > corner_cosine) return;
    rules_.require(!view_.same_curve(view_.edge(fin), view_.edge(next), tolerances_),
                   "edges on one curve must have one tangent where they meet", view_.edge(fin));
  }

  /// Checks that the loops of a face enclose a positive area. It skips a face that is not flat
  /// along its boundary.
  void require_face_on_left(FaceId face) {
    constexpr int steps = 16;              // enough for the sign of the area within a whole circle
    constexpr double flat_cosine = 0.999;  // about 2.5 degrees: the projection keeps its sign
    constexpr double max_chord_error = 0.1;  // chords can turn the sign of a thin face's area
    std::optional<FinSample> first;
    double area = 0;
    double swept = 0;
    for (const FinId fin : view_.fins(face)) {
      if (!is_bounding(view_.orientation(fin)) || view_.is_degenerate(view_.edge(fin))) continue;
      const double sign = view_.orientation(fin) == Orientation::forward ? 1 : -1;
      FinSample from = view_.sample(fin, 0);
      if (!first) first = from;
      for (int i = 1; i <= steps; ++i) {
        const FinSample to = view_.sample(fin, static_cast<double>(i) / steps);
        if (to.normal.dot(first->normal) < flat_cosine) return;
        const double term =
            (from.point - first->point).cross(to.point - first->point).dot(first->normal);
        area += sign * term;
        swept += std::abs(term);
        from = to;
      }
    }
    rules_.require(area >= -max_chord_error * swept - gap_ * gap_,
                   "seen from its normal, a face must lie on the left of its loops", face);
  }

  const View& view_;
  double gap_;
  Tolerances tolerances_;
  BrokenRules& rules_;
  IdArray<VertexId, std::optional<Vec3>> points_;
  IdArray<FaceId, bool> has_surface_;
};

}  // namespace breptopo::detail
