#pragma once

#include <breptopo/core/id_array.hpp>

#include <cstddef>
#include <span>

namespace breptopo::detail {

/// A set of ids that costs nothing while it is empty.
template <Identifier I>
class IdSet {
 public:
  IdSet(std::span<const I> ids, std::size_t count) : members_(ids.empty() ? 0 : count) {
    for (const I id : ids) {
      if (members_.contains(id)) members_[id] = true;
    }
  }
  [[nodiscard]] bool empty() const { return members_.empty(); }
  [[nodiscard]] bool contains(I id) const { return members_.contains(id) && members_[id]; }

 private:
  IdArray<I, bool> members_;
};

}  // namespace breptopo::detail
