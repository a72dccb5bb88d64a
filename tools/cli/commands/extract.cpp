#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/page/page.hpp"
#include "cli/pick.hpp"
#include "cli/summary.hpp"

#include <breptopo/model/containment.hpp>
#include <breptopo/modeling/extract.hpp>

#include <algorithm>
#include <map>
#include <set>

namespace breptopo::cli {
namespace extraction {

struct Arguments {
  std::vector<std::string> entities;
  ExtractOptions options{.keep_sharing = true};  // as a file's shapes do
};

/// Returns the wires of a body that have the same first edge as `wire`, or none if that is no wire.
std::vector<Entity> wires_like(const Body& body, Entity wire) {
  const auto first_edge = [&](ContainerId id) {
    const bool is_wire = body.kind(id) == ShapeKind::wire && !body.members(id).empty();
    return is_wire ? body.members(id).front().entity.as<EdgeId>() : EdgeId();
  };
  EdgeId edge;
  if (const auto container = wire.as<ContainerId>()) edge = first_edge(container);
  if (const auto loop = wire.as<LoopId>(); loop && !body.fins(loop).empty()) {
    edge = body.edge(body.fins(loop).front());
  }
  std::vector<Entity> wires;
  if (!edge) return wires;
  for (const FinId fin : body.fins(edge)) wires.emplace_back(body.loop(fin));
  for (const ContainerId container : body.containers()) {
    if (first_edge(container)) wires.emplace_back(container);
  }
  return wires;
}

/// Returns all entities that the picked shapes stand for. One shape of a file may be several
/// entities of the model: a wire that two faces use, or a part that occurs twice in one place. It
/// leaves every parent, so all of them are removed.
std::vector<PlacedEntity> targets_of(EntityNames& names, const std::vector<Picked>& picks) {
  constexpr std::uint64_t most_occurrences = 100'000;  // limits the memory for the list
  const Assembly& assembly = names.model().assembly;
  const auto counts = occurrence_counts(assembly);
  std::map<DefinitionId, std::vector<Occurrence>> places;
  if (counts && std::ranges::max(*counts) <= most_occurrences) {
    for (const Occurrence& where : occurrences(assembly)) places[where.definition].push_back(where);
  }
  std::vector<PlacedEntity> targets;
  for (const Picked& picked : picks) {
    targets.push_back({picked.where.path, picked.entity});
    const auto& body = assembly.body(picked.where.definition);
    if (!body) continue;
    std::vector<Entity> entities = wires_like(*body, picked.entity);
    if (entities.empty()) entities.push_back(picked.entity);
    for (const Occurrence& where : places[picked.where.definition]) {
      if (!where.placement.isApprox(picked.where.placement)) continue;
      for (const Entity entity : entities) {
        if (where.path == picked.where.path && entity == picked.entity) continue;
        if (names.name(where, entity) != names.name(picked.where, picked.entity)) continue;
        targets.push_back({where.path, entity});
      }
    }
  }
  return targets;
}

/// Returns the occurrence at a path, or the definition's first one if the path is empty.
Occurrence occurrence_at(EntityNames& names, DefinitionId definition,
                         std::vector<InstanceId> path) {
  if (path.empty()) return names.first_occurrence(definition);
  return {definition, std::move(path)};
}

/// Returns an error of `extract` with names in place of its ids.
Error explain(EntityNames& names, const Error& error) {
  const auto definition =
      error.entities.empty() ? DefinitionId() : error.entities[0].as<DefinitionId>();
  if (!definition) return error;
  std::vector<InstanceId> path;
  for (const Entity entity : error.entities) {
    if (const auto arc = entity.as<InstanceId>()) path.push_back(arc);
  }
  const Occurrence where = occurrence_at(names, definition, std::move(path));
  if (error.code == ErrorCode::whole_shape && error.entities.size() == 1) {
    return {error.code, names.name(where, {}) + " is the whole shape"};
  }
  return names.explain(error, where);
}

/// Returns the kind of the root shape, or "null" if there is none.
std::string_view kind_of_root(const Assembly& assembly) {
  if (!assembly.root().definition) return "null";
  const auto& body = assembly.body(assembly.root().definition);
  if (!body) return to_string(ShapeKind::compound);
  const BodyContainment view(*body);
  return to_string(view.kind(view.root().node));
}

/// Names what was removed and modified as the input does, and what was created as the output does.
class Changes {
 public:
  std::vector<std::string> removed;
  std::vector<std::string> modified;
  std::vector<std::string> created;

  Changes(EntityNames& names, const ExtractedModel& done)
      : before_(names), after_(done.model), done_(done) {
    for (const auto& [loop, wire] : done.history.generations()) wires_[loop].push_back(wire);
    const Assembly& assembly = done.model.assembly;
    const DefinitionId root = assembly.root().definition;
    const bool was_compound = kind_of_root(names.model().assembly) == "compound";
    if (!was_compound && kind_of_root(assembly) == "compound") {
      created.push_back(after_.name(BodyEntity{root, {}}));
    }
    for (const OccurrenceEdit& edit : done.edits) add(edit);
  }

 private:
  /// Appends a name to a list, unless it is there already.
  void note(std::vector<std::string>& list, std::string name) {
    if (noted_.emplace(&list, name).second) list.push_back(std::move(name));
  }

  void add(const OccurrenceEdit& edit) {
    const Occurrence where = occurrence_at(before_, edit.definition, edit.path);
    const auto& body = before_.model().assembly.body(edit.definition);
    if (!body) return note(edit.pieces.empty() ? removed : modified, before_.name(where, {}));
    const auto add_all = [&](auto ids) {
      for (const Entity entity : ids) add(edit, where, *body, entity);
    };
    add_all(body->containers());
    add_all(body->faces());
    add_all(body->loops());
    add_all(body->edges());
    add_all(body->vertices());
  }

  void add(const OccurrenceEdit& edit, const Occurrence& where, const Body& body, Entity entity) {
    const BodyEntity old{edit.definition, entity};
    std::vector<BodyEntity> images = done_.history.images(old);
    const auto loop = entity.as<LoopId>();
    if (loop && body.vertex(loop)) return;
    if (const auto wires = wires_.find(old); wires != wires_.end()) {
      images.insert(images.end(), wires->second.begin(), wires->second.end());
    }
    std::erase_if(images, [&](const BodyEntity& image) {
      return !std::ranges::binary_search(edit.pieces, image.body);
    });
    if (images.empty()) return note(removed, before_.name(where, entity));
    if (images.size() > 1) {
      for (const BodyEntity& image : images) note(created, after_.name(image));
    }
    const BodyEntity& image = images.front();
    const auto wire = loop ? image.entity.as<ContainerId>() : ContainerId();
    const bool cut = wire && done_.model.assembly.body(image.body)->members(wire).size() !=
                                 body.fins(loop).size();
    if (images.size() > 1 || cut || done_.history.is_modified(image)) {
      note(modified, before_.name(where, entity));
    }
  }

  EntityNames& before_;
  EntityNames after_;
  const ExtractedModel& done_;
  std::map<BodyEntity, std::vector<BodyEntity>> wires_;  // the wires that each loop became
  std::set<std::pair<const void*, std::string>> noted_;
};

Result<Report> run(Job& job, const Arguments& arguments) {
  std::vector<Picked> picks;
  for (const std::string& text : arguments.entities) {
    const Result<EntityQuery> query = parse_entity(text);
    if (!query) return query.error();
    Result<Picked> picked = pick(job.names(), *query);
    if (!picked) return picked.error();
    picks.push_back(*std::move(picked));
  }
  const std::vector<PlacedEntity> targets = targets_of(job.names(), picks);
  const Result<ExtractedModel> done =
      job.timed([&] { return extract(job.model(), targets, arguments.options); });
  if (!done) return explain(job.names(), done.error());
  if (Result<void> written =
          write_edited(job, "extract", done->model, done->history, Tolerances(), done->edits);
      !written)
    return written.error();

  const Changes changes(job.names(), *done);
  const std::string kind(kind_of_root(done->model.assembly));
  std::string text = kind == "null" ? "Nothing is left\n" : "Result: " + kind + '\n';
  const auto add_line = [&](const std::string& heading, const std::vector<std::string>& names) {
    if (!names.empty()) text += heading + listed(names) + '\n';
  };
  add_line("Removed: ", changes.removed);
  add_line("Modified: ", changes.modified);
  add_line("Created, as named in the result: ", changes.created);
  return Report{{{"result", kind},
                 {"removed", changes.removed},
                 {"modified", changes.modified},
                 {"created", changes.created}},
                std::move(text)};
}

}  // namespace extraction

Command extract_command() {
  auto arguments = std::make_shared<extraction::Arguments>();
  return {
      .name = "extract",
      .summary = "Remove solids, shells, faces, wires, edges or vertices, and rebuild",
      .example = "part.step Face7 edge@5,0,10 -o rest.step",
      .writes = Writes::optionally,
      .other_outputs = {".html"},
      .arguments =
          {{"ENTITY", "What to remove, such as Face7 or edge@5,0,10", &arguments->entities},
           {"--tidy",
            "Drop leftovers that the rest still uses, and keep a solid whose shell stays closed",
            &arguments->options.tidy},
           {"--every-instance",
            "Edit the definition of a part, not just the instance that is named",
            &arguments->options.every_instance}},
      .run = [arguments](Job& job) { return extraction::run(job, *arguments); }};
}

}  // namespace breptopo::cli
