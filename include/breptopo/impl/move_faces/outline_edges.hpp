#pragma once

#include <breptopo/detail/spatial/bounding_volume_tree.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/impl/move_faces/lateral_faces.hpp>
#include <breptopo/modeling/euler.hpp>

#include <cmath>
#include <cstdint>
#include <map>
#include <set>
#include <vector>

namespace breptopo::detail::moving {

/// Finds or makes the edges and vertices along the outlines of lateral faces. It uses imprinted
/// ones where they exist. A new entity takes its tolerance from `source`, which generates it.
class OutlineEdges {
 public:
  OutlineEdges(BodyEditor& editor, const std::set<EdgeId>& drawn, double reach)
      : editor_(editor), drawn_(drawn.begin(), drawn.end()), reach_(reach) {
    std::vector<spatial::BoundingVolume> reaches;
    reaches.reserve(drawn_.size());
    for (const EdgeId edge : drawn_) reaches.push_back(reach_round(editor.path(edge)));
    tree_ = spatial::BoundingVolumeTree(reaches);
  }

  /// Returns the end of an imprinted edge at a point, or else a new vertex.
  VertexId vertex_at(const Vec3& point, VertexId source) {
    VertexId found;
    for (const std::uint32_t index : tree_.candidates(spatial::bounding_volume_of(point, reach_))) {
      for (const VertexId end : {editor_.start(drawn_[index]), editor_.end(drawn_[index])}) {
        if (end && (editor_.point(end) - point).norm() <= reach_) found = end;
      }
    }
    return found ? found
                 : generated(editing::EditorAccess::draft(editor_).vertices,
                             *euler::make_vertex(editor_, point), source);
  }

  /// Returns the edges along a path from `start` to `end`, which are null if the path is a ring.
  template <Identifier I>
  Chain chain_along(const BoundedCurve& path, VertexId start, VertexId end, I source) {
    const std::map<double, EdgeUse> known = drawn_along(path);
    Chain chain;
    VertexId reached = start;
    const auto run_to = [&](VertexId next) {
      const auto parameter = [&](VertexId vertex) {
        return parameter_of(path.curve, editor_.point(vertex), path.interval);
      };
      const Interval interval{reached == start ? path.interval.low : parameter(reached),
                              next == end ? path.interval.high : parameter(next)};
      // An edge that cannot be made leaves the chain open, and `make_face` then refuses it.
      if (const auto made = euler::make_edge(editor_, reached, next, {path.curve, interval}))
        chain.push_back({generated(editing::EditorAccess::draft(editor_).edges, *made, source)});
    };
    for (const auto& entry : known) {
      if (start && tail_of(editor_, entry.second) != reached)
        run_to(tail_of(editor_, entry.second));
      chain.push_back(entry.second);
      reached = head_of(editor_, entry.second);
    }
    if (known.empty() || (start && reached != end)) run_to(end);
    return chain;
  }

 private:
  [[nodiscard]] spatial::BoundingVolume reach_round(const BoundedCurve& path) const {
    return spatial::bounding_volume_of(path.curve, path.interval, reach_);
  }

  /// Gives a new entity the tolerance of `source`, records that as its source, and returns it.
  template <class Rows, Identifier Made, Identifier Source>
  Made generated(Rows& rows, Made made, Source source) {
    rows[made].tolerance = editor_.tolerance(source);
    rows[made].provenance.add_source(
        editing::EditorAccess::draft(editor_).rows<Source>()[source].provenance);
    return made;
  }

  /// Returns the imprinted edges along a path, by their parameter on it and in its direction.
  [[nodiscard]] std::map<double, EdgeUse> drawn_along(const BoundedCurve& path) const {
    // This cosine tells an edge along the path from one that crosses it, so it can be loose.
    constexpr double min_agreement = 0.9;
    std::map<double, EdgeUse> found;
    for (const std::uint32_t index : tree_.candidates(reach_round(path))) {
      const BoundedCurve& own = editor_.path(drawn_[index]);
      const double t = parameter_of(path.curve, own.at(0.5), path.interval);
      const double agreement =
          tangent_at(path.curve, t).dot(tangent_at(own.curve, own.interval.at(0.5)));
      if ((point_at(path.curve, t) - own.at(0.5)).norm() <= reach_ &&
          std::abs(agreement) > min_agreement)
        found[t] = {drawn_[index], agreement > 0 ? Orientation::forward : Orientation::reversed};
    }
    return found;
  }

  BodyEditor& editor_;
  std::vector<EdgeId> drawn_;
  double reach_;
  spatial::BoundingVolumeTree tree_;
};

}  // namespace breptopo::detail::moving
