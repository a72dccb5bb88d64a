#pragma once

#include <breptopo/model/edited.hpp>

#include <vector>

namespace breptopo {

/// An entity of one occurrence in an assembly.
struct PlacedEntity {
  std::vector<InstanceId> path;  ///< the arcs from the root down, as in an Occurrence
  Entity entity = {};            ///< null for all of the body or sub-assembly there
};

/// The change that an extraction made to one occurrence. The history links definitions, so it also
/// leads to other occurrences that stayed whole. This record tells them apart.
struct OccurrenceEdit {
  DefinitionId definition;       ///< the occurrence's definition in the input
  std::vector<InstanceId> path;  ///< the old path; empty if every instance was edited
  /// The new definitions. There are none if it is gone, or has become its one child.
  std::vector<DefinitionId> pieces;
};

/// The result of `extract` on an assembly. The assembly has no root if nothing is left.
struct ExtractedAssembly : EditedAssembly {
  std::vector<OccurrenceEdit> edits;  ///< one for each occurrence that changed
};

/// The result of `extract` on a model.
struct ExtractedModel : EditedModel {
  std::vector<OccurrenceEdit> edits;  ///< one for each occurrence that changed
};

}  // namespace breptopo
