#pragma once

#include <breptopo/model/edited.hpp>
#include <breptopo/occt/detail/compounds.hpp>
#include <breptopo/occt/detail/export/model_exporter.hpp>
#include <breptopo/occt/detail/views/part_finder.hpp>

#include <TopAbs_Orientation.hxx>

#include <map>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Holds a shape in which some parts are replaced, and the map between the old sub-shapes and the
/// new.
class EditedShape {
 public:
  const PartGraph graph;
  TopoDS_Shape result;

  explicit EditedShape(const TopoDS_Shape& shape) : graph(shape), result(shape) {}

  /// Replaces a part with an edited body. Each root of the new body must stand for one of the old,
  /// in the same order.
  Result<void> replace(PartId id, const Body& old_body, BodyShapes before, EditedBody edited) {
    Part& part = parts_[id] = {std::move(before), {}, std::move(edited.history), {}};
    const Result<std::vector<TopoDS_Shape>> made = export_roots(edited.body, part.after);
    if (!made) return made.error();
    std::size_t next = 0;
    for (const Member& root : old_body.roots()) {
      const std::vector<Entity> images = breptopo::detail::follow(part.history, root.entity, true);
      const bool leads = next < made->size() && !images.empty() &&
                         images.front() == edited.body.roots()[next].entity;
      part.roots.push_back(leads ? (*made)[next++] : TopoDS_Shape());
    }
    if (next < made->size()) {
      return Error{ErrorCode::unsupported, "the edited part has a root that it did not have"};
    }
    return {};
  }

  /// Makes `result`, with a new compound above each replaced part. Call it after the last
  /// `replace`.
  void rebuild_compounds() {
    if (graph.compounds.compounds.empty()) {
      result = leaf_image(graph.whole, {PartId(0), 0, graph.whole.Location()});
      return;
    }
    std::vector<TopoDS_Shape> children;
    for (const CompoundGraph::Compound& compound : graph.compounds.compounds) {
      children.clear();
      bool changed = false;
      for (const ChildId id : compound.children) {
        const TopoDS_Shape& child = graph.compounds.children[id].shape;
        const TopoDS_Shape image =
            graph.uses[id].part ? leaf_image(child, graph.uses[id]) : compound_image(child, true);
        changed = changed || image.TShape() != child.TShape();
        if (!image.IsNull()) children.push_back(image);
      }
      if (!changed) continue;
      const TopoDS_Shape made = compound_of(children);
      compounds_[true][compound.shape.TShape().get()] = made;
      compounds_[false][made.TShape().get()] = compound.shape;
    }
    result = compound_image(graph.whole, true);
  }

  /// Returns the images of a sub-shape of the placed whole if `forward`, and otherwise its origins.
  [[nodiscard]] std::vector<TopoDS_Shape> follow(const TopoDS_Shape& shape, bool forward) const {
    if (shape.IsNull()) return {};
    if (shape.ShapeType() == TopAbs_COMPOUND) return {compound_image(shape, forward)};
    const std::optional<PartFinder::Found> found = find(shape, forward);
    if (!found) return {shape};
    const Part& part = parts_.at(found->part);
    std::vector<TopoDS_Shape> shapes;
    for (const Entity entity : breptopo::detail::follow(part.history, found->entity, forward)) {
      for (const TopoDS_Shape& next : (forward ? part.after : part.before).pieces(entity))
        shapes.push_back(next.Moved(found->location, false));
    }
    return shapes;
  }

  [[nodiscard]] Fate fate(const TopoDS_Shape& shape) const {
    if (follow(shape, true).empty()) return Fate::removed;
    if (compounds_[true].contains(shape.TShape().get())) return Fate::modified;
    const std::optional<PartFinder::Found> found = find(shape, true);
    Fate fate = Fate::kept;
    if (!found) return fate;
    History::for_each_kind([&]<Identifier I>(I) {
      if (const I id = found->entity.as<I>()) fate = parts_.at(found->part).history.fate(id);
    });
    return fate;
  }

 private:
  struct Part {
    BodyShapes before;
    BodyShapes after;
    History history;
    std::vector<TopoDS_Shape> roots;  ///< by old root; null for one that is gone
  };

  [[nodiscard]] TopoDS_Shape leaf_image(const TopoDS_Shape& leaf, const PartGraph::Use& use) const {
    const auto part = parts_.find(use.part);
    if (part == parts_.end()) return leaf;
    TopoDS_Shape image = part->second.roots[use.root];
    if (image.IsNull()) return image;
    const TopAbs_Orientation imported = graph.roots[use.part][use.root].Orientation();
    if (leaf.Orientation() != imported)
      image.Compose(TopAbs::Compose(imported, leaf.Orientation()));
    return image.Moved(use.location, false);
  }

  [[nodiscard]] TopoDS_Shape compound_image(const TopoDS_Shape& compound, bool forward) const {
    const auto found = compounds_[forward].find(compound.TShape().get());
    if (found == compounds_[forward].end()) return compound;
    return found->second.Located(compound.Location(), false).Oriented(compound.Orientation());
  }

  /// Finds a sub-shape among the old or the new shapes of the replaced parts. The first call builds
  /// the index, so a caller who never asks pays nothing for it.
  [[nodiscard]] std::optional<PartFinder::Found> find(const TopoDS_Shape& shape, bool old) const {
    std::call_once(indexed_, [&] {
      places_.emplace(graph);
      for (const auto& [id, part] : parts_) {
        finders_[true].add(id, part.before);
        finders_[false].add(id, part.after);
      }
    });
    return finders_[old].find(shape, *places_);
  }

  /// One value for the way from old to new, and one for the way back.
  template <class T>
  struct BothWays {
    T forward;
    T backward;
    T& operator[](bool is_forward) { return is_forward ? forward : backward; }
    const T& operator[](bool is_forward) const { return is_forward ? forward : backward; }
  };

  std::map<PartId, Part> parts_;
  BothWays<std::unordered_map<const TopoDS_TShape*, TopoDS_Shape>> compounds_;
  mutable std::once_flag indexed_;
  mutable std::optional<PartPlaces> places_;
  mutable BothWays<PartFinder> finders_;
};

}  // namespace breptopo::occt::detail
