#pragma once

#include <breptopo/detail/topology/spatial_queries.hpp>
#include <breptopo/model/basic_body.hpp>
#include <breptopo/model/fault.hpp>

#include <concepts>
#include <cstdint>
#include <memory>
#include <vector>

namespace breptopo {

struct DefaultGeometry;

namespace detail {

/// The way to nest shells: by their geometry, or only as the solids declare. The second is for a
/// body whose regions nobody will look at.
enum class Regions : std::uint8_t { located, declared };

/// The functions that a builder needs of its geometry. The default geometry has a specialisation.
template <BodyGeometry G>
struct BuildTraits {
  static_assert(!std::same_as<G, DefaultGeometry>, "include <breptopo/model/builder.hpp>");
  /// Returns the object that answers geometric questions while shells are traced and nested.
  static std::unique_ptr<SpatialQueries> queries(const BasicBody<G>& body) {
    return std::make_unique<SamplingQueries<G>>(body);
  }
  /// Returns the faults that make the geometry unsafe to evaluate.
  static std::vector<Fault> defects(const BasicBody<G>& /*body*/) { return {}; }
  /// Returns the faults in how the geometry fits the topology.
  static std::vector<Fault> fit_faults(const BasicBody<G>& /*body*/,
                                       const Tolerances& /*tolerances*/) {
    return {};
  }
};

}  // namespace detail
}  // namespace breptopo
