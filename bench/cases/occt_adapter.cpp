// Our algorithms with a TopoDS_Shape in, and out.

#include "suite/registry.hpp"
#include "suite/shapes.hpp"

#include <breptopo/modeling/merge.hpp>
#include <breptopo/occt/extract.hpp>
#include <breptopo/occt/import.hpp>
#include <breptopo/occt/merge.hpp>
#include <breptopo/occt/shape_view.hpp>

namespace breptopo::bench::occt_adapter {

void maximal(Trial& trial) {
  const std::vector<Part>& parts = parts_of(trial.input);
  const std::size_t groups = trial.time([&] {
    return total(parts, [](const Part& part) {
      return find_maximal(*occt::ShapeView::make(part.shape)).faces().size();
    });
  });
  trial.require_count("maximal faces", groups, maximal_faces(trial.input));
}

void merge(Trial& trial) {
  const TopoDS_Shape& shape = shape_of(trial.input);
  const auto merged = trial.time([&] { return occt::merge(shape); });
  if (!trial.require(merged)) return;
  const std::size_t spare =
      total(merged->kept_apart, [](const auto& kept) { return kept.faces.size() - 1; });
  trial.require_count("faces", defined_faces(merged->shape),
                      maximal_faces(trial.input) + (trial.input.maximal_faces ? 0 : spare));
}

void extract(Trial& trial) {
  const std::vector<Part>& parts = parts_of(trial.input);
  const auto results = trial.time([&] {
    std::vector<Result<occt::ExtractedShape>> all;
    all.reserve(parts.size());
    for (const Part& part : parts) all.push_back(occt::extract(part.shape, part.doomed));
    return all;
  });
  const std::size_t faces = total(results, [&](const auto& result) {
    return trial.require(result) ? placed_count(result->shape, TopAbs_FACE) : 0;
  });
  trial.require_count("faces", faces, faces_left(trial.input));
}

void import_shape(Trial& trial) {
  occt::Document document;
  document.shape = shape_of(trial.input);
  const auto imported = trial.time([&] { return occt::import_model(document); });
  if (!trial.require(imported)) return;
  const Assembly& made = imported->model.assembly;
  trial.require_count("faces", total(made, face_count), total(trial.input.assembly, face_count));
  trial.require_count("faults", total(made, fault_count), total(trial.input.assembly, fault_count));
}

void export_shape(Trial& trial) {
  const Model model{trial.input.assembly, {}};
  const auto exported = trial.time([&] { return occt::export_model(model); });
  if (!trial.require(exported)) return;
  trial.require_count("faces", defined_faces(exported->document.shape),
                      total(model.assembly, face_count));
}

const Register<Case> cases{
    {.name = "maximal/shape",
     .peer = "merge/UnifySameDomain",
     .note = "Indexes each definition, finds its maximal view, and frees both.",
     .slow = true,
     .run = maximal},
    {.name = "merge/shape",
     .peer = "merge/UnifySameDomain",
     .target = 4,
     .slow = true,
     .run = merge},
    {.name = "extract/shape",
     .peer = "extract/BRepTools_ReShape",
     .target = 1,
     .note = "Indexing included.",
     .slow = true,
     .run = extract},
    {.name = "import/shape",
     .peer = "import/MapShapes",
     .target = 1 / 1.5,
     .note = "Also converts the geometry, and finds radial orders, shells and regions.",
     .slow = true,
     .run = import_shape},
    {.name = "export/shape", .slow = true, .run = export_shape}};

}  // namespace breptopo::bench::occt_adapter
