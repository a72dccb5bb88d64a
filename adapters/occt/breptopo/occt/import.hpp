#pragma once

#include <breptopo/occt/detail/guard.hpp>
#include <breptopo/occt/detail/leaves.hpp>
#include <breptopo/occt/detail/model_importer.hpp>
#include <breptopo/occt/detail/nesting.hpp>

#include <utility>

namespace breptopo::occt {

struct ImportedBody {
  Body body;
  BodyShapes shapes;
};

struct ImportedModel {
  Model model;
  ModelShapes shapes;
};

/// A whole shape as one body, with every location applied. An invalid shape is imported as it is,
/// for `check` to judge; only geometry that cannot be evaluated is refused.
inline Result<ImportedBody> import_body(const TopoDS_Shape& shape) {
  return detail::guarded("importing a shape", [&]() -> Result<ImportedBody> {
    BodyShapes shapes;
    Result<Body> body = detail::import_roots(
        shape, shapes, [&](auto add) { return detail::for_each_placed_leaf(shape, add); });
    if (!body) return body.error();
    return ImportedBody{*std::move(body), std::move(shapes)};
  });
}

/// A document as an assembly. Each compound is a sub-assembly and each other shape in it a body,
/// except that shapes which share a vertex, edge or face are one body. Locations on a compound's
/// children become placements; deeper ones are applied to the geometry.
inline Result<ImportedModel> import_model(const Document& document, const Progress& progress = {}) {
  if (const Result<void> sound = detail::check_nesting(document.shape); !sound)
    return sound.error();
  return detail::guarded("importing a shape", [&]() -> Result<ImportedModel> {
    ImportedModel imported;
    const Result<void> done =
        detail::ModelImporter(document, imported.model, imported.shapes, progress).run();
    if (!done) return done.error();
    return imported;
  });
}

}  // namespace breptopo::occt
