#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/model.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/document.hpp>

namespace breptopo::occt {

/// The result of `import_body`.
struct ImportedBody {
  /// The native body, which holds no handle to Open CASCADE's data.
  Body body;
  /// The map between the body's entities and the sub-shapes of the input.
  BodyShapes shapes;
};

/// The result of `import_model`.
struct ImportedModel {
  /// The native assembly, with the document's names, colours and unit.
  Model model;
  /// The map between the model's definitions and entities and the shapes of the input.
  ModelShapes shapes;
};

/// Converts a whole shape to one body, with every location applied. An invalid shape is imported as
/// it is, for `check` to judge; only geometry that cannot be evaluated is refused.
Result<ImportedBody> import_body(const TopoDS_Shape& shape);

/// Converts a document to an assembly. Each compound is a sub-assembly and each other shape in it a
/// body, except that shapes which share a vertex, edge or face are one body. Locations on a
/// compound's children become placements; deeper ones are applied to the geometry.
Result<ImportedModel> import_model(const Document& document, const Progress& progress = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/import.ipp>
#endif
