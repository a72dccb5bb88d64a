#include <breptopo/geometry/contour_boolean.hpp>
#include <breptopo/idealize/morphology.hpp>

#include <doctest/doctest.h>

namespace breptopo::morphology_test {

using doctest::Approx;

Morphology of(const Contour& contour, double length, double threshold = reference_threshold) {
  return *morphology({Frame(), contour, length}, {.threshold = threshold});
}

TEST_CASE("the ratio compares the largest inscribed disc with the length") {
  const Morphology disc = of(circle_contour({0, 0}, 20), 4);
  CHECK(disc.kind == PrimitiveClass::plate);
  CHECK(disc.diameter == Approx(40));
  CHECK(disc.ratio == Approx(10));
  CHECK(disc.thickness == 4);
  CHECK(of(circle_contour({0, 0}, 20), 5).kind == PrimitiveClass::volume);
  CHECK(of(circle_contour({0, 0}, 20), 5, 3).kind == PrimitiveClass::plate);

  const Morphology rod = of(circle_contour({0, 0}, 2), 100);
  CHECK(rod.kind == PrimitiveClass::beam);
  CHECK(rod.ratio == Approx(25));
}

TEST_CASE("a block has one class, whichever way it was extruded") {
  const auto check = [](std::array<double, 3> sides, PrimitiveClass kind) {
    do {
      CHECK(of(rectangle_contour({0, 0}, {sides[0], sides[1]}), sides[2]).kind == kind);
    } while (std::next_permutation(sides.begin(), sides.end()));
  };
  check({2, 30, 100}, PrimitiveClass::plate);
  check({5, 10, 200}, PrimitiveClass::beam);
  check({4, 30, 45}, PrimitiveClass::volume);
  check({10, 10, 10}, PrimitiveClass::volume);
}

TEST_CASE("junctions and perforations do not hide thin walls") {
  const Contour cross =
      contour_union(rectangle_contour({-50, -2}, {50, 2}), rectangle_contour({-2, -50}, {2, 50}))
          ->front();
  const Morphology ribs = of(cross, 50);
  CHECK(ribs.ratio == Approx(50 / std::sqrt(32)));
  CHECK(ribs.kind == PrimitiveClass::profile);
  CHECK(ribs.slenderness == Approx(12.5));
  CHECK(ribs.thickness == Approx(4));

  Contour plate = rectangle_contour({-30, -30}, {30, 30});
  plate.holes = {reversed(circle_contour({0, 0}, 10).outer)};
  CHECK(of(plate, 4).ratio < 10);
  CHECK(of(plate, 4).kind == PrimitiveClass::plate);
  plate.holes = {reversed(rectangle_contour({-25, -25}, {25, 25}).outer)};
  CHECK(of(plate, 4).kind == PrimitiveClass::volume);

  Contour pipe = circle_contour({0, 0}, 5);
  pipe.holes = {reversed(circle_contour({0, 0}, 2).outer)};
  CHECK(of(pipe, 200).kind == PrimitiveClass::beam);
}

TEST_CASE("morphology refuses bad extrusions and thresholds") {
  const Contour square = rectangle_contour({0, 0}, {1, 1});
  CHECK_FALSE(morphology({Frame(), square, 0}));
  CHECK_FALSE(morphology({Frame(), {}, 1}));
  CHECK_FALSE(morphology({{.z = -Vec3::UnitZ()}, square, 1}));
  CHECK_FALSE(morphology({Frame(), square, 1}, {.threshold = NAN}));
}

}  // namespace breptopo::morphology_test
