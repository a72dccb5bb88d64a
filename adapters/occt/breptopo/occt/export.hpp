#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/model.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/document.hpp>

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
Result<ExportedBody> export_body(const Body& body);

/// A model as a new document, in which instances share their definition's shape.
Result<ExportedModel> export_model(const Model& model, const Progress& progress = {});

}  // namespace breptopo::occt

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/impl/export.ipp>
#endif
