#pragma once

#include <breptopo/core/history.hpp>
#include <breptopo/detail/topology/run_history.hpp>
#include <breptopo/model/model.hpp>

#include <cstdint>
#include <vector>

namespace breptopo {

/// An entity of one of several bodies.
struct BodyEntity {
  DefinitionId body;  ///< The body's definition, or its position in a list.
  Entity entity;      ///< The id within that body.
  /// Orders by body, and then by entity.
  friend constexpr auto operator<=>(const BodyEntity&, const BodyEntity&) = default;
};

/// A Generation across bodies.
struct BodyGeneration {
  BodyEntity source;   ///< The old entity.
  BodyEntity product;  ///< The new entity that grew from it.
};

/// The History of an operation that takes or gives several bodies. A body is known by its
/// definition in an assembly, or by its position in a list.
class ModelHistory {
 public:
  /// Makes a history with no bodies.
  ModelHistory();
  ///@{
  /// Copies or moves all links. The code is long, so it is compiled once and not in every caller.
  ModelHistory(const ModelHistory& other);
  ModelHistory(ModelHistory&& other) noexcept;
  ModelHistory& operator=(const ModelHistory& other);
  ModelHistory& operator=(ModelHistory&& other) noexcept;
  ///@}
  /// Frees the links.
  ~ModelHistory();

  /// Returns the new entities that an old one became. There are none if it was removed.
  [[nodiscard]] std::vector<BodyEntity> images(BodyEntity old_entity) const;
  /// Returns the old entities that a new one came from. There are none if it was created.
  [[nodiscard]] std::vector<BodyEntity> origins(BodyEntity new_entity) const;
  /// Returns whether an old entity was kept, modified or removed.
  [[nodiscard]] Fate fate(BodyEntity old_entity) const;

  /// Returns whether a new entity differs from what it was.
  [[nodiscard]] bool is_modified(BodyEntity new_entity) const {
    return entities_.is_modified(global(after_, new_entity));
  }
  /// Returns the new entities that grew from old ones of another kind, with their sources.
  [[nodiscard]] std::vector<BodyGeneration> generations() const;

  ///@{
  /// Returns the links from old to new bodies and sub-assemblies.
  [[nodiscard]] const Relation<DefinitionId>& definitions() const { return definitions_; }
  Relation<DefinitionId>& definitions() { return definitions_; }
  ///@}
  ///@{
  /// Returns the links from old to new instances.
  [[nodiscard]] const Relation<InstanceId>& instances() const { return instances_; }
  Relation<InstanceId>& instances() { return instances_; }
  ///@}

  ///@{
  /// Declares the next definition of the input (old) or of the result (new), and returns its id. A
  /// null body stands for a sub-assembly.
  DefinitionId add_old(const Topology* body) { return add(before_, body); }
  DefinitionId add_new(const Topology* body) { return add(after_, body); }
  ///@}

  /// Records that a declared old entity lives on in a declared new one of the same kind.
  void link(BodyEntity old_entity, BodyEntity new_entity, Fate fate = Fate::kept);

  /// Links consecutive old ids, one to one, to the new ids from `first_new` on. Both bodies must be
  /// declared, and none of these links may be known yet.
  template <Identifier I>
  void link_run(DefinitionId old_body, IdRange<I> run, DefinitionId new_body, I first_new) {
    if (run.empty()) return;
    const std::uint32_t first = before_.global(old_body, run.front()).index();
    entities_.link_run({I(first), I(first + run.size())},
                       I(after_.global(new_body, first_new).index()));
  }

  /// Records that a new entity grew from an old one of another kind. Both must be declared.
  void add_generation(BodyEntity source, BodyEntity product) {
    entities_.singles().add_generation(global(before_, source), global(after_, product));
  }

  /// Records the history of one body, in time that grows with the new body alone.
  void link(DefinitionId old_body, DefinitionId new_body, const History& history);

  /// Records that a body came through untouched. The two must not be linked yet.
  void link_unchanged(DefinitionId old_body, DefinitionId new_body, const Topology& body);

  /// Returns the history of two operations, `first` and then `second`.
  friend ModelHistory compose(const ModelHistory& first, const ModelHistory& second);

 private:
  DefinitionId add(detail::GlobalNumbering& numbering, const Topology* body);

  static Entity global(const detail::GlobalNumbering& numbering, BodyEntity of) {
    return numbering.global(of.body, of.entity);
  }
  static BodyEntity local(const detail::GlobalNumbering& numbering, Entity entity);
  static std::vector<BodyEntity> localise(const detail::GlobalNumbering& numbering,
                                          const std::vector<Entity>& entities);

  detail::GlobalNumbering before_;
  detail::GlobalNumbering after_;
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
