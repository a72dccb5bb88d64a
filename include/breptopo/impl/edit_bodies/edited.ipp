#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/edited.hpp>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE Result<EditedAssembly> replace_bodies(
    const Assembly& assembly, IdArray<DefinitionId, std::optional<EditedBody>> edits) {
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
    std::optional<EditedBody> edited = std::move(edits[definition]);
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

}  // namespace breptopo::detail
