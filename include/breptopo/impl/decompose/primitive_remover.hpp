#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/impl/decompose/construction_parts.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <tuple>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// Goes back in time from a solid to nothing, and writes the way into the graph. To remove parts is
/// to unite those that stay, which extends their faces over every kind of interface.
class PrimitiveRemover {
 public:
  using Node = ConstructionGraph::Node;

  PrimitiveRemover(ConstructionGraph& graph, ConstructionParts& parts, CheckedBooleans& booleans,
                   bool builds_shapes)
      : graph_(graph), parts_(parts), booleans_(booleans), builds_shapes_(builds_shapes) {}

  /// Records the union of some parts, given in ascending order, which spares a Boolean.
  void remember(const Indices& some, const MeasuredBody& shape) { shapes_[some] = node_of(shape); }

  /// Adds the path that takes a tree's parts away. They are connected, and in ascending order.
  void remove_all(Indices left) {
    for (Node from = ConstructionGraph::solid; !left.empty();) {
      const Indices removed = next_removal(left, graph_.graph[from]);
      left = without(std::move(left), removed);
      const Node to = left.empty() ? ConstructionGraph::nothing : find_node(left, from);
      add_arc(from, to, removed);
      from = to;
    }
  }

 private:
  static Indices without(Indices all, const Indices& some) {
    std::erase_if(all, [&](std::uint32_t i) { return std::ranges::find(some, i) != some.end(); });
    return all;
  }

  [[nodiscard]] ConstructionNode node_of(const MeasuredBody& shape) const {
    if (!shape.body) return {};
    return {shape.body, find_maximal(*shape.body, {graph_.tolerances}).faces().size(),
            shape.volume};
  }

  /// Returns the union of some parts. Its shape is null if it is not wanted or cannot be built.
  const ConstructionNode& shape_of(const Indices& some) {
    const auto [known, is_new] = shapes_.try_emplace(some);
    if (!is_new || (!builds_shapes_ && some.size() > 1)) return known->second;
    const auto is_remainder = [&](std::uint32_t i) { return bool(parts_[i].remainder); };
    const auto is_uncut = [&](std::uint32_t i) { return graph_.is_uncut(parts_[i].primitive); };
    // The kernel could not part these, and would do no better at joining them.
    if (std::ranges::any_of(some, is_remainder) && std::ranges::any_of(some, is_uncut))
      return known->second;
    std::vector<MeasuredBody> operands;
    for (const std::uint32_t index : some) operands.push_back(parts_[index].shape);
    return known->second = node_of(booleans_.unite(std::move(operands)).value_or(MeasuredBody{}));
  }

  /// Returns as many parts as can go at once: no two touch, and no piece falls apart or vanishes.
  /// Remainders go first, then the parts with the fewest neighbours. The largest primitive goes
  /// last.
  [[nodiscard]] Indices independent_set(const Indices& all, const Indices& barred) const {
    const auto rank = [&](std::uint32_t index) {
      const ConstructionPart& part = parts_[index];
      const auto present = [&](std::uint32_t i) { return std::ranges::binary_search(all, i); };
      return std::tuple(!part.remainder, std::ranges::count_if(part.neighbours, present),
                        part.shape.volume);
    };
    const std::uint32_t root = std::ranges::max(all, {}, [&](std::uint32_t index) {
      return std::pair(!parts_[index].remainder, parts_[index].shape.volume);
    });
    Indices order = without(without(all, barred), {root});
    std::ranges::stable_sort(order, {}, rank);
    const std::size_t pieces = parts_.count_pieces(all);
    Indices left = all;
    Indices removed;
    for (const std::uint32_t index : order) {
      const ConstructionPart& part = parts_[index];
      if (!removed.empty() && parts_[removed.front()].remainder && !part.remainder) break;
      if (std::ranges::find_first_of(part.neighbours, removed) != part.neighbours.end()) continue;
      Indices fewer = without(left, {index});
      if (parts_.count_pieces(fewer) != pieces) continue;
      left = std::move(fewer);
      removed.push_back(index);
    }
    return removed;
  }

  /// Returns the parts to remove next. By the simplicity criterion, a removal should add no maximal
  /// face. If each of a few sets does, the first goes all the same, since the parts are known to
  /// make up the solid.
  Indices next_removal(const Indices& all, const ConstructionNode& now) {
    // Each attempt costs a Boolean.
    constexpr int attempts = 3;
    Indices first;
    Indices barred;
    for (int attempt = 0; attempt < attempts; ++attempt) {
      Indices removed = independent_set(all, barred);
      if (removed.empty()) break;
      if (parts_[removed.front()].remainder || !now.shape ||
          shape_of(without(all, removed)).maximal_faces <= now.maximal_faces)
        return removed;
      barred.insert(barred.end(), removed.begin(), removed.end());
      if (first.empty()) first = std::move(removed);
    }
    return first.empty() ? all : first;
  }

  /// Returns the node of the shape that some parts make, and adds it if it is new. Shapes are equal
  /// if their volumes, face counts and samples are, whatever their parts.
  Node find_node(const Indices& some, Node from) {
    ConstructionNode shape = shape_of(some);
    if (graph_.graph[from].shape && shape.volume > graph_.graph[from].volume + booleans_.slack()) {
      booleans_.reject();
      shape = {};
    }
    Key key{some};
    for (const std::uint32_t index : some) {
      const ConstructionPart& part = parts_[index];
      key.samples.insert(key.samples.end(), part.samples.begin(), part.samples.end());
      if (part.remainder) key.remainders.push_back(index);
    }
    sort_unique(key.samples);
    for (const auto& [node, known] : keys_) {
      const ConstructionNode& other = graph_.graph[node];
      const bool alike = shape.shape && shape.maximal_faces == other.maximal_faces &&
                         std::abs(shape.volume - other.volume) <= booleans_.slack() &&
                         key.samples == known.samples && key.remainders == known.remainders;
      if ((known.parts == some || alike) && !reaches(node, from)) return node;
    }
    const Node node = boost::add_vertex(shape, graph_.graph);
    keys_[node] = std::move(key);
    return node;
  }

  /// Returns whether a path leads from one node to the other.
  [[nodiscard]] bool reaches(Node from, Node to) const {
    std::vector<bool> seen(boost::num_vertices(graph_.graph));
    for (std::vector<Node> pending{from}; !pending.empty();) {
      const Node node = pending.back();
      pending.pop_back();
      if (seen[node]) continue;
      seen[node] = true;
      for (auto [next, end] = boost::adjacent_vertices(node, graph_.graph); next != end; ++next)
        pending.push_back(*next);
    }
    return seen[to];
  }

  /// Adds the arc of a removal with its attachments, unless the graph has it.
  void add_arc(Node from, Node to, Indices removed) {
    sort_ascending(removed);
    ConstructionArc arc;
    for (const std::uint32_t index : removed) {
      const ConstructionPart& part = parts_[index];
      if (part.remainder) arc.remainders.push_back(part.remainder);
      if (part.primitive) arc.primitives.push_back(part.primitive);
    }
    for (auto [known, end] = boost::out_edges(from, graph_.graph); known != end; ++known) {
      if (boost::target(*known, graph_.graph) == to &&
          graph_.graph[*known].primitives == arc.primitives)
        return;
    }
    for (const std::uint32_t index : to == ConstructionGraph::nothing ? Indices() : removed) {
      for (const std::uint32_t support : keys_[to].parts) {
        if (!parts_[index].primitive || !parts_[support].primitive || !parts_.touch(index, support))
          continue;
        arc.attachments.push_back(
            {parts_[index].primitive, parts_[support].primitive, parts_.interface(index, support)});
      }
    }
    boost::add_edge(from, to, arc, graph_.graph);
  }

  /// The data by which the shape of a node is recognised.
  struct Key {
    Indices parts;
    Indices samples = {};
    Indices remainders = {};
  };

  ConstructionGraph& graph_;
  ConstructionParts& parts_;
  CheckedBooleans& booleans_;
  bool builds_shapes_;
  std::map<Indices, ConstructionNode> shapes_;
  std::map<Node, Key> keys_;
};

}  // namespace breptopo::detail::construction
