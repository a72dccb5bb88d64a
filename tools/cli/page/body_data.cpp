#include "cli/page/body_data.hpp"

#include "cli/page/recognized.hpp"
#include "cli/page/triangles.hpp"

#include <breptopo/algorithms/convexity.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/entity_kinds.hpp>

#include <algorithm>
#include <cmath>

namespace breptopo::cli {
namespace body_tables {

/// Rounds points to whole steps from the body's centre. These are short to write, and exact enough
/// for the single precision of a graphics card wherever the body is.
class Grid {
 public:
  void cover(const std::vector<Vec3>& points) {
    if (!is_drawable(points)) return;
    for (const Vec3& point : points) box_.extend(point);
  }
  [[nodiscard]] Vec3 origin() const { return box_.isEmpty() ? Vec3(0, 0, 0) : Vec3(box_.center()); }
  [[nodiscard]] double step() const {
    return box_.isEmpty() ? 1 : std::max(step_share * box_.diagonal().norm(), min_step);
  }
  [[nodiscard]] Json steps(const std::vector<Vec3>& points) const {
    std::vector<long long> all;
    if (!is_drawable(points)) return all;
    const Vec3 centre = origin();
    const double size = step();
    for (const Vec3& point : points) {
      for (int axis = 0; axis < 3; ++axis)
        all.push_back(std::llround((point[axis] - centre[axis]) / size));
    }
    return all;
  }
  /// Returns whether all points are finite. Files mark an unbounded curve or surface by a huge
  /// parameter.
  static bool is_drawable(const std::vector<Vec3>& points) {
    return std::ranges::all_of(points,
                               [](const Vec3& point) { return point.norm() < max_distance; });
  }

 private:
  static constexpr double step_share = 1e-6;    // of the body's size; about what a float resolves
  static constexpr double min_step = 1e-12;     // a body of one point must not divide by zero
  static constexpr double max_distance = 1e15;  // far beyond any real model

  Box box_;
};

const char* type_of(const Surface& surface) {
  if (!surface) return "none";
  if (surface.get_if<Plane>() != nullptr) return "plane";
  if (surface.get_if<Cylinder>() != nullptr) return "cylinder";
  if (surface.get_if<Cone>() != nullptr) return "cone";
  if (surface.get_if<Sphere>() != nullptr) return "sphere";
  if (surface.get_if<Torus>() != nullptr) return "torus";
  if (surface.get_if<SweptSurface>() != nullptr) return "swept";
  if (surface.get_if<SpunSurface>() != nullptr) return "spun";
  return surface.get_if<OffsetSurface>() != nullptr ? "offset" : "spline";
}

const char* type_of(const Curve& curve) {
  if (!curve) return "none";
  if (curve.get_if<Line>() != nullptr) return "line";
  if (curve.get_if<Circle>() != nullptr) return "circle";
  if (curve.get_if<Ellipse>() != nullptr) return "ellipse";
  if (curve.get_if<Parabola>() != nullptr) return "parabola";
  if (curve.get_if<Hyperbola>() != nullptr) return "hyperbola";
  if (curve.get_if<CurveOnSurface>() != nullptr) return "on a surface";
  return curve.get_if<OffsetCurve>() != nullptr ? "offset" : "spline";
}

/// Adds the regions, shells and general features. The page derives the links that run the other
/// way.
void add_space(const Body& body, Json& json) {
  for (const RegionId region : body.regions()) {
    json["region"].push_back(
        {{"solid", body.is_solid(region)}, {"shells", indices_json(body.shells(region))}});
  }
  for (const ShellId shell : body.shells()) {
    json["shell"].push_back({{"edges", indices_json(body.wire_edges(shell))},
                             {"acorn", index_json(body.acorn(shell))}});
  }
  for (const GeneralFeature& feature : general_features(body)) {
    Json entities = Json::array();
    for (const Entity entity : feature.entities)
      entities.push_back(Json::array({to_string(entity.kind()), entity.index()}));
    json["general"].push_back({{"kind", to_string(feature.kind)}, {"entities", entities}});
  }
}

/// Adds the loops and fins.
void add_loops(const Body& body, Json& json) {
  for (const LoopId loop : body.loops()) {
    json["loop"].push_back(
        {{"fins", indices_json(body.fins(loop))}, {"vertex", index_json(body.vertex(loop))}});
  }
  for (const FaceId face : body.faces()) {
    const Result<std::vector<LoopKind>> kinds = loop_kinds(body, face);
    for (std::size_t i = 0; kinds && i < kinds->size(); ++i)
      json["loop"][body.loops(face)[i].index()]["kind"] = to_string((*kinds)[i]);
  }
  for (const FinId fin : body.fins()) {
    json["fin"].push_back({{"edge", body.edge(fin).index()},
                           {"sense", to_string(body.orientation(fin))},
                           {"next", body.next(fin).index()}});
  }
}

}  // namespace body_tables

BodyData body_data(const Body& body, const MaximalOptions& options) {
  body_tables::Grid grid;
  IdArray<FaceId, Triangles> meshes = triangulate(body);
  IdArray<EdgeId, std::vector<Vec3>> lines;
  for (const EdgeId edge : body.edges()) lines.push_back(polyline(body, edge));
  for (const Triangles& mesh : meshes) grid.cover(mesh.points);
  for (const std::vector<Vec3>& line : lines) grid.cover(line);
  for (const VertexId vertex : body.vertices()) grid.cover({body.point(vertex)});

  BodyData data{{{"type", to_string(body_type(body))},
                 {"origin", point_json(grid.origin())},
                 {"step", grid.step()}}};
  Json& json = data.json;
  for (const char* table : {"region", "shell", "face", "loop", "fin", "edge", "vertex", "general"})
    json[table] = Json::array();
  body_tables::add_space(body, json);
  body_tables::add_loops(body, json);
  json["features"] = recognized_json(body, options.tolerances);

  const MaximalView maximal = find_maximal(body, options);
  for (const FaceId face : body.faces()) {
    Triangles& mesh = meshes[face];
    if (mesh.corners.empty() || !body_tables::Grid::is_drawable(mesh.points)) {
      data.unmeshed.push_back(face);
      mesh = {};
    }
    const std::array shells{body.shell({face, Side::back}), body.shell({face, Side::front})};
    json["face"].push_back({{"surface", body_tables::type_of(body.surface(face))},
                            {"shells", indices_json(shells)},
                            {"loops", indices_json(body.loops(face))},
                            {"maximal", index_json(maximal.maximal(face))},
                            {"points", grid.steps(mesh.points)},
                            {"corners", mesh.corners}});
  }
  for (const EdgeId edge : body.edges()) {
    Json marks = Json::array();
    for (const Mark& mark : body.marks(edge)) marks.push_back(mark.vertex.index());
    json["edge"].push_back({{"curve", body_tables::type_of(body.curve(edge))},
                            {"kind", to_string(edge_kind(body, edge))},
                            {"convexity", to_string(convexity(body, edge, options.tolerances))},
                            {"start", index_json(body.start(edge))},
                            {"end", index_json(body.end(edge))},
                            {"marks", marks},
                            {"fins", indices_json(body.fins(edge))},
                            {"maximal", index_json(maximal.maximal(edge))},
                            {"points", grid.steps(lines[edge])}});
  }
  const IdArray<VertexId, VertexKind> kinds = vertex_kinds(body);
  for (const VertexId vertex : body.vertices()) {
    json["vertex"].push_back({{"kind", to_string(kinds[vertex])},
                              {"maximal", index_json(maximal.maximal(vertex))},
                              {"point", point_json(body.point(vertex))}});
  }
  return data;
}

}  // namespace breptopo::cli
