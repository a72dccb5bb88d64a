#pragma once

#include <breptopo/core/detail/table.hpp>
#include <breptopo/core/id.hpp>

#include <cstddef>
#include <cstdint>
#include <span>
#include <vector>

namespace breptopo::detail {

/// Maps an id to a list of ids. The usual list of one lives in the id's own slot; a slot with the
/// top bit set points at a longer list.
template <Identifier I>
class IdLinks {
 public:
  /// Makes slots for at least `size` ids.
  void grow(std::size_t size) {
    if (slots_.size() < size) slots_.resize(size);
  }
  [[nodiscard]] std::size_t size() const { return slots_.size(); }

  std::span<const I> operator[](I from) const {
    if (from.index() >= slots_.size() || !slots_[from.index()]) return {};
    const I& slot = slots_[from.index()];
    if ((slot.index() & is_list) == 0) return {&slot, 1};
    return lists_[slot.index() & ~is_list];
  }

  void add(I from, I to) {
    if (from.index() >= slots_.size()) slots_.resize(std::size_t{from.index()} + 1);
    I& slot = slots_[from.index()];
    if (!slot) {
      slot = to;
    } else if ((slot.index() & is_list) != 0) {
      lists_[slot.index() & ~is_list].push_back(to);
    } else {
      lists_.push_back({slot, to});
      slot = I((lists_.size() - 1) | is_list);
    }
  }

  /// Links consecutive ids, one to one, to the ids from `first_to` on. Their slots must exist.
  void add(IdRange<I> from, I first_to) {
    I* const slots = slots_.data() + from.front().index();
    for (std::uint32_t i = 0; i < from.size(); ++i) {
      if (slots[i]) [[unlikely]] {
        add(from[i], I(first_to.index() + i));
      } else {
        slots[i] = I(first_to.index() + i);
      }
    }
  }

 private:
  static constexpr std::uint32_t is_list = 0x8000'0000;
  Table<I> slots_;
  std::vector<std::vector<I>> lists_;
};

}  // namespace breptopo::detail
