#include "suite/trial.hpp"

#include <algorithm>
#include <cstring>
#include <limits>
#include <vector>

namespace breptopo::bench {

void Trial::reads(std::size_t bytes) {
  // A block far beyond any cache stands for the rest, so that it does not set the peak of memory.
  const std::size_t block = std::clamp<std::size_t>(bytes, 1, std::size_t{1} << 28U);
  const std::vector<char> from(block, 1);
  std::vector<char> to(block, 2);
  double best = std::numeric_limits<double>::infinity();
  for (int pass = 0; pass < 3; ++pass) {
    const double start = cpu_seconds();
    std::memcpy(to.data(), from.data(), block);
    benchmark::DoNotOptimize(to.data());
    best = std::min(best, cpu_seconds() - start);
  }
  report("bytes_read", static_cast<double>(bytes));
  report("memcpy_seconds", best * static_cast<double>(bytes) / static_cast<double>(block));
}

}  // namespace breptopo::bench
