#pragma once

#include "cli/command.hpp"
#include "cli/entity_names.hpp"

#include <breptopo/algorithms/maximal.hpp>

#include <string>
#include <vector>

namespace breptopo::cli {

/// The arguments of the commands that find maximal faces.
struct MaximalArguments {
  Tolerances tolerances;
  std::vector<std::string> protect;

  std::vector<Argument> arguments();
  /// Returns the options for each definition. An entity that is protected in one instance is
  /// protected in all.
  Result<IdArray<DefinitionId, MaximalOptions>> options(EntityNames& names) const;
};

}  // namespace breptopo::cli
