// The executor stands alone, so that only the programs which call it need a thread library.

#include <breptopo/impl/thread_executor/thread_executor.ipp>
