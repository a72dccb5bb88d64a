#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/detail/topology/run_history.hpp>
#include <breptopo/model/model.hpp>

#include <cstdint>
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
  // These are long, so they are compiled once rather than in every caller.
  ModelHistory();
  ModelHistory(const ModelHistory& other);
  ModelHistory(ModelHistory&& other) noexcept;
  ModelHistory& operator=(const ModelHistory& other);
  ModelHistory& operator=(ModelHistory&& other) noexcept;
  ~ModelHistory();

  [[nodiscard]] std::vector<BodyEntity> images(BodyEntity old_entity) const;
  [[nodiscard]] std::vector<BodyEntity> origins(BodyEntity new_entity) const;
  [[nodiscard]] Fate fate(BodyEntity old_entity) const;

  /// Whether a new entity differs from what it was.
  [[nodiscard]] bool is_modified(BodyEntity new_entity) const {
    return entities_.is_modified(through(after_, new_entity));
  }
  /// The new entities that grew from old ones of another kind.
  [[nodiscard]] std::vector<BodyGeneration> generations() const;

  [[nodiscard]] const Relation<DefinitionId>& definitions() const { return definitions_; }
  [[nodiscard]] const Relation<InstanceId>& instances() const { return instances_; }
  Relation<DefinitionId>& definitions() { return definitions_; }
  Relation<InstanceId>& instances() { return instances_; }

  /// Declares the next definition of the input, or of the result. Null stands for a sub-assembly.
  DefinitionId add_old(const Topology* body) { return add(before_, body); }
  DefinitionId add_new(const Topology* body) { return add(after_, body); }

  /// Records that a declared old entity lives on in a declared new one of the same kind.
  void link(BodyEntity old_entity, BodyEntity new_entity, Fate fate = Fate::kept);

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
  void link(DefinitionId old_body, DefinitionId new_body, const History& history);

  /// Records that a body came through untouched. The two must not be linked yet.
  void link_unchanged(DefinitionId old_body, DefinitionId new_body, const Topology& body);

  /// The history of two operations, `first` and then `second`.
  friend ModelHistory compose(const ModelHistory& first, const ModelHistory& second);

 private:
  DefinitionId add(detail::ThroughNumbering& numbering, const Topology* body);

  static Entity through(const detail::ThroughNumbering& numbering, BodyEntity of) {
    return numbering.through(of.body, of.entity);
  }
  static BodyEntity local(const detail::ThroughNumbering& numbering, Entity entity);
  static std::vector<BodyEntity> localise(const detail::ThroughNumbering& numbering,
                                          const std::vector<Entity>& entities);

  detail::ThroughNumbering before_;
  detail::ThroughNumbering after_;
  detail::RunHistory entities_;
  Relation<DefinitionId> definitions_;
  Relation<InstanceId> instances_;
};

/// Carries names and colours across an operation. Where entities merge, the first that has a name
/// gives the name, and the first that has a colour gives the colour.
Labels carry(const Labels& labels, const ModelHistory& history);

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/history/model_history.ipp>
#endif
