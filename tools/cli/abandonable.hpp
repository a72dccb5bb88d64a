#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>

#include <atomic>
#include <chrono>
#include <future>
#include <memory>
#include <string_view>
#include <thread>
#include <utility>

namespace breptopo::cli {

/// Whether a thread was left running. If so, the program must end without running static
/// destructors.
inline std::atomic<bool> work_was_abandoned = false;

/// Runs `work(progress)` on a thread of its own. If it does not stop soon after `progress` says so,
/// it is left to end by itself, so it must own all that it uses.
template <class Work>
auto run_abandonably(Work work, const Progress& progress) -> decltype(work(progress)) {
  constexpr std::chrono::milliseconds poll_interval(50);  // too short for a user to notice
  const auto wanted = std::make_shared<std::atomic<bool>>(true);
  std::packaged_task<decltype(work(progress))()> task([work = std::move(work), wanted] {
    return work([wanted](std::string_view, double) { return wanted->load(); });
  });
  auto result = task.get_future();
  std::thread worker(std::move(task));
  while (result.wait_for(poll_interval) != std::future_status::ready) {
    if (!wanted->load()) {
      work_was_abandoned = true;
      worker.detach();
      return Error{ErrorCode::cancelled, "the operation was cancelled"};
    }
    *wanted = !progress || progress("Boolean", 0);
  }
  worker.join();
  return result.get();
}

}  // namespace breptopo::cli
