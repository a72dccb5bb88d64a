#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/model/detail/run_history.hpp>
#include <breptopo/model/model.hpp>

#include <algorithm>
#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace breptopo {

/// An entity of one of several bodies.
struct BodyEntity {
  DefinitionId body;
  Entity entity;
  friend constexpr auto operator<=>(const BodyEntity&, const BodyEntity&) = default;
};

/// A Generation across bodies.
struct BodyGeneration {
  BodyEntity source;
  BodyEntity product;
};

/// The History of an operation that takes or gives several bodies. A body is known by its
/// definition in an assembly, or by its position in a list.
class ModelHistory {
 public:
  [[nodiscard]] std::vector<BodyEntity> images(BodyEntity old_entity) const {
    return localise(after_, entities_.follow(through(before_, old_entity), true));
  }
  [[nodiscard]] std::vector<BodyEntity> origins(BodyEntity new_entity) const {
    return localise(before_, entities_.follow(through(after_, new_entity), false));
  }
  [[nodiscard]] Fate fate(BodyEntity old_entity) const {
    const std::vector<Entity> found = entities_.follow(through(before_, old_entity), true);
    if (found.empty()) return Fate::removed;
    const auto differs = [&](Entity image) { return entities_.is_modified(image); };
    return std::ranges::any_of(found, differs) ? Fate::modified : Fate::kept;
  }

  /// Whether a new entity differs from what it was.
  [[nodiscard]] bool is_modified(BodyEntity new_entity) const {
    return entities_.is_modified(through(after_, new_entity));
  }
  /// The new entities that grew from old ones of another kind.
  [[nodiscard]] std::vector<BodyGeneration> generations() const {
    std::vector<BodyGeneration> all;
    for (const auto& [source, product] : entities_.singles().generations()) {
      all.push_back({local(before_, source), local(after_, product)});
    }
    return all;
  }

  [[nodiscard]] const Relation<DefinitionId>& definitions() const { return definitions_; }
  [[nodiscard]] const Relation<InstanceId>& instances() const { return instances_; }
  Relation<DefinitionId>& definitions() { return definitions_; }
  Relation<InstanceId>& instances() { return instances_; }

  /// Declares the next definition of the input, or of the result. Null stands for a sub-assembly.
  DefinitionId add_old(const Topology* body) { return add(before_, body); }
  DefinitionId add_new(const Topology* body) { return add(after_, body); }

  /// Records that a declared old entity lives on in a declared new one of the same kind.
  void link(BodyEntity old_entity, BodyEntity new_entity, Fate fate = Fate::kept) {
    const Entity from = through(before_, old_entity);
    const Entity to = through(after_, new_entity);
    assert(from && to && from.kind() == to.kind());
    entities_.link(from, to, fate);
  }

  /// As `Relation::link_run`, between two declared bodies.
  template <Identifier I>
  void link_run(DefinitionId old_body, IdRange<I> run, DefinitionId new_body, I first_new) {
    if (run.empty()) return;
    const std::uint32_t first = before_.through(old_body, run.front()).index();
    entities_.link_run({I(first), I(first + run.size())},
                       I(after_.through(new_body, first_new).index()));
  }

  void add_generation(BodyEntity source, BodyEntity product) {
    entities_.singles().add_generation(through(before_, source), through(after_, product));
  }

  /// Records the history of one body, in time that grows with the new body alone.
  void link(DefinitionId old_body, DefinitionId new_body, const History& history) {
    definitions_.link(old_body, new_body);
    bool changed = false;
    History::for_each_kind([&]<Identifier I>(I) {
      const Relation<I>& relation = history.of<I>();
      changed = changed || relation.old_ids().size() != relation.new_ids().size();
      const std::uint32_t old_first = before_.through(old_body, I(0)).index();
      const std::uint32_t new_first = after_.through(new_body, I(0)).index();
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

  /// Records that a body came through untouched. The two must not be linked yet.
  void link_unchanged(DefinitionId old_body, DefinitionId new_body, const Topology& body) {
    definitions_.link(old_body, new_body);
    History::for_each_kind(
        [&]<Identifier I>(I) { link_run(old_body, ids_of<I>(body), new_body, I(0)); });
  }

  /// The history of two operations, `first` and then `second`.
  friend ModelHistory compose(const ModelHistory& first, const ModelHistory& second) {
    ModelHistory both;
    both.before_ = first.before_;
    both.after_ = second.after_;
    both.entities_ = compose(first.entities_, second.entities_);
    both.definitions_ = compose(first.definitions_, second.definitions_);
    both.instances_ = compose(first.instances_, second.instances_);
    return both;
  }

 private:
  DefinitionId add(detail::ThroughNumbering& numbering, const Topology* body) {
    numbering.add(body);
    definitions_.resize(before_.body_count(), after_.body_count());
    return DefinitionId(numbering.body_count() - 1);
  }

  static Entity through(const detail::ThroughNumbering& numbering, BodyEntity of) {
    return numbering.through(of.body, of.entity);
  }
  static BodyEntity local(const detail::ThroughNumbering& numbering, Entity entity) {
    const auto [body, own] = numbering.local(entity);
    return {body, own};
  }
  static std::vector<BodyEntity> localise(const detail::ThroughNumbering& numbering,
                                          const std::vector<Entity>& entities) {
    std::vector<BodyEntity> all;
    all.reserve(entities.size());
    for (const Entity entity : entities) all.push_back(local(numbering, entity));
    return all;
  }

  detail::ThroughNumbering before_;
  detail::ThroughNumbering after_;
  detail::RunHistory entities_;
  Relation<DefinitionId> definitions_;
  Relation<InstanceId> instances_;
};

/// Carries names and colours across an operation. Where entities merge, the first that has a name
/// gives the name, and the first that has a colour gives the colour.
inline Labels carry(const Labels& labels, const ModelHistory& history) {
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
