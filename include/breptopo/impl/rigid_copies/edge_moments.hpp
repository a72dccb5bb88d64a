#pragma once

#include <breptopo/detail/geometry/curve_fit.hpp>
#include <breptopo/detail/numeric/quadrature.hpp>
#include <breptopo/detail/numeric/roots.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/model/body.hpp>

#include <cstddef>
#include <vector>

namespace breptopo::detail::copies {

/// Holds integrals over an edge's length, which do not depend on how it is parameterised.
struct EdgeMoments {
  double length = 0;
  Vec3 centroid = Vec3::Zero();
  Vec3 spanned = Vec3::Zero();  ///< twice the vector area between the edge and its chord
};

/// Returns the moments of an edge. An edge without a curve counts as straight.
inline EdgeMoments edge_moments(const Body& body, EdgeId edge) {
  const Curve& curve = body.curve(edge);
  const Vec3 origin = point_on(body, edge, 0);
  if (!curve || curve.get_if<Line>() != nullptr) {
    const Vec3 chord = point_on(body, edge, 1) - origin;
    return {chord.norm(), origin + chord / 2};
  }
  const auto density = [&](double t) {
    const CurveJet jet = jet_at(curve, t);
    const Vec3 offset = jet.point - origin;
    Integrals term;
    term << jet.d1.norm(), jet.d1.norm() * offset, offset.cross(jet.d1), 0;
    return term;
  };
  const auto estimate = [&](Interval cell) { return kronrod_estimate(cell, density); };
  Integrals sum = Integrals::Zero();
  const std::vector<double> cuts = sample_parameters(curve, body.interval(edge));
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    int halvings = most_halvings;
    sum += integrate_adaptively({cuts[i - 1], cuts[i]}, 0, halvings, estimate);
  }
  if (!(sum[0] > 0)) return {0, origin};
  return {sum[0], origin + sum.segment<3>(1) / sum[0], sum.segment<3>(4)};
}

/// Returns the points of a closed edge at which the distance from `centre` has a local maximum. A
/// circle round `centre` has none.
inline std::vector<Vec3> peaks_of(const Body& body, EdgeId edge, const Vec3& centre) {
  const Curve& curve = body.curve(edge);
  constexpr double min_slope = 1e-10;  // a cosine above the rounding on a circle
  constexpr int halvings = 48;         // nearly all the bits of a parameter
  const auto rises = [&](double t) {
    const CurveJet jet = jet_at(curve, t);
    const Vec3 offset = jet.point - centre;
    return offset.dot(jet.d1) > min_slope * offset.norm() * jet.d1.norm();
  };
  const std::vector<double> cuts =
      geo::subdivided(sample_parameters(curve, body.interval(edge)), 2);
  std::vector<Vec3> peaks;
  if (rises(cuts.back()) && !rises(cuts.front())) peaks.push_back(point_at(curve, cuts.front()));
  for (std::size_t i = 1; i < cuts.size(); ++i) {
    if (rises(cuts[i - 1]) && !rises(cuts[i]))
      peaks.push_back(point_at(curve, bisect(cuts[i - 1], cuts[i], halvings, rises)));
  }
  return peaks;
}

}  // namespace breptopo::detail::copies
