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
class Opener {
 public:
  Opener(Layout& layout, Skeleton& skeleton)
      : layout_(layout), chart_(layout.chart), skeleton_(skeleton), body_(skeleton.body()) {}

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
    if (winding.size() != 2 || !(winding[0] + winding[1]).isZero(1e-6 * chart_.period[axis]))
      return Error{ErrorCode::invalid_geometry, "its loops do not bound one piece of its surface"};
    if (!add_seam(axis)) return no_seam();
    return {};
  }

 private:
  struct Corner {
    std::size_t loop = 0;
    std::size_t arc = 0;  ///< the one that leaves it
  };

  static Error unbounded() { return {ErrorCode::invalid_geometry, "it is unbounded"}; }
  static Error no_seam() { return {ErrorCode::invalid_geometry, "no seam fits between its loops"}; }

  std::vector<Vec2> windings() {
    std::vector<Vec2> all;
    for (Chain& loop : layout_.loops) {
      if (const Vec2 winding = layout_.join_up(loop); !winding.isZero(0)) all.push_back(winding);
    }
    return all;
  }

  [[nodiscard]] bool has_outer_loop() const {
    const double whole = chart_.range[0].length() * chart_.range[1].length();
    return std::ranges::any_of(layout_.loops, [&](const Chain& loop) {
      return area_of(layout_.nodes(loop)) > (std::isfinite(whole) ? 1e-12 * whole : 0);
    });
  }

  /// Two winding loops that share a vertex need no seam: the face is already open there.
  void join_touching_loops() {
    std::unordered_map<VertexId, Corner> corners;
    for (std::size_t loop = 0; loop < layout_.loops.size(); ++loop) {
      Chain& chain = layout_.loops[loop];
      if (layout_.join_up(chain).isZero(0)) continue;
      for (std::size_t arc = 0; arc < chain.size(); ++arc) {
        const EdgeId edge = layout_.edge(chain[arc]);
        const VertexId vertex = vertex_at(skeleton_.course(edge), chain[arc].tail());
        if (!vertex || !body_.edges().contains(edge) || body_.is_seam(edge)) continue;
        const Corner other = corners.try_emplace(vertex, Corner{loop, arc}).first->second;
        if (other.loop != loop && chart_.pole_at(skeleton_.point(vertex)) == nullptr)
          return splice(other, {loop, arc}, {}, {});
      }
    }
  }

  /// Leads from one corner to another by `there`, and returns by `back`. This joins two loops, or
  /// parts one.
  void splice(Corner from, Corner to, const Chain& there, const Chain& back) {
    const auto append = [](Chain& chain, const Chain& more) {
      chain.insert(chain.end(), more.begin(), more.end());
    };
    Chain& first = layout_.loops[from.loop];
    std::rotate(first.begin(), first.begin() + from.arc, first.end());
    if (from.loop == to.loop) {
      const std::size_t kept = (to.arc + first.size() - from.arc) % first.size();
      Chain rest(first.begin() + kept, first.end());
      first.resize(kept);
      append(first, back);
      append(rest, there);
      return layout_.loops.push_back(std::move(rest));
    }
    Chain& second = layout_.loops[to.loop];
    std::rotate(second.begin(), second.begin() + to.arc, second.end());
    append(first, there);
    append(first, second);
    append(first, back);
    layout_.loops.erase(layout_.loops.begin() + to.loop);
  }

  [[nodiscard]] const trimming::Pole* pole_on(int axis, double level) const {
    const auto found = std::ranges::find_if(chart_.poles, [&](const trimming::Pole& pole) {
      return pole.axis == axis && pole.value == level;
    });
    return found == chart_.poles.end() ? nullptr : &*found;
  }

  /// An isolated vertex of the face if one stands there, or else a new one.
  VertexId vertex_for(const Vec3& place) {
    for (const LoopId loop : body_.loops(layout_.face)) {
      const VertexId vertex =
          body_.fins(loop).empty() ? body_.vertex(loop) : lone_pole(body_.fins(loop).front());
      if (vertex && (body_.point(vertex) - place).norm() <=
                        chart_.tolerance + body_.tolerance(vertex) + Tolerances().linear) {
        return layout_.adopted.emplace_back(vertex);
      }
    }
    return skeleton_.add_vertex(place);
  }
  [[nodiscard]] VertexId lone_pole(FinId fin) const {
    return body_.is_degenerate(body_.edge(fin)) ? body_.start(fin) : VertexId();
  }

  /// An edge on a line of constant `axis`, as it runs forward. With null vertices it is a ring.
  Arc add_edge(int axis, double level, Interval span, VertexId start, VertexId end) {
    const Interval range = chart_.range[1 - axis];
    Course course{{}, span};
    course.ring = !start;
    if (start) course.stops = {{span.low, start}, {span.high, end}};
    if (const trimming::Pole* pole = pole_on(axis, level)) {
      course.pole = start ? start : vertex_for(pole->point);
    } else {
      const bool wraps = span.low < range.at(-1e-9) || span.high > range.at(1 + 1e-9);
      course.curve = breptopo::detail::geo::iso_curve(
          wraps ? breptopo::detail::geo::periodic_form(chart_.surface) : chart_.surface, 1 - axis,
          level);
    }
    return layout_.add_straight(skeleton_.add_edge(std::move(course)), span,
                                trimming::on_axis(axis, level, span.low),
                                trimming::on_axis(axis, level, span.high), true);
  }

  /// The same edge run backward, on a track of its own.
  Arc twin_of(const Arc& arc) {
    Track twin = layout_.tracks[arc.track];
    layout_.tracks.push_back(std::move(twin));
    return {layout_.tracks.size() - 1, arc.span, !arc.forward};
  }

  /// A winding loop along one end of the chart.
  bool add_side(int axis, bool high) {
    const double level = high ? chart_.range[axis].high : chart_.range[axis].low;
    if (!std::isfinite(level)) return false;
    Arc arc = add_edge(axis, level, chart_.range[1 - axis], {}, {});
    layout_.has_new_rim = layout_.has_new_rim || pole_on(axis, level) == nullptr;
    arc.forward = high == (axis == 0);
    layout_.loops.push_back({arc});
    return true;
  }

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

  /// The corner at a stop, next to the arc that was crossed.
  [[nodiscard]] Corner corner_at(const Crossing& crossing, const Stop& stop) const {
    const bool at_head = crossing.t == crossing.arc.head();
    Corner found;
    for (std::size_t loop = 0; loop < layout_.loops.size(); ++loop) {
      const Chain& chain = layout_.loops[loop];
      for (std::size_t i = 0; i < chain.size(); ++i) {
        const bool after = chain[i].head() == stop.t;
        if (chain[i].track != crossing.arc.track || (!after && chain[i].tail() != stop.t)) continue;
        found = {loop, after ? (i + 1) % chain.size() : i};
        if (after == at_head) return found;
      }
    }
    return found;
  }

  bool add_seam(int axis) {
    const std::optional<Seam> seam = SeamSearch(layout_, skeleton_, axis).run();
    if (!seam) return false;
    if (seam->bridges.empty()) {
      const Arc ring = add_edge(axis, seam->level, chart_.range[1 - axis], {}, {});
      layout_.loops.push_back({ring});
      layout_.loops.push_back({twin_of(ring)});
    }
    std::vector<std::array<Stop, 2>> ends;
    for (const Bridge& bridge : seam->bridges) {
      const Stop start = skeleton_.cut(layout_.edge(bridge.from.arc), bridge.from.t);
      ends.push_back({start, skeleton_.cut(layout_.edge(bridge.to.arc), bridge.to.t)});
    }
    follow_cuts(layout_, skeleton_);
    for (std::size_t i = 0; i < ends.size(); ++i) {
      const Bridge& bridge = seam->bridges[i];
      const Arc up = add_edge(axis, seam->level, {bridge.from.height, bridge.to.height},
                              ends[i][0].vertex, ends[i][1].vertex);
      splice(corner_at(bridge.from, ends[i][0]), corner_at(bridge.to, ends[i][1]), {up},
             {twin_of(up)});
    }
    return true;
  }

  Layout& layout_;
  const Chart& chart_;
  Skeleton& skeleton_;
  const Body& body_;
};

}  // namespace breptopo::occt::detail::seams
