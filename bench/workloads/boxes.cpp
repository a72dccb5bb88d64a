#include "suite/registry.hpp"
#include "support/polyhedra.hpp"

#include <array>
#include <cmath>
#include <numbers>

namespace breptopo::bench::boxes {

/// The middles of `count` squares of side 3, row by row.
std::vector<Vec3> places(std::size_t count, std::size_t row) {
  std::vector<Vec3> all;
  all.reserve(count);
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t line = i / row;
    all.emplace_back(3.0 * (i % row) + 1.5, 3.0 * line + 1.5, 0);
  }
  return all;
}

std::size_t row_for(std::size_t count) { return std::lround(std::ceil(std::sqrt(count))); }

/// A circle in two halves, anticlockwise from `ends[0]`.
struct Rim {
  std::array<VertexId, 2> ends;
  std::array<EdgeId, 2> halves;
};

Rim add_rim(Builder& builder, const Vec3& centre) {
  constexpr double pi = std::numbers::pi;
  const VertexId a = builder.add_vertex(centre + Vec3::UnitX());
  const VertexId b = builder.add_vertex(centre - Vec3::UnitX());
  return {{a, b},
          {builder.add_edge(a, b, Circle{{centre}}, {0, pi}),
           builder.add_edge(b, a, Circle{{centre}}, {pi, 2 * pi})}};
}

Sample plate(std::size_t faces, const std::string& /*path*/) {
  constexpr Orientation ahead = Orientation::forward;
  constexpr Orientation back = Orientation::reversed;
  const std::size_t holes = (faces - 6) / 2;
  const Vec3 high(3.0 * row_for(holes), 3.0 * row_for(holes), 1);
  test::Polyhedra shapes;
  Builder& builder = shapes.builder;
  std::vector<std::array<Rim, 2>> rims;
  for (const Vec3& centre : places(holes, row_for(holes))) {
    const Rim low = add_rim(builder, centre);
    const Rim top = add_rim(builder, centre + Vec3::UnitZ());
    const std::array sides{add_straight_edge(builder, low.ends[0], top.ends[0]),
                           add_straight_edge(builder, low.ends[1], top.ends[1])};
    for (const int i : {0, 1}) {
      builder.add_face(Cylinder{{centre}}, true);
      builder.add_loop(
          {{sides[i], ahead}, {top.halves[i], ahead}, {sides[1 - i], back}, {low.halves[i], back}});
    }
    rims.push_back({low, top});
  }
  for (int i = 0; i < 4; ++i) shapes.side(Vec3::Zero(), high, i / 2, i % 2 == 1);
  for (const int level : {0, 1}) {
    builder.fill({shapes.side(Vec3::Zero(), high, 2, level == 1), Side::back});
    const Orientation way = level == 1 ? back : ahead;
    for (const auto& hole : rims)
      builder.add_loop({{hole[level].halves[0], way}, {hole[level].halves[1], way}});
  }
  return {Assembly(*std::move(builder).build_unchecked()), 6 + holes};
}

Sample cavities(std::size_t faces, const std::string& /*path*/) {
  const std::size_t count = faces / 6 - 1;
  test::Polyhedra shapes;
  shapes.builder.fill(shapes.box({0, 0, -2}, {3.0 * row_for(count), 3.0 * row_for(count), 2}));
  for (const Vec3& centre : places(count, row_for(count)))
    shapes.box(centre - Vec3::Ones(), centre + Vec3::Ones(), true);
  return {Assembly(*std::move(shapes.builder).build_unchecked()), 6 * (count + 1)};
}

const Register<Workload> workloads{
    {"plate", "a plate full of holes, each two half cylinders", plate},
    {"cavities", "a block full of closed cavities, each of six faces", cavities}};

}  // namespace breptopo::bench::boxes
