#pragma once

#include <breptopo/model/assembly.hpp>
#include <breptopo/model/containment.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace breptopo {

/// An assembly as a ContainmentView, made in time that grows with its definitions. It refers to the
/// assembly, which must outlive it.
///
/// A sub-assembly is a compound, and a body is as its BodyContainment. Definitions that the root
/// does not use have nodes too.
template <BodyGeometry G>
class AssemblyContainment {
 public:
  /// Numbers the nodes of all definitions.
  explicit AssemblyContainment(const BasicAssembly<G>& assembly) : assembly_(&assembly) {
    for (const DefinitionId definition : assembly.definitions()) {
      std::optional<BodyContainment> view;
      if (assembly.body(definition)) view.emplace(*assembly.body(definition));
      firsts_.push_back(firsts_.back() + (view ? view->nodes().size() : 1));
      bodies_.push_back(std::move(view));
    }
  }

  /// Returns all nodes, definition by definition.
  [[nodiscard]] IdRange<NodeId> nodes() const { return IdRange<NodeId>(firsts_.back()); }
  /// Returns the use of the root. Its node is null if the assembly has no root.
  [[nodiscard]] NodeUse root() const {
    if (!assembly_->root().definition) return {};
    return use(assembly_->root(), PlacementId(assembly_->instances().size()));
  }
  /// Returns the kind of shape that a node is.
  [[nodiscard]] ShapeKind kind(NodeId node) const {
    const DefinitionId own = definition(node);
    return bodies_[own] ? bodies_[own]->kind(local(own, node)) : ShapeKind::compound;
  }
  /// Returns the number of a node's children.
  [[nodiscard]] std::size_t child_count(NodeId node) const {
    const DefinitionId own = definition(node);
    return bodies_[own] ? bodies_[own]->child_count(local(own, node))
                        : assembly_->instances(own).size();
  }
  /// Returns the child at a position below `child_count`. The children of a sub-assembly are in the
  /// order of its instances.
  [[nodiscard]] NodeUse child(NodeId node, std::size_t position) const {
    const DefinitionId own = definition(node);
    if (!bodies_[own]) {
      const InstanceId arc = assembly_->instances(own)[position];
      return use(assembly_->instance(arc), PlacementId(arc.index()));
    }
    const NodeUse inner = bodies_[own]->child(local(own, node), position);
    return {global(own, inner.node), inner.orientation};
  }
  /// Returns the placement for a non-null id that `root` or `child` gave.
  [[nodiscard]] Placement placement(PlacementId id) const {
    const InstanceId arc(id.index());
    return *(assembly_->instances().contains(arc) ? assembly_->instance(arc) : assembly_->root())
                .placement;
  }

  /// Returns the body or sub-assembly that a node belongs to.
  [[nodiscard]] DefinitionId definition(NodeId node) const {
    return DefinitionId(std::ranges::upper_bound(firsts_, node.index()) - firsts_.begin() - 1);
  }
  /// Returns the entity that a node is in its body, or null for a compound.
  [[nodiscard]] Entity entity(NodeId node) const {
    const DefinitionId own = definition(node);
    return bodies_[own] ? bodies_[own]->entity(local(own, node)) : Entity();
  }
  /// Returns the node of a whole definition.
  [[nodiscard]] NodeId node(DefinitionId definition) const { return use({definition}, {}).node; }
  /// Returns the node of an entity of a body, or null if it has none.
  [[nodiscard]] NodeId node(DefinitionId body, Entity entity) const {
    const NodeId inner = bodies_[body] ? bodies_[body]->node(entity) : NodeId();
    return inner ? global(body, inner) : inner;
  }

 private:
  [[nodiscard]] NodeId local(DefinitionId definition, NodeId node) const {
    return NodeId(node.index() - firsts_[definition.index()]);
  }
  [[nodiscard]] NodeId global(DefinitionId definition, NodeId node) const {
    return NodeId(node.index() + firsts_[definition.index()]);
  }
  [[nodiscard]] NodeUse use(const Instance& instance, PlacementId id) const {
    const std::optional<BodyContainment>& body = bodies_[instance.definition];
    const NodeUse top = body ? body->root() : NodeUse{NodeId(0)};
    return {global(instance.definition, top.node), compose(instance.orientation, top.orientation),
            instance.placement ? id : PlacementId()};
  }

  const BasicAssembly<G>* assembly_;
  IdArray<DefinitionId, std::optional<BodyContainment>> bodies_;
  std::vector<std::uint32_t> firsts_{0};  // each definition's first node, then the node count
};

static_assert(ContainmentView<AssemblyContainment<DefaultGeometry>>);

}  // namespace breptopo
