#pragma once

#include <breptopo/core/label.hpp>
#include <breptopo/model/assembly.hpp>

#include <map>

namespace breptopo {

/// The names and colours of a body's containers, faces, edges and vertices.
using EntityLabels = std::map<Entity, Label>;

/// The names and colours that are kept beside an assembly. What has none has no entry.
struct Labels {
  std::map<DefinitionId, Label> definitions;      ///< The labels of bodies and sub-assemblies.
  std::map<InstanceId, Label> instances;          ///< The labels of single uses of them.
  std::map<DefinitionId, EntityLabels> entities;  ///< The labels within each body.
  /// Compares all names and colours.
  friend bool operator==(const Labels&, const Labels&) = default;
};

/// The contents of a CAD file.
struct Model {
  Assembly assembly;   ///< The bodies and their placements.
  Labels labels = {};  ///< The names and colours, by the assembly's ids.
  /// Millimetres per length unit of the file that it came from. The model is in millimetres.
  double file_unit = 1;
};

}  // namespace breptopo
