#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/topology/check_annotations.hpp>
#include <breptopo/detail/topology/entity_counts.hpp>
#include <breptopo/detail/topology/geometry_cloner.hpp>
#include <breptopo/impl/compound/geometry_pool.hpp>
#include <breptopo/model/compound_edits.hpp>

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail {

/// Reports the geometry that a pool combined, and gives merged attributes to all its users.
template <class Handle>
void record_sharing(const GeometryPool<Handle>& pool, GrownCompound& grown) {
  std::map<ChildBodyId, std::map<Entity, Attributes>> updates;
  for (const auto& entry : pool.entries()) {
    if (entry.joined) grown.shared.push_back({entry.users});
    if (!entry.changed) continue;
    for (const ChildEntity& user : entry.users) updates[user.child][user.entity] = entry.attributes;
  }
  for (ChildRow& row : CompoundAccess::tables(grown.compound).children) {
    const auto update = updates.find(row.id);
    if (update == updates.end()) continue;
    AnnotatedBody content = *row.content;
    for (auto& [entity, attributes] : update->second)
      content.annotations.geometry_attributes[entity] = std::move(attributes);
    row.content = std::make_shared<const AnnotatedBody>(std::move(content));
  }
}

}  // namespace detail

BREPTOPO_INLINE Result<GrownCompound> add_to_compound(const Compound& compound,
                                                      std::span<const AnnotatedBody> bodies,
                                                      const CompoundOptions& options) {
  GrownCompound grown{compound, {}, {}, {}};
  detail::CompoundTables& tables = detail::CompoundAccess::tables(grown.compound);
  if (tables.next_id.index() + bodies.size() > max_id_count)
    return Error{ErrorCode::limit_exceeded, "the compound has run out of ids for its children"};
  detail::GeometryPool<Surface> surfaces(options.attributes == AttributePolicy::merge);
  detail::GeometryPool<Curve> curves(options.attributes == AttributePolicy::merge);
  for (const detail::ChildRow& row : tables.children) {
    surfaces.note(row.id, *row.content);
    curves.note(row.id, *row.content);
  }
  for (AnnotatedBody content : bodies) {
    const ChildBodyId id = tables.next_id;
    Result<void> done = detail::check_annotations(content.body, content.annotations);
    if (done) done = surfaces.share(id, content);
    if (done) done = curves.share(id, content);
    if (!done) {
      Error error = done.error();
      error.entities.insert(error.entities.begin(), DefinitionId(grown.added.size()));
      return error;
    }
    const std::uint64_t identifier = tables.next_identifier;
    tables.next_identifier += detail::identifier_count(content.body);
    tables.next_id = ChildBodyId(id.index() + 1);
    tables.children.push_back(
        {id, identifier, std::make_shared<const AnnotatedBody>(std::move(content))});
    grown.added.push_back(id);
  }
  detail::record_sharing(surfaces, grown);
  detail::record_sharing(curves, grown);
  for (const detail::ChildRow& row : tables.children) {
    const Body& body = row.content->body;
    const DefinitionId position = grown.history.add_old(&body);
    grown.history.link_unchanged(position, grown.history.add_new(&body), body);
  }
  return grown;
}

BREPTOPO_INLINE Result<GrownCompound> make_compound(std::span<const AnnotatedBody> bodies,
                                                    const CompoundOptions& options) {
  return add_to_compound({}, bodies, options);
}

BREPTOPO_INLINE Result<ReducedCompound> remove_from_compound(
    const Compound& compound, std::span<const ChildBodyId> children) {
  ReducedCompound reduced{compound, {}, {}};
  std::map<ChildBodyId, DefinitionId> positions;
  for (const ChildBody& child : compound.children())
    positions[child.id()] = reduced.history.add_old(&child.body());
  std::vector<DefinitionId> removed;
  for (const ChildBodyId id : children) {
    const auto position = positions.extract(id);
    if (!position) {
      return Error{
          ErrorCode::no_such_entity,
          "the compound has no child " + std::to_string(id.index()) + ", or it is named twice"};
    }
    removed.push_back(position.mapped());
    reduced.removed.push_back(detail::unshared(compound.child(id)->content()));
  }
  std::vector<detail::ChildRow>& rows = detail::CompoundAccess::tables(reduced.compound).children;
  std::erase_if(rows, [&](const detail::ChildRow& row) { return !positions.contains(row.id); });

  const auto link = [&](DefinitionId before, const Body& body) {
    reduced.history.link_unchanged(before, reduced.history.add_new(&body), body);
  };
  for (const detail::ChildRow& row : rows) link(positions[row.id], row.content->body);
  for (std::size_t i = 0; i < removed.size(); ++i) link(removed[i], reduced.removed[i].body);
  return reduced;
}

}  // namespace breptopo
