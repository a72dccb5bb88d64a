// Runs the conformance checks, maximal faces and extraction on another kernel's data. The kernel is
// toy/kernel.hpp, and toy/views.hpp adapts it.

#include "toy/views.hpp"

#include <breptopo/algorithms/extract.hpp>
#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/concepts/conformance.hpp>

#include <iostream>
#include <vector>

namespace toy_kernel {

using namespace toy_views;

static_assert(GeometryView<Boundary>);
static_assert(ExtractionView<Graph>);

/// Its base is two triangles.
toy::Shell pyramid() {
  return toy::sew({{0, 0, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}, {1, 1, 3}},
                  {{0, 2, 1}, {0, 3, 2}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}});
}

bool conforms(const toy::Shell& shell) {
  const Boundary boundary{shell};
  std::vector<Error> broken = conformance::check_geometry(boundary);
  if (broken.empty()) broken = conformance::check_extraction(Graph(boundary));
  for (const Error& rule : broken) std::cerr << rule.message << '\n';
  return broken.empty();
}

/// Removes the whole flat that a face is part of.
Result<toy::Shell> without_flat(const toy::Shell& shell, FaceId picked) {
  const Boundary boundary{shell};
  const MaximalView flats = find_maximal(boundary);

  const Graph graph(boundary);
  std::vector<NodeId> request;
  for (const FaceId face : flats.faces(flats.maximal(picked)))
    request.push_back(graph.face_nodes[face.index()]);
  const Result<RebuildPlan> plan = plan_extraction(graph, request);
  if (!plan) return plan.error();

  const Relation<NodeId> history = history_of(graph, *plan);
  std::vector<std::vector<int>> kept;
  for (const FaceId face : boundary.faces()) {
    if (history.fate(graph.face_nodes[face.index()]) == Fate::kept)
      kept.push_back(boundary.at(face).corners);
  }
  return toy::sew(shell.points, kept);
}

}  // namespace toy_kernel

int main() {
  using namespace toy_kernel;
  const toy::Shell whole = pyramid();
  if (!conforms(whole)) return 1;
  const MaximalView flats = find_maximal(Boundary{whole});
  const Result<toy::Shell> tent = without_flat(whole, FaceId(0));
  if (!tent || !conforms(*tent)) return 1;
  std::cout << whole.faces.size() << " faces make " << flats.faces().size()
            << " maximal ones, and without the base " << tent->faces.size() << " are left\n";
  return flats.faces().size() == 5 && flats.edges().size() == 8 && tent->faces.size() == 4 ? 0 : 1;
}
