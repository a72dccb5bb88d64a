#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/summary.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/measure.hpp>

namespace breptopo::cli {
namespace info {

Json describe(const PlacedBody& placed, const std::string& name) {
  const Body& body = *placed.body;
  const BodyType type = body_type(body);
  const auto solids = static_cast<std::size_t>(std::ranges::count_if(
      body.regions(), [&](RegionId region) { return body.is_solid(region); }));
  Json json{{"name", name},
            {"type", to_string(type == BodyType::minimum ? BodyType::acorn : type)},
            {"instances", placed.instances},
            {"faces", body.faces().size()},
            {"edges", body.edges().size()},
            {"vertices", body.vertices().size()},
            {"solid_regions", solids},
            {"void_regions", body.regions().size() - solids},
            {"general", Json::array()}};
  for (const GeneralFeature& feature : general_features(body))
    json["general"].push_back(to_string(feature.kind));
  if (const Result<Measures> measures = measure(body)) {
    json["area"] = measures->area;
    json["volume"] = measures->volume;
  }
  return json;
}

std::string body_line(const Json& body) {
  std::string line = "  " + body["type"].get<std::string>();
  if (const auto name = body["name"].get<std::string>(); !name.empty())
    line += " '" + printable(name) + "'";
  if (body["instances"] != 1) line += " x" + body["instances"].dump();
  line += ": " + counted(body["faces"], "face") + ", " + counted(body["edges"], "edge");
  if (body["solid_regions"] > 0 && body.contains("volume"))
    line += ", volume " + rounded(body["volume"]);
  if (!body["general"].empty()) line += " (" + listed(body["general"]) + ')';
  return line + '\n';
}

std::string text_of(const Json& json) {
  constexpr std::size_t most_bodies = 30;
  std::string text = counted(json["faces"], "face") + ", " + counted(json["edges"], "edge") + ", " +
                     counted(json["vertices"], "vertex", "vertices") + '\n';
  std::vector<std::string> kinds;
  for (const auto& kind : json["convexity"].items()) {
    if (kind.value() != 0) kinds.push_back(kind.value().dump() + ' ' + kind.key());
  }
  if (!kinds.empty()) text += "Edges: " + listed(kinds) + '\n';
  const Json& bodies = json["bodies"];
  text += counted(bodies.size(), "body", "bodies") + ", " + counted(json["instances"], "instance") +
          '\n';
  for (std::size_t i = 0; i < std::min(bodies.size(), most_bodies); ++i)
    text += body_line(bodies[i]);
  if (bodies.size() > most_bodies) text += "  and more, which --json lists\n";
  return text;
}

Result<Report> run(Job& job) {
  const Result<std::vector<PlacedBody>> bodies = placed_bodies(job.model().assembly);
  if (!bodies) return bodies.error();
  const auto names = display_names(job.model());
  const auto total = [&](auto count_in) {
    return placed_total(*bodies, [&](const PlacedBody& placed) { return count_in(*placed.body); });
  };

  Json json{{"faces", total([](const Body& body) { return body.faces().size(); })},
            {"edges", total([](const Body& body) { return body.edges().size(); })},
            {"vertices", total([](const Body& body) { return body.vertices().size(); })},
            {"instances", total([](const Body&) { return 1U; })},
            {"convexity", Json::object()},
            {"bodies", Json::array()}};
  std::array<std::uint64_t, static_cast<std::size_t>(Convexity::unknown) + 1> edges{};
  job.timed([&] {
    for (const PlacedBody& placed : *bodies) {
      job.progress()("describing", static_cast<double>(json["bodies"].size()) / bodies->size());
      for (const Convexity kind : convexities(*placed.body))
        edges[static_cast<std::size_t>(kind)] += placed.instances;
      json["bodies"].push_back(describe(placed, names[placed.definition]));
    }
  });
  for (std::size_t kind = 0; kind < edges.size(); ++kind) {
    json["convexity"][std::string(to_string(static_cast<Convexity>(kind)))] = edges[kind];
  }
  std::string text = text_of(json);
  return Report{std::move(json), std::move(text)};
}

}  // namespace info

Command info_command() {
  return {.name = "info",
          .summary = "Describe the model: its bodies, their types, and the convexity of its edges",
          .example = "part.step",
          .run = info::run};
}

}  // namespace breptopo::cli
