#pragma once

#include <breptopo/modeling/merge.hpp>
#include <breptopo/occt/detail/edits/edited_shape.hpp>
#include <breptopo/occt/detail/import/model_importer.hpp>
#include <breptopo/occt/merge_options.hpp>

#include <optional>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Merges each part of a shape once, and rebuilds only the compounds above those that change.
class ShapeMerger {
 public:
  ShapeMerger(EditedShape& edited, const ShapeMergeOptions& options,
              std::vector<FacesKeptApart>& kept_apart)
      : edited_(edited), graph_(edited.graph), options_(options), kept_apart_(kept_apart) {}

  Result<void> run() {
    if (!options_.protected_shapes.empty() || options_.may_join) places_.emplace(graph_);
    if (Result<void> found = find_protected(); !found) return found;
    for (const PartId part : graph_.roots.ids()) {
      if (Result<void> merged = merge_part(part); !merged) return merged;
    }
    edited_.rebuild_compounds();
    return {};
  }

 private:
  /// Finds the part and the entity of each protected shape.
  Result<void> find_protected() {
    if (options_.protected_shapes.empty()) return {};
    PartFinder finder;
    for (const PartId part : graph_.roots.ids()) {
      BodyShapes shapes;
      if (const Result<Body> body = import_part(part, shapes); !body) return body.error();
      finder.add(part, shapes);
    }
    protect_.resize(graph_.roots.size());
    for (const TopoDS_Shape& shape : options_.protected_shapes) {
      if (shape.IsNull() ||
          (shape.ShapeType() != TopAbs_EDGE && shape.ShapeType() != TopAbs_VERTEX)) {
        return Error{ErrorCode::invalid_argument, "only edges and vertices can be protected"};
      }
      const std::optional<PartFinder::Found> found = finder.find(shape, *places_);
      if (!found) return Error{ErrorCode::no_such_entity, "a protected shape is not in the input"};
      protect_[found->part].push_back(found->entity);
    }
    return {};
  }

  Result<Body> import_part(PartId part, BodyShapes& shapes) const {
    const auto for_each_root = [&](auto add) {
      for (const TopoDS_Shape& root : graph_.roots[part]) add(root);
      return Result<void>();
    };
    return import_roots(graph_.whole, shapes, for_each_root, Regions::declared);
  }

  /// Returns the shape of a face, located as in the first instance of its part.
  TopoDS_Face placed(PartId part, const BodyShapes& shapes, FaceId face) {
    if (!places_) places_.emplace(graph_);
    return TopoDS::Face(shapes.shape(face).Moved(places_->first_location(part), false));
  }

  MergeOptions options_for(PartId part, const BodyShapes& shapes) {
    MergeOptions own{.tolerances = options_.tolerances, .join_edges = options_.join_edges};
    if (!protect_.empty()) breptopo::detail::merging::protect(protect_[part], own);
    if (options_.may_join) {
      own.may_join = [this, part, &shapes](FaceId first, FaceId face) {
        return options_.may_join(placed(part, shapes, first), placed(part, shapes, face));
      };
    }
    own.progress =
        breptopo::detail::merging::share_of(options_.progress, part.index(), graph_.roots.size());
    return own;
  }

  Result<void> merge_part(PartId part) {
    BodyShapes before;
    const Result<Body> body = import_part(part, before);
    if (!body) return body.error();
    std::vector<KeptApart> groups;
    Result<std::optional<EditedBody>> merged = breptopo::detail::merging::merge_body(
        *body, options_for(part, before), groups, Regions::declared);
    if (!merged) return merged.error();
    for (const KeptApart& group : groups) {
      FacesKeptApart& apart = kept_apart_.emplace_back(FacesKeptApart{group.reason});
      for (const FaceId face : group.faces) apart.faces.push_back(placed(part, before, face));
    }
    if (!*merged) return {};
    return edited_.replace(part, *body, std::move(before), std::move(**merged));
  }

  EditedShape& edited_;
  const PartGraph& graph_;
  const ShapeMergeOptions& options_;
  std::vector<FacesKeptApart>& kept_apart_;
  std::optional<PartPlaces> places_;
  IdArray<PartId, std::vector<Entity>> protect_;
};

}  // namespace breptopo::occt::detail
