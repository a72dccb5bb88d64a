#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/geometry/curve_measures.hpp>
#include <breptopo/gmsh/detail/element_reader.hpp>
#include <breptopo/gmsh/detail/finishing.hpp>
#include <breptopo/gmsh/detail/session.hpp>
#include <breptopo/gmsh/mesh.hpp>
#include <breptopo/model/measure.hpp>
#include <breptopo/occt/export.hpp>

#include <cmath>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

namespace breptopo::gmsh {
namespace detail {

/// Returns the element size to use. It fails if the input is invalid or the mesh would be too
/// large.
inline Result<double> element_size(const Idealization& model, const MeshOptions& options) {
  const Body& body = model.body;
  if (!(options.size >= 0) || !std::isfinite(options.size))
    return Error{ErrorCode::invalid_argument, "the element size must be finite, and not negative"};
  if (model.shells.size() != body.faces().size() || model.beams.size() != body.edges().size() ||
      body.faces().size() + body.edges().size() == 0)
    return Error{ErrorCode::invalid_argument,
                 "the model is empty, or its sections are not those of its body"};
  const Result<Measures> whole = measure(body);
  if (!whole) return whole.error();
  double length = 0;
  for (const EdgeId edge : body.edges())
    if (model.beams[edge]) length += length_of(body.curve(edge), body.interval(edge));
  // The default size trades accuracy against the solver's time. It gives about 1500 triangles.
  constexpr double elements_across_area = 25;
  constexpr double elements_along_beams = 50;
  // About so many elements of side 1 fill a unit of area, and a unit of volume.
  constexpr double triangles_per_square = 2.3;
  constexpr double tetrahedra_per_cube = 5;
  const double size = options.size > 0  ? options.size
                      : whole->area > 0 ? std::sqrt(whole->area) / elements_across_area
                                        : length / elements_along_beams;
  if (length / size + triangles_per_square * whole->area / std::pow(size, 2) +
          tetrahedra_per_cube * whole->volume / std::pow(size, 3) >
      static_cast<double>(options.max_elements))
    return Error{ErrorCode::limit_exceeded, "that element size would give more than " +
                                                std::to_string(options.max_elements) + " elements"};
  return size;
}

/// Gmsh's tags for the faces, and for the edges that are beams.
struct Tags {
  IdArray<FaceId, int> faces;
  IdArray<EdgeId, int> edges;
};

/// Returns the mesh that a session has generated, after it is finished and checked.
inline Result<ElementMesh> read_mesh(Session& session, const Idealization& model, const Tags& tags,
                                     bool quadratic) {
  const Body& body = model.body;
  ElementMesh mesh;
  ElementReader reader(session, quadratic, mesh.nodes);
  std::vector<Elements> solid_faces;
  for (const FaceId face : body.faces()) {
    Elements triangles = reader.triangles(tags.faces[face]);
    if (triangles.size() == 0)
      return session.failure().value_or(
          Error{ErrorCode::kernel_failure, "Gmsh left a face without elements"});
    orient(triangles, mesh.nodes, body, face);
    if (model.shells[face]) {
      mesh.shells.push_back({*model.shells[face], std::move(triangles)});
    } else {
      solid_faces.push_back(std::move(triangles));
    }
  }
  for (const EdgeId edge : body.edges())
    if (model.beams[edge])
      mesh.beams.push_back({*model.beams[edge], reader.lines(tags.edges[edge])});
  if (model.solid_volume > 0) {
    const Elements& tetrahedra = mesh.solids.emplace_back(reader.tetrahedra());
    // Straight edges cut across curved faces, but a larger error means that a solid is not filled.
    constexpr double max_volume_error = 0.1;
    double filled = 0;
    for (std::size_t i = 0; i < tetrahedra.size(); ++i)
      filled += area_vector(mesh.nodes, tetrahedra[i])
                    .dot(mesh.nodes[tetrahedra[i][3]] - mesh.nodes[tetrahedra[i][0]]) /
                3;
    if (!(std::abs(filled / model.solid_volume - 1) < max_volume_error) ||
        !unfold(mesh.nodes, tetrahedra))
      return Error{ErrorCode::kernel_failure,
                   "Gmsh could not fill the solids: try a smaller element size"};
    add_link_shells(mesh, solid_faces);
  }
  if (session.failure()) return *session.failure();
  if (component_count(mesh) != model.components)
    return Error{ErrorCode::kernel_failure, "Gmsh's mesh does not hold together as the model does"};
  return mesh;
}

}  // namespace detail

BREPTOPO_INLINE std::string default_library() { return detail::library_name(); }

BREPTOPO_INLINE Result<ElementMesh> mesh(const Idealization& model, const MeshOptions& options) {
  const Result<double> size = detail::element_size(model, options);
  if (!size) return size.error();
  const Result<occt::ExportedBody> exported = occt::export_body(model.body);
  if (!exported) return exported.error();

  detail::Session session(options.library);
  session.import(&exported->shape, false);
  detail::Tags tags;
  for (const FaceId face : model.body.faces())
    tags.faces.push_back(session.import(&exported->shapes.shape(face), true));
  for (const EdgeId edge : model.body.edges())
    tags.edges.push_back(model.beams[edge] ? session.import(&exported->shapes.shape(edge), true)
                                           : 0);
  constexpr double max_refinement = 10;       // keeps tiny features from multiplying the elements
  constexpr double elements_per_circle = 12;  // trades the fit of curved faces against the count
  session.set("Mesh.MeshSizeMax", *size);
  session.set("Mesh.MeshSizeMin", *size / max_refinement);
  session.set("Mesh.MeshSizeFromPoints", 0);
  session.set("Mesh.MeshSizeFromCurvature", elements_per_circle);
  session.set("Mesh.ElementOrder", options.quadratic ? 2 : 1);
  session.generate();
  if (session.failure()) return *session.failure();
  return detail::read_mesh(session, model, tags, options.quadratic);
}

}  // namespace breptopo::gmsh
