#pragma once

// The code that the commands idealize and mesh share.

#include "cli/job.hpp"
#include "cli/summary.hpp"

#include <breptopo/idealize/idealization.hpp>

#include <map>
#include <optional>
#include <vector>

namespace breptopo::cli {

/// The arguments of the commands that idealise.
struct IdealizeArguments {
  Tolerances tolerances;
  std::optional<double> threshold;
  std::optional<double> joined_threshold;
  bool keep_middle = false;
  double seconds = 40;  ///< the time to look for extrusions, for all bodies together

  std::vector<Argument> flags();
};

/// The idealised model of one body, with the figures for its report.
struct IdealizedBody {
  Idealization model;
  std::uint64_t instances = 0;
  double volume = 0;  ///< the volume of the original solid
  std::size_t remainders = 0;
  double remainder_volume = 0;
  bool budget_exhausted = false;
};

using IdealizedBodies = std::map<DefinitionId, IdealizedBody>;

/// Decomposes and idealises each body of the input that has a solid.
Result<IdealizedBodies> idealize_bodies(Job& job, const IdealizeArguments& arguments);

/// Returns the report on all idealised bodies. Its totals count every instance.
Report idealization_report(const Model& input, const IdealizedBodies& bodies);

}  // namespace breptopo::cli
