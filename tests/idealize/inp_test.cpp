#include <breptopo/idealize/inp.hpp>

#include <doctest/doctest.h>

namespace breptopo::inp_test {

/// A triangle whose material lies above it, and a beam of 4 by 2 that lies beside its edge.
ElementMesh sample() {
  return {{{0, 0, 0}, {10, 0, 0}, {0, 10, 0}, {5, 0, 0}, {5, 5, 0}, {0, 5, 0}},
          {{{2, 1, PrimitiveId(0)}, {6, {0, 1, 2, 3, 4, 5}}}},
          {{{8, Vec3::UnitY(), Vec2(2 * 64, 4 * 8) / 12, Vec3(0, -2, 1), PrimitiveId(1)},
            {3, {0, 1, 3}}}}};
}

bool has(const std::string& text, const char* words) {
  return text.find(words) != std::string::npos;
}

TEST_CASE("an input file has the solver's node order and offsets") {
  const std::string text = to_inp(sample(), {.modulus = 70'000});
  CHECK(has(text, "TYPE=S6, ELSET=SHELL1\n1, 1, 2, 3, 4, 5, 6\n"));
  CHECK(has(text, "MATERIAL=MAIN, OFFSET=-0.5\n2\n"));
  CHECK(has(text, "TYPE=B32, ELSET=BEAM1\n2, 1, 4, 2\n"));
  CHECK(has(text, "SECTION=RECT, OFFSET1=0.5, OFFSET2=-0.5\n4, 2\n0, 1, 0\n"));
  CHECK(has(text, "NAME=BEAM1\n*ELASTIC\n70000, 0.3\n"));
}

TEST_CASE("a mirrored and scaled copy of a mesh keeps its material on the right side") {
  ElementMesh mesh = sample();
  Placement placement = Placement::Identity();
  placement.linear() = Vec3(2, 2, -2).asDiagonal();
  append(mesh, sample(), placement);
  CHECK(component_count(mesh) == 2);
  CHECK(mesh.shells[1].triangles.nodes == std::vector<std::uint32_t>{6, 8, 7, 11, 10, 9});
  CHECK(mesh.shells[1].section.offset == 2);
  CHECK(mesh.beams[1].section.area == 32);
  CHECK(mesh.beams[1].section.offset == Vec3(0, -4, -2));
}

}  // namespace breptopo::inp_test
