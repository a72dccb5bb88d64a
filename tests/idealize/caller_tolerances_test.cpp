#include <breptopo/impl/decompose/construction_parts.hpp>
#include <breptopo/impl/idealize/contacts.hpp>

#include <doctest/doctest.h>

#include <cstdint>
#include <vector>

namespace breptopo::idealize_caller_tolerances_test {

Extrusion box_between(const Vec3& low, const Vec3& high) {
  return {Frame{low}, rectangle_contour({0, 0}, {high.x() - low.x(), high.y() - low.y()}),
          high.z() - low.z()};
}

TEST_CASE("the point of an overlap is found to the caller's tolerance") {
  namespace idealizing = detail::idealizing;
  // The middle of the common box lies 0.005 outside the notched extrusion.
  const Extrusion notched{
      Frame{}, polygon_contour({{0, 0}, {10, 0}, {10, 4.995}, {4, 4.995}, {4, 10}, {0, 10}}), 10};
  const auto distance_from_middle = [&](double tolerance) {
    idealizing::ModelParts parts{{}, tolerance, {tolerance}};
    for (const Extrusion& extrusion : {notched, box_between({0, 0, 5}, {10, 10, 15})})
      parts.add(PrimitiveId(parts.all.size()), {{}, {extrusion}});
    return (idealizing::overlap_contact(parts, 0, 1).point - Vec3(5, 5, 7.5)).norm();
  };
  CHECK(distance_from_middle(1e-6) > 1);
  CHECK(distance_from_middle(0.01) < 1e-9);
}

TEST_CASE("a sample within the caller's tolerance of a remainder's face is not in it") {
  namespace construction = detail::construction;
  const construction::MeasuredBody cube =
      *construction::measured(make_solid(box_between({0, 0, 0}, {10, 10, 10})));
  const construction::SampledSolid solid(*cube.body, *Locator::make(*cube.body), {});
  construction::Candidates candidates(solid);
  candidates.add_sample({3, 3, 0.005});
  const Extrusion inner = box_between({2, 2, 0.001}, {4, 4, 4});
  const auto touches = [&](double tolerance) {
    ConstructionGraph graph;
    graph.uncut = {PrimitiveId(0)};
    construction::ConstructionParts parts(graph, candidates, tolerance);
    const std::uint32_t remainder = parts.add(cube);
    return parts.touch(parts.add(construction::Primitive{inner, {}}), remainder);
  };
  CHECK(touches(1e-6));
  CHECK(!touches(0.01));
}

}  // namespace breptopo::idealize_caller_tolerances_test
