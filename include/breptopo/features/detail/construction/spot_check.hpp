#pragma once

#include <breptopo/features/detail/construction/booleans.hpp>
#include <breptopo/features/detail/construction/candidates.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

namespace breptopo::detail::construction {

/// Checks a difference without a second Boolean. A kernel that errs keeps or drops a wrong piece,
/// and every piece has faces. So the points tried lie behind each face, before and after, and at
/// witnesses all through the solid.
inline bool is_difference(const Shape& before, const std::vector<Candidate>& tools,
                          const Shape& after, const std::vector<Witness>& witnesses,
                          double tolerance) {
  constexpr std::size_t most_witnesses = 1000;
  std::vector<Vec3> points;
  for (std::size_t i = 0; i < witnesses.size(); i += 1 + witnesses.size() / most_witnesses)
    points.push_back(witnesses[i].point);
  std::vector<std::optional<Locator>> locators;
  for (const Shape* shape : {&before, &after}) {
    locators.emplace_back();
    if (!shape->body) continue;
    Result<Locator> locator = Locator::make(*shape->body);
    if (!locator) return false;
    for (const FaceId face : shape->body->faces()) {
      const bool behind = shape->body->is_solid(shape->body->region({face, Side::back}));
      if (behind == shape->body->is_solid(shape->body->region({face, Side::front}))) return false;
      const FaceDomain& domain = locator->domain(face);
      const Vec2 uv = domain.interior_parameters();
      points.emplace_back(domain.point_at(uv) +
                          (behind ? -20 : 20) * tolerance * domain.normal_at(uv));
    }
    locators.back() = *std::move(locator);
  }
  // There is no answer on a face.
  const auto holds = [&](std::size_t which, const Vec3& point) -> std::optional<bool> {
    if (!locators[which]) return false;
    const RegionId region = locators[which]->region_at(point, 5 * tolerance);
    if (!region) return std::nullopt;
    return (which == 0 ? before : after).body->is_solid(region);
  };
  return std::ranges::all_of(points, [&](const Vec3& point) {
    const std::optional<bool> stays = holds(1, point);
    if (!stays) return true;
    if (std::ranges::any_of(tools, [&](const Candidate& tool) { return tool.holds(point); }))
      return !*stays;
    return holds(0, point).value_or(*stays) == *stays;
  });
}

}  // namespace breptopo::detail::construction
