#pragma once

#include <breptopo/detail/geometry/parameter_range.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/trimming/make_chart.hpp>
#include <breptopo/geometry/domain.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <vector>

namespace breptopo::detail::trimming {

BREPTOPO_INLINE bool uses_trace(const Chart& chart, const BoundaryPiece& piece) {
  if (!piece.trace.uv || (piece.curve && chart.surface.get_if<Plane>())) return false;
  const bool conic = piece.curve.get_if<Circle>() || piece.curve.get_if<Ellipse>();
  return !conic || chart.is_freeform() || !piece.trace.uv.get_if<SplineCurve>();
}

/// Returns the pieces' largest tolerance, kept above rounding and well below the size of the
/// boundary.
inline double boundary_tolerance(const TrimmedSurface& face, const Chart& chart) {
  Box box;
  double stated = 0;
  for (const auto& loop : face.loops) {
    for (const BoundaryPiece& piece : loop) {
      stated = std::max(stated, piece.tolerance);
      if (piece.curve) box.extend(curve_at(piece, 0)).extend(curve_at(piece, typical_piece_share));
    }
  }
  if (box.isEmpty() && std::isfinite(chart.range[0].length() + chart.range[1].length())) {
    // Three uneven points give the rough size of a surface with no boundary.
    constexpr std::array shares{0.1, 0.4, 0.8};
    for (const double share : shares) {
      box.extend(point_at(face.surface, {chart.range[0].at(share), chart.range[1].at(share)}));
    }
  }
  if (box.isEmpty()) return stated;
  const double size = box.diagonal().norm();
  // The bounds are shares of the size: above the error of a projection, and below real features.
  constexpr double min_share = 1e-8;
  constexpr double max_share = 1e-2;
  // Far from the origin, the rounding of the coordinates adds to it.
  constexpr double coordinate_rounding = 1e-14;
  return std::clamp(stated, min_share * size, max_share * size) +
         coordinate_rounding * box.center().norm();
}

/// Returns the parameters at which the profile of a spun surface meets its axis.
inline std::vector<double> axis_crossings(const SpunSurface& spun, Interval range, double reach) {
  const auto across = [&](const Vec3& v) -> Vec3 { return v.cross(spun.axis.direction); };
  // Starts this many radians apart put one near each crossing.
  constexpr double max_turn = 0.5;
  std::vector<double> found = std::isfinite(range.length())
                                  ? sample_parameters(spun.profile, range, max_turn)
                                  : std::vector<double>{-1, 0, 1};
  const auto radius = [&](double t) {
    return across(point_at(spun.profile, t) - spun.axis.origin).norm();
  };
  for (double& t : found) {
    // From a near start, Newton's method needs no more steps.
    constexpr int newton_steps = 8;
    for (int step = 0; step < newton_steps; ++step) {
      const auto jet = jet_at(spun.profile, t);
      const Vec3 speed = across(jet.d1);
      if (speed.norm() <= computed_angle * jet.d1.norm()) break;
      t -= across(jet.point - spun.axis.origin).dot(speed) / speed.squaredNorm();
      t = std::clamp(t, range.low, range.high);
    }
  }
  std::erase_if(found, [&](double t) { return !(radius(t) <= reach); });
  return found;
}

/// Returns the values of v at which a surface of revolution meets its axis.
inline std::vector<double> axis_crossings_of(const Chart& chart) {
  const Surface& basis = *geo::unwrap_offsets(chart.surface).basis;
  if (const auto* cone = basis.get_if<Cone>(); cone && cone->half_angle != 0) {
    return {-cone->radius / std::sin(cone->half_angle)};
  }
  if (const auto* torus = basis.get_if<Torus>()) {
    const double cosine = -torus->major_radius / torus->minor_radius;
    // A horn torus touches its axis, even if rounding says that it just misses.
    constexpr double rounding = 1e-12;
    if (std::abs(cosine) > 1 + rounding) return {};
    const double v = std::acos(std::clamp(cosine, -1.0, 1.0));
    return {-v, v};
  }
  const auto* spun = basis.get_if<SpunSurface>();
  return spun ? axis_crossings(*spun, chart.range[1], chart.tolerance) : std::vector<double>{};
}

/// Returns a value of v on the same sheet as the face: that of a boundary point far from the axis
/// crossings.
inline double v_on_sheet(const TrimmedSurface& face, const Chart& chart,
                         const std::vector<double>& cuts) {
  double v = chart.closed[1] ? 0 : chart.range[1].at(0.5);
  double best = 0;
  for (const auto& loop : face.loops) {
    for (const BoundaryPiece& piece : loop) {
      if (!piece.curve) continue;
      const Vec3 point = curve_at(piece, typical_piece_share);
      double clearance = std::numeric_limits<double>::infinity();
      for (const double cut : cuts) {
        clearance = std::min(clearance, (chart.point({0, cut}) - point).norm());
      }
      // Each new choice may cost a projection, so it must be clearly better.
      constexpr double clear_gain = 2;
      if (clearance <= clear_gain * best) continue;
      best = clearance;
      v = (piece.trace.uv ? trace_at(piece, typical_piece_share)
                          : parameters_of(face.surface, point))
              .y();
    }
  }
  return v;
}

/// Narrows the range of v to the stretch between two axis crossings that holds the face.
inline void keep_sheet_of(const TrimmedSurface& face, Chart& chart) {
  const std::vector<double> cuts = axis_crossings_of(chart);
  if (cuts.empty()) return;
  const double v = v_on_sheet(face, chart, cuts);
  const double period = chart.period.y();
  Interval sheet = period > 0 ? Interval{v - period, v + period} : chart.range[1];
  for (double cut : cuts) {
    if (period > 0) cut += whole_periods(v - cut, period);
    for (const double copy : {cut, cut + period}) {
      if (copy <= v) sheet.low = std::max(sheet.low, copy);
      if (copy > v) sheet.high = std::min(sheet.high, copy);
    }
  }
  chart.range[1] = sheet;
  chart.closed[1] = false;
}

/// Returns whether `gap(other)` is within the chart's tolerance all along a line of constant
/// `axis`.
template <class Gap>
bool vanishes_along(const Chart& chart, int axis, const Gap& gap) {
  Interval along = chart.range[1 - axis];
  if (!std::isfinite(along.length())) along = {0, 1};
  // Uneven shares keep a symmetric surface from passing by chance.
  constexpr std::array shares{0.23, 0.5, 0.81, 1.0};
  return std::ranges::all_of(shares,
                             [&](double share) { return gap(along.at(share)) <= chart.tolerance; });
}

/// Returns whether the ends of a range meet to the tolerance of this face, though not exactly.
inline bool nearly_closes(const Chart& chart, int axis) {
  const Interval range = chart.range[axis];
  const auto gap_to = [&](double share) {
    return [&, share](double other) {
      return (chart.point(on_axis(axis, range.low, other)) -
              chart.point(on_axis(axis, range.at(share), other)))
          .norm();
    };
  };
  return std::isfinite(range.length()) && vanishes_along(chart, axis, gap_to(1)) &&
         !vanishes_along(chart, axis, gap_to(0.5));
}

/// Adds to the chart each of its sides that the surface maps to one point.
inline void find_poles(Chart& chart) {
  for (const int axis : {0, 1}) {
    if (chart.closed[axis]) continue;
    const double start = std::isfinite(chart.range[1 - axis].low) ? chart.range[1 - axis].low : 0;
    for (const double value : {chart.range[axis].low, chart.range[axis].high}) {
      if (!std::isfinite(value)) continue;
      const Vec3 point = chart.point(on_axis(axis, value, start));
      const auto gap = [&](double other) {
        return (chart.point(on_axis(axis, value, other)) - point).norm();
      };
      if (vanishes_along(chart, axis, gap)) chart.poles.push_back({axis, value, point});
    }
  }
}

BREPTOPO_INLINE Chart make_chart(const TrimmedSurface& face) {
  const auto domain = domain_of(face.surface);
  Chart chart{face.surface, {domain.u.interval, domain.v.interval}};
  chart.tolerance = boundary_tolerance(face, chart);
  for (const int axis : {0, 1}) {
    const Domain& own = axis == 0 ? domain.u : domain.v;
    if (own.periodic || own.closed || (chart.is_freeform() && nearly_closes(chart, axis))) {
      chart.closed[axis] = true;
      chart.period[axis] = own.interval.length();
    }
  }
  keep_sheet_of(face, chart);
  find_poles(chart);
  return chart;
}

}  // namespace breptopo::detail::trimming
