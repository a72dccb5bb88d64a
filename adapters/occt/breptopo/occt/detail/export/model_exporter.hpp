#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/model.hpp>
#include <breptopo/occt/body_shapes.hpp>
#include <breptopo/occt/document.hpp>

#include <vector>

namespace breptopo::occt::detail {

/// Exports a body, and returns one shape for each of its roots.
Result<std::vector<TopoDS_Shape>> export_roots(const Body& body, BodyShapes& shapes);

/// Makes one shape per definition, which all its instances share.
class ModelExporter {
 public:
  ModelExporter(const Model& model, Document& document, ModelShapes& shapes);

  Result<void> run(const Progress& progress);

 private:
  /// Returns how deep the sub-assemblies are nested.
  [[nodiscard]] int depth() const;

  Result<void> add_body(DefinitionId definition);

  void add_subassembly(DefinitionId definition);

  /// Returns whether an instance is of a body with several roots that can go straight into the
  /// parent's compound.
  [[nodiscard]] bool needs_no_compound(InstanceId arc) const;

  [[nodiscard]] TopoDS_Shape shape_of(const Instance& instance) const;

  void add_label(const TopoDS_Shape& shape, const Label& label);

  const Model& model_;
  const Assembly& assembly_;
  Document& document_;
  ModelShapes& shapes_;
  IdArray<DefinitionId, int> uses_;
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/export/model_exporter.ipp>
#endif
