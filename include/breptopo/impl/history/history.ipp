#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/core/history.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <utility>
#include <vector>

namespace breptopo {

BREPTOPO_DEFAULTED History::History() = default;
BREPTOPO_DEFAULTED History::History(const History& other) = default;
BREPTOPO_DEFAULTED History::History(History&& other) noexcept = default;
BREPTOPO_DEFAULTED History& History::operator=(const History& other) = default;
BREPTOPO_DEFAULTED History& History::operator=(History&& other) noexcept = default;
BREPTOPO_DEFAULTED History::~History() = default;

namespace detail {

BREPTOPO_INLINE std::vector<Entity> follow(const History& history, Entity entity, bool forward) {
  std::vector<Entity> found;
  History::for_each_kind([&]<Identifier I>(I) {
    const I id = entity.as<I>();
    for (const I next : forward ? history.images(id) : history.origins(id)) {
      found.emplace_back(next);
    }
  });
  return found;
}

}  // namespace detail

BREPTOPO_INLINE History compose(const History& first, const History& second) {
  History both;
  History::for_each_kind(
      [&]<Identifier I>(I) { both.of<I>() = compose(first.of<I>(), second.of<I>()); });

  std::vector<Generation> generations;
  std::vector<std::pair<Entity, Entity>> source_by_product;
  for (const auto& [source, middle] : first.generations()) {
    source_by_product.emplace_back(middle, source);
    for (const Entity product : detail::follow(second, middle, true)) {
      generations.push_back({source, product});
    }
  }
  detail::sort_ascending(source_by_product);
  for (const auto& [middle, product] : second.generations()) {
    for (const Entity source : detail::follow(first, middle, false)) {
      generations.push_back({source, product});
    }
    auto link =
        std::ranges::lower_bound(source_by_product, middle, {}, &std::pair<Entity, Entity>::first);
    for (; link != source_by_product.end() && link->first == middle; ++link) {
      generations.push_back({link->second, product});
    }
  }
  detail::sort_unique(generations);
  for (const auto& [source, product] : generations) both.add_generation(source, product);
  return both;
}

BREPTOPO_INLINE Entity source_of(const History& history, Entity entity) {
  const std::vector<Entity> origins = detail::follow(history, entity, false);
  if (!origins.empty()) return origins.front();
  const auto grown = std::ranges::find(history.generations(), entity, &Generation::product);
  return grown == history.generations().end() ? Entity() : grown->source;
}

}  // namespace breptopo
