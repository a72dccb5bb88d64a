#pragma once

#include <breptopo/core/id.hpp>
#include <breptopo/core/result.hpp>
#include <breptopo/occt/detail/nesting.hpp>

#include <TopoDS_Iterator.hxx>
#include <TopoDS_Shape.hxx>

#include <algorithm>
#include <cstddef>
#include <string>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// The deepest nesting of shapes in a file. Open CASCADE recurses over nested shapes, even to
/// destroy them.
inline constexpr int max_file_nesting = 500;
/// The most instances in a STEP or IGES file. The translators visit every placed shape.
inline constexpr double max_placed_instances = 1e7;
/// The most faces that are written to IGES, where every instance becomes a copy.
inline constexpr double max_flattened_faces = 2e6;

inline Error too_many(double limit, const std::string& what) {
  return {ErrorCode::limit_exceeded,
          "the model has more than " + std::to_string(static_cast<long>(limit)) + " " + what};
}

/// Counts what a shape would hold if every instance were a copy. The counts are doubles, because
/// they can be vast.
struct PlacedCounts {
  double instances = 0;  ///< children of compounds
  double faces = 0;
  double uses = 0;        ///< of sub-shapes, below anything but a compound
  bool has_brep = false;  ///< a face, an edge or a vertex
  int depth = 0;
};

/// Returns the counts of a shape, or fails if it is nested too deep or a body is too large. It
/// visits each definition once, and does not recurse.
inline Result<PlacedCounts> count_placed(const TopoDS_Shape& root) {
  if (root.IsNull()) return PlacedCounts{};
  struct Visit {
    TopoDS_Shape shape;
    TopoDS_Iterator child;
    PlacedCounts counts;
  };
  std::unordered_map<const TopoDS_TShape*, PlacedCounts> known;
  std::vector<Visit> path;
  const auto enter = [&](const TopoDS_Shape& shape) {
    const TopAbs_ShapeEnum type = shape.ShapeType();
    const bool brep = type == TopAbs_FACE || type == TopAbs_EDGE || type == TopAbs_VERTEX;
    path.push_back(
        {shape, {shape, false, false}, {0, type == TopAbs_FACE ? 1.0 : 0.0, 0, brep, 0}});
  };
  enter(root);
  while (!path.empty()) {
    Visit& visit = path.back();
    if (visit.counts.depth > max_file_nesting || path.size() > max_file_nesting + 1)
      return nested_too_deep(max_file_nesting);
    if (visit.counts.uses > max_id_count)
      return too_many(max_id_count, "uses of sub-shapes in one body");
    if (!visit.child.More()) {
      known[visit.shape.TShape().get()] = visit.counts;
      path.pop_back();
    } else if (auto found = known.find(visit.child.Value().TShape().get()); found != known.end()) {
      const PlacedCounts& below = found->second;
      visit.counts.instances += below.instances + (visit.shape.ShapeType() == TopAbs_COMPOUND);
      if (visit.shape.ShapeType() != TopAbs_COMPOUND) visit.counts.uses += below.uses + 1;
      visit.counts.faces += below.faces;
      visit.counts.has_brep |= below.has_brep;
      visit.counts.depth = std::max(visit.counts.depth, below.depth + 1);
      visit.child.Next();
    } else {
      enter(TopoDS_Shape(visit.child.Value()));
    }
  }
  return known[root.TShape().get()];
}

}  // namespace breptopo::occt::detail
