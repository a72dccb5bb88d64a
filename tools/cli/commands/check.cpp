#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/summary.hpp"

#include <breptopo/model/check.hpp>

namespace breptopo::cli {
namespace checking {

Result<Report> run(Job& job, const Tolerances& tolerances) {
  constexpr std::size_t most_lines = 40;
  const auto found = job.on_each_body(
      "checking", [&](DefinitionId, const Body& body) { return check(body, tolerances); });
  Report report;
  Json faults = Json::array();
  for (const DefinitionId definition : found.ids()) {
    for (const Fault& fault : found[definition]) {
      std::vector<std::string> entities;
      for (const Entity entity : fault.entities)
        entities.push_back(job.names().name({definition, entity}));
      if (faults.size() < most_lines) report.text += fault.message + ": " + listed(entities) + '\n';
      faults.push_back(
          {{"kind", to_string(fault.kind)}, {"message", fault.message}, {"entities", entities}});
    }
  }
  if (faults.empty()) {
    report.text = "Valid\n";
  } else {
    if (faults.size() > most_lines) report.text += "and more, which --json lists\n";
    report.verdict =
        Error{ErrorCode::invalid_topology, "the model has " + counted(faults.size(), "fault")};
  }
  report.json = {{"valid", faults.empty()}, {"faults", faults}};
  return report;
}

}  // namespace checking

Command check_command() {
  auto tolerances = std::make_shared<Tolerances>();
  return {.name = "check",
          .summary = "List every broken invariant of the topology and the geometry",
          .example = "part.step",
          .parallel = true,
          .arguments = {{"--tolerance",
                         "The gap, in millimetres, allowed beyond an entity's own tolerance",
                         &tolerances->linear}},
          .run = [tolerances](Job& job) { return checking::run(job, *tolerances); }};
}

}  // namespace breptopo::cli
