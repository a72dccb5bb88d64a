#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/geometry/periodic_form.hpp>
#include <breptopo/detail/numeric/periods.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/occt/detail/seams/layout.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <map>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

inline trimming::Window extent_of(const std::vector<Node>& nodes) {
  trimming::Window extent;
  for (const Node& node : nodes) extent.extend(node.uv);
  return extent;
}

inline bool encloses(const std::vector<Node>& polygon, const Vec2& uv) {
  bool inside = false;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Vec2& a = polygon[i].uv;
    const Vec2& b = polygon[(i + 1) % polygon.size()].uv;
    if ((a.x() > uv.x()) != (b.x() > uv.x()) &&
        std::lerp(a.y(), b.y(), (uv.x() - a.x()) / (b.x() - a.x())) > uv.y()) {
      inside = !inside;
    }
  }
  return inside;
}

/// The whole periods that bring `inner` inside `outer`, which may be many periods wide.
inline Vec2 shift_inside(const Layout& layout, const std::vector<Node>& inner,
                         const std::vector<Node>& outer, const trimming::Window& window) {
  const Vec2 centre = extent_of(inner).center();
  const Vec2 nearest = layout.shift(centre, window.center());
  Eigen::Vector2i reach = Eigen::Vector2i::Zero();
  for (const int axis : {0, 1}) {
    if (layout.chart.closed[axis])
      reach[axis] = static_cast<int>(
          std::ceil(window.sizes()[axis] / layout.chart.period[axis] / 2 - 0.500001));
  }
  Vec2 best = nearest;
  int most = 0;
  for (int i = -reach.x(); i <= reach.x() && !reach.isZero(); ++i) {
    for (int j = -reach.y(); j <= reach.y(); ++j) {
      const Vec2 shift = nearest + Vec2(i, j).cwiseProduct(layout.chart.period);
      int count = 0;
      for (std::size_t k = 0; k < inner.size(); k += 1 + inner.size() / 5)
        count += encloses(outer, inner[k].uv + shift) ? 1 : 0;
      if (count > most) best = shift;
      most = std::max(most, count);
    }
  }
  return best;
}

/// Open CASCADE misjudges a wire that runs along an edge and back. So this makes each such edge an
/// embedded one, and what lies beyond it a loop of its own.
inline void lift_slits(Layout& layout, const Body& body) {
  std::vector<Chain> loops;
  for (Chain& loop : layout.loops) {
    layout.join_up(loop);
    Chain kept;
    std::map<std::pair<EdgeId, double>, std::size_t> places;
    for (const Arc& arc : loop) {
      kept.push_back(arc);
      const EdgeId edge = layout.edge(arc);
      if (!body.edges().contains(edge) || !body.is_seam(edge)) continue;
      const std::size_t place =
          places.try_emplace({edge, arc.span.low}, kept.size() - 1).first->second;
      if (place + 1 >= kept.size() || layout.edge(kept[place]) != edge) continue;
      const Vec2 there = layout.at(kept[place], arc.span.at(0.5));
      const Vec2 back = layout.at(arc, arc.span.at(0.5));
      if (!layout.shift(there, back).isZero(0)) continue;
      layout.embedded.push_back({arc});
      if (place + 2 < kept.size()) loops.emplace_back(kept.begin() + place + 1, kept.end() - 1);
      kept.resize(place);
    }
    if (!kept.empty()) loops.push_back(std::move(kept));
  }
  layout.loops = std::move(loops);
}

/// Joins up every chain, puts the outer loop first and moves the others into it. Returns its
/// extent.
inline Result<trimming::Window> nest_loops(Layout& layout) {
  if (layout.loops.empty()) return Error{ErrorCode::invalid_geometry, "its loops bound nothing"};
  std::vector<Node> outer;
  double largest = 0;
  for (Chain& loop : layout.loops) {
    if (!layout.join_up(loop).isZero(0))
      return Error{ErrorCode::invalid_geometry,
                   "a loop does not close in its surface's parameters"};
    std::vector<Node> nodes = layout.nodes(loop);
    if (const double area = area_of(nodes); outer.empty() || area > largest) {
      largest = area;
      outer = std::move(nodes);
      std::swap(loop, layout.loops.front());
    }
  }
  trimming::Window window = extent_of(outer);
  for (std::vector<Chain>* chains : {&layout.loops, &layout.embedded}) {
    for (Chain& chain : *chains) {
      if (&chain == layout.loops.data() || layout.chart.period.isZero(0)) continue;
      layout.join_up(chain);
      const Vec2 shift = shift_inside(layout, layout.nodes(chain), outer, window);
      for (Arc& arc : chain) arc.shift += shift;
    }
  }
  return window;
}

/// A surface of revolution whose u starts `angle` further round, or null for any other.
inline Surface turned(const Surface& surface, double angle) {
  return surface.visit([&]<class T>(const T& held) -> Surface {
    if constexpr (breptopo::detail::OneOf<T, Cylinder, Cone, Sphere, Torus>) {
      T copy = held;
      copy.frame.x = held.frame.direction(std::cos(angle), std::sin(angle));
      copy.frame.y = held.frame.direction(-std::sin(angle), std::cos(angle));
      return copy;
    } else if constexpr (std::same_as<T, SpunSurface>) {
      Placement turn = Placement::Identity();
      turn.linear() = Eigen::AngleAxisd(angle, held.axis.direction).toRotationMatrix();
      turn.translation() = held.axis.origin - turn.linear() * held.axis.origin;
      return SpunSurface{transformed(held.profile, turn), held.axis};
    } else {
      return {};
    }
  });
}

/// A surface for a face, on which its parameters are those of its layout plus `offset`.
struct Seat {
  Surface surface;
  Vec2 offset = Vec2::Zero();
  /// Where the period of u or v had better begin, if the face overlaps its end.
  std::array<std::optional<double>, 2> origin = {};
};

/// Brings a face within the range of its surface where it can, for Open CASCADE's algorithms are
/// safest there.
inline Result<Seat> seat_of(const Layout& layout, const trimming::Window& window) {
  namespace geo = breptopo::detail::geo;
  const Chart& chart = layout.chart;
  Seat seat{chart.surface};
  for (const int axis : {0, 1}) {
    if (!chart.closed[axis]) continue;
    const Interval range = chart.range[axis];
    const double slack = 2e-6 * range.length();
    double& offset = seat.offset[axis];
    offset =
        -breptopo::detail::whole_periods(window.min()[axis] + slack - range.low, range.length());
    if (window.max()[axis] + offset <= range.high + slack) continue;
    const double start = window.center()[axis] - range.length() / 2;
    if (Surface other = axis == 0 ? turned(seat.surface, start) : Surface()) {
      seat.surface = std::move(other);
      offset = -start;
      continue;
    }
    seat.surface = breptopo::detail::geo::periodic_form(seat.surface);
    const geo::Ranges ranges = geo::ranges_of(seat.surface);
    if (!(axis == 0 ? ranges.u : ranges.v).periodic) {
      return Error{
          ErrorCode::unsupported,
          "it crosses the place where its surface closes, and that cannot be made periodic"};
    }
    offset -= breptopo::detail::whole_periods(start + offset - range.low, range.length());
    seat.origin[axis] = start + offset;
  }
  // A lemon is the inner sheet of an apple, which is how Open CASCADE itself holds it.
  if (const auto* torus = seat.surface.get_if<Torus>();
      torus != nullptr && torus->major_radius < 0) {
    const Frame& frame = torus->frame;
    seat.surface = Torus{
        {frame.origin, -frame.x, -frame.y, -frame.z}, -torus->major_radius, torus->minor_radius};
    seat.offset.y() += breptopo::detail::half_turn;
  }
  return seat;
}

}  // namespace breptopo::occt::detail::seams
