#pragma once

#include <breptopo/core/executor.hpp>

namespace breptopo {

/// Returns an Executor that uses at most `threads` threads, of which the caller's is one; 0 means
/// one per core. The threads live for one call. An exception from a task reaches the caller, once
/// all threads have stopped.
Executor thread_executor(unsigned threads = 0);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/thread_executor/thread_executor.ipp>
#endif
