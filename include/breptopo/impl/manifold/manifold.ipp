#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/core/shared_progress.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/copy_pieces.hpp>
#include <breptopo/detail/rebuild/manifold_pieces.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/modeling/manifold.hpp>

#include <algorithm>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::rebuilding {

/// Returns whether a body is manifold and has at most one solid region, so that it needs no split.
inline bool is_one_piece(const Topology& body) {
  const auto is_solid = [&](RegionId region) { return body.is_solid(region); };
  return std::ranges::count_if(body.regions(), is_solid) <= 1 && general_features(body).empty();
}

}  // namespace detail::rebuilding

BREPTOPO_INLINE Result<EditedBodies> make_manifold_bodies(const Body& body) {
  namespace rebuilding = detail::rebuilding;
  if (rebuilding::is_one_piece(body)) {
    EditedBodies whole = rebuilding::as_only_body(body);
    detail::Access::tables(whole.bodies.front()).marked_general = false;
    return whole;
  }
  IdArray<FaceId, bool> in_void(body.faces().size());
  for (const FaceId face : body.faces()) {
    in_void[face] = !body.is_solid(body.region({face, Side::back})) &&
                    !body.is_solid(body.region({face, Side::front}));
  }
  rebuilding::Gluing gluing(body);
  std::vector<rebuilding::Piece> pieces;
  rebuilding::add_solid_pieces(body, gluing, pieces);
  rebuilding::add_sheet_pieces(body, in_void, true, gluing, pieces);
  rebuilding::add_wire_pieces(body, gluing, pieces);
  return rebuilding::copy_pieces(body, pieces, &gluing);
}

namespace detail::rebuilding {

/// Adds the pieces of the body `origin` to an assembly, grouped unless there is just one.
inline Result<DefinitionId> add_pieces(EditedAssembly& result, DefinitionId origin,
                                       EditedBodies pieces) {
  std::vector<Instance> group;
  for (Body& piece : pieces.bodies) {
    const DefinitionId position(group.size());
    const DefinitionId added = result.history.add_new(&piece);
    History::for_each_kind([&]<Identifier I>(I) {
      for (const I id : ids_of<I>(piece)) {
        for (const BodyEntity& from : pieces.history.origins({position, id})) {
          result.history.link({origin, from.entity}, {added, id}, pieces.history.fate(from));
        }
      }
    });
    group.push_back({result.assembly.add_body(std::move(piece))});
  }
  if (group.size() == 1) return group.front().definition;
  result.history.add_new(nullptr);
  return result.assembly.add_subassembly(group);
}

}  // namespace detail::rebuilding

BREPTOPO_INLINE Result<EditedAssembly> make_manifold_bodies(const Assembly& assembly,
                                                            const Progress& progress,
                                                            const Executor& executor) {
  SharedProgress shared(progress, detail::body_definitions(assembly).size());
  const auto split = [&](DefinitionId, const Body& body) -> Result<std::optional<EditedBodies>> {
    if (!detail::proceed(shared.next(), "splitting bodies", 0)) return detail::cancelled();
    if (detail::rebuilding::is_one_piece(body) && !detail::Access::tables(body).marked_general)
      return std::optional<EditedBodies>();
    Result<EditedBodies> made = make_manifold_bodies(body);
    if (!made) return made.error();
    return std::optional(*std::move(made));
  };
  auto pieces = map_bodies(assembly, split, executor);
  if (!pieces) return pieces.error();

  EditedAssembly result;
  const auto renumbered = [&](Instance use) {
    use.definition = result.history.definitions().image(use.definition);
    return use;
  };
  for (const DefinitionId definition : assembly.definitions()) {
    const std::shared_ptr<const Body>& body = assembly.body(definition);
    result.history.add_old(body.get());
    if (!body) {
      std::vector<Instance> children;
      for (const InstanceId arc : assembly.instances(definition)) {
        const InstanceId image(result.assembly.instances().size() + children.size());
        result.history.instances().link(arc, image);
        children.push_back(renumbered(assembly.instance(arc)));
      }
      if (auto added = result.assembly.add_subassembly(children); !added) return added.error();
      result.history.definitions().link(definition, result.history.add_new(nullptr));
    } else if (!(*pieces)[definition]) {
      result.history.link_unchanged(definition, result.history.add_new(body.get()), *body);
      result.assembly.add_body(body);
    } else {
      const auto image =
          detail::rebuilding::add_pieces(result, definition, *std::move((*pieces)[definition]));
      if (!image) return image.error();
      result.history.definitions().link(definition, *image);
      result.history.definitions().mark_modified(*image);
    }
  }
  result.history.instances().resize(assembly.instances().size(),
                                    result.assembly.instances().size());
  if (assembly.root().definition) {
    const Result<void> rooted = result.assembly.set_root(renumbered(assembly.root()));
    if (!rooted) return rooted.error();
  }
  return result;
}

}  // namespace breptopo
