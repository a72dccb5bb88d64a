#pragma once

#include <breptopo/model/edited.hpp>

#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail {

inline void declare_old(const Assembly& assembly, ModelHistory& history) {
  for (const DefinitionId id : assembly.definitions()) history.add_old(assembly.body(id).get());
  history.instances().resize(assembly.instances().size(), 0);
}

/// Writes an assembly anew, from the leaves up, with other definitions standing in for the old.
class AssemblyWriter {
 public:
  explicit AssemblyWriter(const Assembly& old) : old_(old), stand_ins_(old.definitions().size()) {
    declare_old(old, result_.history);
  }

  /// From now on, uses of `old` become uses of a new definition, placed within them as given.
  void stand_in(DefinitionId old, const Instance& use) { stand_ins_[old] = use; }
  [[nodiscard]] DefinitionId stand_in(DefinitionId old) const { return stand_ins_[old].definition; }

  /// Copies a definition, all of whose children have stand-ins. `arc`, if any, leads to `child`.
  DefinitionId add(DefinitionId old, InstanceId arc = {}, DefinitionId child = {}) {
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

  [[nodiscard]] InstanceId latest_image(InstanceId arc) const {
    return result_.history.instances().images(arc).back();
  }
  ModelHistory& history() { return result_.history; }

  Result<EditedAssembly> finish() && {
    if (failure_) return *failure_;
    if (old_.root().definition) {
      if (auto set = result_.assembly.set_root(redirected(old_.root())); !set) return set.error();
    }
    return std::move(result_);
  }

 private:
  [[nodiscard]] Instance redirected(Instance use) const {
    const Instance& inner = stand_ins_[use.definition];
    use.definition = inner.definition;
    if (inner.placement)
      use.placement = use.placement.value_or(Placement::Identity()) * *inner.placement;
    return use;
  }

  const Assembly& old_;
  IdArray<DefinitionId, Instance> stand_ins_;
  EditedAssembly result_;
  std::optional<Error> failure_;
};

}  // namespace breptopo::detail
