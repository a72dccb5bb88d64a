#pragma once

#include "cli/idealized.hpp"
#include "cli/page/page.hpp"

#include <breptopo/features/construction_graph.hpp>

#include <span>

namespace breptopo::cli {

/// Writes a page that steps through the construction graphs, one for each of `solids`.
Result<void> write_construction_page(Job& job, std::span<const PlacedBody> solids,
                                     std::span<const ConstructionGraph> graphs,
                                     const Tolerances& tolerances);

/// Writes the mid-surface model: as it is, or as a page that shows it inside the input.
Result<void> write_idealized(Job& job, const Model& output, const IdealizedBodies& bodies,
                             const Tolerances& tolerances);

}  // namespace breptopo::cli
