#pragma once

#include <breptopo/model/map_bodies.hpp>
#include <breptopo/model/model_history.hpp>

#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace breptopo {

/// The result of an operation on a body.
struct EditedBody {
  Body body;        ///< The new body. The input is unchanged.
  History history;  ///< The links from the input's entities to those of `body`.
};

/// The result of an operation that gives several bodies.
struct EditedBodies {
  std::vector<Body> bodies;  ///< The new bodies.
  ModelHistory history;      ///< The links to the new entities. It knows bodies by position.
};

/// The result of an operation on an assembly.
struct EditedAssembly {
  Assembly assembly;     ///< The new assembly. The input is unchanged.
  ModelHistory history;  ///< The links from old to new definitions, instances and entities.
};

/// The result of an operation on a model.
struct EditedModel {
  Model model;           ///< The new model, whose names and colours have followed the history.
  ModelHistory history;  ///< The links from old to new definitions, instances and entities.
};

namespace detail {

/// Returns the assembly with each edited body in the place of the old one, and the history.
Result<EditedAssembly> replace_bodies(const Assembly& assembly,
                                      IdArray<DefinitionId, std::optional<EditedBody>> edits);

}  // namespace detail

/// Runs `edit(definition, body)` once per body definition, and keeps the graph and all its ids.
/// `edit` returns an EditedBody, or nothing to leave the body as it is; errors and the executor
/// are as for `map_bodies`.
template <class Edit>
requires std::is_invocable_r_v<Result<std::optional<EditedBody>>, Edit&, DefinitionId, const Body&>
    Result<EditedAssembly> edit_bodies(const Assembly& assembly, Edit edit,
                                       const Executor& executor = {}) {
  auto edits = map_bodies(
      assembly,
      [&](DefinitionId id, const Body& body) -> Result<std::optional<EditedBody>> {
        return edit(id, body);
      },
      executor);
  if (!edits) return edits.error();
  return detail::replace_bodies(assembly, *std::move(edits));
}

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/edit_bodies/edited.ipp>
#endif
