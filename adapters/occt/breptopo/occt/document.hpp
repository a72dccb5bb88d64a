#pragma once

#include <breptopo/core/label.hpp>

#include <TopoDS_Shape.hxx>
#include <TopoDS_TShape.hxx>

#include <map>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt {

/// Holds the content of a CAD file: a shape, with its names, colours and unit.
struct Document {
  /// The whole shape. Assemblies are nested compounds with locations, and instances share their
  /// TShape.
  TopoDS_Shape shape;
  /// The labels of parts, sub-assemblies, and sub-shapes such as solids, faces and edges.
  std::unordered_map<const TopoDS_TShape*, Label> labels = {};
  /// The labels of instances, by their compound and their position among its children, counted from
  /// 0.
  std::map<std::pair<const TopoDS_TShape*, int>, Label> instance_labels = {};
  /// Millimetres per length unit of the file. The shape itself is always in millimetres; writing
  /// STEP or IGES uses this unit again.
  double file_unit = 1;
  /// Messages that say what reading left out or had to assume.
  std::vector<std::string> warnings = {};
};

}  // namespace breptopo::occt
