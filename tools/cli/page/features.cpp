#include "cli/page/features.hpp"

#include "cli/page/body_data.hpp"

#include <breptopo/features/construction_tree.hpp>
#include <breptopo/features/extrusion_solid.hpp>
#include <breptopo/idealize/morphology.hpp>
#include <breptopo/model/fault.hpp>

namespace breptopo::cli {
namespace feature_pages {

Json json_of(const Morphology& form) {
  return {{"class", to_string(form.kind)}, {"ratio", form.ratio}, {"thickness", form.thickness}};
}

/// Adds the nodes and arcs of a construction graph, and the steps of its best tree.
void add_graph(const ConstructionGraph& construction, Json& json) {
  const ConstructionGraph::Graph& graph = construction.graph;
  for (ConstructionGraph::Node node = 0; node < boost::num_vertices(graph); ++node)
    json["nodes"].push_back(graph[node].shape ? Json(graph[node].maximal_faces) : Json());
  json["arcs"] = Json::array();
  for (auto [arc, end] = boost::edges(graph); arc != end; ++arc) {
    json["arcs"].push_back({{"from", boost::target(*arc, graph)},  // forward in time
                            {"to", boost::source(*arc, graph)},
                            {"primitives", indices_json(graph[*arc].primitives)},
                            {"remainders", indices_json(graph[*arc].remainders)}});
  }
  json["best"] = Json::array();
  for (const ConstructionStep& step : best_tree(construction).steps)
    json["best"].push_back({{"to", step.result}, {"primitives", indices_json(step.primitives)}});
}

/// Returns the primitives of an idealised model, and the section of each face and edge.
Json sections_json(const Idealization& model) {
  Json json{{"primitives", Json::array()}, {"face", Json::array()}, {"edge", Json::array()}};
  for (const IdealizedPrimitive& primitive : model.primitives) {
    Json& own = json["primitives"].emplace_back(json_of(primitive.morphology));
    own["id"] = primitive.id.index();
    own["reason"] = primitive.reason;
  }
  const auto origin = [](const auto& section) {
    return Json{{"source", index_json(section.source)}, {"link", section.link}};
  };
  for (const std::optional<ShellSection>& section : model.shells) {
    Json& own = json["face"].emplace_back(section ? origin(*section) : Json());
    if (section) own.update({{"thickness", section->thickness}, {"offset", section->offset}});
  }
  for (const std::optional<BeamSection>& section : model.beams) {
    Json& own = json["edge"].emplace_back(section ? origin(*section) : Json());
    if (section) own["area"] = section->area;
  }
  return json;
}

}  // namespace feature_pages

Result<void> write_construction_page(Job& job, std::span<const PlacedBody> solids,
                                     std::span<const ConstructionGraph> graphs,
                                     const Tolerances& tolerances) {
  Page page(job, "decompose", tolerances);
  for (std::size_t i = 0; i < graphs.size(); ++i) {
    const ConstructionGraph& graph = graphs[i];
    Json json{{"definition", solids[i].definition.index()},
              {"primitives", Json::array()},
              {"remainders", Json::array()}};
    for (const Extrusion& primitive : graph.primitives) {
      const Result<Body> solid = make_solid(primitive, graph.tolerances);
      if (!solid) return Error{solid.error().code, solid.error().message};
      const Result<Morphology> form = morphology(primitive, {.tolerances = graph.tolerances});
      Json own = feature_pages::json_of(form ? *form : Morphology());
      own["body"] = page.add_body(*solid);
      own["length"] = primitive.length;
      own["direction"] = point_json(primitive.direction());
      json["primitives"].push_back(std::move(own));
    }
    for (const Remainder& remainder : graph.remainders)
      json["remainders"].push_back({{"body", page.add_body(*remainder.body)}});
    feature_pages::add_graph(graph, json);
    page.add_result(std::move(json));
  }
  return page.write();
}

Result<void> write_idealized(Job& job, const Model& output, const IdealizedBodies& bodies,
                             const Tolerances& tolerances) {
  if (!wants_page(job)) return job.write(output);
  Page page(job, "idealize", tolerances);
  EntityNames names(output);
  page.add_scene(names);
  for (const auto& [definition, body] : bodies) {
    Json json = feature_pages::sections_json(body.model);
    json["definition"] = definition.index();
    page.add_result(std::move(json));
  }
  return page.write();
}

}  // namespace breptopo::cli
