#pragma once

#include <breptopo/concepts/detail/boundary_rules.hpp>
#include <breptopo/concepts/geometry.hpp>

#include <cmath>
#include <optional>

namespace breptopo::detail {

/// Holds a view's answers against each other. The limits on angles are wide: they are to catch a
/// wrong sign or a wrong entity, not a rough fit.
template <GeometryView View>
class GeometryRules {
 public:
  GeometryRules(const View& view, double gap, Breaches& rules)
      : view_(view),
        gap_(gap),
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
      rules_.require(view_.same_surface(face, face, {}), "a face must lie on its own surface",
                     face);
      require_face_on_left(face);
    }
  }

 private:
  static constexpr double inside = 0.47;  // off the middle, where splines often have a knot

  static bool is_unit_or_zero(const Vec3& vector) {
    return vector.isZero(0) || std::abs(vector.norm() - 1) < 1e-4;
  }
  [[nodiscard]] FinSample sample_at_end(FinId fin, bool head) const {
    return view_.sample(fin, head == (view_.orientation(fin) == Orientation::forward) ? 1 : 0);
  }

  void require_sound_sample(FinId fin) {
    const FinSample at = view_.sample(fin, inside);
    const EdgeId edge = view_.edge(fin);
    rules_.require(at.point.allFinite() && std::isfinite(at.curvature), "a sample must be finite",
                   fin);
    rules_.require(is_unit_or_zero(at.tangent) && is_unit_or_zero(at.normal),
                   "a tangent or normal must be a unit vector, or zero", fin);
    if (at.tangent.isZero()) return;
    const Vec3 step = view_.sample(fin, inside + 0.01).point - at.point;
    rules_.require(step.dot(at.tangent) >= step.norm() / 2,
                   "a tangent must point the way of a rising share", fin);
    rules_.require(std::abs(at.normal.dot(at.tangent)) < 0.7,
                   "a normal must stand across its edges", fin);
    rules_.require(view_.same_curve(edge, edge, {}), "an edge must lie on its own curve", edge);
    if (!at.normal.isZero()) has_surface_[view_.face(fin)] = true;
  }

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

  void require_agreement_across_edge(FinId fin) {
    const FinId other = view_.radial(fin);
    const FinSample a = view_.sample(fin, inside);
    const FinSample b = view_.sample(other, inside);
    rules_.require((a.point - b.point).norm() <= gap_,
                   "the fins of an edge must give one point for one share", view_.edge(fin));
    if (a.normal.isZero() || b.normal.isZero() || a.normal.dot(b.normal) > 0.5) return;
    if (view_.face(fin) == view_.face(other)) return;  // a seam may be a crease
    rules_.require(!view_.same_surface(view_.face(fin), view_.face(other), {}),
                   "faces on one surface must have one normal where they meet", view_.edge(fin));
  }

  void require_agreement_along_loop(FinId fin) {
    const FinId next = view_.next(fin);
    if (view_.edge(next) == view_.edge(fin) || view_.is_degenerate(view_.edge(next))) return;
    const Vec3 a = sample_at_end(fin, true).tangent;
    const Vec3 b = sample_at_end(next, false).tangent;
    if (a.isZero() || b.isZero() || std::abs(a.dot(b)) > 0.5) return;
    rules_.require(!view_.same_curve(view_.edge(fin), view_.edge(next), {}),
                   "edges on one curve must have one tangent where they meet", view_.edge(fin));
  }

  /// Only a face that is flat along its boundary can be judged: its loops must enclose an area.
  void require_face_on_left(FaceId face) {
    constexpr int steps = 16;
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
        if (to.normal.dot(first->normal) < 0.999) return;
        const double term =
            (from.point - first->point).cross(to.point - first->point).dot(first->normal);
        area += sign * term;
        swept += std::abs(term);
        from = to;
      }
    }
    rules_.require(area >= -0.1 * swept - gap_ * gap_,
                   "seen from its normal, a face must lie on the left of its loops", face);
  }

  const View& view_;
  double gap_;
  Breaches& rules_;
  IdArray<VertexId, std::optional<Vec3>> points_;
  IdArray<FaceId, bool> has_surface_;
};

}  // namespace breptopo::detail
