#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/import/leaves.hpp>
#include <breptopo/occt/detail/import/model_importer.hpp>
#include <breptopo/occt/detail/nesting.hpp>
#include <breptopo/occt/guard.hpp>
#include <breptopo/occt/import.hpp>

#include <utility>

namespace breptopo::occt {

BREPTOPO_INLINE Result<ImportedBody> import_body(const TopoDS_Shape& shape) {
  return guarded("importing a shape", [&]() -> Result<ImportedBody> {
    BodyShapes shapes;
    Result<Body> body = detail::import_roots(
        shape, shapes, [&](auto add) { return detail::for_each_placed_leaf(shape, add); });
    if (!body) return body.error();
    return ImportedBody{*std::move(body), std::move(shapes)};
  });
}

BREPTOPO_INLINE Result<ImportedModel> import_model(const Document& document,
                                                   const Progress& progress) {
  if (const Result<void> sound = detail::check_nesting(document.shape); !sound)
    return sound.error();
  return guarded("importing a shape", [&]() -> Result<ImportedModel> {
    ImportedModel imported;
    const Result<void> done =
        detail::ModelImporter(document, imported.model, imported.shapes, progress).run();
    if (!done) return done.error();
    return imported;
  });
}

}  // namespace breptopo::occt
