#pragma once

// Pieces that many reports share.

#include "cli/command.hpp"

#include <breptopo/model/model.hpp>

#include <cstdint>
#include <string>
#include <vector>

namespace breptopo::cli {

/// A body of the model, and how often it occurs.
struct PlacedBody {
  DefinitionId definition;
  const Body* body = nullptr;
  std::uint64_t instances = 0;
};

/// Returns the bodies that occur in the model, each once. It fails if the placed model has more
/// entities than 64 bits count, so sums of `instances` times a number of entities are safe.
Result<std::vector<PlacedBody>> placed_bodies(const Assembly& assembly);

/// Returns the sum of `count(body)` over all instances.
template <std::invocable<const PlacedBody&> Count>
std::uint64_t placed_total(const std::vector<PlacedBody>& bodies, Count count) {
  std::uint64_t total = 0;
  for (const PlacedBody& placed : bodies) total += placed.instances * count(placed);
  return total;
}

/// Returns each definition's own name, or else that of the nearest sub-assembly above that has one.
IdArray<DefinitionId, std::string> display_names(const Model& model);

/// Returns a text such as "1 face" or "2 faces". `plural` is for a noun that does not take an s.
std::string counted(std::uint64_t count, std::string_view noun, std::string_view plural = {});

/// Returns a list of the first `most` items, and says how many more there are.
std::string listed(const std::vector<std::string>& items, std::size_t most = 12);

/// Returns a number with six significant digits.
std::string rounded(double value);

/// Returns text from a file, without the control characters that a terminal would obey.
std::string printable(std::string_view text);

/// Returns a point or vector as a JSON array.
inline Json point_json(const Vec3& point) { return {point.x(), point.y(), point.z()}; }

/// Returns the flags `--tolerance` and `--angular-tolerance`, which set `tolerances`.
std::vector<Argument> tolerance_arguments(Tolerances& tolerances);

}  // namespace breptopo::cli
