#pragma once

#include <breptopo/core/label.hpp>
#include <breptopo/model/assembly.hpp>

#include <map>

namespace breptopo {

/// The names and colours of a body's containers, faces, edges and vertices.
using EntityLabels = std::map<Entity, Label>;

/// Names and colours, kept beside an assembly. What has none has no entry.
struct Labels {
  std::map<DefinitionId, Label> definitions;
  std::map<InstanceId, Label> instances;
  std::map<DefinitionId, EntityLabels> entities;
  friend bool operator==(const Labels&, const Labels&) = default;
};

/// All that a CAD file holds.
struct Model {
  Assembly assembly;
  Labels labels = {};
  /// Millimetres per length unit of the file that it came from. The model is in millimetres.
  double file_unit = 1;
};

}  // namespace breptopo
