#pragma once

#include "cli/entity_names.hpp"

#include <optional>
#include <string_view>

namespace breptopo::cli {

/// What the user wrote: `Face7`, or `face@1,2,3`.
struct EntityQuery {
  ShapeKind kind = ShapeKind::face;
  std::size_t number = 0;
  std::optional<Vec3> near = {};
};

Result<EntityQuery> parse_entity(std::string_view text);

/// The entity of that name, or the one nearest to the point. A tie is an error.
Result<Picked> pick(EntityNames& names, const EntityQuery& query);

}  // namespace breptopo::cli
