#pragma once

#include <breptopo/model/map_bodies.hpp>
#include <breptopo/model/model_history.hpp>

#include <concepts>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo {

/// What an operation on a body returns.
struct EditedBody {
  Body body;
  History history;
};

/// What an operation that gives several bodies returns. The history knows them by position.
struct EditedBodies {
  std::vector<Body> bodies;
  ModelHistory history;
};

/// What an operation on an assembly returns.
struct EditedAssembly {
  Assembly assembly;
  ModelHistory history;
};

/// What an operation on a model returns. Names and colours have followed the history.
struct EditedModel {
  Model model;
  ModelHistory history;
};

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
  EditedAssembly result;
  for (const DefinitionId definition : assembly.definitions()) {
    std::shared_ptr<const Body> body = assembly.body(definition);
    result.history.add_old(body.get());
    if (!body) {
      std::vector<Instance> children;
      for (const InstanceId arc : assembly.instances(definition)) {
        children.push_back(assembly.instance(arc));
        result.history.instances().link(arc, arc);
      }
      if (auto added = result.assembly.add_subassembly(children); !added) return added.error();
      result.history.definitions().link(definition, result.history.add_new(nullptr));
      continue;
    }
    std::optional<EditedBody> edited = std::move((*edits)[definition]);
    if (edited) body = std::make_shared<const Body>(std::move(edited->body));
    result.history.add_new(body.get());
    if (edited) {
      result.history.link(definition, definition, edited->history);
    } else {
      result.history.link_unchanged(definition, definition, *body);
    }
    result.assembly.add_body(std::move(body));
  }
  if (assembly.root().definition) {
    if (auto rooted = result.assembly.set_root(assembly.root()); !rooted) return rooted.error();
  }
  return result;
}

}  // namespace breptopo
