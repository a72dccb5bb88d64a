#pragma once

#include <breptopo/model/fault.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::editing {

/// Why a step cannot be taken, or nothing.
using Objection = std::optional<Error>;

inline Error misuse(std::string message, std::vector<Entity> entities) {
  return {ErrorCode::invalid_topology, std::move(message), std::move(entities)};
}

template <Identifier... I>
Objection absent(const BodyEditor& editor, I... ids) {
  std::vector<Entity> lost;
  ((editor.contains(ids) ? void() : void(lost.emplace_back(ids))), ...);
  if (lost.empty()) return std::nullopt;
  return Error{ErrorCode::no_such_entity, "there is no " + to_string(lost.front()), lost};
}

Objection unfit(const Vec3& point);

/// Missing geometry is fit.
Objection unfit(const Surface& surface);

Objection unfit(const BoundedCurve& path);

bool is_acorn(const Draft& draft, VertexId vertex);

}  // namespace breptopo::detail::editing

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/rebuild/preconditions.ipp>
#endif
