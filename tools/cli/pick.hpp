#pragma once

#include "cli/entity_names.hpp"

#include <optional>
#include <string_view>

namespace breptopo::cli {

/// An entity as the user wrote it: by number, as in `Face7`, or by a point, as in `face@1,2,3`.
struct EntityQuery {
  ShapeKind kind = ShapeKind::face;
  std::size_t number = 0;
  std::optional<Vec3> point = {};
};

/// Parses an entity's name, in any case. Fails with `invalid_argument`.
Result<EntityQuery> parse_entity(std::string_view text);

/// Returns the entity of that name, or the one nearest to the point. A tie is an error.
Result<Picked> pick(EntityNames& names, const EntityQuery& query);

}  // namespace breptopo::cli
