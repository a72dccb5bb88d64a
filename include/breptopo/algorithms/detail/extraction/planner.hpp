#pragma once

#include <breptopo/algorithms/detail/extraction/leftovers.hpp>
#include <breptopo/algorithms/detail/extraction/rules.hpp>

#include <algorithm>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::detail::extraction {

/// Applies the rules to all that the compounds hold, and then rebuilds the compounds.
template <ExtractionView View>
class Planner {
 public:
  Planner(const View& view, bool tidy)
      : view_(view), tidy_(tidy), builder_(view), outcomes_(view.nodes().size()) {}

  Result<RebuildPlan> run(std::span<const NodeId> named) && {
    ShapeKind lowest = ShapeKind::compound;
    for (const NodeId node : named) {
      if (!view_.nodes().contains(node)) {
        return Error{ErrorCode::no_such_entity, "there is no " + to_string(Entity(node)), {node}};
      }
      lowest = std::max(lowest, view_.kind(node));
      outcomes_.set(node, Outcomes::State::named);
    }
    const NodeUse root = view_.root();
    if (named.empty() || !root.node) return std::move(builder_).finish(root);
    if (outcomes_.is_gone(root.node)) {
      const Entity whole = root.node;
      return Error{ErrorCode::whole_shape, to_string(whole) + " is the whole shape", {whole}};
    }

    list_compounds();
    Rules<View> rules(view_, builder_, outcomes_, lowest, tidy_);
    for (const NodeUse& top : tops_) rules.decide(top.node);
    if (rules.refusal()) return *rules.refusal();

    LeftoverTrimmer<View> trimmer(builder_, outcomes_, tops_, tidy_);
    for (const NodeId compound : compounds_) rebuild_compound(compound, trimmer);
    std::vector<NodeUse> all = replacements({&root, 1}, trimmer);
    if (all.size() > 1) all = {NodeUse{builder_.add({}, all)}};
    return std::move(builder_).finish(all.empty() ? NodeUse() : all.front());
  }

 private:
  /// Lists the compounds that the root leads to, and the other shapes that they hold.
  void list_compounds() {
    const auto meet = [&](NodeUse use) {
      if (view_.kind(use.node) != ShapeKind::compound) {
        tops_.push_back(use);
      } else if (outcomes_.state(use.node) == Outcomes::State::unseen) {
        outcomes_.set(use.node, Outcomes::State::kept);
        compounds_.push_back(use.node);
      }
    };
    meet(view_.root());
    std::size_t done = 0;
    while (done < compounds_.size()) for_each_child(view_, compounds_[done++], meet);
    std::ranges::sort(compounds_);
  }

  /// Replaces a compound if any of its children has changed.
  void rebuild_compound(NodeId compound, LeftoverTrimmer<View>& trimmer) {
    std::vector<NodeUse> children;
    for_each_child(view_, compound, [&](NodeUse use) { children.push_back(use); });
    const auto is_kept = [&](const NodeUse& use) { return outcomes_.is_kept(use.node); };
    if (std::ranges::all_of(children, is_kept)) return;
    children = replacements(children, trimmer);
    // Only the kernel can compose placements, so a lone child that is placed needs a step.
    if (children.size() > 1 || (children.size() == 1 && children.front().placement)) {
      children = {NodeUse{builder_.add(compound, children)}};
    }
    outcomes_.set(compound, Outcome{std::move(children), {}});
  }

  /// Returns the pieces of each use, and then its leftovers. A leftover of several uses is listed
  /// once.
  std::vector<NodeUse> replacements(std::span<const NodeUse> uses, LeftoverTrimmer<View>& trimmer) {
    std::vector<NodeUse> all;
    std::vector<Leftover> leftovers;
    std::set<std::pair<NodeId, PlacementId>> listed;
    for (const NodeUse& use : uses) {
      outcomes_.add_pieces(use, all);
      leftovers.clear();
      outcomes_.add_leftovers(use, leftovers);
      for (const Leftover& leftover : leftovers) {
        const Orientation way = leftover.use.orientation;
        for (const NodeId piece : trimmer.trimmed(leftover)) {
          if (!listed.emplace(piece, use.placement).second) continue;
          all.push_back({piece, is_bounding(way) ? way : Orientation::forward, use.placement});
        }
      }
    }
    return all;
  }

  const View& view_;
  bool tidy_;
  PlanBuilder<View> builder_;
  Outcomes outcomes_;
  std::vector<NodeId> compounds_;  // children first
  std::vector<NodeUse> tops_;
};

/// Puts `rename(node)`, which gives an Entity and its name, in place of each node in an error.
template <class Rename>
Error with_nodes_renamed(Error error, Rename rename) {
  std::size_t at = 0;
  for (Entity& entity : error.entities) {
    const std::string old_name = to_string(entity);
    const auto [renamed, name] = rename(entity.as<NodeId>());
    entity = renamed;
    at = error.message.find(old_name, at);
    if (at != std::string::npos) error.message.replace(at, old_name.size(), name);
  }
  return error;
}

}  // namespace breptopo::detail::extraction
