#pragma once

#include <breptopo/core/executor.hpp>

namespace breptopo {

/// An Executor on at most `threads` threads, of which the caller's is one; 0 means one per core.
/// They live for one call. What a task throws reaches the caller, once all have stopped.
Executor thread_executor(unsigned threads = 0);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/thread_executor/thread_executor.ipp>
#endif
