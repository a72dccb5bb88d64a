#pragma once

#include <breptopo/algorithms/detail/part_roles.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/core/vector.hpp>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <ranges>
#include <vector>

namespace breptopo {

/// An arc of a containment graph: the one that `view.child(parent, position)` gives.
struct ChildArc {
  NodeId parent;
  std::uint32_t position = 0;
  friend constexpr auto operator<=>(ChildArc, ChildArc) = default;
};

/// A definition that an assembly is made of. It may be a compound, but has no instancing of
/// compounds or their children inside.
struct RealPart {
  NodeId node;
  std::uint64_t instance_count = 0;  ///< in the placed model
  std::vector<ChildArc> uses = {};   ///< the arcs that lead to it; none if it is the root
};

struct RealParts {
  std::vector<RealPart> parts;  ///< each once, by rising node
  std::uint64_t instance_count = 0;
};

/// The real parts of a shape and how often each occurs, in time that grows with the definitions
/// and not with the instances. Fails beyond 2⁶⁴ - 1 instances.
///
/// It descends through compounds only. A compound is an assembly if any compound's child beneath it
/// is placed or is used twice. Any other shape is a part, unless it is a compound of nothing.
template <ContainmentView View>
Result<RealParts> real_parts(const View& view) {
  const IdArray<NodeId, detail::PartRole> roles = detail::part_roles(view);
  IdArray<NodeId, std::uint64_t> counts(roles.size());
  if (view.root().node) counts[view.root().node] = 1;
  bool overflow = false;
  const auto add = [&](std::uint64_t& sum, std::uint64_t more) {
    sum += more;
    overflow = overflow || sum < more;
  };
  for (std::size_t index = roles.size(); index-- > 0;) {
    const NodeId node(index);
    if (roles[node] != detail::PartRole::assembly) continue;
    for_each_child(view, node, [&](NodeUse use) {
      if (roles[use.node] != detail::PartRole::none) add(counts[use.node], counts[node]);
    });
  }
  RealParts found;
  IdArray<NodeId, std::uint32_t> places(roles.size());
  for (const NodeId node : view.nodes()) {
    if (roles[node] == detail::PartRole::part) {
      places[node] = static_cast<std::uint32_t>(found.parts.size());
      found.parts.push_back({node, counts[node]});
      add(found.instance_count, counts[node]);
    } else if (roles[node] == detail::PartRole::assembly) {
      ChildArc arc{node};
      for_each_child(view, node, [&](NodeUse use) {
        if (roles[use.node] == detail::PartRole::part)
          found.parts[places[use.node]].uses.push_back(arc);
        ++arc.position;
      });
    }
  }
  if (overflow) return Error{ErrorCode::limit_exceeded, "there are more than 2^64 - 1 instances"};
  return found;
}

/// The placed arcs beneath the root whose parent is no compound, by rising parent. They make one
/// face or edge stand in several places, which exchange files and most algorithms cannot follow.
template <ContainmentView View>
std::vector<ChildArc> low_level_instancing(const View& view) {
  IdArray<NodeId, bool> reached(view.nodes().size());
  if (view.root().node) reached[view.root().node] = true;
  std::vector<ChildArc> arcs;
  for (std::size_t index = reached.size(); index-- > 0;) {
    ChildArc arc{NodeId(index)};
    if (!reached[arc.parent]) continue;
    const bool low = view.kind(arc.parent) != ShapeKind::compound;
    for_each_child(view, arc.parent, [&](NodeUse use) {
      reached[use.node] = true;
      if (low && use.placement) arcs.push_back(arc);
      ++arc.position;
    });
  }
  std::ranges::sort(arcs);
  return arcs;
}

/// One place where a real part stands.
struct PartOccurrence {
  NodeId part;
  std::vector<ChildArc> path = {};  ///< from the root down
  /// Each is the product along the path, with the root's.
  Eigen::AffineCompact3d placement = Eigen::AffineCompact3d::Identity();
  Orientation orientation = Orientation::forward;
};

/// The occurrences of a shape's real parts, depth first. It is lazy, and holds one path at a time,
/// so it can start on a model that is too large to list. The view must outlive it.
template <ContainmentView View>
class PartOccurrences : public std::ranges::view_base {
 public:
  class Iterator {
   public:
    using value_type = PartOccurrence;
    using difference_type = std::ptrdiff_t;

    Iterator() = default;
    explicit Iterator(const View& view) : view_(&view), roles_(detail::part_roles(view)) {
      if (view.root().node && !enter(view.root(), {})) ++*this;
    }

    const PartOccurrence& operator*() const { return current_; }
    const PartOccurrence* operator->() const { return &current_; }
    Iterator& operator++() {
      current_.part = {};
      while (!open_.empty()) {
        const Level level = open_.back();
        if (level.next.position == view_->child_count(level.next.parent)) {
          open_.pop_back();
          continue;
        }
        ++open_.back().next.position;
        current_.path.resize(open_.size());
        current_.path.back() = level.next;
        if (enter(view_->child(level.next.parent, level.next.position), level)) break;
      }
      return *this;
    }
    void operator++(int) { ++*this; }
    bool operator==(std::default_sentinel_t) const { return !current_.part; }

   private:
    /// An assembly on the path, with the arc to take next.
    struct Level {
      ChildArc next = {};
      Eigen::AffineCompact3d placement = Eigen::AffineCompact3d::Identity();
      Orientation orientation = Orientation::forward;
    };

    /// Says whether it came to a part.
    bool enter(NodeUse use, const Level& above) {
      Level level{{use.node}, above.placement, compose(above.orientation, use.orientation)};
      if (use.placement)
        level.placement = above.placement * Eigen::AffineCompact3d(view_->placement(use.placement));
      if (roles_[use.node] == detail::PartRole::assembly) open_.push_back(level);
      if (roles_[use.node] != detail::PartRole::part) return false;
      current_.part = use.node;
      current_.placement = level.placement;
      current_.orientation = level.orientation;
      return true;
    }

    const View* view_ = nullptr;
    IdArray<NodeId, detail::PartRole> roles_;
    std::vector<Level> open_;
    PartOccurrence current_;
  };

  explicit PartOccurrences(const View& view) : view_(&view) {}
  explicit PartOccurrences(const View&&) = delete;
  [[nodiscard]] Iterator begin() const { return Iterator(*view_); }
  [[nodiscard]] std::default_sentinel_t end() const { return {}; }

 private:
  const View* view_;
};

}  // namespace breptopo
