#pragma once

#include <breptopo/occt/detail/guard.hpp>
#include <breptopo/occt/detail/model_exporter.hpp>

#include <vector>

namespace breptopo::occt {

struct ExportedBody {
  TopoDS_Shape shape;
  BodyShapes shapes;
};

struct ExportedModel {
  Document document;
  ModelShapes shapes;
};

/// A body as a new shape: its one root bare, or a compound of its roots.
inline Result<ExportedBody> export_body(const Body& body) {
  return detail::guarded("exporting a body", [&]() -> Result<ExportedBody> {
    ExportedBody exported;
    const Result<std::vector<TopoDS_Shape>> roots = detail::export_roots(body, exported.shapes);
    if (!roots) return roots.error();
    exported.shape = detail::bundle(*roots);
    return exported;
  });
}

/// A model as a new document, in which instances share their definition's shape.
inline Result<ExportedModel> export_model(const Model& model, const Progress& progress = {}) {
  return detail::guarded("exporting a model", [&]() -> Result<ExportedModel> {
    ExportedModel exported;
    const Result<void> done =
        detail::ModelExporter(model, exported.document, exported.shapes).run(progress);
    if (!done) return done.error();
    return exported;
  });
}

}  // namespace breptopo::occt
