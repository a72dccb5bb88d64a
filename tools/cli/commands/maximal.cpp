#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/maximal_arguments.hpp"
#include "cli/page/page.hpp"
#include "cli/summary.hpp"

namespace breptopo::cli {
namespace maximal {

using Groups = std::vector<std::vector<std::string>>;

/// Appends the names of the faces of each maximal face, in one occurrence of a body.
void add_groups(EntityNames& names, const Occurrence& where, const MaximalView& view,
                Groups& groups) {
  for (const MaximalFaceId group : view.faces()) {
    std::vector<std::string>& faces = groups.emplace_back();
    for (const FaceId face : view.faces(group)) faces.push_back(names.name(where, face));
  }
}

std::string text_of(const Json& json, const Groups& groups) {
  constexpr std::size_t most_lines = 20;
  std::string text = counted(json["body_count"], "body", "bodies") + ", " +
                     counted(json["instances"], "instance") + ", " +
                     counted(json["faces"], "face") + '\n' +
                     counted(json["maximal_faces"], "maximal face") + ", " +
                     counted(json["maximal_edges"], "maximal edge") + ", " +
                     counted(json["maximal_vertices"], "maximal vertex", "maximal vertices") + '\n';
  std::size_t lines = 0;
  for (const std::vector<std::string>& faces : groups) {
    if (faces.size() < 2) continue;
    if (lines == 0) text += "Faces that are one:\n";
    if (++lines <= most_lines) text += "  " + listed(faces) + '\n';
  }
  if (lines > most_lines)
    text += "  and " + counted(lines - most_lines, "more group") + ", which --json lists\n";
  return text;
}

Result<Report> run(Job& job, const MaximalArguments& arguments) {
  constexpr std::uint64_t most_listed = 1'000'000;  // limits the size of the JSON
  const Assembly& assembly = job.model().assembly;
  const Result<std::vector<PlacedBody>> bodies = placed_bodies(assembly);
  if (!bodies) return bodies.error();
  const auto options = arguments.options(job.names());
  if (!options) return options.error();

  const auto views = job.on_each_body(
      "finding maximal faces",
      [&](DefinitionId id, const Body& body) { return find_maximal(body, (*options)[id]); });
  const auto total = [&](auto count_in) {
    return placed_total(*bodies, [&](const PlacedBody& placed) {
      return count_in(views[placed.definition]).size();
    });
  };
  const std::uint64_t faces =
      placed_total(*bodies, [](const PlacedBody& placed) { return placed.body->faces().size(); });
  const std::uint64_t instances = placed_total(*bodies, [](const PlacedBody&) { return 1U; });

  if (wants_page(job)) {
    if (Result<void> written = Page(job, "maximal", arguments.tolerances, *options).write();
        !written)
      return written.error();
  }

  Groups groups;
  const bool lists_all = faces + instances <= most_listed;
  if (lists_all) {
    for (const Occurrence& where : occurrences(assembly))
      add_groups(job.names(), where, views[where.definition], groups);
  } else {
    for (const PlacedBody& placed : *bodies) {
      add_groups(job.names(), job.names().first_occurrence(placed.definition),
                 views[placed.definition], groups);
    }
  }
  Json json{{"body_count", bodies->size()},
            {"instances", instances},
            {"faces", faces},
            {"maximal_faces", total([](const MaximalView& view) { return view.faces(); })},
            {"maximal_edges", total([](const MaximalView& view) { return view.edges(); })},
            {"maximal_vertices", total([](const MaximalView& view) { return view.vertices(); })},
            {"groups", groups},
            {"groups_cover_all_instances", lists_all || instances == bodies->size()}};
  std::string text = text_of(json, groups);
  return Report{std::move(json), std::move(text)};
}

}  // namespace maximal

Command maximal_command() {
  auto arguments = std::make_shared<MaximalArguments>();
  return {.name = "maximal",
          .summary = "Find the faces and edges that are really one; changes nothing",
          .example = "part.step --protect Edge12",
          .writes = Writes::optionally,
          .other_outputs = {".html"},
          .writes_models = false,
          .parallel = true,
          .arguments = arguments->arguments(),
          .run = [arguments](Job& job) { return maximal::run(job, *arguments); }};
}

}  // namespace breptopo::cli
