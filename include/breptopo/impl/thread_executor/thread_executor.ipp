#pragma once

#include <breptopo/core/thread_executor.hpp>
#include <breptopo/detail/linkage.hpp>

#include <algorithm>
#include <atomic>
#include <future>
#include <thread>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Executor thread_executor(unsigned threads) {
  const std::size_t most = threads > 0 ? threads : std::thread::hardware_concurrency();
  return [most](std::size_t count, const std::function<void(std::size_t)>& task) {
    std::atomic<std::size_t> next = 0;
    const auto work = [&] {
      for (std::size_t index = next++; index < count; index = next++) task(index);
    };
    std::vector<std::future<void>> helpers;
    // If the system cannot start a thread, the default policy leaves the work to the caller.
    while (helpers.size() + 1 < std::min(most, count)) helpers.push_back(std::async(work));
    work();
    for (std::future<void>& helper : helpers) helper.get();
  };
}

}  // namespace breptopo
