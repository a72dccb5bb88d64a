#pragma once

#include <breptopo/concepts/containment.hpp>
#include <breptopo/core/id_array.hpp>

#include <cstddef>
#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// A shape that has lost its face or solid, on its way up to the nearest compound.
struct Leftover {
  NodeUse use;
  bool yields = false;  ///< it gives up whatever another part of the result has
};

/// How much of its boundary a shape has lost.
enum class Damage : std::uint8_t {
  none,
  pierced,  ///< a face, or one of a shell's faces, has lost a hole
  cut,      ///< a wire or shell has lost a bounding child
};

/// What stands in for a node that did not stay as it was.
struct Outcome {
  std::vector<NodeUse> pieces;
  std::vector<Leftover> leftovers;
  Damage damage = Damage::none;
};

/// What became of each node. Only those that changed take more than a byte.
class Outcomes {
 public:
  enum class State : std::uint8_t { unseen, kept, named, changed };

  explicit Outcomes(std::size_t node_count) : states_(node_count) {}

  [[nodiscard]] State state(NodeId node) const { return states_[node]; }
  [[nodiscard]] bool is_kept(NodeId node) const { return states_[node] <= State::kept; }
  [[nodiscard]] bool is_gone(NodeId node) const {
    return !is_kept(node) && of(node).pieces.empty();
  }
  /// Empty, unless the node changed.
  [[nodiscard]] const Outcome& of(NodeId node) const {
    return states_[node] == State::changed ? changes_.find(node)->second : nothing_;
  }

  void set(NodeId node, State state) { states_[node] = state; }
  void set(NodeId node, Outcome outcome) {
    states_[node] = State::changed;
    changes_.emplace(node, std::move(outcome));
  }

  /// Adds what stands in for a use, turned and placed as that use is.
  void add_pieces(const NodeUse& use, std::vector<NodeUse>& pieces) const {
    if (is_kept(use.node)) {
      pieces.push_back(use);
      return;
    }
    for (const NodeUse& piece : of(use.node).pieces) {
      pieces.push_back({piece.node, compose(use.orientation, piece.orientation), use.placement});
    }
  }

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
