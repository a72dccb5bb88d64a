#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/core/id_array.hpp>

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// A shape that has lost its face or solid. It moves up to the nearest compound.
struct Leftover {
  NodeUse use;
  bool yields = false;  ///< whether it gives up the shapes that another part of the result has
};

/// The amount of its boundary that a shape has lost.
enum class Damage : std::uint8_t {
  none,
  pierced,  ///< a face, or one of a shell's faces, has lost a hole
  cut,      ///< a wire or shell has lost a bounding child
};

/// The shapes that replace a node that has changed.
struct Outcome {
  std::vector<NodeUse> pieces;
  std::vector<Leftover> leftovers;
  Damage damage = Damage::none;
};

/// Holds the outcome of each node. Only a node that changed takes more than a byte.
class Outcomes {
 public:
  /// The state of a node. It is `named` if the caller asked to remove it.
  enum class State : std::uint8_t { unseen, kept, named, changed };

  explicit Outcomes(std::size_t node_count) : states_(node_count) {}

  [[nodiscard]] State state(NodeId node) const { return states_[node]; }
  [[nodiscard]] bool is_kept(NodeId node) const { return states_[node] <= State::kept; }
  /// Returns whether no piece of a node is left.
  [[nodiscard]] bool is_gone(NodeId node) const {
    return !is_kept(node) && of(node).pieces.empty();
  }
  /// Returns the outcome of a node, which is empty unless the node changed.
  [[nodiscard]] const Outcome& of(NodeId node) const {
    return states_[node] == State::changed ? changes_.find(node)->second : nothing_;
  }

  void set(NodeId node, State state) { states_[node] = state; }
  void set(NodeId node, Outcome outcome) {
    states_[node] = State::changed;
    changes_.emplace(node, std::move(outcome));
  }

  /// Appends the pieces that replace a use, with the orientation and placement of that use.
  void add_pieces(const NodeUse& use, std::vector<NodeUse>& pieces) const {
    if (is_kept(use.node)) {
      pieces.push_back(use);
      return;
    }
    for (const NodeUse& piece : of(use.node).pieces) {
      pieces.push_back({piece.node, compose(use.orientation, piece.orientation), use.placement});
    }
  }

  /// Appends the leftovers of a use, with the orientation and placement of that use.
  void add_leftovers(const NodeUse& use, std::vector<Leftover>& leftovers) const {
    for (const Leftover& leftover : of(use.node).leftovers) {
      const Orientation way = compose(use.orientation, leftover.use.orientation);
      leftovers.push_back({{leftover.use.node, way, use.placement}, leftover.yields});
    }
  }

 private:
  IdArray<NodeId, State> states_;
  std::unordered_map<NodeId, Outcome> changes_;
  Outcome nothing_;
};

}  // namespace breptopo::detail::extraction
