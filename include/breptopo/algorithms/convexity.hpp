#pragma once

#include <breptopo/concepts/geometry.hpp>
#include <breptopo/core/id_array.hpp>

#include <array>
#include <cmath>
#include <cstdint>
#include <string_view>

namespace breptopo {

/// The way in which faces meet at an edge. The material is taken to be behind them.
enum class Convexity : std::uint8_t {
  convex,        ///< an outside corner, as on a box
  concave,       ///< an inside corner, as at the bottom of a pocket
  smooth,        ///< tangent faces, or an edge drawn inside one face
  mixed,         ///< more than one of those three along the edge
  seam,          ///< one face on both sides
  laminar,       ///< one face, on one side
  non_manifold,  ///< more than two faces
  degenerate,    ///< no length
  wire,          ///< no face
  unknown,       ///< a curve or surface is missing
};

/// Returns the name of the enumerator, such as "non_manifold".
constexpr std::string_view to_string(Convexity convexity) {
  constexpr std::array names{"convex",  "concave",      "smooth",     "mixed", "seam",
                             "laminar", "non_manifold", "degenerate", "wire",  "unknown"};
  return names[static_cast<std::size_t>(convexity)];
}

namespace detail {

/// Returns the angle by which the normal turns from the first face to the second. It is positive at
/// a convex edge. `forward` says whether the first face's loop runs in the direction of the edge.
inline double dihedral_turn(const FinSample& first, const FinSample& second, bool forward,
                            double smooth_angle) {
  const double sine = first.normal.cross(second.normal).dot(first.tangent) * (forward ? 1 : -1);
  const double cosine = first.normal.dot(second.normal);
  const double turn = std::atan2(sine, cosine);
  if (cosine > 0 || std::abs(sine) > smooth_angle) return turn;
  // At a cusp the normals cannot tell a sharp blade from a crack, but the curvatures can.
  const double opening = first.curvature + second.curvature;
  return opening == 0 ? turn : std::copysign(turn, opening);
}

/// Returns the convexity between two bounding fins of one edge, from samples along it.
template <GeometryView View>
Convexity sampled_convexity(const View& view, FinId first, FinId second, double smooth_angle) {
  constexpr int sample_count = 12;  // trades time against the shortest change that is seen
  // Keeps the samples off the ends and the middle, where faces often touch at a single point.
  constexpr double sample_offset = 0.47;
  // Flat and sharp lie this factor from `smooth_angle`, so that a blend that is fitted to about
  // that angle does not count as mixed.
  constexpr double margin = 10;
  constexpr int min_flat_run = 2;  // one flat sample may be a single point of tangency
  const bool forward = view.orientation(first) == Orientation::forward;
  const bool opposed = view.orientation(first) == view.orientation(second);
  int convex = 0;
  int concave = 0;
  int flat_run = 0;
  bool flat_stretch = false;
  bool sharp = false;
  for (int i = 0; i < sample_count; ++i) {
    const double share = (i + sample_offset) / sample_count;
    const FinSample a = view.sample(first, share);
    FinSample b = view.sample(second, share);
    if (a.normal.isZero() || b.normal.isZero() || a.tangent.isZero()) return Convexity::unknown;
    if (opposed) {
      b.normal = -b.normal;
      b.curvature = -b.curvature;
    }
    const double turn = dihedral_turn(a, b, forward, smooth_angle);
    convex += turn > smooth_angle ? 1 : 0;
    concave += turn < -smooth_angle ? 1 : 0;
    flat_run = std::abs(turn) < smooth_angle / margin ? flat_run + 1 : 0;
    flat_stretch = flat_stretch || flat_run >= min_flat_run;
    sharp = sharp || std::abs(turn) > margin * smooth_angle;
  }
  if ((convex > 0 && concave > 0) || (flat_stretch && sharp)) return Convexity::mixed;
  if (convex > 0) return Convexity::convex;
  return concave > 0 ? Convexity::concave : Convexity::smooth;
}

}  // namespace detail

/// Returns the convexity of an edge. It uses angles alone, so the answer does not depend on scale.
/// If the two faces have opposite orientations, the face of `view.fin(edge)` says which side is
/// behind.
template <GeometryView View>
Convexity convexity(const View& view, EdgeId edge, const Tolerances& tolerances = {}) {
  if (view.is_degenerate(edge)) return Convexity::degenerate;
  const int wings = wing_count(view, edge);
  if (wings == 0) return Convexity::wire;
  if (wings == 1) return Convexity::laminar;
  if (wings > 2) return Convexity::non_manifold;

  FinId first;
  FinId second;
  for (const FinId fin : RadialFins(view, edge)) {
    if (is_bounding(view.orientation(fin))) (first ? second : first) = fin;
  }
  if (!first) return Convexity::smooth;
  if (view.face(first) == view.face(second)) return Convexity::seam;
  return detail::sampled_convexity(view, first, second, tolerances.smooth_angle);
}

/// Returns the convexity of every edge.
template <GeometryView View>
IdArray<EdgeId, Convexity> convexities(const View& view, const Tolerances& tolerances = {}) {
  IdArray<EdgeId, Convexity> all;
  all.reserve(view.edges().size());
  for (const EdgeId edge : view.edges()) all.push_back(convexity(view, edge, tolerances));
  return all;
}

}  // namespace breptopo
