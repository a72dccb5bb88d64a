#pragma once

#include <cstddef>
#include <functional>

namespace breptopo {

/// A function that calls `task(i)` once for each i below `count`, in any order and on any threads,
/// and returns when all are done. The longest tasks come first. If an Executor is empty, the
/// caller's thread does the work.
///
/// The library starts no thread unless asked to: wrap your own pool, or use `thread_executor`.
using Executor =
    std::function<void(std::size_t count, const std::function<void(std::size_t)>& task)>;

}  // namespace breptopo
