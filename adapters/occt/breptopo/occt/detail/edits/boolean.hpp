#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/model/body.hpp>

#include <BOPAlgo_Operation.hxx>
#include <TopoDS_Shape.hxx>

#include <vector>

namespace breptopo::occt::detail {

/// The settings of one Boolean.
struct BooleanOperation {
  BOPAlgo_Operation kind = BOPAlgo_UNKNOWN;  ///< the default keeps every piece
  double tolerance = 0;
  bool faces_cross = true;
};

/// Runs a Boolean. The first shape is the object, and the others are the tools.
Result<TopoDS_Shape> combine(BooleanOperation operation, const std::vector<TopoDS_Shape>& shapes,
                             const Progress& progress);

/// Runs a Boolean on shapes that are given by their addresses.
Result<TopoDS_Shape> combine(BooleanOperation operation,
                             const std::vector<const TopoDS_Shape*>& operands,
                             const Progress& progress);

/// Exports the bodies, runs a Boolean on their shapes, and imports the result.
Result<Body> combine(BooleanOperation operation, const std::vector<const Body*>& operands,
                     const Progress& progress);

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/edits/boolean.ipp>
#endif
