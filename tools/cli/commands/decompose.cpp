#include "cli/cancellable_booleans.hpp"
#include "cli/commands.hpp"
#include "cli/job.hpp"
#include "cli/page/features.hpp"
#include "cli/summary.hpp"

#include <breptopo/features/construction_dot.hpp>
#include <breptopo/features/decompose.hpp>
#include <breptopo/features/replay.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/face_geometry.hpp>
#include <breptopo/model/fault.hpp>
#include <breptopo/occt/booleans.hpp>

namespace breptopo::cli {
namespace decomposition {

struct Arguments {
  Tolerances tolerances;
  double seconds = 45;  ///< the time for all bodies together
  int booleans = static_cast<int>(DecomposeBudget().boolean_calls);
  bool one_tree = false;
  bool no_shapes = false;
};

template <class Vector>
Json coordinates(const Vector& v) {
  return std::vector<double>(v.data(), v.data() + v.size());
}

/// Returns ids as the numbers that the report shows, which count from 1.
template <class Ids>
Json numbers(const Ids& ids) {
  Json all = Json::array();
  for (const auto id : ids) all.push_back(id.index() + 1);
  return all;
}

Json json_of(const Extrusion& primitive) {
  Json loops = Json::array();
  for (std::size_t i = 0; i < primitive.contour.loop_count(); ++i) {
    Json& loop = loops.emplace_back(Json::array());
    for (const ContourSegment& segment : primitive.contour.loop(i)) {
      loop.push_back({{"start", coordinates(segment.start)}});
      if (!segment.is_arc()) continue;
      loop.back()["center"] = coordinates(segment.center);
      loop.back()["sweep"] = segment.sweep;
    }
  }
  return {{"origin", coordinates(primitive.frame.origin)},
          {"x_axis", coordinates(primitive.frame.x)},
          {"direction", coordinates(primitive.direction())},
          {"length", primitive.length},
          {"volume", volume(primitive)},
          {"contour", loops}};
}

/// Returns the area of a remainder's faces by kind of surface, which tells why it remains.
Json surfaces_of(const Body& body, const Tolerances& tolerances) {
  Json areas = Json::object();
  for (const FaceId face : body.faces()) {
    const Surface form =
        analytic_form(body.surface(face), tolerances).value_or(AnalyticForm{}).surface;
    const char* kind = "freeform";
    if (form.get_if<Plane>() != nullptr) kind = "plane";
    if (form.get_if<Cylinder>() != nullptr) kind = "cylinder";
    if (form.get_if<Cone>() != nullptr) kind = "cone";
    if (form.get_if<Sphere>() != nullptr) kind = "sphere";
    if (form.get_if<Torus>() != nullptr) kind = "torus";
    if (const Result<FaceDomain> domain = face_domain(body, face))
      areas[kind] = areas.value(kind, 0.0) + domain->area();
  }
  return areas;
}

Json json_of(const ConstructionGraph& construction) {
  const ConstructionGraph::Graph& graph = construction.graph;
  Json json{{"nodes", Json::array()},
            {"arcs", Json::array()},
            {"primitives", Json::array()},
            {"remainders", Json::array()}};
  for (ConstructionGraph::Node node = 0; node < boost::num_vertices(graph); ++node) {
    const bool known = graph[node].shape || node == ConstructionGraph::nothing;
    json["nodes"].push_back({{"maximal_faces", known ? Json(graph[node].maximal_faces) : Json()},
                             {"volume", known ? Json(graph[node].volume) : Json()}});
  }
  for (auto [arc, end] = boost::edges(graph); arc != end; ++arc) {
    Json interfaces = Json::array();
    for (const Attachment& attachment : graph[*arc].attachments) {
      const Interface& shared = attachment.interface;
      interfaces.push_back({{"added", attachment.added.index() + 1},
                            {"support", attachment.support.index() + 1},
                            {"kind", to_string(shared.kind)},
                            {"contacts", shared.planes.size() + shared.cylinders.size()},
                            {"volume", shared.volume}});
    }
    json["arcs"].push_back({{"from", boost::source(*arc, graph)},
                            {"to", boost::target(*arc, graph)},
                            {"primitives", numbers(graph[*arc].primitives)},
                            {"remainders", numbers(graph[*arc].remainders)},
                            {"interfaces", interfaces}});
  }
  for (const Extrusion& primitive : construction.primitives)
    json["primitives"].push_back(json_of(primitive));
  for (const Remainder& remainder : construction.remainders) {
    json["remainders"].push_back(
        {{"volume", remainder.volume},
         {"faces", remainder.body->faces().size()},
         {"surfaces", surfaces_of(*remainder.body, construction.tolerances)}});
  }
  json["uncut"] = numbers(construction.uncut);
  json["best_tree"] = numbers(best_tree(construction).primitives());
  return json;
}

std::string text_of(const ConstructionGraph& graph, const ConstructionTree& tree) {
  constexpr std::size_t most_lines = 20;
  const std::vector<PrimitiveId> ids = tree.primitives();
  std::string text = counted(ids.size(), "primitive") + " in " + counted(tree.steps.size(), "step");
  text += graph.complete()
              ? ", complete"
              : ", explaining " + rounded(100 * graph.explained_share()) + "% of the volume; " +
                    counted(graph.remainders.size(), "remainder");
  text += "; " + counted(construction_trees(graph).size(), "tree") + '\n';
  for (std::size_t i = 0; i < std::min(ids.size(), most_lines); ++i) {
    const Extrusion& primitive = graph.primitives[ids[i]];
    const auto along = [&](int axis) {
      constexpr double scale = 1e6;  // six decimals, so that rounding noise prints as 0
      return rounded(std::round(scale * primitive.direction()[axis]) / scale + 0.0);
    };
    text += "  P" + std::to_string(ids[i].index() + 1) + ": " +
            counted(all_segments(primitive.contour).size(), "segment") + ", area " +
            rounded(area(primitive.contour)) + ", length " + rounded(primitive.length) + " along " +
            along(0) + ',' + along(1) + ',' + along(2) + '\n';
  }
  if (ids.size() > most_lines)
    text += "  and " + std::to_string(ids.size() - most_lines) + " more, which --json lists\n";
  if (!graph.uncut.empty())
    text += "  The remainders still hold " + counted(graph.uncut.size(), "primitive") + ", with " +
            rounded(100 * graph.uncut_volume / graph.graph[ConstructionGraph::solid].volume) +
            "% of the volume\n";
  return text;
}

/// Returns the model with each decomposed body replaced by the solids of its best tree.
Result<Model> exploded(const Model& model, const std::vector<PlacedBody>& solids,
                       const std::vector<ConstructionGraph>& graphs) {
  const Assembly& source = model.assembly;
  Model result{.assembly = {}, .file_unit = model.file_unit};
  IdArray<DefinitionId, std::optional<std::size_t>> place(source.definitions().size());
  for (std::size_t i = 0; i < solids.size(); ++i) place[solids[i].definition] = i;
  IdArray<DefinitionId, DefinitionId> images;
  const auto image_of = [&](Instance instance) {
    instance.definition = images[instance.definition];
    return instance;
  };
  for (const DefinitionId definition : source.definitions()) {
    std::vector<Instance> children;
    for (const InstanceId arc : source.instances(definition))
      children.push_back(image_of(source.instance(arc)));
    if (place[definition]) {
      const ConstructionGraph& graph = graphs[*place[definition]];
      const ConstructionTree tree = best_tree(graph);
      const std::vector<PrimitiveId> ids = tree.primitives();
      Result<std::vector<Body>> bodies = solids_of(graph, tree);
      if (!bodies) return bodies.error();
      for (Body& body : *bodies) {
        const std::size_t i = children.size();
        children.push_back({result.assembly.add_body(std::move(body))});
        result.labels.definitions[children.back().definition].name =
            i < ids.size() ? "P" + std::to_string(ids[i].index() + 1) : "Remainder";
      }
    }
    if (source.body(definition) && children.size() < 2) {
      images.push_back(children.empty() ? result.assembly.add_body(source.body(definition))
                                        : children.front().definition);
    } else {
      const Result<DefinitionId> group = result.assembly.add_subassembly(children);
      if (!group) return group.error();
      images.push_back(*group);
    }
    if (const auto label = model.labels.definitions.find(definition);
        label != model.labels.definitions.end())
      result.labels.definitions[images[definition]] = label->second;
  }
  if (Result<void> rooted = result.assembly.set_root(image_of(source.root())); !rooted)
    return rooted.error();
  return result;
}

/// Decomposes each solid, within one shared budget of time.
Result<std::vector<ConstructionGraph>> graphs_of(Job& job, const std::vector<PlacedBody>& solids,
                                                 const Arguments& arguments) {
  std::vector<ConstructionGraph> graphs;
  for (const PlacedBody& placed : solids) {
    // What one body does not use of its share of the time goes to those after it.
    const double seconds = std::max(0.0, arguments.seconds - job.seconds().run) /
                           static_cast<double>(solids.size() - graphs.size());
    const DecomposeOptions options{
        arguments.tolerances,
        {.boolean_calls = static_cast<std::size_t>(arguments.booleans), .seconds = seconds},
        !arguments.one_tree,
        !arguments.no_shapes,
        job.progress()};
    Result<ConstructionGraph> graph =
        job.timed([&] { return decompose(*placed.body, CancellableBooleans(), options); });
    if (!graph)
      return job.names().explain(graph.error(), job.names().first_occurrence(placed.definition));
    graphs.push_back(*std::move(graph));
  }
  return graphs;
}

Result<Report> run(Job& job, const Arguments& arguments) {
  if (!(arguments.seconds >= 0) || arguments.booleans < 0)
    return Error{ErrorCode::invalid_argument, "a budget must not be negative"};
  Result<std::vector<PlacedBody>> solids = placed_bodies(job.model().assembly);
  if (!solids) return solids.error();
  const std::size_t others = std::erase_if(
      *solids, [](const PlacedBody& placed) { return !has_solid_region(*placed.body); });
  if (solids->empty()) return Error{ErrorCode::wrong_body_type, "the model holds no solid"};
  if (others > 0) job.warn(counted(others, "body", "bodies") + " with no solid stayed unchanged");
  const Result<std::vector<ConstructionGraph>> graphs = graphs_of(job, *solids, arguments);
  if (!graphs) return graphs.error();

  const IdArray<DefinitionId, std::string> names = display_names(job.model());
  Json bodies = Json::array();
  std::string text;
  std::uint64_t primitives = 0;
  std::uint64_t remainders = 0;
  ConstructionStatistics work;
  double whole = 0;
  double explained = 0;
  double uncut = 0;
  bool exhausted = false;
  for (std::size_t i = 0; i < graphs->size(); ++i) {
    const ConstructionGraph& graph = (*graphs)[i];
    const PlacedBody& placed = (*solids)[i];
    const ConstructionTree tree = best_tree(graph);
    const double size = placed.instances * graph.graph[ConstructionGraph::solid].volume;
    primitives += placed.instances * tree.primitives().size();
    remainders += placed.instances * graph.remainders.size();
    whole += size;
    explained += size * graph.explained_share();
    uncut += placed.instances * graph.uncut_volume;
    work.visible += graph.statistics.visible;
    work.boolean_calls += graph.statistics.boolean_calls;
    work.boolean_failures += graph.statistics.boolean_failures;
    exhausted = exhausted || graph.budget_exhausted;
    const std::string& name = names[placed.definition];
    bodies.push_back({{"name", name},
                      {"instances", placed.instances},
                      {"complete", graph.complete()},
                      {"explained_share", graph.explained_share()},
                      {"graph", json_of(graph)}});
    text += (name.empty() ? "Body " + std::to_string(i + 1) : printable(name)) + ": " +
            text_of(graph, tree);
  }
  text += counted(work.visible, "visible extrusion") + ", " +
          counted(work.boolean_calls, "Boolean") + '\n';
  if (exhausted) text += "The budget ran out. More --seconds or --booleans may explain more.\n";

  if (job.output_extension() == ".dot") {
    if (Result<void> written = job.write_text(to_dot(*graphs)); !written) return written.error();
  } else if (wants_page(job)) {
    if (Result<void> written = write_construction_page(job, *solids, *graphs, arguments.tolerances);
        !written)
      return written.error();
  } else if (!job.output().empty()) {
    const Result<Model> model = exploded(job.model(), *solids, *graphs);
    if (!model) return model.error();
    if (Result<void> written = job.write(*model); !written) return written.error();
  }
  return Report{{{"complete", remainders == 0},
                 {"primitive_count", primitives},
                 {"remainder_count", remainders},
                 {"explained_share", explained / whole},
                 {"uncut_share", uncut / whole},
                 {"visible_count", work.visible},
                 {"boolean_calls", work.boolean_calls},
                 {"boolean_failures", work.boolean_failures},
                 {"budget_exhausted", exhausted},
                 {"graph", bodies.front()["graph"]},
                 {"bodies", bodies}},
                std::move(text)};
}

}  // namespace decomposition

Command decompose_command() {
  auto given = std::make_shared<decomposition::Arguments>();
  std::vector<Argument> arguments = tolerance_arguments(given->tolerances);
  arguments.insert(
      arguments.begin(),
      {{"--seconds", "Stop after this long with the best found so far", &given->seconds},
       {"--booleans", "The most Booleans to spend on one body", &given->booleans},
       {"--one-tree", "Do not look for other construction trees", &given->one_tree},
       {"--no-shapes", "Do not build the shapes between the steps", &given->no_shapes}});
  return {.name = "decompose",
          .summary = "Recover the extrusions that a solid can be built from",
          .example = "part.step -o primitives.step",
          .writes = Writes::optionally,
          .other_outputs = {".dot", ".html"},
          .arguments = std::move(arguments),
          .run = [given](Job& job) { return decomposition::run(job, *given); }};
}

}  // namespace breptopo::cli
