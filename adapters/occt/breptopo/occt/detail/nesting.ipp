#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/nesting.hpp>

#include <TopoDS_Iterator.hxx>

#include <algorithm>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

BREPTOPO_INLINE Result<void> check_nesting(const TopoDS_Shape& root) {
  if (root.IsNull()) return Error{ErrorCode::invalid_argument, "the shape is null"};
  if (root.ShapeType() != TopAbs_COMPOUND) return {};
  std::unordered_map<const TopoDS_TShape*, int> depths;
  std::vector<std::pair<int*, TopoDS_Iterator>> path;
  const auto enter = [&](const TopoDS_Shape& compound) {
    int& depth = depths[compound.TShape().get()] = 1;
    path.emplace_back(&depth, TopoDS_Iterator(compound, false, false));
  };
  for (enter(root); !path.empty();) {
    auto& [depth, child] = path.back();
    if (*depth + static_cast<int>(path.size()) - 1 > max_shape_nesting)
      return nested_too_deep(max_shape_nesting);
    if (!child.More()) {
      path.pop_back();
    } else if (child.Value().ShapeType() != TopAbs_COMPOUND) {
      child.Next();
    } else if (const auto below = depths.find(child.Value().TShape().get());
               below != depths.end()) {
      *depth = std::max(*depth, below->second + 1);
      child.Next();
    } else {
      enter(TopoDS_Shape(child.Value()));
    }
  }
  return {};
}

}  // namespace breptopo::occt::detail
