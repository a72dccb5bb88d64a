#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/compounds.hpp>
#include <breptopo/occt/detail/export/model_exporter.hpp>
#include <breptopo/occt/export.hpp>
#include <breptopo/occt/guard.hpp>

#include <vector>

namespace breptopo::occt {

BREPTOPO_INLINE Result<ExportedBody> export_body(const Body& body) {
  return guarded("exporting a body", [&]() -> Result<ExportedBody> {
    ExportedBody exported;
    const Result<std::vector<TopoDS_Shape>> roots = detail::export_roots(body, exported.shapes);
    if (!roots) return roots.error();
    exported.shape = detail::single_or_compound(*roots);
    return exported;
  });
}

BREPTOPO_INLINE Result<ExportedModel> export_model(const Model& model, const Progress& progress) {
  return guarded("exporting a model", [&]() -> Result<ExportedModel> {
    ExportedModel exported;
    const Result<void> done =
        detail::ModelExporter(model, exported.document, exported.shapes).run(progress);
    if (!done) return done.error();
    return exported;
  });
}

}  // namespace breptopo::occt
