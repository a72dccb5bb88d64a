#pragma once

#include <breptopo/impl/extract/body_extraction.hpp>
#include <breptopo/modeling/extraction_types.hpp>

#include <algorithm>
#include <cstddef>
#include <map>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Extracts from each body that has a target, and rebuilds the sub-assemblies above it by the rules
/// for compounds.
class AssemblyExtraction {
 public:
  AssemblyExtraction(const Assembly& assembly, const ExtractOptions& options)
      : assembly_(assembly), options_(options) {
    for (const DefinitionId definition : assembly.definitions()) {
      nodes_.push_back({definition});
      out_.history.add_old(assembly.body(definition).get());
    }
    out_.history.instances().resize(assembly.instances().size(), 0);
  }

  Result<ExtractedAssembly> run(std::span<const PlacedEntity> targets) && {
    const DefinitionId top = assembly_.root().definition;
    if (!top && targets.empty()) return std::move(out_);
    if (!top) return Error{ErrorCode::no_such_entity, "the assembly has no root"};
    const AssemblyNodeId root =
        options_.every_instance ? AssemblyNodeId(top.index()) : nodes_.push_back({top});
    for (const PlacedEntity& target : targets) {
      if (Result<void> added = add_target(root, target); !added) return added.error();
    }
    if (nodes_[root].removed) return whole_shape(top);
    for (const AssemblyNodeId node : nodes_in_use(root)) {
      if (Result<void> done = rebuild(node); !done) return done.error();
    }
    std::vector<Instance> roots;
    add_replacements(assembly_.root(), root, roots);
    if (roots.size() > 1) {
      const Result<DefinitionId> made = add_subassembly(roots);
      if (!made) return made.error();
      roots = {Instance{*made}};
    }
    if (!roots.empty()) {
      if (Result<void> set = out_.assembly.set_root(roots.front()); !set) return set.error();
    }
    return std::move(out_);
  }

 private:
  using AssemblyNodeId = Id<struct AssemblyNodeTag>;

  /// A part of the assembly that is edited as one. It is either one occurrence, or a definition
  /// with all its instances. A node of the second kind has the index of its definition.
  struct AssemblyNode {
    DefinitionId definition;
    std::vector<InstanceId> path = {};
    /// The children that are single occurrences.
    std::map<InstanceId, AssemblyNodeId> own_children = {};
    std::vector<Entity> entities = {};        ///< the targets in its body
    bool removed = false;                     ///< it is a target as a whole
    bool changed = false;                     ///< it or something beneath it has changed
    std::vector<Instance> replacements = {};  ///< what is left of it in the result
  };

  /// Returns the node that an arc leads to: its own occurrence if it has one, or else the
  /// definition.
  [[nodiscard]] AssemblyNodeId child(AssemblyNodeId parent, InstanceId arc) const {
    const auto own = nodes_[parent].own_children.find(arc);
    if (own != nodes_[parent].own_children.end()) return own->second;
    return AssemblyNodeId(assembly_.instance(arc).definition.index());
  }

  /// Returns an error with the node's definition before its entities, and the node's path after
  /// them.
  static Error in_node(Error error, const AssemblyNode& node) {
    error.entities.insert(error.entities.begin(), node.definition);
    error.entities.insert(error.entities.end(), node.path.begin(), node.path.end());
    return error;
  }

  /// Returns the error for a target that is the whole assembly.
  [[nodiscard]] Error whole_shape(DefinitionId top) const {
    Error error{ErrorCode::whole_shape, "", {top}};
    const auto& body = assembly_.body(top);
    if (body && body->roots().size() == 1) error.entities.push_back(body->roots().front().entity);
    error.message = to_string(error.entities.back()) + " is the whole shape";
    return error;
  }

  /// Follows the path of a target down from `at`, and records the target in the node at its end.
  Result<void> add_target(AssemblyNodeId at, const PlacedEntity& target) {
    for (const InstanceId arc : target.path) {
      if (!assembly_.instances(nodes_[at].definition).contains(arc)) {
        return Error{ErrorCode::no_such_entity,
                     to_string(Entity(arc)) + " does not continue its path",
                     {arc}};
      }
      if (!options_.every_instance && !nodes_[at].own_children.contains(arc)) {
        AssemblyNode own{assembly_.instance(arc).definition, nodes_[at].path};
        own.path.push_back(arc);
        const AssemblyNodeId added = nodes_.push_back(std::move(own));
        nodes_[at].own_children[arc] = added;
      }
      at = child(at, arc);
    }
    AssemblyNode& node = nodes_[at];
    if (!target.entity) {
      node.removed = true;
      return {};
    }
    const auto& body = assembly_.body(node.definition);
    if (!body) {
      const std::string message = "a sub-assembly has no " + to_string(target.entity);
      return in_node({ErrorCode::no_such_entity, message, {target.entity}}, node);
    }
    if (Result<void> usable = check_extractable(*body, target.entity); !usable) {
      return in_node(usable.error(), node);
    }
    node.entities.push_back(target.entity);
    if (body->roots().size() == 1 && body->roots().front().entity == target.entity)
      node.removed = true;
    return {};
  }

  /// Returns the nodes that the root still reaches, children first. Their order does not depend on
  /// that of the targets.
  [[nodiscard]] std::vector<AssemblyNodeId> nodes_in_use(AssemblyNodeId root) const {
    IdArray<AssemblyNodeId, bool> seen(nodes_.size());
    std::vector<AssemblyNodeId> used{root};
    for (std::size_t i = 0; i < used.size(); ++i) {
      if (nodes_[used[i]].removed) continue;
      for (const InstanceId arc : assembly_.instances(nodes_[used[i]].definition)) {
        const AssemblyNodeId next = child(used[i], arc);
        if (!seen[next]) used.push_back(next);
        seen[next] = true;
      }
    }
    std::ranges::stable_sort(used, {}, [&](AssemblyNodeId id) { return nodes_[id].definition; });
    return used;
  }

  /// Adds what is left of a node to the result. Its children must be rebuilt already.
  Result<void> rebuild(AssemblyNodeId id) {
    AssemblyNode& node = nodes_[id];
    if (node.removed) {
      record(node, {});
      return {};
    }
    const auto& body = assembly_.body(node.definition);
    if (!body) return rebuild_subassembly(id);
    if (node.entities.empty()) {
      out_.history.link_unchanged(node.definition, out_.history.add_new(body.get()), *body);
      node.replacements.push_back({out_.assembly.add_body(body)});
      return {};
    }
    Result<std::vector<Body>> left =
        extract_from_body(*body, nullptr, node.entities, options_, node.definition, out_.history);
    if (!left) return in_node(left.error(), node);
    std::vector<DefinitionId> pieces;
    for (Body& piece : *left) {
      pieces.push_back(out_.assembly.add_body(std::move(piece)));
      node.replacements.push_back({pieces.back()});
    }
    record(node, std::move(pieces));
    return {};
  }

  /// Rebuilds a sub-assembly. A changed one is dropped if it has no child left, or just one shape.
  Result<void> rebuild_subassembly(AssemblyNodeId id) {
    AssemblyNode& node = nodes_[id];
    std::vector<Instance> children;
    std::vector<InstanceId> origins;
    for (const InstanceId arc : assembly_.instances(node.definition)) {
      add_replacements(assembly_.instance(arc), child(id, arc), children);
      origins.resize(children.size(), arc);
      node.changed = node.changed || nodes_[child(id, arc)].changed;
    }
    ModelHistory& history = out_.history;
    if (node.changed && (children.empty() || (children.size() == 1 && is_one_shape(children[0])))) {
      // Files often name a part on the compound round it, so what is left of the part inherits.
      if (!children.empty() && history.definitions().is_modified(children[0].definition)) {
        history.definitions().link(node.definition, children[0].definition);
      }
      node.replacements = std::move(children);
      record(node, {});
      return {};
    }
    const Result<DefinitionId> made = add_subassembly(children);
    if (!made) return made.error();
    history.definitions().link(node.definition, *made);
    for (std::size_t i = 0; i < origins.size(); ++i) {
      const InstanceId arc = out_.assembly.instances(*made)[i];
      history.instances().link(origins[i], arc);
      if (nodes_[child(id, origins[i])].changed) history.instances().mark_modified(arc);
    }
    node.replacements.push_back({*made});
    if (node.changed) {
      history.definitions().mark_modified(*made);
      record(node, {*made});
    }
    return {};
  }

  /// Returns whether a new instance is a sub-assembly, or a body with a single root.
  [[nodiscard]] bool is_one_shape(const Instance& instance) const {
    const auto& body = out_.assembly.body(instance.definition);
    return !body || body->roots().size() == 1;
  }

  /// Appends the replacements of a node to `instances`, placed and oriented as `use` was.
  void add_replacements(const Instance& use, AssemblyNodeId node,
                        std::vector<Instance>& instances) const {
    for (Instance inner : nodes_[node].replacements) {
      if (use.placement) {
        inner.placement = inner.placement ? *use.placement * *inner.placement : *use.placement;
      }
      inner.orientation = compose(use.orientation, inner.orientation);
      instances.push_back(inner);
    }
  }

  Result<DefinitionId> add_subassembly(std::span<const Instance> children) {
    out_.history.add_new(nullptr);
    out_.history.instances().resize(0, out_.assembly.instances().size() + children.size());
    return out_.assembly.add_subassembly(children);
  }

  /// Marks a node as changed, and lists the change in the result.
  void record(AssemblyNode& node, std::vector<DefinitionId> pieces) {
    node.changed = true;
    out_.edits.push_back({node.definition, node.path, std::move(pieces)});
  }

  const Assembly& assembly_;
  const ExtractOptions& options_;
  IdArray<AssemblyNodeId, AssemblyNode> nodes_;
  ExtractedAssembly out_;
};

}  // namespace breptopo::detail::extraction
