#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/model.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/document.hpp>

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
Result<ImportedBody> import_body(const TopoDS_Shape& shape);

/// A document as an assembly. Each compound is a sub-assembly and each other shape in it a body,
/// except that shapes which share a vertex, edge or face are one body. Locations on a compound's
/// children become placements; deeper ones are applied to the geometry.
Result<ImportedModel> import_model(const Document& document, const Progress& progress = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/import.ipp>
#endif
