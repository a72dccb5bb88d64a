#include "cli/commands.hpp"
#include "cli/file_graph.hpp"
#include "cli/job.hpp"
#include "cli/pick.hpp"
#include "cli/summary.hpp"

#include <breptopo/algorithms/part_occurrences.hpp>
#include <breptopo/model/fault.hpp>
#include <breptopo/modeling/instancing.hpp>
#include <breptopo/modeling/rigid_copies.hpp>

namespace breptopo::cli {
namespace parts {

struct Arguments {
  bool share = false;
  bool flatten = false;
  std::string unique;
  RigidCopyOptions copies;
};

constexpr std::size_t most_listed = 10'000;  // instances; it limits the size of the JSON
constexpr std::size_t most_lines = 20;

Json rows_of(const Placement& placement) {
  Json rows = Json::array();
  for (int i = 0; i < 3; ++i)
    rows.push_back({placement(i, 0), placement(i, 1), placement(i, 2), placement(i, 3)});
  return rows;
}

Json parts_json(const FileGraph& view, const RealParts& found) {
  Json list = Json::array();
  IdArray<NodeId, std::size_t> places(view.nodes().size());
  for (const RealPart& part : found.parts) {
    places[part.node] = list.size();
    list.push_back({{"entity", view.name(part.node)},
                    {"name", view.label(part.node)},
                    {"kind", to_string(view.kind(part.node))},
                    {"instance_count", part.instance_count},
                    {"instances", Json::array()}});
  }
  std::size_t count = 0;
  for (const PartOccurrence& where : part_occurrences(view)) {
    if (++count > most_listed) break;
    list[places[where.part]]["instances"].push_back(
        {{"entity", view.name(where.path)}, {"placement", rows_of(where.placement)}});
  }
  return list;
}

std::string text_of(const Json& json) {
  std::string text = counted(json["part_count"], "part") + ", " +
                     counted(json["instance_count"], "instance") + '\n';
  const Json& list = json["parts"];
  for (std::size_t i = 0; i < std::min(list.size(), most_lines); ++i) {
    const std::string name = printable(list[i]["name"].get<std::string>());
    text += "  " + list[i]["entity"].get<std::string>() + (name.empty() ? "" : " (" + name + ')') +
            ": " + counted(list[i]["instance_count"], "instance") + '\n';
  }
  if (list.size() > most_lines)
    text += "  and " + counted(list.size() - most_lines, "more part") + ", which --json lists\n";
  std::vector<std::string> arcs;
  for (const Json& arc : json["low_level_arcs"])
    arcs.push_back(arc["child"].get<std::string>() + " in " + arc["parent"].get<std::string>());
  if (!arcs.empty())
    text += "Low-level instancing, which -o writes without: " + listed(arcs) + '\n';
  return text;
}

/// Returns the report on the real parts and the low-level instancing of a model.
Result<Report> describe(Job& job, EntityNames& names) {
  const FileGraph view(names);
  const Result<RealParts> found = job.timed([&] { return real_parts(view); });
  if (!found) return found.error();
  Json arcs = Json::array();
  for (const ChildArc arc : job.timed([&] { return low_level_instancing(view); }))
    arcs.push_back({{"parent", view.name(arc.parent)}, {"child", view.name(arc)}});
  Json json{{"part_count", found->parts.size()},
            {"instance_count", found->instance_count},
            {"low_level_instancing", !arcs.empty()},
            {"low_level_arcs", arcs},
            {"parts", parts_json(view, *found)},
            {"lists_all_instances", found->instance_count <= most_listed}};
  std::string text = text_of(json);
  return Report{std::move(json), std::move(text)};
}

/// Applies the one edit that the arguments ask for: `--share`, `--flatten` or `--unique`.
Result<EditedAssembly> edit(Job& job, const Arguments& arguments) {
  const Model& model = job.model();
  if (arguments.share) {
    return job.timed([&] {
      return share_copies(model.assembly, {arguments.copies, &model.labels, job.progress()});
    });
  }
  if (arguments.flatten)
    return job.timed([&] { return flatten(model.assembly, {.progress = job.progress()}); });
  const Result<EntityQuery> query = parse_entity(arguments.unique);
  if (!query) return query.error();
  const Result<Picked> picked = pick(job.names(), *query);
  if (!picked) return picked.error();
  Result<UniqueInstance> made =
      job.timed([&] { return make_instance_unique(model.assembly, picked->where.path); });
  if (!made) return made.error();
  return EditedAssembly{std::move(made->assembly), std::move(made->history)};
}

Result<Report> run(Job& job, const Arguments& arguments) {
  const auto edits = std::ranges::count(
      std::array{arguments.share, arguments.flatten, !arguments.unique.empty()}, true);
  if (edits > 1)
    return Error{ErrorCode::invalid_argument, "give only one of --share, --flatten and --unique"};
  if (arguments.copies.mirrored && !arguments.share)
    return Error{ErrorCode::invalid_argument, "--mirrored needs --share"};

  Model model = job.model();
  if (edits > 0) {
    Result<EditedAssembly> edited = edit(job, arguments);
    if (!edited) return edited.error();
    model.labels = arguments.share ? carry_shared(job.model(), edited->history)
                                   : carry(model.labels, edited->history);
    model.assembly = std::move(edited->assembly);
  }
  EntityNames new_names(model);
  Result<Report> report = describe(job, edits > 0 ? new_names : job.names());
  if (!report) return report;
  if (edits > 0) {
    const std::size_t before = body_count(job.model().assembly);
    report->json["bodies_before"] = before;
    report->json["bodies_after"] = body_count(model.assembly);
    report->text = counted(before, "body", "bodies") + " became " +
                   std::to_string(body_count(model.assembly)) + '\n' + report->text;
  }
  if (Result<void> written = job.write(model); !written) return written.error();
  return report;
}

}  // namespace parts

Command parts_command() {
  auto given = std::make_shared<parts::Arguments>();
  std::vector<Argument> arguments{
      {"--share", "Turn bodies that are rigid copies into instances of one part", &given->share},
      {"--mirrored", "With --share, take mirror images as copies too", &given->copies.mirrored},
      {"--flatten", "Give every instance a body of its own, with no placement", &given->flatten},
      {"--unique", "Give the instance that holds this entity a part of its own", &given->unique}};
  std::ranges::move(tolerance_arguments(given->copies.tolerances), std::back_inserter(arguments));
  return {.name = "parts",
          .summary = "List the real parts and their instances, or change how they are shared",
          .example = "assembly.step --share -o shared.step",
          .writes = Writes::optionally,
          .arguments = std::move(arguments),
          .run = [given](Job& job) { return parts::run(job, *given); }};
}

}  // namespace breptopo::cli
