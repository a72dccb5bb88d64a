#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/model.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/document.hpp>

namespace breptopo::occt {

/// The result of `export_body`.
struct ExportedBody {
  /// The whole shape, which is a compound unless the body has exactly one root.
  TopoDS_Shape shape;
  /// The map between the body's entities and the new sub-shapes.
  BodyShapes shapes;
};

/// The result of `export_model`.
struct ExportedModel {
  /// The whole shape, with the model's names, colours and unit.
  Document document;
  /// The map between the model's definitions and entities and the new shapes.
  ModelShapes shapes;
};

/// Converts a body to a new shape: its one root, or a compound of its roots. It adds the seams,
/// vertices, degenerate edges and parameter curves that Open CASCADE needs. If a face cannot be
/// given those, the error names that face.
Result<ExportedBody> export_body(const Body& body);

/// Converts a model to a new document, in which instances share their definition's shape. Fails as
/// `export_body` does, with `limit_exceeded` if the assembly is nested too deep, and with
/// `cancelled`.
Result<ExportedModel> export_model(const Model& model, const Progress& progress = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/export.ipp>
#endif
