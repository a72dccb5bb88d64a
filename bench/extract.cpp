#include "slab.hpp"
#include "support/random.hpp"

#include <breptopo/modeling/extract.hpp>
#include <breptopo/occt/extract.hpp>

#include <BRepTools_ReShape.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

#include <optional>
#include <set>
#include <vector>

namespace breptopo::bench::extraction {

/// One face in a hundred, at random.
std::vector<Entity> doomed_faces() {
  test::Random random(1);
  std::set<Entity> faces;
  const IdRange<FaceId> all = slab().faces();
  while (faces.size() < all.size() / 100) faces.insert(all[random.below(all.size())]);
  return {faces.begin(), faces.end()};
}

void finish_with(benchmark::State& state, std::size_t faces_left) {
  const std::size_t faces = slab().faces().size();
  finish(state, faces, faces_left == faces - faces / 100);
}

std::size_t face_count(const EditedBodies& result) {
  std::size_t count = 0;
  for (const Body& body : result.bodies) count += body.faces().size();
  return count;
}

/// No benchmark counts the time to free its previous result.
template <class Prepare, class Work>
auto measure_last(benchmark::State& state, Prepare prepare, Work work) {
  std::optional<decltype(work())> result;
  for ([[maybe_unused]] auto pass : state) {
    state.PauseTiming();
    result.reset();
    prepare();
    state.ResumeTiming();
    result.emplace(work());
  }
  return *std::move(result);
}

void native(benchmark::State& state) {
  const std::vector<Entity> faces = doomed_faces();
  const auto work = [&] { return *extract(slab(), faces); };
  finish_with(state, face_count(measure_last(
                         state, [] {}, work)));
}

void native_consuming(benchmark::State& state) {
  const std::vector<Entity> faces = doomed_faces();
  Body copy;
  const auto work = [&] { return *extract(std::move(copy), faces); };
  finish_with(state, face_count(measure_last(
                         state, [&] { copy = slab(); }, work)));
}

template <class Remove>
void on_a_shape(benchmark::State& state, Remove remove) {
  const occt::ExportedBody exported = *occt::export_body(slab());
  std::vector<TopoDS_Shape> faces;
  for (const Entity face : doomed_faces()) faces.push_back(exported.shapes.shape(face));
  const auto result = measure_last(
      state, [] {}, [&] { return remove(exported.shape, faces); });
  TopTools_IndexedMapOfShape left;
  TopExp::MapShapes(result.shape, TopAbs_FACE, left);
  finish_with(state, left.Extent());
}

void on_shape(benchmark::State& state) {
  on_a_shape(state, [](const TopoDS_Shape& whole, const std::vector<TopoDS_Shape>& faces) {
    return *occt::extract(whole, faces);
  });
}

/// The peer does less: it leaves a solid that is not closed, and looks for no pieces.
void peer(benchmark::State& state) {
  struct Reshaped {
    TopoDS_Shape shape;
    Handle(BRepTools_ReShape) tool = new BRepTools_ReShape;
  };
  on_a_shape(state, [](const TopoDS_Shape& whole, const std::vector<TopoDS_Shape>& faces) {
    Reshaped result;
    for (const TopoDS_Shape& face : faces) result.tool->Remove(face);
    result.shape = result.tool->Apply(whole);
    return result;
  });
}

BENCHMARK(native)->Name("extract/native")->Unit(benchmark::kMillisecond);
BENCHMARK(native_consuming)->Name("extract/native_consuming")->Unit(benchmark::kMillisecond);
BENCHMARK(on_shape)->Name("extract/shape")->Unit(benchmark::kMillisecond)->Iterations(3);
BENCHMARK(peer)->Name("extract/peer_ReShape")->Unit(benchmark::kMillisecond)->Iterations(3);

}  // namespace breptopo::bench::extraction
