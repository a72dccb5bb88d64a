#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/geometry/periodic_form.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/domain.hpp>

#include <cmath>
#include <cstddef>
#include <utility>

namespace breptopo::detail::geo {

inline bool is_clamped(const SplineBasis& basis) {
  return basis.knots.front() == basis.knots[basis.degree] &&
         basis.knots.back() == basis.knots[basis.pole_count()];
}

/// Makes a clamped basis periodic. Its outermost knots shape nothing, so they may continue the
/// period.
inline void make_periodic(SplineBasis& basis) {
  const double period = range_of(basis).interval.length();
  basis.knots.front() = basis.knots[basis.pole_count() - 1] - period;
  basis.knots.back() = basis.knots[basis.degree + 1] + period;
  basis.periodic = true;
}

/// Makes the last pole of a row repeat its first. Fails if their weights differ.
template <class Spline>
bool weld(Spline& spline, std::size_t first, std::size_t last) {
  spline.poles[last] = spline.poles[first];
  if (spline.weights.empty()) return true;
  const double weight = spline.weights[first];
  // A relative change this small does not change the shape measurably.
  constexpr double weight_rounding = 1e-9;
  return std::abs(std::exchange(spline.weights[last], weight) - weight) <= weight_rounding * weight;
}

BREPTOPO_INLINE Curve periodic_form(const Curve& curve) {
  const auto* spline = curve.get_if<SplineCurve>();
  if (spline == nullptr || spline->basis.periodic || !is_clamped(spline->basis) ||
      !domain_of(curve).closed) {
    return curve;
  }
  SplineCurve periodic = *spline;
  make_periodic(periodic.basis);
  return weld(periodic, 0, periodic.poles.size() - 1) ? Curve(std::move(periodic)) : curve;
}

/// Returns the periodic form of `surface`, which holds `spline`.
inline Surface periodic_form(const Surface& surface, const SplineSurface& spline) {
  const auto [u, v] = domain_of(surface);
  const bool in_u = u.closed && !u.periodic && is_clamped(spline.u);
  const bool in_v = v.closed && !v.periodic && is_clamped(spline.v);
  if (!in_u && !in_v) return surface;
  SplineSurface periodic = spline;
  const auto rows = static_cast<std::size_t>(spline.u.pole_count());
  const auto columns = static_cast<std::size_t>(spline.v.pole_count());
  if (in_u) make_periodic(periodic.u);
  if (in_v) make_periodic(periodic.v);
  for (std::size_t j = 0; in_u && j < columns; ++j) {
    if (!weld(periodic, j, (rows - 1) * columns + j)) return surface;
  }
  for (std::size_t i = 0; in_v && i < rows; ++i) {
    if (!weld(periodic, i * columns, (i + 1) * columns - 1)) return surface;
  }
  return periodic;
}

BREPTOPO_INLINE Surface periodic_form(const Surface& surface) {
  const auto [basis, distance] = unwrap_offsets(surface);
  Surface form = *basis;
  const auto close_profile = [&](auto derived) {
    const Curve open = std::exchange(derived.profile, periodic_form(derived.profile));
    if (open.identity() != derived.profile.identity()) form = std::move(derived);
  };
  if (const auto* spline = basis->get_if<SplineSurface>()) form = periodic_form(*basis, *spline);
  if (const auto* swept = basis->get_if<SweptSurface>()) close_profile(*swept);
  if (const auto* spun = basis->get_if<SpunSurface>()) close_profile(*spun);
  if (form.identity() == basis->identity()) return surface;
  return distance == 0 ? form : Surface(OffsetSurface{form, distance});
}

}  // namespace breptopo::detail::geo
