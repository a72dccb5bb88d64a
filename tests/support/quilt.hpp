#pragma once

#include <breptopo/detail/geometry/iso_curves.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/model/builder.hpp>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace breptopo::test {

/// A face for each cell of a grid of parameters, as files have them: with a seam where the surface
/// closes, and a degenerate edge at a pole.
inline Body quilt(const Surface& surface, const std::vector<double>& us,
                  const std::vector<double>& vs, bool traced, bool solid = false) {
  Builder builder;
  const Body& draft = builder.draft();
  const auto near = [](const Vec3& a, const Vec3& b) { return (a - b).norm() < 1e-9; };
  const auto vertex_at = [&](const Vec3& point) {
    const auto known = std::ranges::find_if(
        draft.vertices(), [&](VertexId vertex) { return near(draft.point(vertex), point); });
    return known != draft.vertices().end() ? *known : builder.add_vertex(point);
  };
  const auto edge_along = [&](int along, double level, Interval interval) {
    const auto at = [&](double share) {
      const double t = interval.at(share);
      return point_at(surface, along == 0 ? Vec2(t, level) : Vec2(level, t));
    };
    const VertexId start = vertex_at(at(0));
    if (near(at(0), at(0.5))) return builder.add_degenerate_edge(start, start, interval);
    for (const EdgeId edge : draft.edges()) {
      if (draft.start(edge) == start && near(point_on(draft, edge, 0.5), at(0.5))) return edge;
    }
    return builder.add_edge(start, vertex_at(at(1)), detail::geo::iso_curve(surface, along, level),
                            interval);
  };
  for (std::size_t cell = 0; cell < (us.size() - 1) * (vs.size() - 1); ++cell) {
    const std::size_t i = cell % (us.size() - 1);
    const std::size_t j = cell / (us.size() - 1);
    std::vector<EdgeUse> uses;
    std::vector<Trace> traces;
    for (int side = 0; side < 4; ++side) {
      const double level = side % 2 == 0 ? vs[j + side / 2] : us[i + 1 - side / 2];
      const Interval run = side % 2 == 0 ? Interval{us[i], us[i + 1]} : Interval{vs[j], vs[j + 1]};
      uses.push_back({edge_along(side % 2, level, run),
                      side < 2 ? Orientation::forward : Orientation::reversed});
      traces.push_back({detail::geo::iso_path(side % 2, level), run});
    }
    const FaceId face = builder.add_face(surface);
    if (solid) builder.fill({face, Side::back});
    const IdRange<FinId> fins = draft.fins(builder.add_loop(uses));
    for (std::size_t side = 0; traced && side < 4; ++side)
      builder.set_trace(fins[side], traces[side]);
  }
  return *std::move(builder).build();
}

}  // namespace breptopo::test
