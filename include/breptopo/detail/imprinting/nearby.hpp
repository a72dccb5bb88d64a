#pragma once

#include <breptopo/detail/spatial/growing_index.hpp>
#include <breptopo/modeling/body_editor.hpp>

#include <span>
#include <vector>

namespace breptopo::detail::imprinting {

using spatial::few;
using spatial::Reach;

/// The margin leaves room for the tolerance to widen, as it may when an edge is split.
Reach reach_of(const BodyEditor& editor, Entity part);

/// Of the domain that some loops of a face bound.
Reach reach_of(const BodyEditor& editor, std::span<const LoopId> loops, const Surface& surface,
               const Box& box);

/// Asks an index about a curve that is not drawn yet, and so does not know its hubs.
class Probe {
 public:
  Probe(const BodyEditor& editor, const BoundedCurve& path, double tolerance)
      : editor_(editor),
        path_(path),
        tolerance_(tolerance),
        reach_(spatial::reach_of(path.curve, path.interval, 2 * tolerance)) {}

  [[nodiscard]] const Reach& reach() const { return reach_; }

  [[nodiscard]] std::vector<spatial::Shaft> rays_from(VertexId hub) const;

 private:
  const BodyEditor& editor_;
  const BoundedCurve& path_;
  double tolerance_;
  Reach reach_;
};

/// Some edges and vertices of an editor, sorted in space as more are made.
class NearbyParts {
 public:
  void add(Entity part) { index_.add(part); }

  std::vector<Entity> near(const BodyEditor& editor, const Reach& query,
                           const spatial::RaysFrom& rays_from = {});

  /// A hub stands for those of its edges that the curve meets only there.
  std::vector<Entity> near(const BodyEditor& editor, const Probe& probe);

 private:
  spatial::GrowingIndex index_;
};

}  // namespace breptopo::detail::imprinting

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/imprinting/nearby.ipp>
#endif
