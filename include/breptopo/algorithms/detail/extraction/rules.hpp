#pragma once

#include <breptopo/algorithms/detail/extraction/outcomes.hpp>
#include <breptopo/algorithms/detail/extraction/plan_builder.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Decides what becomes of the shapes below the compounds, children first.
///
/// It never looks into a named shape, which gives the order "solids before faces before edges". Nor
/// does it look below the lowest kind that is named.
template <ExtractionView View>
class Rules {
 public:
  Rules(const View& view, PlanBuilder<View>& builder, Outcomes& outcomes, ShapeKind lowest,
        bool tidy)
      : view_(view), builder_(builder), outcomes_(outcomes), lowest_(lowest), tidy_(tidy) {}

  /// Returns the first reason why the extraction is not possible, if there is one.
  [[nodiscard]] const std::optional<Error>& refusal() const { return refusal_; }

  /// Records the outcome of a node. Each level of recursion is a lower kind, so it is at most seven
  /// deep.
  void decide(NodeId node) {
    if (outcomes_.state(node) != Outcomes::State::unseen) return;
    if (const ShapeKind kind = view_.kind(node); kind < lowest_) decide(node, kind);
  }

 private:
  void decide(NodeId node, ShapeKind kind) {
    bool touched = false;
    bool places = false;
    for_each_child(view_, node, [&](NodeUse use) {
      decide(use.node);
      places = places || use.placement;
      touched = touched || !outcomes_.is_kept(use.node);
    });
    if (places) refuse(ErrorCode::unsupported, " places a child of its own", {node});
    if (!touched || refusal_) {
      outcomes_.set(node, Outcomes::State::kept);
    } else if (kind == ShapeKind::edge) {
      outcomes_.set(node, of_edge(node));
    } else if (kind == ShapeKind::face || kind == ShapeKind::solid) {
      outcomes_.set(node, of_bounded(node, kind));
    } else {
      outcomes_.set(node, of_set(node, kind));
    }
  }

  /// Returns the outcome of an edge. It is removed if it loses an end, but not if it loses another
  /// vertex.
  Outcome of_edge(NodeId edge) {
    std::vector<NodeUse> vertices;
    bool dies = false;
    for_each_child(view_, edge, [&](NodeUse use) {
      dies = dies || (is_bounding(use.orientation) && outcomes_.is_gone(use.node));
      outcomes_.add_pieces(use, vertices);
    });
    Outcome outcome;
    if (!dies) outcome.pieces.push_back({builder_.add(edge, std::move(vertices))});
    return outcome;
  }

  /// Returns the outcome of a wire, shell or compsolid, which falls into connected pieces.
  Outcome of_set(NodeId node, ShapeKind kind) {
    Outcome outcome;
    std::vector<NodeUse> members;
    members.reserve(view_.child_count(node));
    std::size_t gap = 0;
    for_each_child(view_, node, [&](NodeUse use) {
      if (outcomes_.is_kept(use.node)) return members.push_back(use);
      outcomes_.add_pieces(use, members);
      outcomes_.add_leftovers(use, outcome.leftovers);
      if (!is_bounding(use.orientation)) return;
      const bool gone = outcomes_.is_gone(use.node);
      if (gone) gap = members.size();
      outcome.damage = std::max(outcome.damage, gone ? Damage::cut : outcomes_.of(use.node).damage);
    });
    // An opened wire starts after the gap, and so still runs from head to tail.
    if (kind == ShapeKind::wire) std::rotate(members.begin(), members.begin() + gap, members.end());

    const bool had_several = view_.child_count(node) > 1;
    for (std::vector<NodeUse>& piece : builder_.connected_sets(kind, std::move(members))) {
      const bool bare = kind == ShapeKind::compsolid && piece.size() == 1 && had_several;
      outcome.pieces.push_back(bare ? piece.front()
                                    : NodeUse{builder_.add(node, std::move(piece))});
    }
    return outcome;
  }

  /// A child of a face or solid.
  struct Bound {
    NodeUse use;
    bool bounds = false;  ///< whether it bounded its parent in the input
    bool broken = false;  ///< whether it did so, and no longer can
    bool hole = false;    ///< whether it goes round a hole or cavity
  };

  /// Returns the outcome of a face or solid. It drops a broken hole, and is removed if its outer
  /// bound is broken.
  Outcome of_bounded(NodeId node, ShapeKind kind) {
    if (kind == ShapeKind::face) refuse_lost_seams(node);
    const std::vector<Bound> bounds = bounds_of(node, kind);
    const auto is_fatal = [](const Bound& bound) { return bound.broken && !bound.hole; };
    const bool falls = std::ranges::any_of(bounds, is_fatal);
    const bool opened = std::ranges::any_of(bounds, [&](const Bound& bound) {
      return is_fatal(bound) && !outcomes_.is_gone(bound.use.node);
    });

    Outcome outcome;
    std::vector<NodeUse> children;
    std::vector<NodeUse> loose;
    for (const Bound& bound : bounds) {
      loose.clear();
      outcomes_.add_pieces(bound.use, falls || bound.broken ? loose : children);
      for (const NodeUse& use : loose) {
        const bool yields = (opened && !bound.broken) || !is_wire_or_shell(use.node);
        outcome.leftovers.push_back({use, yields});
      }
      outcomes_.add_leftovers(bound.use, outcome.leftovers);
      if (bound.broken) outcome.damage = Damage::pierced;
    }
    // A whole sphere needs no wire, but a solid needs a shell.
    if (!falls && (kind == ShapeKind::face || !children.empty())) {
      outcome.pieces.push_back({builder_.add(node, std::move(children))});
    }
    return outcome;
  }

  /// Returns the children of a face or solid. It asks the view for holes only where that matters.
  std::vector<Bound> bounds_of(NodeId node, ShapeKind kind) {
    std::vector<Bound> bounds;
    for_each_child(view_, node, [&](NodeUse use) {
      const bool bounding = is_bounding(use.orientation) && is_wire_or_shell(use.node) &&
                            builder_.has_bounding_child(use.node);
      bounds.push_back({use, bounding, bounding && is_broken(use.node, kind)});
    });
    if (std::ranges::count_if(bounds, &Bound::bounds) < 2) return bounds;
    if (std::ranges::none_of(bounds, &Bound::broken)) return bounds;
    const Result<std::vector<bool>> holes = view_.holes(node);
    if (!holes) {
      refuse(holes.error().code, " has no known outer bound: " + holes.error().message, {node});
      return bounds;
    }
    for (std::size_t i = 0; i < bounds.size(); ++i) bounds[i].hole = (*holes)[i];
    return bounds;
  }

  /// Returns whether a wire or shell can no longer bound its face or solid.
  bool is_broken(NodeId bound, ShapeKind owner) {
    if (outcomes_.is_gone(bound)) return true;
    const Outcome& outcome = outcomes_.of(bound);
    if (outcome.damage == Damage::none) return false;
    if (owner == ShapeKind::face || (outcome.damage == Damage::cut && !tidy_)) return true;
    const auto bounds = [&](const NodeUse& piece) {
      return builder_.has_bounding_child(piece.node);
    };
    return std::ranges::count_if(outcome.pieces, bounds) != 1 ||
           !builder_.is_closed(std::ranges::find_if(outcome.pieces, bounds)->node);
  }

  /// Refuses the extraction if a face would lose a seam or a degenerate edge.
  void refuse_lost_seams(NodeId face) {
    std::vector<NodeId> lost;
    for_each_child(view_, face, [&](NodeUse wire) {
      if (outcomes_.state(wire.node) != Outcomes::State::changed) return;
      for_each_child(view_, wire.node, [&](NodeUse edge) {
        const bool bounds = is_bounding(compose(wire.orientation, edge.orientation));
        if (outcomes_.is_gone(edge.node) && (bounds || builder_.is_degenerate(edge.node))) {
          lost.push_back(edge.node);
        }
      });
    });
    std::ranges::sort(lost);
    if (const auto seam = std::ranges::adjacent_find(lost); seam != lost.end()) {
      if (!builder_.is_degenerate(*seam))
        refuse_edge(ErrorCode::seam_edge, " is a seam of ", *seam, face);
    }
    for (const NodeId edge : lost) {
      if (builder_.is_degenerate(edge))
        refuse_edge(ErrorCode::degenerate_edge, " is a degenerate edge of ", edge, face);
    }
  }

  void refuse_edge(ErrorCode code, const std::string& role, NodeId edge, NodeId face) {
    const bool named = outcomes_.state(edge) == Outcomes::State::named;
    refuse(code,
           role + to_string(Entity(face)) +
               (named ? ", and can only go with that face" : ", and would die with its vertex"),
           {edge, face});
  }

  /// Records the first refusal. Its message is the name of the first entity, followed by `message`.
  void refuse(ErrorCode code, const std::string& message, std::vector<Entity> entities) {
    if (!refusal_) refusal_ = {code, to_string(entities.front()) + message, std::move(entities)};
  }

  [[nodiscard]] bool is_wire_or_shell(NodeId node) const {
    const ShapeKind kind = builder_.graph().kind(node);
    return kind == ShapeKind::wire || kind == ShapeKind::shell;
  }

  const View& view_;
  PlanBuilder<View>& builder_;
  Outcomes& outcomes_;
  ShapeKind lowest_;
  bool tidy_;
  std::optional<Error> refusal_;
};

}  // namespace breptopo::detail::extraction
