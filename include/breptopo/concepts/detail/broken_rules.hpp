#pragma once

#include <breptopo/core/error.hpp>

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo::detail {

/// The rules that an adapter breaks, each once, with the first entity that breaks it.
class BrokenRules {
 public:
  explicit BrokenRules(ErrorCode code) : code_(code) {}

  /// Records `rule` as broken at `where`, unless it holds or is recorded already.
  void require(bool holds, std::string_view rule, Entity where = {}) {
    if (holds || std::ranges::find(list_, rule, &Error::message) != list_.end()) return;
    list_.push_back({code_, std::string(rule)});
    if (where) list_.back().entities.push_back(where);
  }
  [[nodiscard]] bool any() const { return !list_.empty(); }
  std::vector<Error> take() { return std::move(list_); }

 private:
  ErrorCode code_;
  std::vector<Error> list_;
};

template <Identifier I>
bool starts_at_zero(IdRange<I> ids) {
  return ids.empty() || ids.front() == I(0);
}

}  // namespace breptopo::detail
