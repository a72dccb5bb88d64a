#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/entity_counts.hpp>
#include <breptopo/model/compound.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE std::uint64_t ChildBody::identifier(Entity entity) const {
  if (!entity) return row_->identifier;
  if (!detail::has_entity(body(), entity)) return 0;
  return row_->identifier + detail::identifier_count(body(), static_cast<int>(entity.kind())) +
         entity.index();
}

BREPTOPO_INLINE std::vector<ChildBody> Compound::children() const {
  std::vector<ChildBody> all;
  all.reserve(tables_.children.size());
  for (const detail::ChildRow& row : tables_.children) all.push_back({*this, row});
  return all;
}

BREPTOPO_INLINE std::optional<ChildBody> Compound::child(ChildBodyId id) const {
  const auto row = std::ranges::lower_bound(tables_.children, id, {}, &detail::ChildRow::id);
  if (row == tables_.children.end() || row->id != id) return std::nullopt;
  return ChildBody(*this, *row);
}

BREPTOPO_INLINE std::vector<ChildEntity> Compound::entities(EntityKind kind) const {
  std::vector<ChildEntity> all;
  for (const detail::ChildRow& row : tables_.children) {
    for (std::uint32_t i = 0; i < detail::count_of_kind(row.content->body, kind); ++i)
      all.push_back({row.id, {kind, i}});
  }
  return all;
}

BREPTOPO_INLINE std::optional<ChildEntity> Compound::find(std::uint64_t identifier) const {
  auto row =
      std::ranges::upper_bound(tables_.children, identifier, {}, &detail::ChildRow::identifier);
  if (row == tables_.children.begin()) return std::nullopt;
  --row;
  if (identifier == row->identifier) return ChildEntity{row->id};
  std::uint64_t index = identifier - row->identifier - 1;
  for (int number = 0; number < detail::body_entity_kinds; ++number) {
    const auto kind = static_cast<EntityKind>(number);
    const std::size_t count = detail::count_of_kind(row->content->body, kind);
    if (index < count) return ChildEntity{row->id, {kind, static_cast<std::uint32_t>(index)}};
    index -= count;
  }
  return std::nullopt;
}

}  // namespace breptopo
