#include "exercise.hpp"
#include "json_mutator.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

namespace breptopo::fuzz::reading {

std::string_view text_at(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// Returns the size stored, which is 0 if the text does not fit.
std::size_t store(const std::string& text, std::uint8_t* data, std::size_t room) {
  return text.size() > room ? 0 : std::ranges::copy(text, data).out - data;
}

}  // namespace breptopo::fuzz::reading

extern "C" {

std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t room);

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view text = breptopo::fuzz::reading::text_at(data, size);
  breptopo::fuzz::read_and_exercise(text, std::hash<std::string_view>()(text));
  return 0;
}

/// One change in sixteen is to the bytes, for the sake of the parser.
std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size, std::size_t room,
                                    unsigned seed) {
  using namespace breptopo::fuzz::reading;
  const std::string_view text = text_at(data, size);
  const std::size_t stored =
      seed % 16 == 0 ? 0 : store(breptopo::fuzz::mutated_json(text, text, seed), data, room);
  return stored > 0 ? stored : LLVMFuzzerMutate(data, size, room);
}

std::size_t LLVMFuzzerCustomCrossOver(const std::uint8_t* data, std::size_t size,
                                      const std::uint8_t* donor, std::size_t donor_size,
                                      std::uint8_t* out, std::size_t room, unsigned seed) {
  using namespace breptopo::fuzz::reading;
  return store(breptopo::fuzz::mutated_json(text_at(data, size), text_at(donor, donor_size), seed),
               out, room);
}
}
