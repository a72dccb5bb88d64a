#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/summary.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/model/components.hpp>
#include <breptopo/model/entity_kinds.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/model/restrictions.hpp>

#include <map>

namespace breptopo::cli {
namespace info {

/// Returns the count of each kind that occurs.
template <class Kinds>
Json tally(const Kinds& kinds) {
  std::map<typename Kinds::value_type, std::size_t> counts;
  for (const auto kind : kinds) ++counts[kind];
  Json json = Json::object();
  for (const auto& [kind, count] : counts) json[std::string(to_string(kind))] = count;
  return json;
}

/// Adds the counts of the kinds of loops, edges and vertices.
void add_kinds(const Body& body, Json& json) {
  std::vector<LoopKind> loops;
  for (const FaceId face : body.faces()) {
    if (const auto kinds = loop_kinds(body, face)) {
      loops.insert(loops.end(), kinds->begin(), kinds->end());
    }
  }
  std::vector<EdgeKind> edges;
  for (const EdgeId edge : body.edges()) edges.push_back(edge_kind(body, edge));
  const IdArray<VertexId, VertexKind> vertices = vertex_kinds(body);
  json["loop_kinds"] = tally(loops);
  json["edge_kinds"] = tally(edges);
  json["vertex_kinds"] = tally(std::vector(vertices.begin(), vertices.end()));
}

/// Names what makes a body general or incomplete, and what keeps it from the type `wanted`.
void add_entities(EntityNames& names, const PlacedBody& placed, std::optional<BodyType> wanted,
                  Json& json) {
  const auto named = [&](const std::vector<Entity>& entities) {
    Json list = Json::array();
    for (const Entity entity : entities) list.push_back(names.name({placed.definition, entity}));
    return list;
  };
  json["general_entities"] = Json::object();
  if (!json["general"].empty()) {
    for (const GeneralFeature& feature : general_features(*placed.body)) {
      json["general_entities"][std::string(to_string(feature.kind))] = named(feature.entities);
    }
  }
  json["missing_geometry"] = named(without_geometry(*placed.body));
  if (!wanted) return;
  json["broken_restrictions"] = Json::array();
  for (const BrokenRestriction& broken : broken_restrictions(*placed.body, *wanted)) {
    json["broken_restrictions"].push_back({{"restriction", to_string(broken.restriction)},
                                           {"message", describe(broken.restriction)},
                                           {"entities", named(broken.entities)}});
  }
}

/// Returns the body type that `--as` names, or nothing if the word is empty.
Result<std::optional<BodyType>> type_named(const std::string& word) {
  if (word.empty()) return std::optional<BodyType>();
  for (int index = 0; index <= static_cast<int>(BodyType::general); ++index) {
    const auto type = static_cast<BodyType>(index);
    if (to_string(type) == word) return std::optional(type);
  }
  return Error{ErrorCode::invalid_argument,
               "--as takes empty, minimum, acorn, wire, sheet, solid or general"};
}

Json body_json(const PlacedBody& placed, const std::string& name) {
  const Body& body = *placed.body;
  const BodyType type = body_type(body);
  const auto solids = static_cast<std::size_t>(std::ranges::count_if(
      body.regions(), [&](RegionId region) { return body.is_solid(region); }));
  Json json{{"name", name},
            {"type", to_string(type == BodyType::minimum ? BodyType::acorn : type)},
            {"instances", placed.instances},
            {"components", component_count(body)},
            {"shells", body.shells().size()},
            {"faces", body.faces().size()},
            {"loops", body.loops().size()},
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
    if (const Box& box = measures->box; !box.isEmpty()) {
      json["box"] = {{"min", point_json(box.min())}, {"max", point_json(box.max())}};
    }
  }
  add_kinds(body, json);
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
  if (body["components"] > 1) line += ", in " + counted(body["components"], "piece");
  line += '\n';
  constexpr std::size_t most_names = 6;  // keeps a list to one line
  const auto add = [&](const std::string& what, const Json& entities) {
    line += "    " + what + (entities.empty() ? "" : ": " + listed(entities, most_names)) + '\n';
  };
  for (const auto& feature : body["general_entities"].items()) add(feature.key(), feature.value());
  if (!body["missing_geometry"].empty()) add("missing geometry", body["missing_geometry"]);
  if (!body.contains("broken_restrictions")) return line;
  for (const Json& broken : body["broken_restrictions"]) add(broken["message"], broken["entities"]);
  if (body["broken_restrictions"].empty()) line += "    it breaks no restriction of that type\n";
  return line;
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

Result<Report> run(Job& job, const std::string& type_name) {
  const Result<std::optional<BodyType>> wanted = type_named(type_name);
  if (!wanted) return wanted.error();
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
      json["bodies"].push_back(body_json(placed, names[placed.definition]));
    }
  });
  for (std::size_t i = 0; i < bodies->size(); ++i) {
    add_entities(job.names(), (*bodies)[i], *wanted, json["bodies"][i]);
  }
  for (std::size_t kind = 0; kind < edges.size(); ++kind) {
    json["convexity"][std::string(to_string(static_cast<Convexity>(kind)))] = edges[kind];
  }
  std::string text = text_of(json);
  return Report{std::move(json), std::move(text)};
}

}  // namespace info

Command info_command() {
  auto type_name = std::make_shared<std::string>();
  return {.name = "info",
          .summary = "Describe the model: its bodies, their types, and the convexity of its edges",
          .example = "part.step",
          .arguments = {{"--as", "List the restrictions of this body type that each body breaks",
                         type_name.get()}},
          .run = [type_name](Job& job) { return info::run(job, *type_name); }};
}

}  // namespace breptopo::cli
