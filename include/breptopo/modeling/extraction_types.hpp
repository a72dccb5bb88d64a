#pragma once

#include <breptopo/model/edited.hpp>

#include <vector>

namespace breptopo {

/// An entity of one occurrence in an assembly.
struct PlacedEntity {
  std::vector<InstanceId> path;  ///< the arcs from the root down, as in an Occurrence
  Entity entity = {};            ///< null for all of the body or sub-assembly there
};

/// What an extraction made of one occurrence that it touched. The history speaks of definitions, so
/// it also leads to the twins that stayed whole; this tells them apart.
struct OccurrenceEdit {
  DefinitionId definition;
  std::vector<InstanceId> path;      ///< empty if every instance was edited
  std::vector<DefinitionId> pieces;  ///< none if it is gone, or has become its one child
};

/// The assembly has no root if nothing is left.
struct ExtractedAssembly : EditedAssembly {
  std::vector<OccurrenceEdit> edits;
};

struct ExtractedModel : EditedModel {
  std::vector<OccurrenceEdit> edits;
};

}  // namespace breptopo
