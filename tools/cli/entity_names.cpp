#include "cli/entity_names.hpp"

#include <breptopo/occt/export.hpp>

#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS_Iterator.hxx>

#include <array>
#include <set>

namespace breptopo::cli {

/// The most shapes of one kind that get a name. It limits memory on a huge placed model.
constexpr int most_names = 5'000'000;

/// The sub-shapes of one kind, numbered on demand.
class Numbering {
 public:
  Numbering(const TopoDS_Shape& root, TopAbs_ShapeEnum kind) : kind_(kind) {
    if (!root.IsNull()) enter(root);
  }

  /// Returns the number of a shape, or zero if it is not among the first `most_names`.
  int number(const TopoDS_Shape& shape) {
    while (!shapes_.Contains(shape) && advance()) {
    }
    return shapes_.FindIndex(shape);
  }

  /// Returns the shape with a number, or a null shape if there is none.
  TopoDS_Shape shape(std::size_t number) {
    while (count() < number && advance()) {
    }
    return number >= 1 && number <= count() ? shapes_(static_cast<int>(number)) : TopoDS_Shape();
  }

  [[nodiscard]] std::size_t count() const { return shapes_.Extent(); }
  [[nodiscard]] bool is_complete() const { return path_.empty(); }

 private:
  void enter(const TopoDS_Shape& shape) {
    if (shape.ShapeType() == kind_) shapes_.Add(shape);
    if (shape.ShapeType() < kind_ || shape.ShapeType() == TopAbs_COMPOUND)
      path_.emplace_back(shape);
  }

  /// Visits one more shape, depth first. Returns false at the end or at a limit.
  bool advance() {
    constexpr int most_steps = 20 * most_names;  // limits the time where few shapes are new
    while (!path_.empty() && !path_.back().More()) path_.pop_back();
    if (path_.empty() || shapes_.Extent() >= most_names || ++steps_ > most_steps) return false;
    const TopoDS_Shape child = path_.back().Value();
    path_.back().Next();
    enter(child);
    return true;
  }

  TopAbs_ShapeEnum kind_;
  std::vector<TopoDS_Iterator> path_;
  TopTools_IndexedMapOfShape shapes_;
  int steps_ = 0;
};

/// The shapes of the model's entities, and their numbers.
struct EntityNames::Index {
  Index(const TopoDS_Shape& root, occt::ModelShapes all) : shapes(std::move(all)) {
    for (int kind = TopAbs_COMPOUND; kind <= TopAbs_VERTEX; ++kind) {
      numberings.emplace_back(root, static_cast<TopAbs_ShapeEnum>(kind));
    }
  }

  [[nodiscard]] TopLoc_Location location(const Occurrence& where) const {
    TopLoc_Location location = shapes.root_location;
    for (const InstanceId arc : where.path) location = location * shapes.locations[arc];
    return location;
  }

  /// Returns the placed shape of an entity of a body, or of a whole definition if `entity` is null.
  [[nodiscard]] TopoDS_Shape placed(const Occurrence& where, Entity entity) const {
    if (!shapes.bodies.contains(where.definition)) return {};
    const TopoDS_Shape& shape = entity ? shapes.bodies[where.definition].shape(entity)
                                       : shapes.definitions[where.definition];
    return shape.IsNull() ? shape : shape.Moved(location(where), false);
  }

  TopoDS_Shape source;
  occt::ModelShapes shapes;
  std::vector<Numbering> numberings;
};

EntityNames::EntityNames(const Model& model) : model_(model) {}
EntityNames::~EntityNames() = default;

void EntityNames::follow(const TopoDS_Shape& shape, occt::ModelShapes shapes) {
  index_ = std::make_unique<Index>(shape, std::move(shapes));
  index_->source = shape;
}

const TopoDS_Shape* EntityNames::source() const {
  return index_ && !index_->source.IsNull() ? &index_->source : nullptr;
}

const occt::ModelShapes* EntityNames::source_shapes() const {
  return source() != nullptr ? &index_->shapes : nullptr;
}

EntityNames::Index& EntityNames::index() {
  if (!index_) {
    Result<occt::ExportedModel> exported = occt::export_model(model_);
    // A model that cannot be exported has no names, and its entities are described in words.
    index_ = std::make_unique<Index>(exported ? exported->document.shape : TopoDS_Shape(),
                                     exported ? std::move(exported->shapes) : occt::ModelShapes());
  }
  return *index_;
}

const Occurrence& EntityNames::first_occurrence(DefinitionId definition) {
  if (!first_occurrences_.empty()) return first_occurrences_[definition];
  const Assembly& assembly = model_.assembly;
  for (const DefinitionId id : assembly.definitions()) first_occurrences_.push_back({id, {}});
  IdArray<DefinitionId, bool> seen(assembly.definitions().size());
  std::vector<Occurrence> pending;
  if (const Instance& root = assembly.root(); root.definition) {
    pending.push_back({root.definition, {}, root.placement.value_or(Placement::Identity())});
  }
  while (!pending.empty()) {
    const Occurrence parent = std::move(pending.back());
    pending.pop_back();
    if (seen[parent.definition]) continue;
    seen[parent.definition] = true;
    first_occurrences_[parent.definition] = parent;
    const IdRange<InstanceId> arcs = assembly.instances(parent.definition);
    for (std::size_t i = arcs.size(); i-- > 0;)
      pending.push_back(step_down(assembly, parent, arcs[i]));
  }
  return first_occurrences_[definition];
}

std::string EntityNames::name(const Occurrence& where, Entity entity) {
  const std::shared_ptr<const Body>& body = model_.assembly.body(where.definition);
  if (const auto fin = entity.as<FinId>(); body && body->fins().contains(fin))
    entity = body->edge(fin);
  const std::string given = name(index().placed(where, entity));
  return given.empty() ? to_string(entity ? entity : Entity(where.definition)) : given;
}

std::string EntityNames::name(const TopoDS_Shape& shape) {
  const int number = shape.IsNull() ? 0 : index().numberings[shape.ShapeType()].number(shape);
  if (number == 0) return {};
  return std::string(name_of(occt::to_shape_kind(shape.ShapeType()))) + std::to_string(number);
}

std::string EntityNames::name(BodyEntity entity) {
  return name(first_occurrence(entity.body), entity.entity);
}

Result<Picked> EntityNames::find(ShapeKind kind, std::size_t number) {
  const std::string wanted = std::string(name_of(kind)) + std::to_string(number);
  Numbering& numbering = index().numberings[static_cast<std::size_t>(kind)];
  const TopoDS_Shape shape = numbering.shape(number);
  if (shape.IsNull() && number > 0 && !numbering.is_complete()) {
    return Error{ErrorCode::limit_exceeded,
                 wanted + " lies beyond the first " + std::to_string(most_names)};
  }
  if (shape.IsNull()) {
    numbering.shape(most_names);
    return Error{ErrorCode::no_such_entity, "there is no " + wanted + "; the file has " +
                                                std::to_string(numbering.count()) +
                                                " of that kind"};
  }
  // This search is depth first like the numbering, so it takes no more steps than that did.
  const Assembly& assembly = model_.assembly;
  std::vector<Occurrence> pending{first_occurrence(assembly.root().definition)};
  for (int steps = 0; !pending.empty() && steps < most_names; ++steps) {
    const Occurrence where = std::move(pending.back());
    pending.pop_back();
    const TopoDS_Shape local = shape.Moved(index().location(where).Inverted(), false);
    if (const Entity entity = index().shapes.bodies[where.definition].entity(local))
      return Picked{where, entity};
    if (index().placed(where, {}).IsSame(shape)) return Picked{where, {}};
    const IdRange<InstanceId> arcs = assembly.instances(where.definition);
    for (std::size_t i = arcs.size(); i-- > 0;)
      pending.push_back(step_down(assembly, where, arcs[i]));
  }
  return Error{ErrorCode::no_such_entity,
               wanted + " is no entity of its own in the model; name its parts"};
}

Error EntityNames::explain(const Error& error, const Occurrence& where) {
  constexpr std::size_t most_listed = 8;  // keeps the message to about one line
  Error explained{error.code, error.message};
  std::string rest;
  std::set<Entity> done;
  for (const Entity entity : error.entities) {
    if (entity.kind() > EntityKind::container || !done.insert(entity).second) continue;
    if (done.size() > most_listed) break;
    const std::string id = to_string(entity);
    const std::string given = name(where, entity);
    std::string& text = explained.message;
    bool mentioned = false;
    for (std::size_t at = text.find(id); at != std::string::npos; at = text.find(id, at + 1)) {
      if (std::isdigit(static_cast<unsigned char>(text[at + id.size()])) != 0) continue;
      text.replace(at, id.size(), given);
      mentioned = true;
    }
    if (!mentioned) rest += (rest.empty() ? "" : ", ") + given;
  }
  if (!rest.empty()) explained.message += " (" + rest + ")";
  return explained;
}

std::string_view name_of(ShapeKind kind) {
  constexpr std::array names{"Compound", "CompSolid", "Solid", "Shell",
                             "Face",     "Wire",      "Edge",  "Vertex"};
  return names[static_cast<std::size_t>(kind)];
}

}  // namespace breptopo::cli
