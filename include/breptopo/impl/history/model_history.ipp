#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/model/model_history.hpp>

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <vector>

namespace breptopo {

BREPTOPO_DEFAULTED ModelHistory::ModelHistory() = default;
BREPTOPO_DEFAULTED ModelHistory::ModelHistory(const ModelHistory& other) = default;
BREPTOPO_DEFAULTED ModelHistory::ModelHistory(ModelHistory&& other) noexcept = default;
BREPTOPO_DEFAULTED ModelHistory& ModelHistory::operator=(const ModelHistory& other) = default;
BREPTOPO_DEFAULTED ModelHistory& ModelHistory::operator=(ModelHistory&& other) noexcept = default;
BREPTOPO_DEFAULTED ModelHistory::~ModelHistory() = default;

BREPTOPO_INLINE ModelHistory compose(const ModelHistory& first, const ModelHistory& second) {
  ModelHistory both;
  both.before_ = first.before_;
  both.after_ = second.after_;
  both.entities_ = compose(first.entities_, second.entities_);
  both.definitions_ = compose(first.definitions_, second.definitions_);
  both.instances_ = compose(first.instances_, second.instances_);
  return both;
}

BREPTOPO_INLINE std::vector<BodyEntity> ModelHistory::images(BodyEntity old_entity) const {
  return localise(after_, entities_.follow(global(before_, old_entity), true));
}

BREPTOPO_INLINE std::vector<BodyEntity> ModelHistory::origins(BodyEntity new_entity) const {
  return localise(before_, entities_.follow(global(after_, new_entity), false));
}

BREPTOPO_INLINE Fate ModelHistory::fate(BodyEntity old_entity) const {
  const std::vector<Entity> found = entities_.follow(global(before_, old_entity), true);
  if (found.empty()) return Fate::removed;
  const auto differs = [&](Entity image) { return entities_.is_modified(image); };
  return std::ranges::any_of(found, differs) ? Fate::modified : Fate::kept;
}

BREPTOPO_INLINE std::vector<BodyGeneration> ModelHistory::generations() const {
  std::vector<BodyGeneration> all;
  for (const auto& [source, product] : entities_.singles().generations()) {
    all.push_back({local(before_, source), local(after_, product)});
  }
  return all;
}

BREPTOPO_INLINE void ModelHistory::link(BodyEntity old_entity, BodyEntity new_entity, Fate fate) {
  const Entity from = global(before_, old_entity);
  const Entity to = global(after_, new_entity);
  assert(from && to && from.kind() == to.kind());
  entities_.link(from, to, fate);
}

BREPTOPO_INLINE void ModelHistory::link(DefinitionId old_body, DefinitionId new_body,
                                        const History& history) {
  definitions_.link(old_body, new_body);
  bool changed = false;
  History::for_each_kind([&]<Identifier I>(I) {
    const Relation<I>& relation = history.of<I>();
    changed = changed || relation.old_ids().size() != relation.new_ids().size();
    const std::uint32_t old_first = before_.global(old_body, I(0)).index();
    const std::uint32_t new_first = after_.global(new_body, I(0)).index();
    if (!relation.new_ids().empty())
      entities_.singles().of<I>().resize(before_.count<I>(), after_.count<I>());
    for (const I id : relation.new_ids()) {
      const Fate fate = relation.is_modified(id) ? Fate::modified : Fate::kept;
      changed = changed || fate == Fate::modified || relation.is_created(id);
      for (const I origin : relation.origins(id)) {
        entities_.link(I(old_first + origin.index()), I(new_first + id.index()), fate);
      }
    }
  });
  for (const auto& [source, product] : history.generations()) {
    add_generation({old_body, source}, {new_body, product});
  }
  if (changed) definitions_.mark_modified(new_body);
}

BREPTOPO_INLINE void ModelHistory::link_unchanged(DefinitionId old_body, DefinitionId new_body,
                                                  const Topology& body) {
  definitions_.link(old_body, new_body);
  History::for_each_kind(
      [&]<Identifier I>(I) { link_run(old_body, ids_of<I>(body), new_body, I(0)); });
}

BREPTOPO_INLINE DefinitionId ModelHistory::add(detail::GlobalNumbering& numbering,
                                               const Topology* body) {
  numbering.add(body);
  definitions_.resize(before_.body_count(), after_.body_count());
  return DefinitionId(numbering.body_count() - 1);
}

BREPTOPO_INLINE BodyEntity ModelHistory::local(const detail::GlobalNumbering& numbering,
                                               Entity entity) {
  const auto [body, own] = numbering.local(entity);
  return {body, own};
}

BREPTOPO_INLINE std::vector<BodyEntity> ModelHistory::localise(
    const detail::GlobalNumbering& numbering, const std::vector<Entity>& entities) {
  std::vector<BodyEntity> all;
  all.reserve(entities.size());
  for (const Entity entity : entities) all.push_back(local(numbering, entity));
  return all;
}

BREPTOPO_INLINE Labels carry(const Labels& labels, const ModelHistory& history) {
  const auto give = [](const Label& from, Label& to) {
    if (to.name.empty()) to.name = from.name;
    if (!to.colour) to.colour = from.colour;
  };
  Labels carried;
  for (const auto& [id, label] : labels.definitions) {
    for (const DefinitionId image : history.definitions().images(id))
      give(label, carried.definitions[image]);
  }
  for (const auto& [id, label] : labels.instances) {
    for (const InstanceId image : history.instances().images(id))
      give(label, carried.instances[image]);
  }
  for (const auto& [body, entities] : labels.entities) {
    for (const auto& [entity, label] : entities) {
      for (const BodyEntity& image : history.images({body, entity})) {
        give(label, carried.entities[image.body][image.entity]);
      }
    }
  }
  return carried;
}

}  // namespace breptopo
