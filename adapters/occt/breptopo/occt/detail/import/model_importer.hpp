#pragma once

#include <breptopo/core/progress.hpp>
#include <breptopo/model/builder.hpp>
#include <breptopo/model/model.hpp>
#include <breptopo/occt/detail/import/native_source.hpp>
#include <breptopo/occt/detail/import/shape_indexer.hpp>
#include <breptopo/occt/detail/import/shape_names.hpp>
#include <breptopo/occt/detail/views/compound_graph.hpp>
#include <breptopo/occt/document.hpp>

#include <span>
#include <unordered_map>
#include <utility>

namespace breptopo::occt::detail {

/// Makes one body from the shapes that `for_each_root(add)` gives. Errors name shapes as in
/// `whole`.
template <class ForEachRoot>
Result<Body> import_roots(const TopoDS_Shape& whole, BodyShapes& shapes, ForEachRoot for_each_root,
                          Regions regions = Regions::located) {
  NativeSource source;
  ShapeIndexer indexer(source, shapes);
  const Result<void> walked =
      for_each_root([&](const TopoDS_Shape& root) { indexer.add_root(root); });
  if (!walked) return walked.error();
  if (const auto& failure = source.failure()) {
    return Error{failure->error.code,
                 identify(whole, failure->shape, true).second + ": " + failure->error.message};
  }
  return std::move(indexer).build(regions);
}

/// Makes a definition of each compound and of each leaf, or of each set of leaves that share.
class ModelImporter {
 public:
  ModelImporter(const Document& document, Model& model, ModelShapes& shapes,
                const Progress& progress);

  Result<void> run();

 private:
  Result<void> add_compound(CompoundId id);

  /// Returns the instance for one use of a definition, whose own shape has the orientation
  /// `defined`.
  static Instance instance_of(DefinitionId definition, const TopoDS_Shape& use,
                              TopAbs_Orientation defined);

  /// Returns the instance for a leaf, and imports its body at the first use.
  Result<Instance> leaf_instance(const TopoDS_Shape& use);

  /// Imports leaves that share sub-shapes as one body, and returns its instance.
  Result<Instance> group_instance(std::span<const ChildId> group);

  Result<DefinitionId> add_body(std::span<const TopoDS_Shape> roots);

  [[nodiscard]] const Label* instance_label(ChildId child) const;

  void label_definition(DefinitionId definition, const TopoDS_TShape* shape);

  /// Copies the labels of a body's sub-shapes to its entities, other than `except`.
  void label_entities(DefinitionId definition, Entity except);

  const Document& document_;
  Model& model_;
  ModelShapes& shapes_;
  const Progress& progress_;
  CompoundGraph graph_;
  IdLists<ChildId, ChildId> groups_;
  IdArray<CompoundId, DefinitionId> definitions_;
  std::unordered_map<const TopoDS_TShape*, std::pair<DefinitionId, TopAbs_Orientation>> leaves_;
};

}  // namespace breptopo::occt::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/occt/detail/import/model_importer.ipp>
#endif
