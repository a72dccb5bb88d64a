#include "slab.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/occt/shape_view.hpp>

#include <ShapeUpgrade_UnifySameDomain.hxx>
#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

namespace breptopo::bench::maximal {

bool is_box(const MaximalView& view) {
  return view.faces().size() == 6 && view.edges().size() == 12 && view.vertices().size() == 8;
}

void native(benchmark::State& state) {
  const Body& body = slab();
  MaximalView view;
  for ([[maybe_unused]] auto pass : state) view = find_maximal(body);
  state.counters["topology_bytes_per_face"] =
      static_cast<double>(body.topology_bytes()) / body.faces().size();
  finish(state, body.faces().size(), is_box(view));
}

void on_shape(benchmark::State& state) {
  const TopoDS_Shape shape = slab_shape();
  MaximalView view;
  for ([[maybe_unused]] auto pass : state) view = find_maximal(*occt::ShapeView::make(shape));
  finish(state, slab().faces().size(), is_box(view));
}

/// The peer also rebuilds the shape, so it is the peer of the merge as well.
void peer(benchmark::State& state) {
  const TopoDS_Shape shape = slab_shape();
  TopoDS_Shape result;
  for ([[maybe_unused]] auto pass : state) {
    ShapeUpgrade_UnifySameDomain unifier(shape, true, true, false);
    unifier.Build();
    result = unifier.Shape();
  }
  TopTools_IndexedMapOfShape faces;
  TopExp::MapShapes(result, TopAbs_FACE, faces);
  finish(state, slab().faces().size(), faces.Extent() == 6);
}

BENCHMARK(native)->Name("maximal/native")->Unit(benchmark::kMillisecond);
BENCHMARK(on_shape)->Name("maximal/shape")->Unit(benchmark::kMillisecond);
BENCHMARK(peer)->Name("maximal/peer_UnifySameDomain")->Unit(benchmark::kMillisecond)->Iterations(1);

}  // namespace breptopo::bench::maximal
