#pragma once

#include "support/bodies.hpp"
#include "support/occt_files.hpp"

#include <breptopo/model/occurrences.hpp>
#include <breptopo/modeling/extract.hpp>
#include <breptopo/occt/detail/enums.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/extract.hpp>
#include <breptopo/occt/import.hpp>

#include <BRepCheck_Analyzer.hxx>
#include <BRep_Tool.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Iterator.hxx>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

/// Runs one request on a shape directly, and on the native model made from it.
namespace breptopo::test::extraction {

using Shapes = std::vector<TopoDS_Shape>;

inline Shapes children(const TopoDS_Shape& shape) {
  Shapes found;
  for (TopoDS_Iterator child(shape); child.More(); child.Next()) found.push_back(child.Value());
  return found;
}

template <class Describe>
std::string describe_children(const TopoDS_Shape& shape, Describe describe) {
  std::multiset<std::string> parts;
  for (const TopoDS_Shape& child : children(shape)) parts.insert(describe(child));
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : " ") + part;
  return '(' + text + ')';
}

/// As in "compound(solid(shell6 shell6) wire3)": a shell, wire or edge has the count of its
/// children.
inline std::string outline(const TopoDS_Shape& shape) {
  if (shape.IsNull()) return "null";
  const ShapeKind kind = occt::detail::from_occt(shape.ShapeType());
  std::string name(to_string(kind));
  if (kind == ShapeKind::vertex) return name;
  if (kind <= ShapeKind::solid || kind == ShapeKind::face)
    return name + describe_children(shape, outline);
  return name + std::to_string(shape.NbChildren());
}

/// The whole tree, down to the places of its vertices.
inline std::string fingerprint(const TopoDS_Shape& shape) {
  if (shape.IsNull()) return "null";
  if (shape.ShapeType() != TopAbs_VERTEX) {
    return std::to_string(shape.ShapeType()) + describe_children(shape, fingerprint);
  }
  const gp_Pnt point = BRep_Tool::Pnt(TopoDS::Vertex(shape));
  return std::to_string(std::lround(point.X() * 101 + point.Y() * 1009 + point.Z() * 10007));
}

inline std::vector<PlacedEntity> native_targets(const occt::ImportedModel& in,
                                                const Shapes& targets) {
  const Assembly& assembly = in.model.assembly;
  std::vector<PlacedEntity> found;
  std::vector<Occurrence> pending{{assembly.root().definition, {}}};
  while (!pending.empty()) {
    const Occurrence where = pending.back();
    pending.pop_back();
    TopLoc_Location location = in.shapes.root_location;
    for (const InstanceId arc : where.path) location = location * in.shapes.locations[arc];
    for (const TopoDS_Shape& target : targets) {
      const TopoDS_Shape local = target.Moved(location.Inverted(), false);
      const Entity entity = in.shapes.bodies[where.definition].entity(local);
      if (entity || in.shapes.definitions[where.definition].IsSame(local)) {
        found.push_back({where.path, entity});
      }
    }
    for (const InstanceId arc : assembly.instances(where.definition)) {
      pending.push_back(step_down(assembly, where, arc));
    }
  }
  return found;
}

/// Checks each body that is left, and writes the model as a shape.
inline Result<TopoDS_Shape> natively(const TopoDS_Shape& whole, const Shapes& targets,
                                     const ExtractOptions& options) {
  const occt::ImportedModel in = *occt::import_model({whole});
  const Result<ExtractedModel> done = extract(in.model, native_targets(in, targets), options);
  if (!done) return done.error();
  const Assembly& left = done->model.assembly;
  for (const DefinitionId definition : left.definitions()) {
    if (left.body(definition)) CHECK(faults_of(*left.body(definition)) == "");
  }
  return left.root().definition ? occt::export_model(done->model)->document.shape : TopoDS_Shape();
}

inline Result<TopoDS_Shape> directly(const TopoDS_Shape& whole, const Shapes& targets,
                                     const ExtractOptions& options) {
  const Result<occt::ExtractedShape> done = occt::extract(whole, targets, options);
  if (!done) return done.error();
  return done->shape;
}

/// The outline of what is left, or the code of the refusal. Both kernels must give it.
inline std::string without(const TopoDS_Shape& whole, const Shapes& targets,
                           const ExtractOptions& options = {}) {
  const std::string before = fingerprint(whole);
  const Result<TopoDS_Shape> direct = directly(whole, targets, options);
  const Result<TopoDS_Shape> native = natively(whole, targets, options);
  CHECK(fingerprint(whole) == before);
  const auto text = [](const Result<TopoDS_Shape>& result) {
    return result ? outline(*result) : std::string(to_string(result.error().code));
  };
  CHECK(text(native) == text(direct));
  if (direct && native) {
    const bool agree = fingerprint(*native) == fingerprint(*direct);
    CHECK(agree);
    const auto is_valid = [](const TopoDS_Shape& shape) {
      return shape.IsNull() || BRepCheck_Analyzer(shape, false).IsValid();
    };
    CHECK((is_valid(*direct) || !is_valid(whole)));
  }
  return text(direct);
}

}  // namespace breptopo::test::extraction
