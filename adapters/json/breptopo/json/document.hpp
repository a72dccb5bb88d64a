#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/annotations.hpp>
#include <breptopo/model/compound.hpp>
#include <breptopo/model/model.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

namespace breptopo::json {

/// The version of the format that is written. Every version up to it is read.
inline constexpr int format_version = 1;

/// A child of a compound that was read as a standard body.
struct SplitChild {
  std::size_t compound = 0;  ///< its compound's position in the file
  ChildBodyId child;
  DefinitionId definition;  ///< where the model has it now
};

/// All that a native file holds.
struct Document {
  Model model;
  std::map<DefinitionId, Annotations> annotations = {};  ///< of the model's bodies
  std::vector<Compound> compounds = {};
  std::vector<SplitChild> split = {};  ///< a report of reading, which is not written
};

/// What reading does with the compounds of a file.
enum class Compounds : std::uint8_t {
  split,   ///< their children join the model as unplaced bodies, with geometry of their own
  keep,    ///< they stay compounds
  refuse,  ///< a file that has one is an error
};

struct ChosenChildren {
  std::size_t compound = 0;  ///< a position in the file
  std::vector<ChildBodyId> children = {};
};

struct ReadOptions {
  Compounds compounds = Compounds::split;
  /// Reads just these children, and neither the file's model nor its other compounds.
  std::optional<ChosenChildren> only = {};
  Progress progress = {};
};

}  // namespace breptopo::json
