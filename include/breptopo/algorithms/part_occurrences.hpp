#pragma once

#include <breptopo/algorithms/real_parts.hpp>
#include <breptopo/core/vector.hpp>

#include <cstddef>
#include <iterator>
#include <ranges>
#include <vector>

namespace breptopo {

/// One place where a real part stands.
struct PartOccurrence {
  NodeId part;                      ///< the definition of the part
  std::vector<ChildArc> path = {};  ///< the arcs from the root down to the part
  /// The product of the placements along the path, including the root's.
  Placement placement = Placement::Identity();
  /// The product of the orientations along the path, including the root's.
  Orientation orientation = Orientation::forward;
};

/// The occurrences of a shape's real parts, depth first. It is lazy, and holds one path at a time,
/// so it can start on a model that is too large to list. The view must outlive it.
template <ContainmentView View>
class PartOccurrences : public std::ranges::view_base {
 public:
  /// An input iterator that holds the current occurrence.
  class Iterator {
   public:
    ///@{
    /// The member types of a standard iterator.
    using value_type = PartOccurrence;
    using difference_type = std::ptrdiff_t;
    ///@}

    Iterator() = default;
    /// Starts at the first occurrence of the view.
    explicit Iterator(const View& view) : view_(&view), roles_(detail::part_roles(view)) {
      if (view.root().node && !enter(view.root(), {})) ++*this;
    }

    ///@{
    /// Returns the current occurrence. It is valid until the next step.
    const PartOccurrence& operator*() const { return current_; }
    const PartOccurrence* operator->() const { return &current_; }
    ///@}
    ///@{
    /// Steps to the next occurrence.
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
    ///@}
    /// Returns whether the iterator has passed the last occurrence.
    bool operator==(std::default_sentinel_t) const { return !current_.part; }

   private:
    /// An assembly on the path, with the arc to take next.
    struct Level {
      ChildArc next = {};
      Placement placement = Placement::Identity();
      Orientation orientation = Orientation::forward;
    };

    /// Goes down into a use, and returns whether that is a part.
    bool enter(NodeUse use, const Level& above) {
      Level level{{use.node}, above.placement, compose(above.orientation, use.orientation)};
      if (use.placement)
        level.placement = above.placement * Placement(view_->placement(use.placement));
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

  ///@{
  /// Makes the range for a view, which must not be a temporary.
  explicit PartOccurrences(const View& view) : view_(&view) {}
  explicit PartOccurrences(const View&&) = delete;
  ///@}
  ///@{
  /// Returns an end of the range. Each call of `begin` starts a new walk.
  [[nodiscard]] Iterator begin() const { return Iterator(*view_); }
  [[nodiscard]] std::default_sentinel_t end() const { return {}; }
  ///@}

 private:
  const View* view_;
};

///@{
/// Returns the occurrences of a view's real parts as a lazy range. The view must outlive it.
template <ContainmentView View>
PartOccurrences<View> part_occurrences(const View& view) {
  return PartOccurrences<View>(view);
}
template <ContainmentView View>
void part_occurrences(const View&&) = delete;
///@}

}  // namespace breptopo
