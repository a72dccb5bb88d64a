#pragma once

// Pieces that many reports share.

#include "cli/command.hpp"

#include <breptopo/model/model.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace breptopo::cli {

struct PlacedBody {
  DefinitionId definition;
  const Body* body = nullptr;
  std::uint64_t instances = 0;
};

/// The bodies that stand in the model, each once. It fails if the placed model has more entities
/// than 64 bits count, so sums of `instances` times a number of entities are safe.
Result<std::vector<PlacedBody>> placed_bodies(const Assembly& assembly);

/// The sum of `count(body)` over all instances.
template <std::invocable<const PlacedBody&> Count>
std::uint64_t placed_total(const std::vector<PlacedBody>& bodies, Count count) {
  std::uint64_t total = 0;
  for (const PlacedBody& placed : bodies) total += placed.instances * count(placed);
  return total;
}

/// Each definition's own name, or else that of the nearest sub-assembly above that has one.
IdArray<DefinitionId, std::string> display_names(const Model& model);

/// "1 face", "2 faces". `plural` is for a noun that does not take an s.
std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural = {});

/// The first few, and how many more there are.
std::string listed(const std::vector<std::string>& items, std::size_t most = 12);

/// Six significant digits.
std::string rounded(double value);

/// Text from a file, without the control characters that a terminal would obey.
std::string printable(std::string_view text);

/// The flags `--tolerance` and `--angular-tolerance`.
std::vector<Argument> tolerance_arguments(Tolerances& tolerances);

}  // namespace breptopo::cli
