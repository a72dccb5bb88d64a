#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/assembly_writer.hpp>

#include <memory>
#include <utility>
#include <vector>

namespace breptopo::detail {

BREPTOPO_INLINE void declare_old(const Assembly& assembly, ModelHistory& history) {
  for (const DefinitionId id : assembly.definitions()) history.add_old(assembly.body(id).get());
  history.instances().resize(assembly.instances().size(), 0);
}

BREPTOPO_INLINE DefinitionId AssemblyWriter::add(DefinitionId old, InstanceId arc,
                                                 DefinitionId child) {
  const std::shared_ptr<const Body>& body = old_.body(old);
  const DefinitionId added = history().add_new(body.get());
  if (body) {
    history().link_unchanged(old, result_.assembly.add_body(body), *body);
    return added;
  }
  std::vector<Instance> children;
  for (const InstanceId id : old_.instances(old)) {
    history().instances().link(id,
                               InstanceId(result_.assembly.instances().size() + children.size()));
    children.push_back(id == arc ? old_.instance(id) : redirected(old_.instance(id)));
    if (id == arc) children.back().definition = child;
  }
  history().definitions().link(old, added);
  if (failure_) return added;
  if (auto made = result_.assembly.add_subassembly(children); !made) failure_ = made.error();
  return added;
}

BREPTOPO_INLINE Result<EditedAssembly> AssemblyWriter::finish() && {
  if (failure_) return *failure_;
  if (old_.root().definition) {
    if (auto set = result_.assembly.set_root(redirected(old_.root())); !set) return set.error();
  }
  return std::move(result_);
}

BREPTOPO_INLINE Instance AssemblyWriter::redirected(Instance use) const {
  const Instance& inner = replacements_[use.definition];
  use.definition = inner.definition;
  if (inner.placement)
    use.placement = use.placement.value_or(Placement::Identity()) * *inner.placement;
  return use;
}

}  // namespace breptopo::detail
