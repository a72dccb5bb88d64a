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
  std::size_t compound = 0;  ///< the position of its compound in the file
  ChildBodyId child;         ///< its id in that compound
  DefinitionId definition;   ///< its body in the model
};

/// The contents of a native file.
struct Document {
  Model model;                                           ///< the assembly, with its labels and unit
  std::map<DefinitionId, Annotations> annotations = {};  ///< the annotations of each body
  std::vector<Compound> compounds = {};  ///< the compound bodies, which are outside the model
  std::vector<SplitChild> split = {};    ///< the children that reading split off; not written
};

/// The ways to read the compounds of a file.
enum class Compounds : std::uint8_t {
  split,   ///< their children join the model as unplaced bodies, with geometry of their own
  keep,    ///< they stay compounds
  refuse,  ///< a file that has one is an error
};

/// Some children of one compound of a file.
struct ChosenChildren {
  std::size_t compound = 0;                ///< the position of the compound in the file
  std::vector<ChildBodyId> children = {};  ///< the ids of the children, which must exist
};

/// The choices of what to read from a native file.
struct ReadOptions {
  /// The way to read compounds.
  Compounds compounds = Compounds::split;
  /// The only children to read, if set. The file's model and its other compounds are then skipped.
  std::optional<ChosenChildren> only = {};
  /// The callback that is told of each body, and can cancel the reading.
  Progress progress = {};
};

}  // namespace breptopo::json
