#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/occt/detail/import/model_importer.hpp>
#include <breptopo/occt/detail/views/sharing.hpp>

#include <array>
#include <cstddef>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

BREPTOPO_INLINE ModelImporter::ModelImporter(const Document& document, Model& model,
                                             ModelShapes& shapes, const Progress& progress)
    : document_(document),
      model_(model),
      shapes_(shapes),
      progress_(progress),
      graph_(document.shape),
      groups_(group_leaves(graph_)),
      definitions_(graph_.compounds.size()) {}

BREPTOPO_INLINE Result<void> ModelImporter::run() {
  model_.file_unit = document_.file_unit;
  for (const CompoundId compound : graph_.compounds.ids()) {
    if (Result<void> added = add_compound(compound); !added) return added;
  }
  const TopoDS_Shape& root = document_.shape;
  shapes_.root_location = root.Location();
  const Result<Instance> instance =
      graph_.compounds.empty()
          ? leaf_instance(root)
          : instance_of(definitions_[graph_.compounds.ids().back()], root, TopAbs_FORWARD);
  return instance ? model_.assembly.set_root(*instance) : instance.error();
}

BREPTOPO_INLINE Result<void> ModelImporter::add_compound(CompoundId id) {
  const CompoundGraph::Compound& compound = graph_.compounds[id];
  std::vector<Instance> instances;
  for (const ChildId child_id : compound.children) {
    const double done = static_cast<double>(child_id.index()) / graph_.children.size();
    if (!breptopo::detail::proceed(progress_, "importing", done))
      return breptopo::detail::cancelled();
    const CompoundGraph::Child& child = graph_.children[child_id];
    const std::span<const ChildId> group = groups_[child_id];
    // A leaf that joined another's body is gone from here, and so is a compound of only those.
    if (child.compound ? !definitions_[child.compound] : group.empty()) continue;
    const Result<Instance> instance =
        child.compound      ? instance_of(definitions_[child.compound], child.shape, TopAbs_FORWARD)
        : group.size() == 1 ? leaf_instance(child.shape)
                            : group_instance(group);
    if (!instance) return instance.error();
    instances.push_back(*instance);
    const InstanceId arc =
        shapes_.locations.push_back(group.size() > 1 ? TopLoc_Location() : child.shape.Location());
    if (const Label* label = instance_label(child_id); label != nullptr && group.size() < 2) {
      model_.labels.instances[arc] = *label;
    }
  }
  if (instances.empty() && !compound.children.empty()) return {};
  const Result<DefinitionId> added = model_.assembly.add_subassembly(instances);
  if (!added) return added.error();
  shapes_.bodies.push_back({});
  shapes_.definitions.push_back(compound.shape);
  definitions_[id] = *added;
  label_definition(*added, compound.shape.TShape().get());
  return {};
}

BREPTOPO_INLINE Instance ModelImporter::instance_of(DefinitionId definition,
                                                    const TopoDS_Shape& use,
                                                    TopAbs_Orientation defined) {
  Instance instance{definition};
  if (!use.Location().IsIdentity())
    instance.placement = to_placement(use.Location().Transformation());
  instance.orientation =
      across_mirror(compose(from_occt(defined), from_occt(use.Orientation())), use.Location());
  return instance;
}

BREPTOPO_INLINE Result<Instance> ModelImporter::leaf_instance(const TopoDS_Shape& use) {
  auto& [definition, defined] = leaves_[use.TShape().get()];
  if (!definition) {
    const std::array roots{definition_of(use)};
    defined = roots.front().Orientation();
    const Result<DefinitionId> added = add_body(roots);
    if (!added) return added.error();
    definition = *added;
    label_definition(definition, use.TShape().get());
    label_entities(definition, model_.assembly.body(definition)->roots().front().entity);
  }
  return instance_of(definition, use, defined);
}

BREPTOPO_INLINE Result<Instance> ModelImporter::group_instance(std::span<const ChildId> group) {
  const auto frame = [&](ChildId leaf) {
    return graph_.compounds[graph_.children[leaf].parent].in_scope;
  };
  std::vector<TopoDS_Shape> roots;
  for (const ChildId leaf : group) {
    roots.push_back(
        graph_.children[leaf].shape.Moved(frame(leaf).Predivided(frame(group.front())), false));
  }
  const Result<DefinitionId> added = add_body(roots);
  if (!added) return added.error();
  for (std::size_t i = 0; i < group.size(); ++i) {
    if (const Label* label = instance_label(group[i])) {
      model_.labels.entities[*added][model_.assembly.body(*added)->roots()[i].entity] = *label;
    }
  }
  label_entities(*added, {});
  return Instance{*added};
}

BREPTOPO_INLINE Result<DefinitionId> ModelImporter::add_body(std::span<const TopoDS_Shape> roots) {
  BodyShapes shapes;
  Result<Body> body = import_roots(document_.shape, shapes, [&](auto add) {
    for (const TopoDS_Shape& root : roots) add(root);
    return Result<void>();
  });
  if (!body) return body.error();
  shapes_.bodies.push_back(std::move(shapes));
  shapes_.definitions.push_back(roots.size() == 1 ? roots.front() : TopoDS_Shape());
  return model_.assembly.add_body(*std::move(body));
}

BREPTOPO_INLINE const Label* ModelImporter::instance_label(ChildId child) const {
  const CompoundGraph::Compound& parent = graph_.compounds[graph_.children[child].parent];
  const auto position = static_cast<int>(child.index() - parent.children.front().index());
  const auto found = document_.instance_labels.find({parent.shape.TShape().get(), position});
  return found == document_.instance_labels.end() ? nullptr : &found->second;
}

BREPTOPO_INLINE void ModelImporter::label_definition(DefinitionId definition,
                                                     const TopoDS_TShape* shape) {
  const auto found = document_.labels.find(shape);
  if (found != document_.labels.end()) model_.labels.definitions[definition] = found->second;
}

BREPTOPO_INLINE void ModelImporter::label_entities(DefinitionId definition, Entity except) {
  if (document_.labels.empty()) return;
  const auto label_all = [&](auto ids) {
    for (const Entity entity : ids) {
      const auto found =
          document_.labels.find(shapes_.bodies[definition].shape(entity).TShape().get());
      if (found != document_.labels.end() && entity != except) {
        model_.labels.entities[definition][entity] = found->second;
      }
    }
  };
  const Body& body = *model_.assembly.body(definition);
  label_all(body.containers());
  label_all(body.faces());
  label_all(body.loops());
  label_all(body.edges());
  label_all(body.vertices());
}

}  // namespace breptopo::occt::detail
