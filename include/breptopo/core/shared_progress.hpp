#pragma once

#include <breptopo/core/progress.hpp>

#include <algorithm>
#include <cstddef>
#include <mutex>
#include <string_view>

namespace breptopo {

/// Lets several tasks on any threads report to one Progress. That Progress is called by one thread
/// at a time, with a share that never falls, and not again once it has cancelled.
class SharedProgress {
 public:
  /// Shares `whole` among `count` tasks. `whole` must outlive this object.
  SharedProgress(const Progress& whole, std::size_t count)
      : whole_(whole), count_(static_cast<double>(count)) {}

  /// Returns the Progress of a task that starts now. It refers to this object.
  Progress next() {
    if (!whole_) return {};
    const std::scoped_lock starting(mutex_);
    return [this, earlier = started_++](std::string_view stage, double done) {
      const std::scoped_lock reporting(mutex_);
      shown_ = std::max(shown_, (static_cast<double>(earlier) + done) / count_);
      cancelled_ = cancelled_ || !whole_(stage, shown_);
      return !cancelled_;
    };
  }

 private:
  const Progress& whole_;
  double count_;
  std::mutex mutex_;
  std::size_t started_ = 0;
  double shown_ = 0;
  bool cancelled_ = false;
};

}  // namespace breptopo
