#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/maximal_arguments.hpp"
#include "cli/page/page.hpp"
#include "cli/summary.hpp"

#include <breptopo/modeling/merge.hpp>

namespace breptopo::cli {
namespace merging {

struct Arguments {
  MaximalArguments maximal;
  bool keep_colours = false;
  bool keep_edges = false;
};

Result<ModelMergeOptions> options_of(Job& job, const Arguments& arguments) {
  const auto picked = arguments.maximal.options(job.names());
  if (!picked) return picked.error();
  ModelMergeOptions options{.tolerances = arguments.maximal.tolerances,
                            .keep_colours_apart = arguments.keep_colours,
                            .join_edges = !arguments.keep_edges,
                            .progress = job.progress(),
                            .executor = job.executor()};
  for (const DefinitionId body : picked->ids()) {
    const MaximalOptions& own = (*picked)[body];
    for (const EdgeId edge : own.protected_edges)
      options.protected_entities.push_back({body, edge});
    for (const VertexId vertex : own.protected_vertices)
      options.protected_entities.push_back({body, vertex});
  }
  return options;
}

/// Reports the numbers of faces, edges and vertices before and after the merge.
void add_counts(const std::vector<PlacedBody>& bodies, const Assembly& merged, Report& report) {
  const auto add = [&]<Identifier I>(I, std::string_view noun, const std::string& plural) {
    const std::uint64_t before = placed_total(
        bodies, [](const PlacedBody& placed) { return ids_of<I>(*placed.body).size(); });
    const std::uint64_t after = placed_total(bodies, [&](const PlacedBody& placed) {
      return ids_of<I>(*merged.body(placed.definition)).size();
    });
    report.json[plural + "_before"] = before;
    report.json[plural + "_after"] = after;
    report.text += counted(before, noun, plural) + " before, " + std::to_string(after) + " after\n";
  };
  add(FaceId(), "face", "faces");
  add(EdgeId(), "edge", "edges");
  add(VertexId(), "vertex", "vertices");
}

/// Reports the faces that lie on one surface but were not merged, and why.
void add_kept_apart(EntityNames& names, const std::vector<KeptApart>& groups, Report& report) {
  constexpr std::size_t most_lines = 20;
  Json list = Json::array();
  if (!groups.empty()) report.text += "Kept apart, although on one surface:\n";
  for (const KeptApart& group : groups) {
    std::vector<std::string> faces;
    for (const FaceId face : group.faces) faces.push_back(names.name({group.body, face}));
    const std::string message(describe(group.reason));
    list.push_back({{"faces", faces}, {"reason", to_string(group.reason)}, {"message", message}});
    if (list.size() <= most_lines) report.text += "  " + listed(faces) + ": " + message + '\n';
  }
  if (list.size() > most_lines) {
    report.text +=
        "  and " + counted(list.size() - most_lines, "more group") + ", which --json lists\n";
  }
  report.json["kept_apart"] = std::move(list);
}

Result<Report> run(Job& job, const Arguments& arguments) {
  const Result<std::vector<PlacedBody>> bodies = placed_bodies(job.model().assembly);
  if (!bodies) return bodies.error();
  const Result<ModelMergeOptions> options = options_of(job, arguments);
  if (!options) return options.error();
  const Result<MergedModel> merged = job.timed([&] { return merge(job.model(), *options); });
  if (!merged) return merged.error();
  if (Result<void> written =
          write_edited(job, "merge", merged->model, merged->history, options->tolerances);
      !written)
    return written.error();

  Report report;
  add_counts(*bodies, merged->model.assembly, report);
  add_kept_apart(job.names(), merged->kept_apart, report);
  return report;
}

}  // namespace merging

Command merge_command() {
  auto arguments = std::make_shared<merging::Arguments>();
  std::vector<Argument> flags = arguments->maximal.arguments();
  flags.push_back(
      {"--keep-colours", "Keep faces of different colour apart", &arguments->keep_colours});
  flags.push_back({"--keep-edges", "Merge faces, but join no edges", &arguments->keep_edges});
  return {.name = "merge",
          .summary = "Rebuild the model with one face per maximal face",
          .example = "part.step -o merged.step",
          .writes = Writes::optionally,
          .other_outputs = {".html"},
          .parallel = true,
          .arguments = std::move(flags),
          .run = [arguments](Job& job) { return merging::run(job, *arguments); }};
}

}  // namespace breptopo::cli
