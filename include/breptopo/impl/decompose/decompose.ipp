#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/features/decompose.hpp>
#include <breptopo/impl/decompose/decomposer.hpp>
#include <breptopo/impl/decompose/precision.hpp>
#include <breptopo/model/body_type.hpp>

#include <cmath>
#include <utility>

namespace breptopo::detail::construction {

BREPTOPO_INLINE Result<ConstructionGraph> decompose(const Body& body, const AnyKernel& kernel,
                                                    const DecomposeOptions& options) {
  if (!(options.tolerances.linear > 0) || !std::isfinite(options.tolerances.linear) ||
      !(options.budget.seconds >= 0))
    return Error{ErrorCode::invalid_argument,
                 "the tolerance must be above zero, and the budget must not be negative"};
  if (!has_solid_region(body))
    return Error{ErrorCode::wrong_body_type, "only a solid can be decomposed"};
  BudgetTracker budget(options);
  const Result<Measures> size = measure(body);
  if (!size) return size.error();
  if (!(size->volume > 0)) return Error{ErrorCode::invalid_geometry, "the solid has no volume"};
  Result<Locator> locator = Locator::make(body);
  if (!locator) return locator.error();
  const Tolerances tolerances = tolerances_for(body, *locator, *size, options.tolerances);
  const SampledSolid solid(body, *std::move(locator), tolerances);
  ConstructionGraph graph = Decomposer(solid, *size, kernel, options, budget).run();
  if (budget.cancelled()) return cancelled();
  return graph;
}

}  // namespace breptopo::detail::construction
