#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/summary.hpp"

#include <breptopo/model/body_type.hpp>
#include <breptopo/model/fault.hpp>
#include <breptopo/modeling/manifold.hpp>

namespace breptopo::cli {
namespace manifold {

/// Returns the names of the acorn vertices of the input that no piece keeps.
std::vector<std::string> dropped_acorns(EntityNames& names, const std::vector<PlacedBody>& bodies,
                                        const ModelHistory& history) {
  std::vector<std::string> dropped;
  for (const PlacedBody& placed : bodies) {
    for (const ShellId shell : placed.body->shells()) {
      const BodyEntity acorn{placed.definition, placed.body->acorn(shell)};
      if (acorn.entity && history.fate(acorn) == Fate::removed)
        dropped.push_back(names.name(acorn));
    }
  }
  return dropped;
}

Report report_of(const Model& model, const std::vector<PlacedBody>& bodies, std::size_t before) {
  constexpr std::size_t most_lines = 30;
  const auto names = display_names(model);
  Report report{{{"bodies_before", before}, {"bodies", Json::array()}},
                counted(before, "body", "bodies") + " gave " +
                    counted(bodies.size(), "manifold body", "manifold bodies") + '\n'};
  for (const PlacedBody& placed : bodies) {
    const Body& body = *placed.body;
    const BodyType type = body_type(body);
    const std::string word(to_string(type == BodyType::minimum ? BodyType::acorn : type));
    report.json["bodies"].push_back({{"name", names[placed.definition]},
                                     {"type", word},
                                     {"instances", placed.instances},
                                     {"faces", body.faces().size()},
                                     {"edges", body.edges().size()},
                                     {"vertices", body.vertices().size()}});
    if (report.json["bodies"].size() > most_lines) continue;
    report.text += "  " + word + ": " + counted(body.faces().size(), "face") + ", " +
                   counted(body.edges().size(), "edge") + '\n';
  }
  if (bodies.size() > most_lines) report.text += "  and more, which --json lists\n";
  return report;
}

Result<Report> run(Job& job) {
  const Model& input = job.model();
  const Result<std::vector<PlacedBody>> before = placed_bodies(input.assembly);
  if (!before) return before.error();
  Result<EditedAssembly> split = job.timed(
      [&] { return make_manifold_bodies(input.assembly, job.progress(), job.executor()); });
  if (!split) {
    const Error& error = split.error();
    if (error.entities.empty()) return error;
    const auto definition = error.entities.front().as<DefinitionId>();
    return job.names().explain(error, job.names().first_occurrence(definition));
  }
  const Model output{std::move(split->assembly), carry(input.labels, split->history),
                     input.file_unit};
  const Result<std::vector<PlacedBody>> after = placed_bodies(output.assembly);
  if (!after) return after.error();
  if (Result<void> written = job.write(output); !written) return written.error();

  Report report = report_of(output, *after, before->size());
  const std::vector<std::string> dropped = dropped_acorns(job.names(), *before, split->history);
  report.json["dropped"] = dropped;
  if (!dropped.empty()) report.text += "Dropped lone vertices: " + listed(dropped) + '\n';
  return report;
}

}  // namespace manifold

Command manifold_command() {
  return {.name = "manifold",
          .summary = "Split general bodies into manifold solids, sheets and wires",
          .example = "cells.brep -o solids.step",
          .writes = Writes::optionally,
          .parallel = true,
          .run = manifold::run};
}

}  // namespace breptopo::cli
