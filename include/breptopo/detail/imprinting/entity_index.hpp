#pragma once

#include <breptopo/detail/spatial/growing_index.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

using spatial::BoundingVolume;
using spatial::linear_search_limit;

/// Returns the bounds of an edge or vertex. They leave room for its tolerance to widen, as it may
/// when an edge is split.
BoundingVolume bounding_volume_of(const BodyEditor& editor, Entity entity);

/// Returns the bounds of the domain that some loops enclose on a surface. `box` is its box.
BoundingVolume bounding_volume_of(const BodyEditor& editor, std::span<const LoopId> loops,
                                  const Surface& surface, const Box& box);

/// A query to a spatial index for a curve that is not drawn yet. Such a curve does not know which
/// hubs (vertices with many edges) it passes through.
class CurveQuery {
 public:
  CurveQuery(const BodyEditor& editor, const BoundedCurve& path, double tolerance)
      : editor_(editor),
        path_(path),
        tolerance_(tolerance),
        reach_(spatial::bounding_volume_of(path.curve, path.interval, margin_factor * tolerance)) {}

  [[nodiscard]] const BoundingVolume& reach() const { return reach_; }

  /// Returns the bounds of the parts of a straight curve on each side of a hub that it passes
  /// through. It returns none for any other curve.
  [[nodiscard]] std::vector<spatial::SweptBox> rays_from(VertexId hub) const;

 private:
  /// The curve and the entity that it meets may each be off by one tolerance.
  static constexpr double margin_factor = 2;

  const BodyEditor& editor_;
  const BoundedCurve& path_;
  double tolerance_;
  BoundingVolume reach_;
};

/// A spatial index of some edges and vertices of an editor, which grows as more are made.
class EntityIndex {
 public:
  void add(Entity entity) { index_.add(entity); }

  /// Returns the indexed entities that are alive and may meet `query`.
  std::vector<Entity> find(const BodyEditor& editor, const BoundingVolume& query,
                           const spatial::RaysFrom& rays_from = {});

  /// Returns the indexed entities that may meet a curve. A hub is returned in place of those of its
  /// edges that the curve meets only there.
  std::vector<Entity> find(const BodyEditor& editor, const CurveQuery& curve_query);

 private:
  spatial::GrowingIndex index_;
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/entity_index.ipp>
#endif
