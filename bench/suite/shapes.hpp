#pragma once

// The input as Open CASCADE holds it.

#include "suite/expected.hpp"

#include <breptopo/occt/export.hpp>
#include <breptopo/occt/files.hpp>

#include <TopAbs_ShapeEnum.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Iterator.hxx>

#include <vector>

namespace breptopo::bench {

/// A new one each time, for a peer that may change its input.
inline TopoDS_Shape fresh_shape(const Input& input) {
  if (!input.file.empty()) return occt::read_document(input.file)->shape;
  return occt::export_model({input.assembly, {}})->document.shape;
}

inline const TopoDS_Shape& shape_of(Input& input) {
  return input.form("TopoDS_Shape", [&] { return fresh_shape(input); });
}

/// One definition, and the faces to extract from it.
struct Part {
  TopoDS_Shape shape;
  std::vector<TopoDS_Shape> doomed;
};

inline const std::vector<Part>& parts_of(Input& input) {
  return input.form("TopoDS_Shape parts", [&] {
    return each_body(input.assembly, [](const Body& body) {
      const occt::ExportedBody exported = *occt::export_body(body);
      Part part{exported.shape, {}};
      for (const Entity face : doomed_faces(body))
        part.doomed.push_back(exported.shapes.shape(face));
      return part;
    });
  });
}

inline std::size_t placed_count(const TopoDS_Shape& shape, TopAbs_ShapeEnum kind) {
  TopTools_IndexedMapOfShape found;
  TopExp::MapShapes(shape, kind, found);
  return found.Extent();
}

/// Instances of a part count once. A face that one part places twice is two faces.
inline std::size_t defined_faces(const TopoDS_Shape& shape) {
  TopTools_IndexedMapOfShape definitions;
  TopTools_IndexedMapOfShape faces;
  definitions.Add(shape.Located({}));
  for (int next = 1; next <= definitions.Extent(); ++next) {
    if (definitions(next).ShapeType() != TopAbs_COMPOUND) {
      TopExp::MapShapes(definitions(next), TopAbs_FACE, faces);
      continue;
    }
    for (TopoDS_Iterator child(definitions(next)); child.More(); child.Next())
      definitions.Add(child.Value().Located({}));
  }
  return faces.Extent();
}

}  // namespace breptopo::bench
