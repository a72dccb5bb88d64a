#pragma once

#include <breptopo/model/model_history.hpp>
#include <breptopo/model/occurrences.hpp>

#include <memory>
#include <string>

class TopoDS_Shape;

namespace breptopo::occt {
struct ModelShapes;
}

namespace breptopo::cli {

/// A shape of the placed model. `entity` is a container, face, loop, edge or vertex of the body at
/// `where`, or null for a whole sub-assembly.
struct Picked {
  Occurrence where;
  Entity entity;
};

/// Gives entities names such as Face7, counted from 1 in the order of `TopExp::MapShapes`. Shapes
/// are numbered only as far as needed, so a model too large to list still has its first names.
class EntityNames {
 public:
  /// Uses the names that the model would have once written. The model must outlive this object.
  explicit EntityNames(const Model& model);
  EntityNames(const EntityNames&) = delete;
  EntityNames& operator=(const EntityNames&) = delete;
  ~EntityNames();

  /// Takes the names from the shape that the model was imported from instead.
  void follow(const TopoDS_Shape& shape, occt::ModelShapes shapes);

  /// Returns the name of an entity in one occurrence. A fin has the name of its edge. An entity
  /// with no shape, such as a region, is described in words.
  std::string name(const Occurrence& where, Entity entity);
  /// Returns the name of an entity in the first occurrence of its body.
  std::string name(BodyEntity entity);

  /// Returns the name of a sub-shape of `source()`, as placed in it. It is empty if there is none.
  std::string name(const TopoDS_Shape& shape);

  /// Returns the shape that the model was imported from, or null if it was not imported.
  [[nodiscard]] const TopoDS_Shape* source() const;
  /// Returns the sub-shapes of `source()` for each entity, or null if there is no source.
  [[nodiscard]] const occt::ModelShapes* source_shapes() const;

  /// Returns the entity of a kind with a number, which counts from 1.
  Result<Picked> find(ShapeKind kind, std::size_t number);

  /// Rewrites ids such as "face 6" in an error's message as names, and says what the rest are.
  /// The entities are those of the body at `where`.
  Error explain(const Error& error, const Occurrence& where);

  /// Returns the first place where a definition occurs.
  const Occurrence& first_occurrence(DefinitionId definition);

  [[nodiscard]] const Model& model() const { return model_; }

 private:
  struct Index;
  Index& index();

  const Model& model_;
  std::unique_ptr<Index> index_;
  IdArray<DefinitionId, Occurrence> first_occurrences_;
};

/// Returns the start of the names of a kind, such as "Face" or "CompSolid".
std::string_view name_of(ShapeKind kind);

}  // namespace breptopo::cli
