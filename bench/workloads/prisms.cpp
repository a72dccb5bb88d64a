#include "suite/registry.hpp"
#include "support/polyhedra.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace breptopo::bench::prisms {

/// With `fanned`, the top is triangles round one vertex. The sides are about 1 wide.
Sample prism(std::size_t sides, bool fanned) {
  const double step = 2 * std::numbers::pi / static_cast<double>(sides);
  const Vec3 up = Vec3::UnitZ();
  test::Polygon base;
  test::Polygon top;
  for (std::size_t i = 0; i < sides; ++i) {
    base.emplace_back(std::cos(i * step) / step, std::sin(i * step) / step, 0);
    top.emplace_back(base.back() + up);
  }
  test::Polyhedra shapes;
  for (std::size_t i = 0; i < sides; ++i) {
    const std::size_t next = (i + 1) % sides;
    shapes.face({base[i], base[next], top[next], top[i]});
    if (fanned) shapes.face({top[i], top[next], up});
  }
  if (!fanned) shapes.face(top);
  std::ranges::reverse(base);
  shapes.builder.fill({shapes.face(base), Side::back});
  return {Assembly(*std::move(shapes.builder).build_unchecked()), sides + 2};
}

const Register<Workload> workloads{
    {"polygon", "a prism whose two ends each have an edge per face",
     [](std::size_t faces, const std::string&) { return prism(faces - 2, false); }},
    {"fan", "a prism whose top is a fan, so that half its faces meet at one vertex",
     [](std::size_t faces, const std::string&) { return prism(faces / 2, true); }}};

}  // namespace breptopo::bench::prisms
