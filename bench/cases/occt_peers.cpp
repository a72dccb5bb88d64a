// Open CASCADE's own ways to do the same jobs, each on one thread.

#include "suite/bytes.hpp"
#include "suite/registry.hpp"
#include "suite/shapes.hpp"

#include <BRepBuilderAPI_Copy.hxx>
#include <BRepCheck_Analyzer.hxx>
#include <BRepTools_ReShape.hxx>
#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedDataMapOfShapeListOfShape.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

#include <memory>

namespace breptopo::bench::occt_peers {

// Each returns its tool, so that freeing the tool is not timed.

void unify(Trial& trial) {
  TopoDS_Shape shape;
  const auto tool = trial.time([&] { shape = fresh_shape(trial.input); },
                               [&] {
                                 auto made = std::make_unique<ShapeUpgrade_UnifySameDomain>(
                                     shape, true, true, false);
                                 made->Build();
                                 return made;
                               });
  // It may give each instance faces of its own, so the placed faces are counted.
  const Assembly& assembly = trial.input.assembly;
  const auto counts = *occurrence_counts(assembly);
  const std::size_t wanted = total(assembly.definitions(), [&](DefinitionId id) {
    return assembly.body(id) ? counts[id] * find_maximal(*assembly.body(id)).faces().size() : 0;
  });
  trial.require_count("faces", placed_count(tool->Shape(), TopAbs_FACE), wanted);
}

void reshape(Trial& trial) {
  struct Reshaped {
    TopoDS_Shape shape;
    Handle(BRepTools_ReShape) tool = new BRepTools_ReShape;
  };
  const std::vector<Part>& parts = parts_of(trial.input);
  const auto results = trial.time([&] {
    std::vector<Reshaped> all;
    for (const Part& part : parts) {
      Reshaped& made = all.emplace_back();
      for (const TopoDS_Shape& face : part.doomed) made.tool->Remove(face);
      made.shape = made.tool->Apply(part.shape);
    }
    return all;
  });
  const std::size_t faces =
      total(results, [](const Reshaped& made) { return placed_count(made.shape, TopAbs_FACE); });
  trial.require_count("faces", faces, faces_left(trial.input));
}

void ancestors(Trial& trial) {
  const TopoDS_Shape& shape = shape_of(trial.input);
  const auto map = trial.time([&] {
    auto made = std::make_unique<TopTools_IndexedDataMapOfShapeListOfShape>();
    TopExp::MapShapesAndAncestors(shape, TopAbs_EDGE, TopAbs_FACE, *made);
    return made;
  });
  trial.require_count("edges", map->Extent(), placed_count(shape, TopAbs_EDGE));
}

void analyzer(Trial& trial) {
  const TopoDS_Shape& shape = shape_of(trial.input);
  const auto result = trial.time([&] {
    auto tool = std::make_unique<BRepCheck_Analyzer>(shape, false);
    const bool valid = tool->IsValid();
    return std::pair(valid, std::move(tool));
  });
  trial.require(result.first, "it calls the shape invalid");
}

void copy(Trial& trial) {
  const TopoDS_Shape& shape = shape_of(trial.input);
  const auto tool = trial.time([&] { return std::make_unique<BRepBuilderAPI_Copy>(shape, false); });
  trial.require_count("faces", placed_count(tool->Shape(), TopAbs_FACE),
                      placed_count(shape, TopAbs_FACE));
}

void map_shapes(Trial& trial) {
  const TopoDS_Shape& shape = shape_of(trial.input);
  const auto map = trial.time([&] {
    auto made = std::make_unique<TopTools_IndexedMapOfShape>();
    TopExp::MapShapes(shape, *made);
    return made;
  });
  const std::size_t faces = std::count_if(map->cbegin(), map->cend(), [](const TopoDS_Shape& one) {
    return one.ShapeType() == TopAbs_FACE;
  });
  trial.require_count("faces", faces, placed_count(shape, TopAbs_FACE));
}

void memory(Trial& trial) {
  double before = 0;
  const TopoDS_Shape shape =
      trial.time([&] { before = heap_bytes(); }, [&] { return fresh_shape(trial.input); });
  trial.report("heap_bytes", heap_bytes() - before);
  trial.require_count("faces", defined_faces(shape), total(trial.input.assembly, face_count));
}

const Register<Case> cases{
    {.name = "merge/UnifySameDomain",
     .note = "Faces and edges; splines are not joined.",
     .slow = true,
     .run = unify},
    {.name = "extract/BRepTools_ReShape",
     .note = "Does less: it leaves a solid that is not closed, and looks for no pieces.",
     .slow = true,
     .run = reshape},
    {.name = "adjacency/MapShapesAndAncestors", .slow = true, .run = ancestors},
    {.name = "check/BRepCheck_Analyzer",
     .note = "Geometric controls are off, but it does more: it still classifies wires in their "
             "faces. It has no regions or radial orders to check.",
     .slow = true,
     .run = analyzer},
    {.name = "copy/BRepBuilderAPI_Copy", .note = "Geometry is shared.", .slow = true, .run = copy},
    {.name = "import/MapShapes",
     .note = "Does less: it only numbers the sub-shapes.",
     .slow = true,
     .run = map_shapes},
    {.name = "memory/TopoDS_Shape", .slow = true, .run = memory}};

}  // namespace breptopo::bench::occt_peers
