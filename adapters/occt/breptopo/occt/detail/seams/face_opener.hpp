#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/detail/geometry/iso_curves.hpp>
#include <breptopo/detail/geometry/periodic_form.hpp>
#include <breptopo/occt/detail/seams/seam_search.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <unordered_map>
#include <utility>
#include <vector>

namespace breptopo::occt::detail::seams {

/// Adds the poles, rims and seams that turn a face into a disc with holes.
class FaceOpener {
 public:
  FaceOpener(Layout& layout, Wireframe& wireframe)
      : layout_(layout), chart_(layout.chart), wireframe_(wireframe), body_(wireframe.body()) {}

  Result<void> run() {
    join_touching_loops();
    if (windings().empty() && !has_outer_loop()) {
      if (!chart_.closed[0] && !chart_.closed[1]) return add_patch_rim();
      if (!chart_.closed[0] || !chart_.closed[1]) {
        for (const bool high : {false, true}) {
          if (!add_side(chart_.closed[0] ? 1 : 0, high)) return unbounded();
        }
      } else if (!add_seam(1)) {
        return no_seam();
      }
    }
    std::vector<Vec2> winding = windings();
    if (winding.empty()) return {};
    const int axis = winding.front().x() != 0 ? 0 : 1;
    if (winding.size() == 1 && !chart_.closed[1 - axis]) {
      if (!add_side(1 - axis, (winding.front()[axis] > 0) == (axis == 0))) return unbounded();
      winding = windings();
    }
    // Windings are whole periods, so any smaller share of a period is rounding.
    constexpr double period_rounding = 1e-6;
    if (winding.size() != 2 ||
        !(winding[0] + winding[1]).isZero(period_rounding * chart_.period[axis]))
      return Error{ErrorCode::invalid_geometry, "its loops do not bound one piece of its surface"};
    if (!add_seam(axis)) return no_seam();
    return {};
  }

 private:
  /// A point of a loop where two segments meet.
  struct Corner {
    std::size_t loop = 0;
    std::size_t segment = 0;  ///< the segment that leaves the corner
  };

  static Error unbounded() { return {ErrorCode::invalid_geometry, "it is unbounded"}; }
  static Error no_seam() { return {ErrorCode::invalid_geometry, "no seam fits between its loops"}; }

  /// Returns the winding of each loop that goes round the surface.
  std::vector<Vec2> windings() {
    std::vector<Vec2> all;
    for (Chain& loop : layout_.loops) {
      if (const Vec2 winding = layout_.join_up(loop); !winding.isZero(0)) all.push_back(winding);
    }
    return all;
  }

  [[nodiscard]] bool has_outer_loop() const {
    // A loop with a smaller share of the chart's area encloses nothing but rounding.
    constexpr double min_area_share = 1e-12;
    const double whole = chart_.range[0].length() * chart_.range[1].length();
    return std::ranges::any_of(layout_.loops, [&](const Chain& loop) {
      return area_of(layout_.nodes(loop)) > (std::isfinite(whole) ? min_area_share * whole : 0);
    });
  }

  /// Joins two winding loops that share a vertex. They need no seam, since the face is already open
  /// there.
  void join_touching_loops() {
    std::unordered_map<VertexId, Corner> corners;
    for (std::size_t loop = 0; loop < layout_.loops.size(); ++loop) {
      Chain& chain = layout_.loops[loop];
      if (layout_.join_up(chain).isZero(0)) continue;
      for (std::size_t segment = 0; segment < chain.size(); ++segment) {
        const EdgeId edge = layout_.edge(chain[segment]);
        const VertexId vertex = vertex_at(wireframe_.split_edge(edge), chain[segment].tail());
        if (!vertex || !body_.edges().contains(edge) || body_.is_seam(edge)) continue;
        const Corner other = corners.try_emplace(vertex, Corner{loop, segment}).first->second;
        if (other.loop != loop && chart_.pole_at(wireframe_.point(vertex)) == nullptr)
          return splice(other, {loop, segment}, {}, {});
      }
    }
  }

  /// Links one corner to another by the chain `there`, and returns by `back`. This joins two loops,
  /// or splits one.
  void splice(Corner from, Corner to, const Chain& there, const Chain& back) {
    const auto append = [](Chain& chain, const Chain& more) {
      chain.insert(chain.end(), more.begin(), more.end());
    };
    Chain& first = layout_.loops[from.loop];
    std::rotate(first.begin(), first.begin() + from.segment, first.end());
    if (from.loop == to.loop) {
      const std::size_t kept = (to.segment + first.size() - from.segment) % first.size();
      Chain rest(first.begin() + kept, first.end());
      first.resize(kept);
      append(first, back);
      append(rest, there);
      return layout_.loops.push_back(std::move(rest));
    }
    Chain& second = layout_.loops[to.loop];
    std::rotate(second.begin(), second.begin() + to.segment, second.end());
    append(first, there);
    append(first, second);
    append(first, back);
    layout_.loops.erase(layout_.loops.begin() + to.loop);
  }

  /// Returns the pole at which the parameter `axis` equals `level`, or null.
  [[nodiscard]] const trimming::Pole* pole_on(int axis, double level) const {
    const auto found = std::ranges::find_if(chart_.poles, [&](const trimming::Pole& pole) {
      return pole.axis == axis && pole.value == level;
    });
    return found == chart_.poles.end() ? nullptr : &*found;
  }

  /// Returns an isolated vertex of the face if one is at that place, or else a new vertex.
  VertexId vertex_for(const Vec3& place) {
    for (const LoopId loop : body_.loops(layout_.face)) {
      const VertexId vertex =
          body_.fins(loop).empty() ? body_.vertex(loop) : lone_pole(body_.fins(loop).front());
      if (vertex && (body_.point(vertex) - place).norm() <=
                        chart_.tolerance + body_.tolerance(vertex) + export_tolerance) {
        return layout_.adopted.emplace_back(vertex);
      }
    }
    return wireframe_.add_vertex(place);
  }
  /// Returns the vertex of a fin's edge if the edge is degenerate, or else null.
  [[nodiscard]] VertexId lone_pole(FinId fin) const {
    return body_.is_degenerate(body_.edge(fin)) ? body_.start(fin) : VertexId();
  }

  /// Adds an edge on a line of constant `axis`, and returns its forward segment. With null vertices
  /// it is a ring.
  Segment add_edge(int axis, double level, Interval span, VertexId start, VertexId end) {
    const Interval range = chart_.range[1 - axis];
    SplitEdge split_edge{{}, span};
    split_edge.ring = !start;
    if (start) split_edge.split_points = {{span.low, start}, {span.high, end}};
    if (const trimming::Pole* pole = pole_on(axis, level)) {
      split_edge.pole = start ? start : vertex_for(pole->point);
    } else {
      // A span that passes the range by a smaller share of it does so only by rounding.
      constexpr double range_rounding = 1e-9;
      const bool wraps =
          span.low < range.at(-range_rounding) || span.high > range.at(1 + range_rounding);
      split_edge.curve = breptopo::detail::geo::iso_curve(
          wraps ? breptopo::detail::geo::periodic_form(chart_.surface) : chart_.surface, 1 - axis,
          level);
    }
    return layout_.add_straight(wireframe_.add_edge(std::move(split_edge)), span,
                                trimming::on_axis(axis, level, span.low),
                                trimming::on_axis(axis, level, span.high), true);
  }

  /// Returns a segment that runs the other way along the same edge, on a track of its own.
  Segment twin_of(const Segment& segment) {
    Track twin = layout_.tracks[segment.track];
    layout_.tracks.push_back(std::move(twin));
    return {layout_.tracks.size() - 1, segment.span, !segment.forward};
  }

  /// Adds a winding loop along one end of the chart. Returns false if that end is at infinity.
  bool add_side(int axis, bool high) {
    const double level = high ? chart_.range[axis].high : chart_.range[axis].low;
    if (!std::isfinite(level)) return false;
    Segment segment = add_edge(axis, level, chart_.range[1 - axis], {}, {});
    layout_.has_new_rim = layout_.has_new_rim || pole_on(axis, level) == nullptr;
    segment.forward = high == (axis == 0);
    layout_.loops.push_back({segment});
    return true;
  }

  /// Adds a loop along the four sides of a chart that is closed in neither direction.
  Result<void> add_patch_rim() {
    const auto& [u, v] = chart_.range;
    if (!std::isfinite(u.length() + v.length())) return unbounded();
    // Side n goes anticlockwise from corner n.
    const std::array<Vec2, 4> corners{Vec2(u.low, v.low), Vec2(u.high, v.low), Vec2(u.high, v.high),
                                      Vec2(u.low, v.high)};
    const auto axis_of = [](int side) { return 1 - side % 2; };
    const auto is_pole = [&](int side) {
      return pole_on(axis_of(side), corners[side][axis_of(side)]) != nullptr;
    };
    std::array<VertexId, 4> vertices;
    for (int side = 0; side < 4; ++side) {
      if (!is_pole(side)) vertices[side] = vertex_for(chart_.point(corners[side]));
    }
    for (int side = 7; side >= 0; --side) {
      if (is_pole(side % 4)) vertices[side % 4] = vertices[(side + 1) % 4];
    }
    if (!vertices[0]) return Error{ErrorCode::invalid_geometry, "it has no size"};
    layout_.has_new_rim = true;
    Chain rim;
    for (int side = 0; side < 4; ++side) {
      const int axis = axis_of(side);
      const bool forward = side < 2;
      rim.push_back(add_edge(axis, corners[side][axis], chart_.range[1 - axis],
                             vertices[forward ? side : (side + 1) % 4],
                             vertices[forward ? side + 1 : side]));
      rim.back().forward = forward;
    }
    layout_.loops.push_back(std::move(rim));
    return {};
  }

  /// Returns the corner at a split point, next to the segment that was crossed.
  [[nodiscard]] Corner corner_at(const Crossing& crossing, const SplitPoint& split_point) const {
    const bool at_head = crossing.t == crossing.segment.head();
    Corner found;
    for (std::size_t loop = 0; loop < layout_.loops.size(); ++loop) {
      const Chain& chain = layout_.loops[loop];
      for (std::size_t i = 0; i < chain.size(); ++i) {
        const bool after = chain[i].head() == split_point.t;
        if (chain[i].track != crossing.segment.track ||
            (!after && chain[i].tail() != split_point.t))
          continue;
        found = {loop, after ? (i + 1) % chain.size() : i};
        if (after == at_head) return found;
      }
    }
    return found;
  }

  /// Adds a seam on a line of constant `axis`. Returns false if none fits.
  bool add_seam(int axis) {
    const std::optional<Seam> seam = SeamSearch(layout_, wireframe_, axis).run();
    if (!seam) return false;
    if (seam->bridges.empty()) {
      const Segment ring = add_edge(axis, seam->level, chart_.range[1 - axis], {}, {});
      layout_.loops.push_back({ring});
      layout_.loops.push_back({twin_of(ring)});
    }
    std::vector<std::array<SplitPoint, 2>> ends;
    for (const Bridge& bridge : seam->bridges) {
      const SplitPoint start = wireframe_.cut(layout_.edge(bridge.from.segment), bridge.from.t);
      ends.push_back({start, wireframe_.cut(layout_.edge(bridge.to.segment), bridge.to.t)});
    }
    follow_cuts(layout_, wireframe_);
    for (std::size_t i = 0; i < ends.size(); ++i) {
      const Bridge& bridge = seam->bridges[i];
      const Segment up = add_edge(axis, seam->level, {bridge.from.height, bridge.to.height},
                                  ends[i][0].vertex, ends[i][1].vertex);
      splice(corner_at(bridge.from, ends[i][0]), corner_at(bridge.to, ends[i][1]), {up},
             {twin_of(up)});
    }
    return true;
  }

  Layout& layout_;
  const Chart& chart_;
  Wireframe& wireframe_;
  const Body& body_;
};

}  // namespace breptopo::occt::detail::seams
