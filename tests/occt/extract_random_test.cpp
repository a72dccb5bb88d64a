#include "support/extraction.hpp"

#include <breptopo/occt/geometry.hpp>

#include <TopExp.hxx>
#include <TopTools_IndexedMapOfShape.hxx>

namespace breptopo::extract_random_test {

using namespace test::extraction;
using test::files::group;
using test::files::shifted;

/// Cells with or without partitions, or a box with a cavity and a boss on a pierced lid.
TopoDS_Shape random_part(test::Random& random) {
  if (random.chance(0.7)) {
    return occt::export_body(test::voxels(test::random_cells(random, 2), random.chance()))->shape;
  }
  test::Polyhedra shapes;
  for (int i = 0; i < 5; ++i) {
    shapes.builder.fill({shapes.side({0, 0, 0}, {4, 4, 4}, i / 2, i % 2 == 1), Side::back});
    shapes.side({1, 1, 4}, {2, 2, 5}, i / 2, i % 2 == 1 || i == 4);
  }
  shapes.face({{0, 0, 4}, {4, 0, 4}, {4, 4, 4}, {0, 4, 4}},
              {{{1, 1, 4}, {1, 2, 4}, {2, 2, 4}, {2, 1, 4}}});
  shapes.box({1, 1, 1}, {2, 2, 2}, true);
  return occt::export_body(shapes.build())->shape;
}

/// A part alone, or with turned and mirrored instances. Its roots stand loose among them.
TopoDS_Shape random_model(test::Random& random) {
  TopoDS_Shape part = random_part(random);
  if (part.ShapeType() == TopAbs_COMPOUND || random.chance()) return part;
  const bool mirrored = random.chance();
  TopoDS_Shape twin = part.Moved(occt::to_trsf(random.placement(mirrored)), false);
  if (mirrored) twin.Reverse();
  const TopoDS_Shape pair = group({part, twin});
  return random.chance() ? pair : group({shifted(pair, 40), shifted(part, 80)});
}

Shapes everything_in(const TopoDS_Shape& shape) {
  TopTools_IndexedMapOfShape map;
  if (!shape.IsNull()) TopExp::MapShapes(shape, map);
  return {map.cbegin(), map.cend()};
}

Shapes random_request(test::Random& random, const TopoDS_Shape& whole) {
  Shapes targets;
  for (std::size_t count = 1 + random.below(4); targets.size() < count;) {
    const auto candidates =
        test::files::all(whole, static_cast<TopAbs_ShapeEnum>(1 + random.below(7)));
    if (candidates.IsEmpty()) continue;
    const TopoDS_Shape& target =
        candidates(1 + static_cast<int>(random.below(candidates.Extent())));
    if (!target.IsSame(whole)) targets.push_back(target);
  }
  return targets;
}

void check_shape_history(const TopoDS_Shape& whole, const Shapes& targets, bool tidy) {
  const occt::ExtractedShape done = *occt::extract(whole, targets, {.tidy = tidy});
  TopTools_IndexedMapOfShape left;
  for (const TopoDS_Shape& shape : everything_in(done.shape)) left.Add(shape);
  TopTools_IndexedMapOfShape explained;
  bool consistent = true;
  for (const TopoDS_Shape& shape : everything_in(whole)) {
    const Fate fate = done.history.fate(shape);
    const Shapes images = done.history.images(shape);
    consistent = consistent && (fate == Fate::kept) == left.Contains(shape) &&
                 (fate == Fate::removed) == images.empty();
    for (const TopoDS_Shape& image : images) {
      consistent = consistent && left.Contains(image) && done.history.origin(image).IsSame(shape);
      explained.Add(image);
    }
  }
  CHECK(consistent);
  const bool new_root = !done.shape.IsNull() && done.history.origins(done.shape).empty();
  CHECK(explained.Extent() + (new_root ? 1 : 0) == left.Extent());
  for (const TopoDS_Shape& target : targets) CHECK(done.history.fate(target) == Fate::removed);
}

TEST_CASE("random extractions are sound, agree on both kernels, and ignore the order of requests") {
  for (int seed = 0; seed < 40; ++seed) {
    CAPTURE(seed);
    test::Random random(seed);
    const TopoDS_Shape whole = random_model(random);
    const Shapes targets = random_request(random, whole);
    // A placed body of several roots is written as a compound of its own, which would differ.
    const bool bare = whole.ShapeType() != TopAbs_COMPOUND;
    const ExtractOptions options{random.chance(), random.chance(0.3), random.chance() && bare};
    without(whole, targets, options);
    check_shape_history(whole, targets, options.tidy);

    Shapes again(targets.rbegin(), targets.rend());
    again.push_back(targets.back().Reversed());
    for (const auto kernel : {directly, natively}) {
      const bool same = fingerprint(*kernel(whole, again, options)) ==
                        fingerprint(*kernel(whole, targets, options));
      CHECK(same);
    }
  }
}

}  // namespace breptopo::extract_random_test
