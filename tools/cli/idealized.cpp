#include "cli/idealized.hpp"

#include "cli/cancellable_booleans.hpp"

#include <breptopo/features/decompose.hpp>
#include <breptopo/idealize/idealize.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/entity_kinds.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/model/fault.hpp>
#include <breptopo/model/restrictions.hpp>
#include <breptopo/modeling/kept_apart.hpp>
#include <breptopo/occt/booleans.hpp>

namespace breptopo::cli {

std::vector<Argument> IdealizeArguments::flags() {
  std::vector<Argument> all{
      {"--threshold", "The slenderness from which a primitive is idealised (10)", &threshold},
      {"--joined-threshold", "The same for a wall on an idealised one (3, or else --threshold)",
       &joined_threshold},
      {"--keep-middle", "Move no mid-surface; join parallel ones by strips", &keep_middle},
      {"--seconds", "Stop looking for extrusions after this long", &seconds}};
  for (Argument& argument : tolerance_arguments(tolerances)) all.push_back(std::move(argument));
  return all;
}

Result<IdealizedBodies> idealize_bodies(Job& job, const IdealizeArguments& arguments) {
  IdealizeOptions options{.move_surfaces = !arguments.keep_middle,
                          .tolerances = arguments.tolerances,
                          .progress = job.progress()};
  options.threshold = arguments.threshold.value_or(options.threshold);
  options.joined_threshold =
      arguments.joined_threshold.value_or(arguments.threshold.value_or(options.joined_threshold));
  if (!(options.threshold >= 1 && options.joined_threshold >= 1 && arguments.seconds >= 0))
    return Error{ErrorCode::invalid_argument,
                 "a threshold must be at least 1, and --seconds not negative"};
  Result<std::vector<PlacedBody>> solids = placed_bodies(job.model().assembly);
  if (!solids) return solids.error();
  const std::size_t others = std::erase_if(
      *solids, [](const PlacedBody& placed) { return !has_solid_region(*placed.body); });
  if (solids->empty()) return Error{ErrorCode::wrong_body_type, "the model holds no solid"};
  if (others > 0) job.warn(counted(others, "body has", "bodies have") + " no solid to idealise");

  IdealizedBodies bodies;
  for (const PlacedBody& placed : *solids) {
    const double seconds = std::max(0.0, arguments.seconds - job.seconds().run) /
                           static_cast<double>(solids->size() - bodies.size());
    const DecomposeOptions search{.tolerances = arguments.tolerances,
                                  .budget = {.seconds = seconds},
                                  .node_shapes = false,
                                  .progress = job.progress()};
    const auto graph =
        job.timed([&] { return decompose(*placed.body, CancellableBooleans(), search); });
    if (!graph)
      return job.names().explain(graph.error(), job.names().first_occurrence(placed.definition));
    Result<Idealization> model =
        job.timed([&] { return idealize(*graph, occt::Booleans(), options); });
    if (!model && model.error().code == ErrorCode::kernel_failure) {
      job.warn("body " + std::to_string(bodies.size() + 1) + " stays solid, because " +
               model.error().message);
      model = unreduced(*placed.body);
    }
    if (!model) return Error{model.error().code, model.error().message};
    const double whole = graph->graph[ConstructionGraph::solid].volume;
    bodies[placed.definition] = {
        *std::move(model),        placed.instances,          whole,
        graph->remainders.size(), graph->remainder_volume(), graph->budget_exhausted};
  }
  return bodies;
}

namespace idealized {

Json json_of(PrimitiveId id) { return id ? Json(id.index() + 1) : Json(); }

/// Adds the primitives, connections, shells and beams of a body to the report. Faces and edges are
/// given by a point, which names them in any file that the model is written to.
void add_entities(const Idealization& model, std::size_t number, Json& json) {
  const Body& body = model.body;
  const auto add = [&](const char* list, Json entry) {
    entry["body"] = number;
    json[list].push_back(std::move(entry));
  };
  for (const IdealizedPrimitive& primitive : model.primitives) {
    const Morphology& form = primitive.morphology;
    add("primitives", {{"id", json_of(primitive.id)},
                       {"class", to_string(form.kind)},
                       {"ratio", form.ratio},
                       {"slenderness", form.slenderness},
                       {"thickness", form.thickness > 0 ? Json(form.thickness) : Json()},
                       {"reason", primitive.reason.empty() ? Json() : Json(primitive.reason)}});
  }
  for (const Connection& connection : model.connections) {
    add("connections", {{"first", json_of(connection.first)},
                        {"second", json_of(connection.second)},
                        {"joint", to_string(connection.joint)},
                        {"linked", connection.linked},
                        {"point", point_json(connection.point)}});
  }
  for (const FaceId face : body.faces()) {
    const std::optional<ShellSection>& section = model.shells[face];
    if (!section) continue;
    const FaceDomain domain = *face_domain(body, face);
    const Vec2 inside = domain.interior_parameters();
    add("shells", {{"primitive", json_of(section->source)},
                   {"thickness", section->thickness},
                   {"offset", section->offset},
                   {"link", section->link},
                   {"area", domain.area()},
                   {"point", point_json(domain.point_at(inside))},
                   {"normal", point_json(domain.normal_at(inside))}});
  }
  for (const EdgeId edge : body.edges()) {
    const std::optional<BeamSection>& section = model.beams[edge];
    if (!section) continue;
    add("beams", {{"primitive", json_of(section->source)},
                  {"area", section->area},
                  {"moments", {section->moments.x(), section->moments.y()}},
                  {"axis", point_json(section->axis)},
                  {"offset", point_json(section->offset)},
                  {"link", section->link},
                  {"point", point_json(point_on(body, edge, 0.5))}});
  }
}

/// Returns a share as a percentage with one decimal.
std::string percent(double share) {
  return rounded(std::max(0.0, std::round(1000 * share) / 10)) + '%';
}

std::string text_of(const IdealizedBody& idealized) {
  constexpr std::size_t most_lines = 20;
  const Idealization& model = idealized.model;
  std::string text = percent(1 - model.solid_volume / idealized.volume) +
                     " of the volume idealised, as " + counted(model.body.faces().size(), "face") +
                     " in " + counted(model.components, "component") + '\n';
  for (std::size_t i = 0; i < std::min(model.primitives.size(), most_lines); ++i) {
    const IdealizedPrimitive& primitive = model.primitives[i];
    const Morphology& form = primitive.morphology;
    text += "  P" + std::to_string(primitive.id.index() + 1) + ": " +
            std::string(to_string(form.kind)) + ", ratio " + rounded(form.ratio);
    if (form.thickness > 0) text += ", thickness " + rounded(form.thickness);
    text += primitive.reason.empty() ? "\n" : " (" + primitive.reason + ")\n";
  }
  if (model.primitives.size() > most_lines) text += "  and more, which --json lists\n";
  if (idealized.remainders > 0)
    text += "  No extrusion explains " + percent(idealized.remainder_volume / idealized.volume) +
            " of the volume, which stays solid\n";
  std::map<Joint, std::size_t> counts;
  for (const Connection& connection : model.connections) ++counts[connection.joint];
  std::vector<std::string> joints;
  joints.reserve(counts.size());
  for (const auto& [joint, count] : counts)
    joints.push_back(std::to_string(count) + ' ' + std::string(to_string(joint)));
  if (!joints.empty()) text += "  Connections: " + listed(joints) + '\n';
  if (idealized.budget_exhausted) text += "  The search for extrusions was cut short\n";
  return text;
}

}  // namespace idealized

Report idealization_report(const Model& input, const IdealizedBodies& bodies) {
  const IdArray<DefinitionId, std::string> names = display_names(input);
  const auto total = [&](auto of) {
    decltype(of(bodies.begin()->second)) sum = 0;
    for (const auto& entry : bodies) sum += entry.second.instances * of(entry.second);
    return sum;
  };
  const double whole = total([](const IdealizedBody& b) { return b.volume; });
  const double solid = total([](const IdealizedBody& b) { return b.model.solid_volume; });
  Report report{
      {{"components", total([](const IdealizedBody& b) { return b.model.components; })},
       {"volume", whole},
       {"idealized_share", std::max(0.0, 1 - solid / whole)},
       {"shell_area", total([](const IdealizedBody& b) { return b.model.shell_area; })},
       {"shell_volume", total([](const IdealizedBody& b) { return b.model.shell_volume; })},
       {"beam_volume", total([](const IdealizedBody& b) { return b.model.beam_volume; })},
       {"solid_volume", solid},
       {"remainder_volume", total([](const IdealizedBody& b) { return b.remainder_volume; })}}};
  for (const char* list : {"bodies", "primitives", "connections", "shells", "beams"})
    report.json[list] = Json::array();
  for (const auto& [definition, body] : bodies) {
    const std::string& name = names[definition];
    report.json["bodies"].push_back({{"name", name},
                                     {"instances", body.instances},
                                     {"faces", body.model.body.faces().size()},
                                     {"remainders", body.remainders},
                                     {"budget_exhausted", body.budget_exhausted}});
    const std::size_t number = report.json["bodies"].size();
    idealized::add_entities(body.model, number, report.json);
    report.text += (name.empty() ? "Body " + std::to_string(number) : printable(name)) + ": " +
                   idealized::text_of(body);
  }
  return report;
}

}  // namespace breptopo::cli
