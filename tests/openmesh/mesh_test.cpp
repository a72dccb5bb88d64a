#include "support/bodies.hpp"
#include "support/conformance.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/graph/face_adjacency.hpp>
#include <breptopo/openmesh/extract.hpp>

#include <OpenMesh/Core/Mesh/PolyMesh_ArrayKernelT.hh>
#include <doctest/doctest.h>

namespace breptopo::mesh_test {

using Mesh = OpenMesh::PolyMesh_ArrayKernelT<>;  // of floats
using View = openmesh::MeshView<Mesh>;
using Counts = std::array<std::size_t, 3>;
static_assert(GeometryView<View>);
static_assert(ExtractionView<openmesh::MeshContainment<Mesh>>);

/// With the body's face and vertex ids.
Mesh mesh_of(const Body& body, const Placement& placement = Placement::Identity()) {
  Mesh mesh;
  for (const VertexId vertex : body.vertices()) {
    const Vec3 point = placement * body.point(vertex);
    mesh.add_vertex(Mesh::Point(OpenMesh::Vec3d(point.data())));
  }
  for (const FaceId face : body.faces()) {
    std::vector<OpenMesh::VertexHandle> corners;
    for (const FinId fin : body.fins(face)) corners.push_back(View::handle(body.start(fin)));
    REQUIRE(mesh.add_face(corners).is_valid());
  }
  return mesh;
}

Body bend() { return test::voxels({{0, 0, 0}, {1, 0, 0}, {2, 0, 0}, {0, 1, 0}}); }

Counts counts_of(const auto& view) {
  return {view.faces().size(), view.edges().size(), view.vertices().size()};
}

void check_conformance(const View& view) {
  CHECK(test::breaches(conformance::check_geometry(view)) == "");
  CHECK(test::breaches(conformance::check_extraction(openmesh::MeshContainment(view))) == "");
}

TEST_CASE("a mesh has the maximal faces, convexity and adjacency of its body, in any place") {
  const Body body = bend();
  test::Random random(2);
  for (const double scale : {1.0, 0.01, 300.0}) {
    Mesh mesh = mesh_of(body, Eigen::Scaling(scale) * random.placement());
    if (scale != 1) mesh.triangulate();
    const View view = *View::make(mesh);
    check_conformance(view);
    CHECK(counts_of(find_maximal(view)) == Counts{8, 18, 12});
    const auto kinds = convexities(view);
    CHECK(std::ranges::count(kinds, Convexity::concave) == 1);
    CHECK(std::ranges::count(kinds, Convexity::convex) == 2 * 10 + 5);
    CHECK(num_edges(FaceAdjacencyGraph(view)) == mesh.n_edges());
  }
}

TEST_CASE("a warped polygon joins no other, and straight rims join") {
  test::Polyhedra strip;
  for (const double x : {0.0, 1.0, 2.0}) strip.side({x, 0, 0}, {x + 1, 1, 0}, 2, true);
  Mesh mesh = mesh_of(strip.build());
  CHECK(counts_of(find_maximal(*View::make(mesh))) == Counts{1, 4, 4});
  mesh.point(OpenMesh::VertexHandle(0))[2] = 1e-3F;
  CHECK(find_maximal(*View::make(mesh)).faces().size() == 2);
}

TEST_CASE("extracting faces keeps the rest, with its properties and history") {
  Mesh mesh = mesh_of(bend());
  mesh.add_vertex({9, 9, 9});
  OpenMesh::FPropHandleT<int> numbers;
  mesh.add_property(numbers);
  for (const auto face : mesh.faces()) mesh.property(numbers, face) = face.idx();
  const View view = *View::make(mesh);
  test::Random random(7);
  for (int trial = 0; trial <= 20; ++trial) {
    std::vector<FaceId> gone;
    std::set<EdgeId> edges;
    std::set<VertexId> vertices{view.vertices().back()};
    for (const FaceId face : view.faces()) {
      if (random.chance(trial / 20.0)) {
        gone.push_back(face);
        continue;
      }
      for (const FinId fin : view.fins(face)) edges.insert(view.edge(fin));
    }
    for (const EdgeId edge : edges) vertices.insert({view.start(edge), view.end(edge)});

    const auto edited = openmesh::extract(view, gone);
    const View after = *View::make(edited->mesh);
    check_conformance(after);
    CHECK(counts_of(after) == Counts{mesh.n_faces() - gone.size(), edges.size(), vertices.size()});
    const History& history = edited->history;
    for (const FaceId face : gone) CHECK(history.fate(face) == Fate::removed);
    for (const FaceId face : after.faces())
      CHECK(FaceId(edited->mesh.property(numbers, View::handle(face))) ==
            history.of<FaceId>().origin(face));
    for (const EdgeId edge : edges) {
      CHECK(after.start(history.of<EdgeId>().image(edge)) ==
            history.of<VertexId>().image(view.start(edge)));
    }
  }
  CHECK(openmesh::extract(view, std::array{FaceId(99)}).error().code == ErrorCode::no_such_entity);
}

TEST_CASE("what a mesh hides is still in the history") {
  Mesh mesh = mesh_of(test::solid_box());
  mesh.request_edge_status();
  mesh.request_halfedge_status();
  mesh.request_vertex_status();
  for (const auto edge : mesh.all_edges()) mesh.status(edge).set_hidden(true);
  for (const auto halfedge : mesh.all_halfedges()) mesh.status(halfedge).set_hidden(true);
  for (const auto vertex : mesh.all_vertices()) mesh.status(vertex).set_hidden(true);
  const View view = *View::make(mesh);
  const History history = openmesh::extract(view, std::array{FaceId(0)})->history;
  for (const EdgeId edge : view.edges()) CHECK(history.of<EdgeId>().image(edge) == edge);
  for (const VertexId vertex : view.vertices())
    CHECK(history.of<VertexId>().image(vertex) == vertex);
}

TEST_CASE("a mesh can lose every face") {
  const Mesh mesh = mesh_of(test::solid_box());
  const View view = *View::make(mesh);
  const std::vector<FaceId> all(view.faces().begin(), view.faces().end());
  const auto edited = openmesh::extract(view, all);
  const View empty = *View::make(edited->mesh);
  CHECK(counts_of(empty) == Counts{});
  check_conformance(empty);
}

TEST_CASE("a mesh with deleted items or a point at infinity is refused") {
  Mesh mesh = mesh_of(test::solid_box());
  mesh.request_face_status();
  mesh.request_edge_status();
  mesh.request_vertex_status();
  mesh.delete_face(OpenMesh::FaceHandle(0));
  CHECK(View::make(mesh).error().message.find("garbage_collection") != std::string::npos);
  mesh.garbage_collection();
  CHECK(View::make(mesh));
  mesh.point(OpenMesh::VertexHandle(3))[0] = std::numeric_limits<float>::infinity();
  CHECK(View::make(mesh).error().entities == std::vector<Entity>{VertexId(3)});
}

}  // namespace breptopo::mesh_test
