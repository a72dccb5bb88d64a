#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/detail/planar/contour_overlay.hpp>
#include <breptopo/detail/planar/vectors.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::planar {

/// The greatest factor by which an overlay may raise the tolerance.
inline constexpr double widest_snap = 18;

BREPTOPO_INLINE Overlay::Overlay(const std::vector<ContourLoop>& loops, std::size_t second_operand,
                                 double tolerance)
    : graph_(Noder(loops, second_operand, tolerance).take()),
      clockwise_(2 * graph_.edges.size()),
      left_(2 * graph_.edges.size()),
      tolerance_(tolerance) {
  std::vector<std::vector<std::size_t>> leaving(graph_.vertices.size());
  for (std::size_t h = 0; h < half_edge_count(); ++h) leaving[origin(h)].push_back(h);
  for (const std::vector<std::size_t>& fan : leaving) link_fan(fan);
  spread_windings(loops, second_operand);
}

BREPTOPO_INLINE double Overlay::shortest_edge() const {
  double shortest = std::numeric_limits<double>::infinity();
  for (const Noding::Edge& edge : graph_.edges)
    shortest = std::min(shortest, distance(edge.curve.start, edge.curve.end));
  return shortest / tolerance_;
}

BREPTOPO_INLINE bool Overlay::precedes(const OutgoingEdge& a, const OutgoingEdge& b) const {
  const ContourSegment first = curve(a.half_edge);
  const ContourSegment second = curve(b.half_edge);
  double reach = std::min(distance(first.start, first.end), distance(second.start, second.end));
  if (first.end == second.end) reach /= 2;
  const auto bend = [&](const ContourSegment& s) {
    return std::asin(std::clamp(reach * s.curvature() / 2, -1.0, 1.0));
  };
  return a.angle + bend(first) < b.angle + bend(second);
}

BREPTOPO_INLINE void Overlay::link_fan(const std::vector<std::size_t>& leaving) {
  std::vector<OutgoingEdge> fan;
  fan.reserve(leaving.size());
  for (const std::size_t h : leaving) fan.push_back({0, h});
  if (fan.size() > 2) sort_fan(fan);
  for (std::size_t i = 0; i < fan.size(); ++i)
    clockwise_[fan[(i + 1) % fan.size()].half_edge] = fan[i].half_edge;
}

BREPTOPO_INLINE void Overlay::sort_fan(std::vector<OutgoingEdge>& fan) const {
  for (OutgoingEdge& edge : fan) edge.angle = angle_of(curve(edge.half_edge).tangent(0));
  std::ranges::stable_sort(fan, {}, &OutgoingEdge::angle);
  // Cut the cycle in its widest gap, which cannot part two tangent edges.
  double widest = fan.front().angle + full_turn - fan.back().angle;
  double cut = fan.front().angle;
  for (std::size_t i = 1; i < fan.size(); ++i) {
    if (fan[i].angle - fan[i - 1].angle <= widest) continue;
    widest = fan[i].angle - fan[i - 1].angle;
    cut = fan[i].angle;
  }
  for (OutgoingEdge& edge : fan) edge.angle += edge.angle < cut ? full_turn : 0;
  std::ranges::stable_sort(fan, {}, &OutgoingEdge::angle);
  for (std::size_t i = 1; i < fan.size(); ++i)
    for (std::size_t j = i; j > 0 && precedes(fan[j], fan[j - 1]); --j)
      std::swap(fan[j], fan[j - 1]);
}

BREPTOPO_INLINE Overlay::Component Overlay::flood(std::size_t seed, std::vector<bool>& seen) {
  Component component;
  double least_area = 0;
  std::vector<std::pair<std::size_t, Windings>> pending = {{seed, {}}};
  while (!pending.empty()) {
    const auto [first, windings] = pending.back();
    pending.pop_back();
    if (seen[first]) {
      consistent_ = consistent_ && left_[first] == windings;
      continue;
    }
    ++component.faces;
    ContourLoop face;
    for (std::size_t h = first; !seen[h]; h = clockwise_[h ^ 1U]) {
      seen[h] = true;
      left_[h] = windings;
      component.half_edges.push_back(h);
      face.push_back(curve(h));
      const Windings& step = graph_.edges[h / 2].step;
      const int sense = h % 2 == 0 ? 1 : -1;
      pending.emplace_back(h ^ 1U,
                           Windings{windings[0] - sense * step[0], windings[1] - sense * step[1]});
    }
    if (const double size = signed_area(face); component.outside == none || size < least_area) {
      least_area = size;
      component.outside = first;
    }
  }
  return component;
}

BREPTOPO_INLINE void Overlay::spread_windings(const std::vector<ContourLoop>& loops,
                                              std::size_t second_operand) {
  std::vector<bool> seen(half_edge_count());
  std::vector<Component> components;
  std::vector<std::size_t> component_of(graph_.vertices.size(), none);
  for (std::size_t seed = 0; seed < half_edge_count(); ++seed) {
    if (seen[seed]) continue;
    components.push_back(flood(seed, seen));
    const Component& component = components.back();
    std::size_t vertices = 0;
    for (const std::size_t h : component.half_edges)
      if (std::exchange(component_of[origin(h)], components.size() - 1) == none) ++vertices;
    consistent_ = consistent_ && vertices + component.faces == component.half_edges.size() / 2 + 2;
  }
  const LoopIndex index(components.size() > 1 ? loops : std::vector<ContourLoop>());
  for (std::size_t c = 0; c < components.size(); ++c) {
    const std::size_t outside = components[c].outside;
    const Vec2& probe = graph_.vertices[origin(outside)];
    Windings shift = {-left_[outside][0], -left_[outside][1]};
    for (const std::size_t loop : index.candidates(probe))
      if (component_of[graph_.loop_vertex[loop]] != c)
        shift[loop < second_operand ? 0 : 1] += index.winding(loop, probe);
    for (const std::size_t h : components[c].half_edges)
      left_[h] = {left_[h][0] + shift[0], left_[h][1] + shift[1]};
  }
}

/// Checks what every algorithm relies on: finite numbers, arcs that fit their ends, and no gaps.
inline Result<void> check_loop(const ContourLoop& loop, std::size_t number, double tolerance) {
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const ContourSegment& s = loop[i];
    const auto fault = [&](ErrorCode code, const char* what) {
      return Error{code,
                   "segment " + std::to_string(i) + " of loop " + std::to_string(number) + what};
    };
    if (!std::isfinite(s.start.squaredNorm() + s.end.squaredNorm() + s.center.squaredNorm() +
                       s.sweep))
      return fault(ErrorCode::invalid_geometry, " is not finite");
    // Snapping moves the start, and with it the radius and the sweep, as well as the end.
    constexpr double snap_moves = 4;
    // Both ends of an arc may have been snapped by an earlier overlay.
    const double slack = snap_moves * widest_snap * tolerance;
    if (s.is_arc() &&
        (s.radius() == 0 || (std::abs(s.sweep) - full_turn) * s.radius() > slack ||
         distance(ContourSegment::arc(s.center, s.start, s.sweep).end, s.end) > slack))
      return fault(ErrorCode::invalid_geometry, " has a centre and sweep that do not fit its ends");
    if (distance(s.end, loop[(i + 1) % loop.size()].start) > tolerance)
      return fault(ErrorCode::invalid_topology, " does not end where the next one starts");
  }
  return {};
}

BREPTOPO_INLINE Result<Overlay> overlay(std::span<const Contour> a, std::span<const Contour> b,
                                        double tolerance) {
  if (!(tolerance > 0) || !std::isfinite(tolerance))
    return Error{ErrorCode::invalid_argument, "the linear tolerance must be positive"};
  std::vector<ContourLoop> loops;
  std::size_t second_operand = 0;
  for (const std::span<const Contour> operand : {a, b}) {
    second_operand = loops.size();
    for (const Contour& contour : operand) {
      for (std::size_t i = 0; i < contour.loop_count(); ++i) {
        if (const auto sound = check_loop(contour.loop(i), i, tolerance); !sound)
          return sound.error();
        if (!contour.loop(i).empty()) loops.push_back(contour.loop(i));
      }
    }
  }
  std::optional<Overlay> best;
  // Each try about doubles the tolerance. Uneven factors avoid the round sizes of a model.
  constexpr std::array factors{1.0, 2.3, 4.7, 9.0, widest_snap};
  // An edge of this many tolerances keeps its direction when each end moves by one.
  constexpr double reliable_length = 2.2;
  for (const double factor : factors) {
    Overlay attempt(loops, second_operand, factor * tolerance);
    if (!attempt.consistent()) continue;
    if (attempt.shortest_edge() > reliable_length) return attempt;
    if (!best || attempt.shortest_edge() > best->shortest_edge()) best = std::move(attempt);
  }
  if (best) return *std::move(best);
  return Error{ErrorCode::invalid_geometry,
               "the contours have detail that the tolerance cannot resolve"};
}

}  // namespace breptopo::detail::planar
