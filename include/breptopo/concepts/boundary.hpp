#pragma once

#include <breptopo/core/entity.hpp>
#include <breptopo/core/orientation.hpp>

#include <concepts>
#include <cstddef>
#include <iterator>

namespace breptopo {

/// A kernel's faces, fins, edges and vertices, each numbered from 0, and their adjacency.
///
/// A fin is one use of an edge by a face. The loops of a face are the cycles of `next`; seen from
/// the front of the face, the face lies on their left. The fins of an edge are a cycle of `radial`.
template <class View>
concept BoundaryView = requires(const View& view, FaceId face, FinId fin, EdgeId edge) {
  { view.faces() } -> std::same_as<IdRange<FaceId>>;
  { view.fins() } -> std::same_as<IdRange<FinId>>;
  { view.edges() } -> std::same_as<IdRange<EdgeId>>;
  { view.vertices() } -> std::same_as<IdRange<VertexId>>;

  { view.fins(face) } -> RangeOf<FinId>;
  { view.face(fin) } -> std::same_as<FaceId>;
  { view.edge(fin) } -> std::same_as<EdgeId>;
  // The orientation is forward if the loop runs in the direction of the edge. An internal or
  // external fin is its own `next`.
  { view.orientation(fin) } -> std::same_as<Orientation>;
  { view.next(fin) } -> std::same_as<FinId>;
  { view.radial(fin) } -> std::same_as<FinId>;

  // Any one fin of the edge, or null for a wire-frame edge.
  { view.fin(edge) } -> std::same_as<FinId>;
  // Both vertices are null for a ring edge.
  { view.start(edge) } -> std::same_as<VertexId>;
  { view.end(edge) } -> std::same_as<VertexId>;
  { view.is_degenerate(edge) } -> std::same_as<bool>;
};

/// The fins of one edge, in radial order. It refers to the view, which must outlive it.
template <class View>
class RadialFins : public std::ranges::view_base {
 public:
  /// A forward iterator that goes once round the edge.
  class Iterator {
   public:
    ///@{
    /// The member types of a standard iterator.
    using value_type = FinId;
    using reference = FinId;
    using pointer = void;
    using difference_type = std::ptrdiff_t;
    using iterator_category = std::forward_iterator_tag;
    ///@}

    /// Makes the end iterator.
    Iterator() = default;
    /// Starts at `first`. A null fin gives the end iterator.
    Iterator(const View* view, FinId first) : view_(view), first_(first), fin_(first) {}
    /// Returns the current fin.
    FinId operator*() const { return fin_; }
    ///@{
    /// Steps to the next fin round the edge, or to the end after the last one.
    Iterator& operator++() {
      fin_ = view_->radial(fin_);
      if (fin_ == first_) fin_ = {};
      return *this;
    }
    Iterator operator++(int) {
      const Iterator before = *this;
      ++*this;
      return before;
    }
    ///@}
    /// Returns whether both iterators are at the same fin.
    bool operator==(const Iterator& other) const { return fin_ == other.fin_; }

   private:
    const View* view_ = nullptr;
    FinId first_;
    FinId fin_;
  };

  /// Makes an empty range.
  RadialFins() = default;
  /// Makes the range of the fins of `edge`, which starts at `view.fin(edge)`.
  RadialFins(const View& view, EdgeId edge) : begin_(&view, view.fin(edge)) {}
  ///@{
  /// Returns an end of the range.
  [[nodiscard]] Iterator begin() const { return begin_; }
  [[nodiscard]] Iterator end() const { return {}; }
  ///@}
  /// Returns whether no face uses the edge.
  [[nodiscard]] bool empty() const { return begin_ == end(); }

 private:
  Iterator begin_;
};

/// Returns the other fin of an edge that has exactly two, if both are bounding and run in opposite
/// directions. Otherwise it returns null. Only across such an edge do two faces continue each
/// other.
template <BoundaryView View>
FinId mate(const View& view, FinId fin) {
  const FinId other = view.radial(fin);
  // Only forward and reversed add up to 1.
  const bool opposed =
      static_cast<int>(view.orientation(fin)) + static_cast<int>(view.orientation(other)) == 1;
  return opposed && view.radial(other) == fin ? other : FinId();
}

/// Returns how many sheets of material leave an edge: one per bounding fin, and two per internal
/// fin.
template <BoundaryView View>
int wing_count(const View& view, EdgeId edge) {
  int count = 0;
  for (const FinId fin : RadialFins(view, edge)) {
    const Orientation orientation = view.orientation(fin);
    if (orientation != Orientation::external) count += is_bounding(orientation) ? 1 : 2;
  }
  return count;
}

}  // namespace breptopo
