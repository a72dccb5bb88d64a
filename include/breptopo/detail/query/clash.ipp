#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/clash.hpp>
#include <breptopo/detail/query/curve_search.hpp>
#include <breptopo/detail/sweeping/plan.hpp>
#include <breptopo/geometry/project.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::growth {

BREPTOPO_INLINE std::vector<double> contacts_with(const Surface& surface, const BoundedCurve& piece,
                                                  double tolerance) {
  const auto height = [&](double t) {
    const Vec3 point = point_at(piece.curve, t);
    const Vec2 uv = parameters_of(surface, point);
    const Vec3 offset = point - point_at(surface, uv);
    return std::copysign(offset.norm(), offset.dot(normal_at(surface, uv)));
  };
  const std::vector<double> t = probe_parameters(piece);
  std::vector<double> heights(t.size());
  std::ranges::transform(t, heights.begin(), height);
  std::vector<double> found;
  const auto add_crossing = [&](double from, double to) {
    const bool starts_below = height(from) < 0;
    for (int step = 0; step < 44; ++step) {
      const double middle = (from + to) / 2;
      ((height(middle) < 0) == starts_below ? from : to) = middle;
    }
    found.push_back(from);
  };
  for (std::size_t i = 0; i < t.size(); ++i) {
    const double sign = heights[i] < 0 ? -1 : 1;
    const double here = sign * heights[i];
    if (here <= tolerance) found.push_back(t[i]);
    if (here <= tolerance || i + 1 == t.size()) continue;
    if (sign * heights[i + 1] < -tolerance) add_crossing(t[i], t[i + 1]);
    if (i == 0 || here + 1e-12 > std::min(sign * heights[i - 1], sign * heights[i + 1])) continue;
    const double bottom =
        valley_bottom({t[i - 1], t[i + 1]}, [&](double s) { return sign * height(s); });
    if (sign * height(bottom) > tolerance) continue;
    add_crossing(t[i - 1], bottom);
    add_crossing(t[i + 1], bottom);
  }
  return found;
}

BREPTOPO_INLINE std::optional<Clash> ClashFinder::of(EdgeId edge) const {
  if (!body_.curve(edge)) return std::nullopt;
  const BoundedCurve piece = piece_of(body_, edge);
  return first_of(edge, index_.near(edge), [&](FaceId face) {
    if (bounds(edge, face)) return false;
    return std::ranges::any_of(
        contacts_with(body_.surface(face), piece, tolerance_), [&](double t) {
          const Vec3 point = point_at(piece.curve, t);
          return !is_joint(body_.start(edge), face, point) &&
                 !is_joint(body_.end(edge), face, point) && !grazes_from_joint(edge, face, t) &&
                 locator_.domain(face).classify(point, tolerance_) != PointLocation::outside;
        });
  });
}

BREPTOPO_INLINE std::optional<Clash> ClashFinder::of(FaceId face) const {
  if (body_.surface(face).get_if<Plane>()) return std::nullopt;
  return first_of(face, index_.near(face), [&](FaceId other) {
    return other != face && !are_joined(face, other) && converge(face, other);
  });
}

BREPTOPO_INLINE bool ClashFinder::bounds(EdgeId edge, FaceId face) const {
  for (const FinId fin : body_.fins(edge)) {
    if (body_.face(fin) == face) return true;
  }
  return false;
}

BREPTOPO_INLINE bool ClashFinder::bounds(VertexId vertex, FaceId face) const {
  if (!vertex) return false;
  if (body_.fins(face).size() < body_.edges(vertex).size()) {
    return std::ranges::any_of(body_.fins(face), [&](FinId fin) {
      return body_.start(fin) == vertex || body_.end(fin) == vertex;
    });
  }
  return std::ranges::any_of(body_.edges(vertex), [&](EdgeId edge) { return bounds(edge, face); });
}

BREPTOPO_INLINE bool ClashFinder::grazes_from_joint(EdgeId edge, FaceId face, double t) const {
  const Interval interval = body_.interval(edge);
  const bool near_start = t < interval.at(0.1);
  if (!near_start && t < interval.at(0.9)) return false;
  const Vec3 between =
      point_at(body_.curve(edge), (t + (near_start ? interval.low : interval.high)) / 2);
  return bounds(near_start ? body_.start(edge) : body_.end(edge), face) &&
         distance_to(body_.surface(face), between) <= tolerance_;
}

BREPTOPO_INLINE bool ClashFinder::are_joined(FaceId a, FaceId b) const {
  if (body_.fins(a).size() > body_.fins(b).size()) std::swap(a, b);
  return std::ranges::any_of(body_.fins(a), [&](FinId fin) {
    return bounds(body_.edge(fin), b) || bounds(body_.start(fin), b);
  });
}

BREPTOPO_INLINE bool ClashFinder::converge(FaceId a, FaceId b) const {
  const FaceDomain& first = locator_.domain(a);
  const FaceDomain& second = locator_.domain(b);
  Vec3 point = first.point_at(first.interior_parameters());
  double gap = INFINITY;
  for (int step = 0; step < 2000 && gap > tolerance_; ++step) {
    const Vec3 across = second.closest_point(point);
    point = first.closest_point(across);
    const double before = std::exchange(gap, (point - across).norm());
    if (gap > 0.995 * before) break;
  }
  return gap <= tolerance_;
}

BREPTOPO_INLINE Result<void> refuse_clash(const EditedBody& grown, double tolerance,
                                          const Layout& layout) {
  const Body& body = grown.body;
  const Result<Locator> locator = Locator::make(body);
  if (!locator) return Error{ErrorCode::self_intersection, "a face would turn inside out"};
  const ClashFinder finder(body, *locator, tolerance, layout);
  std::optional<Clash> clash;
  for (const EdgeId edge : body.edges()) {
    if (!clash) clash = finder.of(edge);
  }
  for (const FaceId face : body.faces()) {
    if (!clash) clash = finder.of(face);
  }
  if (!clash) return {};
  return Error{ErrorCode::self_intersection,
               "the result would run through itself",
               {source_of(grown.history, clash->first), source_of(grown.history, clash->second)}};
}

}  // namespace breptopo::detail::growth
