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

/// Names such as Face7, counted from 1 in the order of `TopExp::MapShapes`. Shapes are numbered
/// only as far as is asked for, so a model too large to list still has its first names.
class EntityNames {
 public:
  /// The model must outlive this. Its names are those that it would have once written.
  explicit EntityNames(const Model& model);
  EntityNames(const EntityNames&) = delete;
  EntityNames& operator=(const EntityNames&) = delete;
  ~EntityNames();

  /// Takes the names from the shape that the model was imported from instead.
  void follow(const TopoDS_Shape& shape, occt::ModelShapes shapes);

  /// A fin has the name of its edge. What has no shape, such as a region, is described in words.
  std::string name(const Occurrence& where, Entity entity);
  /// In the first occurrence of its body.
  std::string name(BodyEntity entity);

  /// Of a sub-shape of `source()`, as placed in it. Empty if it has none.
  std::string name(const TopoDS_Shape& shape);

  /// The shape that the model was imported from, and its parts. Null if it was not imported.
  [[nodiscard]] const TopoDS_Shape* source() const;
  [[nodiscard]] const occt::ModelShapes* source_shapes() const;

  /// `number` counts from 1.
  Result<Picked> find(ShapeKind kind, std::size_t number);

  /// Rewrites ids such as "face 6" in an error's message as names, and says what the rest are.
  /// The entities are those of the body at `where`.
  Error explain(const Error& error, const Occurrence& where);

  /// The first place where a definition stands.
  const Occurrence& first_occurrence(DefinitionId definition);

  [[nodiscard]] const Model& model() const { return model_; }

 private:
  struct Index;
  Index& index();

  const Model& model_;
  std::unique_ptr<Index> index_;
  IdArray<DefinitionId, Occurrence> first_occurrences_;
};

/// "Face", "CompSolid" and so on.
std::string_view name_of(ShapeKind kind);

}  // namespace breptopo::cli
