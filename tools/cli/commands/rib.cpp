#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/page/page.hpp"
#include "cli/pick.hpp"
#include "cli/summary.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/features/rib.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/fault.hpp>
#include <breptopo/modeling/move_faces.hpp>

#include <set>

namespace breptopo::cli {
namespace rib {

struct Arguments {
  std::vector<std::string> entities;
  std::optional<double> move;
  bool trace = false;
  Tolerances tolerances;
};

/// Returns the names that the faces had in the input, each once.
std::vector<std::string> input_names(EntityNames& names, const Occurrence& where,
                                     const History& history, std::span<const FaceId> faces) {
  std::vector<std::string> all;
  std::set<FaceId> known;
  for (const FaceId face : faces) {
    const FaceId origin = history.of<FaceId>().origin(face);
    if (known.insert(origin).second) all.push_back(names.name(where, origin));
  }
  return all;
}

/// Reports what each pass decided about each face.
void add_trace(EntityNames& names, const Occurrence& where, const std::vector<RibPass>& passes,
               Report& report) {
  Json list = Json::array();
  for (const RibPass& pass : passes) {
    report.text += "Pass " + std::to_string(list.size() + 1) + '\n';
    Json visits = Json::array();
    FaceId latest;
    for (const RibVisit& visit : pass) {
      const std::string from = names.name(where, visit.rib_face);
      const std::string face = names.name(where, visit.neighbour);
      const double distance = visit.distance * scale_of(where.placement);
      visits.push_back({{"rib_face", from},
                        {"neighbour", face},
                        {"distance", distance},
                        {"verdict", to_string(visit.verdict)}});
      if (std::exchange(latest, visit.rib_face) != visit.rib_face)
        report.text += "  Neighbours of " + from + '\n';
      report.text += "    " + face + " at " + rounded(distance) + ": ";
      report.text += to_string(visit.verdict);
      if (visit.partner) {
        visits.back()["partner"] = names.name(where, visit.partner);
        report.text += " with " + names.name(where, visit.partner);
      }
      report.text += '\n';
    }
    list.push_back(std::move(visits));
  }
  report.json["passes"] = std::move(list);
}

/// Writes the input with one body replaced.
Result<void> write(Job& job, DefinitionId definition, const EditedBody& edited,
                   const Tolerances& tolerances) {
  const Model& model = job.model();
  Result<EditedAssembly> made =
      edit_bodies(model.assembly, [&](DefinitionId id, const Body& /*body*/) {
        return id == definition ? std::optional(edited) : std::nullopt;
      });
  if (!made) return made.error();
  return write_edited(
      job, "rib",
      Model{std::move(made->assembly), carry(model.labels, made->history), model.file_unit},
      made->history, tolerances);
}

Result<Report> run(Job& job, const Arguments& arguments) {
  Error usage{ErrorCode::invalid_argument, "give one point on the rib, as face@X,Y,Z"};
  if (arguments.entities.size() != 1) return usage;
  const Result<EntityQuery> query = parse_entity(arguments.entities.front());
  if (!query) return query.error();
  if (query->kind != ShapeKind::face || !query->point) return usage;
  const Result<Picked> picked = pick(job.names(), *query);
  if (!picked) return picked.error();
  const Occurrence& where = picked->where;

  const RibOptions options{arguments.tolerances, arguments.trace, job.progress()};
  const Result<SplitRib> split = job.timed([&] {
    return split_rib(*job.model().assembly.body(where.definition), picked->entity.as<FaceId>(),
                     where.placement.inverse() * *query->point, options);
  });
  if (!split) return job.names().explain(split.error(), where);
  const double distance = arguments.move.value_or(0) / scale_of(where.placement);
  Result<EditedBody> result = arguments.move ? job.timed([&] {
    return move_faces(split->body, split->piece, distance, arguments.tolerances);
  })
                                             : Result<EditedBody>(*split);
  if (!result) {
    Error error = result.error();
    for (const Entity entity : std::exchange(error.entities, {})) {
      if (const Entity source = source_of(split->history, entity)) error.entities.push_back(source);
    }
    return job.names().explain(error, where);
  }
  if (arguments.move) result->history = compose(split->history, result->history);
  if (Result<void> written = write(job, where.definition, *result, arguments.tolerances); !written)
    return written.error();

  const auto counts = occurrence_counts(job.model().assembly);
  const std::uint64_t instances = counts ? (*counts)[where.definition] : 1;
  if (instances > 1)
    job.warn("the part has " + counted(instances, "instance") + ", and all change");
  const std::vector<std::string> faces =
      input_names(job.names(), where, split->history, split->rib_faces);
  Report report;
  report.json = {{"splits", split->splits},
                 {"rib_faces", faces},
                 {"cut_edges", split->cuts.size()},
                 {"moved", arguments.move.value_or(0)}};
  report.text = counted(split->splits, "split") + " of " + job.names().name(where, picked->entity) +
                "\nRib faces: " + listed(faces) + '\n';
  if (arguments.move) report.text += "Moved by " + rounded(*arguments.move) + '\n';
  if (arguments.trace) add_trace(job.names(), where, split->passes, report);
  return report;
}

}  // namespace rib

Command rib_command() {
  auto arguments = std::make_shared<rib::Arguments>();
  std::vector<Argument> flags{
      {"ENTITY", "A point on the rib, as face@X,Y,Z", &arguments->entities},
      {"--move", "Move the freed piece this far along its outward normal", &arguments->move},
      {"--trace", "List what each pass makes of each face", &arguments->trace}};
  for (Argument& flag : tolerance_arguments(arguments->tolerances))
    flags.push_back(std::move(flag));
  return {.name = "rib",
          .summary = "Split a face where a flush rib ends, and move that piece",
          .example = "part.step face@80,30,20 --move=3 -o longer.step",
          .writes = Writes::optionally,
          .other_outputs = {".html"},
          .arguments = std::move(flags),
          .run = [arguments](Job& job) { return rib::run(job, *arguments); }};
}

}  // namespace breptopo::cli
