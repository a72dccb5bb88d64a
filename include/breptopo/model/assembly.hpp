#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/geometry/placement.hpp>
#include <breptopo/model/body.hpp>

#include <cmath>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {

/// One use of a definition: an arc of an assembly.
struct Instance {
  DefinitionId definition;
  /// None where the child is only grouped, not placed. That differs from the identity, which files
  /// also hold, in that it does not make its parent an assembly of real parts.
  std::optional<Placement> placement = {};
  /// Reversed turns wires and sheets round. A solid keeps its material inside, whatever this says
  /// and whether or not the placement mirrors.
  Orientation orientation = Orientation::forward;
};

/// An acyclic graph of definitions, each a body or a sub-assembly, with placements on its arcs.
///
/// A sub-assembly can only use definitions added before it, so there are no cycles, and ids run
/// from the leaves up. Copies share their bodies.
template <BodyGeometry G>
class BasicAssembly {
 public:
  BasicAssembly() = default;
  /// An assembly that is one body.
  explicit BasicAssembly(BasicBody<G> body) : root_{add_body(std::move(body))} {}

  DefinitionId add_body(BasicBody<G> body) {
    return add_body(std::make_shared<const BasicBody<G>>(std::move(body)));
  }
  /// Shares a body, which must not be null, with another assembly.
  DefinitionId add_body(std::shared_ptr<const BasicBody<G>> body) {
    const InstanceId end(instances_.size());
    return definitions_.push_back({std::move(body), {end, end}});
  }

  Result<DefinitionId> add_subassembly(std::span<const Instance> children) {
    for (const Instance& child : children) {
      if (Result<void> sound = check(child); !sound) return sound.error();
    }
    const InstanceId first(instances_.size());
    for (const Instance& child : children) instances_.push_back(child);
    return definitions_.push_back({nullptr, {first, InstanceId(instances_.size())}});
  }

  Result<void> set_root(const Instance& root) {
    Result<void> sound = check(root);
    if (sound) root_ = root;
    return sound;
  }

  /// What the assembly as a whole is. Its definition is null until a root is set.
  [[nodiscard]] const Instance& root() const { return root_; }
  [[nodiscard]] IdRange<DefinitionId> definitions() const { return definitions_.ids(); }
  [[nodiscard]] IdRange<InstanceId> instances() const { return instances_.ids(); }
  /// The children of a sub-assembly; none for a body.
  [[nodiscard]] IdRange<InstanceId> instances(DefinitionId parent) const {
    return definitions_[parent].children;
  }
  [[nodiscard]] const Instance& instance(InstanceId id) const { return instances_[id]; }
  /// Null for a sub-assembly.
  [[nodiscard]] const std::shared_ptr<const BasicBody<G>>& body(DefinitionId definition) const {
    return definitions_[definition].body;
  }

 private:
  struct Definition {
    std::shared_ptr<const BasicBody<G>> body;
    IdRange<InstanceId> children;
  };

  Result<void> check(const Instance& use) const {
    if (!definitions_.contains(use.definition)) {
      return Error{ErrorCode::no_such_entity,
                   "an instance uses a definition that is not added yet",
                   {use.definition}};
    }
    if (use.placement && !is_similarity(*use.placement)) {
      return Error{ErrorCode::invalid_geometry,
                   "a placement is not finite, has no size, or shears",
                   {use.definition}};
    }
    return {};
  }

  IdArray<DefinitionId, Definition> definitions_;
  IdArray<InstanceId, Instance> instances_;
  Instance root_;
};

using Assembly = BasicAssembly<DefaultGeometry>;

/// How often each definition occurs in the placed model, found without walking it. Fails beyond
/// 2⁶⁴ - 1.
template <BodyGeometry G>
Result<IdArray<DefinitionId, std::uint64_t>> occurrence_counts(const BasicAssembly<G>& assembly) {
  IdArray<DefinitionId, std::uint64_t> counts(assembly.definitions().size());
  if (assembly.root().definition) counts[assembly.root().definition] = 1;
  for (std::size_t index = counts.size(); index-- > 0;) {
    const DefinitionId parent(index);
    for (const InstanceId arc : assembly.instances(parent)) {
      const DefinitionId child = assembly.instance(arc).definition;
      counts[child] += counts[parent];
      if (counts[child] < counts[parent]) {
        return Error{ErrorCode::limit_exceeded, "a part occurs more than 2^64 - 1 times", {child}};
      }
    }
  }
  return counts;
}

}  // namespace breptopo
