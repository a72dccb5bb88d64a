#include "exercise.hpp"

#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace breptopo::fuzz;
  build_and_exercise(recipe_from({data, size}), std::hash<std::string>()({data, data + size}));
  return 0;
}
