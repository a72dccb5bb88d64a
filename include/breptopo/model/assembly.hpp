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
  DefinitionId definition;  ///< The body or sub-assembly that is used.
  /// The placement in the parent, or none if the child is only grouped. Files also hold the
  /// identity, which differs from none: it makes the parent an assembly of real parts.
  std::optional<Placement> placement = {};
  /// The sense of the child. Reversed turns wires and sheets round. A solid keeps its material
  /// inside, whatever this says and whether or not the placement mirrors.
  Orientation orientation = Orientation::forward;
};

/// An acyclic graph of definitions, each a body or a sub-assembly, with placements on its arcs.
///
/// A sub-assembly can only use definitions added before it, so there are no cycles, and ids run
/// from the leaves up. Copies share their bodies.
template <BodyGeometry G>
class BasicAssembly {
 public:
  /// Makes an assembly with no definitions and no root.
  BasicAssembly() = default;
  /// Makes an assembly whose root is one body.
  explicit BasicAssembly(BasicBody<G> body) : root_{add_body(std::move(body))} {}

  /// Adds a body as a new definition, which nothing uses yet.
  DefinitionId add_body(BasicBody<G> body) {
    return add_body(std::make_shared<const BasicBody<G>>(std::move(body)));
  }
  /// Adds a body that may be shared with another assembly. It must not be null.
  DefinitionId add_body(std::shared_ptr<const BasicBody<G>> body) {
    const InstanceId end(instances_.size());
    return definitions_.push_back({std::move(body), {end, end}});
  }

  /// Adds a definition that consists of the given instances. Fails, and adds nothing, if one uses a
  /// definition that is not added yet, or has a placement that is not a similarity.
  Result<DefinitionId> add_subassembly(std::span<const Instance> children) {
    for (const Instance& child : children) {
      if (Result<void> sound = check(child); !sound) return sound.error();
    }
    const InstanceId first(instances_.size());
    for (const Instance& child : children) instances_.push_back(child);
    return definitions_.push_back({nullptr, {first, InstanceId(instances_.size())}});
  }

  /// Sets the instance that stands for the whole assembly. Fails as `add_subassembly` does.
  Result<void> set_root(const Instance& root) {
    Result<void> sound = check(root);
    if (sound) root_ = root;
    return sound;
  }

  /// Returns the instance that is the whole assembly. Its definition is null until a root is set.
  [[nodiscard]] const Instance& root() const { return root_; }
  /// Returns all definitions, each after those that it uses.
  [[nodiscard]] IdRange<DefinitionId> definitions() const { return definitions_.ids(); }
  /// Returns the instances of all sub-assemblies. The root is not among them.
  [[nodiscard]] IdRange<InstanceId> instances() const { return instances_.ids(); }
  /// Returns the children of a sub-assembly. A body has none.
  [[nodiscard]] IdRange<InstanceId> instances(DefinitionId parent) const {
    return definitions_[parent].children;
  }
  /// Returns the data of an instance, which must exist.
  [[nodiscard]] const Instance& instance(InstanceId id) const { return instances_[id]; }
  /// Returns the body of a definition, or null for a sub-assembly.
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

/// An assembly of bodies with the library's own geometry.
using Assembly = BasicAssembly<DefaultGeometry>;

/// Returns how often each definition occurs in the placed model, without walking it. Fails if a
/// count passes 2⁶⁴ - 1.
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
