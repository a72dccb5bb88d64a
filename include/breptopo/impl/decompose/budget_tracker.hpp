#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/features/decompose_options.hpp>

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <string_view>

namespace breptopo::detail::construction {

/// Keeps the work within its budget, and reports its progress to the caller.
class BudgetTracker {
 public:
  explicit BudgetTracker(const DecomposeOptions& options) : options_(options) {}

  /// Starts a stage, which must end by the given share of the seconds so that later ones get some.
  void begin(std::string_view stage, double share) {
    stage_ = stage;
    share_ = share;
    done_ = 0;
  }
  /// Records the share of the stage that is done.
  void advance(double done) { done_ = std::clamp(done, done_, 1.0); }

  /// Reports progress, and returns whether the caller still wants an answer.
  bool is_wanted() {
    cancelled_ = cancelled_ || !detail::proceed(options_.progress, stage_, done_);
    return !cancelled_;
  }
  /// Returns whether the caller still wants an answer, and there is time left in this stage.
  bool proceed() {
    if (!is_wanted()) return false;
    return allows(spent() < share_ * options_.budget.seconds);
  }
  /// Returns whether work that takes so many seconds, and cannot be stopped, would end within the
  /// budget.
  bool has_time_for(double seconds) { return allows(spent() + seconds <= options_.budget.seconds); }
  /// Counts one cross-section, and returns whether the budget allows it.
  bool take_section() { return proceed() && allows(sections_++ < options_.budget.sections); }
  /// Counts one Boolean, and returns whether the budget allows it.
  bool take_boolean() { return proceed() && allows(booleans_++ < options_.budget.boolean_calls); }

  /// Returns the seconds since the start.
  [[nodiscard]] double spent() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
  }
  [[nodiscard]] bool cancelled() const { return cancelled_; }
  [[nodiscard]] bool exhausted() const { return exhausted_; }

 private:
  bool allows(bool within) {
    exhausted_ = exhausted_ || !within;
    return within;
  }

  const DecomposeOptions& options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::string_view stage_;
  double share_ = 1;
  double done_ = 0;
  std::size_t sections_ = 0;
  std::size_t booleans_ = 0;
  bool cancelled_ = false;
  bool exhausted_ = false;
};

}  // namespace breptopo::detail::construction
