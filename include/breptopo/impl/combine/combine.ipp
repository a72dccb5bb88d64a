#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/query/contact.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/detail/rebuild/copier.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/combine.hpp>

#include <array>
#include <cstddef>
#include <utility>

namespace breptopo {
namespace detail::rebuilding {

/// Returns a locator for a body. Fails if a face or a wire edge lacks geometry.
inline Result<Locator> locator_with_wires(const Body& body) {
  Result<Locator> locator = Locator::make(body);
  if (!locator) return locator;
  for (const ShellId shell : body.shells()) {
    for (const EdgeId edge : body.wire_edges(shell)) {
      if (!body.curve(edge))
        return Error{ErrorCode::missing_geometry, "an edge has no curve", {edge}};
    }
  }
  return locator;
}

/// Returns the first element of `body` that lies in a region of another body which is not
/// `allowed`. The two bodies must not touch.
template <class Allowed>
Entity first_in_wrong_region(const Body& body, const Locator& own, const Locator& other,
                             Allowed allowed) {
  for (const Entity element : query::elements_of(body)) {
    const query::PointSet set = query::point_set(body, own, element);
    const RegionId region = other.region_at(set.closest(set.box.center()), 0);
    if (!region || !allowed(region)) return element;
  }
  return {};
}

/// Fails unless the tool lies in `region` of the target, touches nothing, and has no part of the
/// target in its material.
inline Result<void> check_fits(const Body& target, RegionId region, const Body& tool,
                               const Tolerances& tolerances) {
  const Result<Locator> fixed = locator_with_wires(target);
  if (!fixed) return fixed.error();
  const Result<Locator> added = locator_with_wires(tool);
  if (!added) return added.error();
  const query::ContactFinder in_target(target, *fixed, tolerances.linear);
  const query::ContactFinder in_tool(tool, *added, tolerances.linear);
  if (const auto contact = in_tool.first_with(in_target)) {
    return Error{ErrorCode::self_intersection,
                 "the tool's " + to_string(contact->first) + " meets the target's " +
                     to_string(contact->second),
                 {contact->second, contact->first}};
  }
  if (const Entity outside =
          first_in_wrong_region(tool, *added, *fixed, [&](RegionId id) { return id == region; })) {
    return Error{ErrorCode::invalid_argument,
                 "the tool's " + to_string(outside) + " lies outside the target region",
                 {outside}};
  }
  if (const Entity enclosed = first_in_wrong_region(
          target, *fixed, *added, [&](RegionId id) { return !tool.is_solid(id); })) {
    return Error{ErrorCode::self_intersection,
                 "the target's " + to_string(enclosed) + " lies in the tool's material",
                 {enclosed}};
  }
  return {};
}

}  // namespace detail::rebuilding

BREPTOPO_INLINE Result<CombinedBody> combine(const Body& target, RegionId region, const Body& tool,
                                             const Tolerances& tolerances) {
  if (!target.regions().contains(region)) {
    return Error{ErrorCode::no_such_entity, "the target has no such region", {region}};
  }
  if (target.is_solid(region)) {
    return Error{ErrorCode::invalid_argument, "the target region is solid", {region}};
  }
  if (Result<void> fits = detail::rebuilding::check_fits(target, region, tool, tolerances); !fits) {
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
