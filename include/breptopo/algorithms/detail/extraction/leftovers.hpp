#pragma once

#include <breptopo/algorithms/detail/extraction/outcomes.hpp>
#include <breptopo/algorithms/detail/extraction/plan_builder.hpp>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Gives leftovers their final form, which depends on what the rest of the result uses.
template <ExtractionView View>
class LeftoverTrimmer {
 public:
  /// Marks what the result uses. `tops` are the uses, by a compound or as the root, of the shapes
  /// that are not compounds.
  LeftoverTrimmer(PlanBuilder<View>& builder, const Outcomes& outcomes,
                  std::span<const NodeUse> tops, bool tidy)
      : builder_(builder), tidy_(tidy), flags_(builder.graph().nodes().size()) {
    std::vector<Leftover> leftovers;
    for (const NodeUse& top : tops) outcomes.add_leftovers(top, leftovers);
    if (tidy ? leftovers.empty() : std::ranges::none_of(leftovers, &Leftover::yields)) return;

    std::vector<NodeUse> pieces;
    for (const NodeUse& top : tops) outcomes.add_pieces(top, pieces);
    for (const NodeUse& piece : pieces) mark_used(piece.node);
    for (const Leftover& leftover : leftovers) {
      const NodeId node = leftover.use.node;
      if (!leftover.yields) {
        mark_used(node);
      } else if (is_set(node)) {
        for_each_child(builder.graph(), node, [&](NodeUse member) { mark_below(member.node); });
      } else {
        mark_below(node);
      }
    }
  }

  /// Returns the connected pieces that remain of a leftover.
  const std::vector<NodeId>& trimmed(const Leftover& leftover) {
    const auto [entry, fresh] = known_[leftover.yields ? 1 : 0].try_emplace(leftover.use.node);
    if (fresh) entry->second = trim(leftover.use.node, leftover.yields);
    return entry->second;
  }

 private:
  enum Flag : std::uint8_t {
    used = 1,     // it is used by something that does not yield
    owned = 2,    // it is part of a face or solid
    entered = 4,  // all that it holds is marked
    listed = 8,   // it is in the wire that is being trimmed
  };

  [[nodiscard]] bool has(NodeId node, unsigned flags) const { return (flags_[node] & flags) != 0; }
  [[nodiscard]] bool is_set(NodeId node) const {
    const ShapeKind kind = builder_.graph().kind(node);
    return kind == ShapeKind::wire || kind == ShapeKind::shell;
  }

  void mark_used(NodeId node) {
    flags_[node] |= used;
    mark_below(node);
  }

  /// Marks all that a node holds as used. Each level of recursion is a lower kind of shape.
  void mark_below(NodeId node) {
    if (has(node, entered)) return;
    flags_[node] |= entered;
    const PlannedView<View> graph = builder_.graph();
    const bool owns = graph.kind(node) == ShapeKind::face || graph.kind(node) == ShapeKind::solid;
    for_each_child(graph, node, [&](NodeUse child) {
      mark_used(child.node);
      if (!owns) return;
      flags_[child.node] |= owned;
      for_each_child(graph, child.node, [&](NodeUse member) { flags_[member.node] |= owned; });
    });
  }

  /// Drops the members of a leftover that must not stay, and returns its connected pieces.
  std::vector<NodeId> trim(NodeId node, bool yields) {
    if (!is_set(node)) return has(node, used) ? std::vector<NodeId>() : std::vector{node};
    const ShapeKind kind = builder_.graph().kind(node);
    if (kind == ShapeKind::shell && !yields && !tidy_) return {node};

    // Without its face, a seam is listed once, and a degenerate edge is dropped.
    const unsigned unwanted = listed | (yields ? used : 0) | (tidy_ ? owned : 0);
    std::vector<NodeUse> members;
    std::size_t gap = 0;
    for_each_child(builder_.graph(), node, [&](NodeUse member) {
      if (has(member.node, unwanted) || builder_.is_degenerate(member.node)) {
        gap = members.size();
        return;
      }
      members.push_back(member);
      if (kind == ShapeKind::wire) flags_[member.node] |= listed;
    });
    for (const NodeUse& member : members) {
      flags_[member.node] = (flags_[member.node] & ~listed) | (yields ? used : 0);
    }
    if (members.size() == builder_.graph().child_count(node)) return {node};

    if (kind == ShapeKind::wire) std::rotate(members.begin(), members.begin() + gap, members.end());
    std::vector<NodeId> pieces;
    for (std::vector<NodeUse>& piece : builder_.connected_sets(kind, std::move(members))) {
      pieces.push_back(builder_.add(node, std::move(piece)));
    }
    return pieces;
  }

  PlanBuilder<View>& builder_;
  bool tidy_;
  IdArray<NodeId, std::uint8_t> flags_;
  std::array<std::unordered_map<NodeId, std::vector<NodeId>>, 2> known_;  // indexed by `yields`
};

}  // namespace breptopo::detail::extraction
