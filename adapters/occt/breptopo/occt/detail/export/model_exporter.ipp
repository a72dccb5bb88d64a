#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/export/body_exporter.hpp>
#include <breptopo/occt/detail/export/model_exporter.hpp>
#include <breptopo/occt/detail/nesting.hpp>

#include <TopoDS_Iterator.hxx>

#include <algorithm>
#include <vector>

namespace breptopo::occt::detail {

BREPTOPO_INLINE Result<std::vector<TopoDS_Shape>> export_roots(const Body& body,
                                                               BodyShapes& shapes) {
  seams::ExportPlan plan(body);
  if (const Result<void> planned = plan.run(); !planned) return planned.error();
  return BodyExporter(plan, shapes).run();
}

BREPTOPO_INLINE ModelExporter::ModelExporter(const Model& model, Document& document,
                                             ModelShapes& shapes)
    : model_(model),
      assembly_(model.assembly),
      document_(document),
      shapes_(shapes),
      uses_(assembly_.definitions().size()) {}

BREPTOPO_INLINE Result<void> ModelExporter::run(const Progress& progress) {
  if (depth() > max_shape_nesting) return nested_too_deep(max_shape_nesting);
  document_.file_unit = model_.file_unit;
  shapes_.bodies.resize(assembly_.definitions().size());
  shapes_.locations.resize(assembly_.instances().size());
  for (const InstanceId arc : assembly_.instances()) ++uses_[assembly_.instance(arc).definition];
  for (const DefinitionId definition : assembly_.definitions()) {
    const double done = static_cast<double>(definition.index()) / assembly_.definitions().size();
    if (!breptopo::detail::proceed(progress, "exporting", done))
      return breptopo::detail::cancelled();
    if (!assembly_.body(definition)) {
      add_subassembly(definition);
    } else if (Result<void> added = add_body(definition); !added) {
      return added;
    }
    if (const auto label = model_.labels.definitions.find(definition);
        label != model_.labels.definitions.end()) {
      add_label(shapes_.definitions[definition], label->second);
    }
  }
  document_.shape = assembly_.root().definition ? shape_of(assembly_.root()) : compound_of({});
  shapes_.root_location = document_.shape.Location();
  return {};
}

BREPTOPO_INLINE int ModelExporter::depth() const {
  IdArray<DefinitionId, int> depths(assembly_.definitions().size());
  for (const DefinitionId id : assembly_.definitions()) {
    for (const InstanceId arc : assembly_.instances(id))
      depths[id] = std::max(depths[id], depths[assembly_.instance(arc).definition] + 1);
  }
  return depths.empty() ? 0 : std::ranges::max(depths);
}

BREPTOPO_INLINE Result<void> ModelExporter::add_body(DefinitionId definition) {
  BodyShapes& shapes = shapes_.bodies[definition];
  const Result<std::vector<TopoDS_Shape>> roots = export_roots(*assembly_.body(definition), shapes);
  if (!roots) return roots.error();
  shapes_.definitions.push_back(single_or_compound(*roots));
  if (const auto labels = model_.labels.entities.find(definition);
      labels != model_.labels.entities.end()) {
    for (const auto& [entity, label] : labels->second) {
      for (const TopoDS_Shape& piece : shapes.pieces(entity)) add_label(piece, label);
    }
  }
  return {};
}

BREPTOPO_INLINE void ModelExporter::add_subassembly(DefinitionId definition) {
  TopoDS_Shape compound = compound_of({});
  for (const InstanceId arc : assembly_.instances(definition)) {
    const TopoDS_Shape child = shape_of(assembly_.instance(arc));
    shapes_.locations[arc] = child.Location();
    if (needs_no_compound(arc)) {
      for (TopoDS_Iterator root(child); root.More(); root.Next())
        BRep_Builder().Add(compound, root.Value());
      continue;
    }
    if (const auto label = model_.labels.instances.find(arc);
        label != model_.labels.instances.end()) {
      document_.instance_labels[{compound.TShape().get(), compound.NbChildren()}] = label->second;
    }
    BRep_Builder().Add(compound, child);
  }
  shapes_.definitions.push_back(compound);
}

BREPTOPO_INLINE bool ModelExporter::needs_no_compound(InstanceId arc) const {
  const Instance& instance = assembly_.instance(arc);
  const auto& body = assembly_.body(instance.definition);
  return body && body->roots().size() > 1 && !instance.placement &&
         uses_[instance.definition] == 1 && !model_.labels.instances.contains(arc) &&
         !model_.labels.definitions.contains(instance.definition);
}

BREPTOPO_INLINE TopoDS_Shape ModelExporter::shape_of(const Instance& instance) const {
  TopoDS_Shape shape = shapes_.definitions[instance.definition];
  if (instance.placement) shape.Location(TopLoc_Location(to_trsf(*instance.placement)), false);
  const Orientation way = across_mirror(instance.orientation, shape.Location());
  return shape.Oriented(to_occt(compose(from_occt(shape.Orientation()), way)));
}

BREPTOPO_INLINE void ModelExporter::add_label(const TopoDS_Shape& shape, const Label& label) {
  if (shape.IsNull()) return;
  Label& stored = document_.labels[shape.TShape().get()];
  if (!label.name.empty()) stored.name = label.name;
  if (label.colour) stored.colour = label.colour;
}

}  // namespace breptopo::occt::detail
