#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// Union-find whose representative is always the lowest member, so that results do not depend on
/// the order of joining. (Boost's would bring Boost into the model.)
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parent_(count) {
    std::iota(parent_.begin(), parent_.end(), 0U);
  }

  /// Returns the lowest member of the set that holds `member`.
  std::uint32_t find(std::uint32_t member) {
    while (parent_[member] != member) member = parent_[member] = parent_[parent_[member]];
    return member;
  }

  /// Joins the sets of two members. Returns false if they were in one set already.
  bool join(std::uint32_t a, std::uint32_t b) {
    a = find(a);
    b = find(b);
    if (a == b) return false;
    if (b < a) std::swap(a, b);
    parent_[b] = a;
    return true;
  }

  /// Joins sets by their lowest members, and returns the lower.
  std::uint32_t join_lowest(std::uint32_t a, std::uint32_t b) {
    return parent_[std::max(a, b)] = std::min(a, b);
  }

  /// The number of each member's set, and how many sets there are.
  struct Numbering {
    std::vector<std::uint32_t> set_of;
    std::uint32_t count = 0;
  };

  /// Numbers the sets from 0, in the order of their lowest members.
  Numbering number() && {
    std::uint32_t count = 0;
    // A parent precedes its children, so it holds its set's number by the time they ask.
    for (std::uint32_t i = 0; i < parent_.size(); ++i) {
      parent_[i] = parent_[i] == i ? count++ : parent_[parent_[i]];
    }
    return {std::move(parent_), count};
  }

 private:
  std::vector<std::uint32_t> parent_;
};

}  // namespace breptopo::detail
