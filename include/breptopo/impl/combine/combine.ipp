#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/contact.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/detail/spatial/reach_tree.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/combine.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::parting {

inline proximity::Reach reach_of(const Body& body, const PointSet& set, double margin) {
  if (const auto face = set.entity.as<FaceId>())
    return proximity::reach_of(body, face, set.box, margin);
  if (!set.curve) return proximity::reach_of(set.box.center(), set.tolerance + margin);
  return proximity::reach_of(set.curve, set.interval, set.tolerance + margin);
}

inline Result<void> check_apart(const Body& target, const std::vector<PointSet>& fixed,
                                const Body& tool, const std::vector<PointSet>& added,
                                double margin) {
  std::vector<proximity::Reach> reaches;
  reaches.reserve(fixed.size());
  for (const PointSet& set : fixed) reaches.push_back(reach_of(target, set, 0));
  const proximity::ReachTree tree(reaches);
  for (const PointSet& own : added) {
    // The tool's hubs are none of the target's.
    for (const std::uint32_t index : tree.near({reach_of(tool, own, margin).shaft})) {
      if (!touch(own, fixed[index], margin)) continue;
      const Entity met = fixed[index].entity;
      return Error{ErrorCode::self_intersection,
                   "the tool's " + to_string(own.entity) + " meets the target's " + to_string(met),
                   {met, own.entity}};
    }
  }
  return {};
}

/// The first of `sets` that lies in a region of `body` which is not `allowed`. None may touch it.
template <class Allowed>
Entity first_astray(const std::vector<PointSet>& sets, const Body& body, Allowed allowed) {
  const Locator locator = *Locator::make(body);
  for (const PointSet& set : sets) {
    const RegionId region = locator.region_at(set.closest(set.box.center()), 0);
    if (!region || !allowed(region)) return set.entity;
  }
  return {};
}

inline Result<void> check_fits(const Body& target, RegionId region, const Body& tool,
                               const Tolerances& tolerances) {
  const Result<std::vector<PointSet>> fixed = point_sets(target);
  if (!fixed) return fixed.error();
  const Result<std::vector<PointSet>> added = point_sets(tool);
  if (!added) return added.error();
  if (Result<void> apart = check_apart(target, *fixed, tool, *added, tolerances.linear); !apart)
    return apart;
  if (const Entity stray =
          first_astray(*added, target, [&](RegionId id) { return id == region; })) {
    return Error{ErrorCode::invalid_argument,
                 "the tool's " + to_string(stray) + " lies outside the target region",
                 {stray}};
  }
  if (const Entity buried =
          first_astray(*fixed, tool, [&](RegionId id) { return !tool.is_solid(id); })) {
    return Error{ErrorCode::self_intersection,
                 "the target's " + to_string(buried) + " lies in the tool's material",
                 {buried}};
  }
  return {};
}

}  // namespace detail::parting

BREPTOPO_INLINE Result<CombinedBody> combine(const Body& target, RegionId region, const Body& tool,
                                             const Tolerances& tolerances) {
  if (!target.regions().contains(region)) {
    return Error{ErrorCode::no_such_entity, "the target has no such region", {region}};
  }
  if (target.is_solid(region)) {
    return Error{ErrorCode::invalid_argument, "the target region is solid", {region}};
  }
  if (Result<void> fits = detail::parting::check_fits(target, region, tool, tolerances); !fits) {
    return fits.error();
  }
  const std::array sources{&target, &tool};
  std::array<History, 2> histories;
  Builder builder;
  for (std::size_t i = 0; i < 2; ++i) {
    detail::Copier copier(*sources[i], builder, histories[i]);
    for (const VertexId vertex : sources[i]->vertices()) copier.copy(vertex);
    for (const EdgeId edge : sources[i]->edges()) copier.copy(edge);
    for (const FaceId face : sources[i]->faces()) copier.copy(face);
    copier.fill_as_before();
  }
  Result<Body> body = std::move(builder).build_unchecked();
  if (!body) return body.error();
  CombinedBody result{*std::move(body), {}};
  const DefinitionId made = result.history.add_new(&result.body);
  for (std::size_t i = 0; i < 2; ++i) {
    detail::complete_history(histories[i], *sources[i], result.body);
    result.history.link(result.history.add_old(sources[i]), made, histories[i]);
    detail::Access::tables(result.body).marked_general |=
        detail::Access::tables(*sources[i]).marked_general;
  }
  return result;
}

}  // namespace breptopo
