#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/rebuild/complete_history.hpp>
#include <breptopo/geometry/match_curves.hpp>
#include <breptopo/geometry/transform.hpp>
#include <breptopo/impl/rigid_copies/alignment.hpp>
#include <breptopo/impl/rigid_copies/same_net.hpp>

#include <algorithm>
#include <array>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::copies {

/// Returns whether an entity of the original may pair with one of the copy, apart from their
/// shapes.
using EntityTest = std::function<bool(Entity original, Entity copy)>;

/// Proves that a motion takes one body onto another, by pairing every real vertex, edge and face
/// with one that has the same geometry and neighbours.
class BodyMatch {
 public:
  BodyMatch(const BodySignature& original, const LandmarkFinder& copy, const Placement& motion,
            const Tolerances& tolerances, const EntityTest& may_pair)
      : signature_(original),
        finder_(copy),
        original_(*original.body),
        copy_(*copy.signature().body),
        motion_(motion),
        tolerances_{original.gap, tolerances.angular, tolerances.smooth_angle},
        may_pair_(may_pair),
        turned_edges_(original_.edges().size()) {}

  /// Returns the history from the copy to the original, if the motion fits.
  std::optional<History> run() && {
    if (original_.faces().size() != copy_.faces().size() ||
        signature_.landmarks.size() != finder_.signature().landmarks.size()) {
      return std::nullopt;
    }
    // Edges go first: they tell apart vertices that stand in one place.
    for (const Landmark::Role role : {Landmark::edge, Landmark::vertex, Landmark::closed_face}) {
      for (const Landmark& landmark : signature_.landmarks) {
        if (landmark.role == role && !pair(landmark)) return std::nullopt;
      }
    }
    for (const FaceId face : original_.faces()) {
      if (!partner(face) && !pair_by_edges(face)) return std::nullopt;
    }
    for (const FaceId face : original_.faces()) pair_seams(face);
    complete_history(history_, copy_, original_);
    return std::move(history_);
  }

 private:
  /// Returns the entity of the copy that is paired with one of the original, or null.
  template <Identifier I>
  [[nodiscard]] I partner(I own) const {
    return history_.of<I>().origin(own);
  }
  /// Returns whether two entities have no partners yet, and may be paired.
  template <Identifier I>
  [[nodiscard]] bool are_free(I own, I other) const {
    return !partner(own) && history_.images(other).empty() && (!may_pair_ || may_pair_(own, other));
  }
  [[nodiscard]] bool coincide(const Vec3& own, const Vec3& other) const {
    return (motion_ * own - other).norm() <= tolerances_.linear;
  }
  /// Returns whether two vertices are partners, or could become partners.
  [[nodiscard]] bool fit(VertexId own, VertexId other) const {
    return own && other &&
           (partner(own) == other ||
            (are_free(own, other) && coincide(original_.point(own), copy_.point(other))));
  }

  /// Pairs the entity of a landmark with one of the copy. Each `pair` returns whether it succeeded.
  bool pair(const Landmark& landmark) {
    const Entity own = landmark.entity;
    if (partner(own.as<VertexId>())) return true;
    return std::ranges::any_of(finder_.images(landmark, motion_), [&](const Landmark* image) {
      const Entity other = image->entity;
      if (landmark.role == Landmark::edge) return pair(own.as<EdgeId>(), other.as<EdgeId>());
      if (landmark.role == Landmark::vertex) return pair(own.as<VertexId>(), other.as<VertexId>());
      return pair(own.as<FaceId>(), other.as<FaceId>());
    });
  }

  bool pair(VertexId own, VertexId other) {
    if (!fit(own, other)) return false;
    history_.link(other, own);
    return true;
  }

  /// Pairs two edges and their ends. Their lengths and centroids are known to agree, which tells an
  /// arc from the rest of its circle.
  bool pair(EdgeId own, EdgeId other) {
    if (!are_free(own, other)) return false;
    const Match match = match_edges(own, other);
    if (match == Match::none) return false;
    const bool turned = match == Match::opposed;
    const std::array ends{
        std::pair(original_.start(own), turned ? copy_.end(other) : copy_.start(other)),
        std::pair(original_.end(own), turned ? copy_.start(other) : copy_.end(other))};
    for (const auto& [end, other_end] : ends) {
      const bool real = is_real(original_, end);
      if (real != is_real(copy_, other_end) || (real && !fit(end, other_end))) return false;
    }
    for (const auto& [end, other_end] : ends) pair(end, other_end);
    history_.link(other, own);
    turned_edges_[own] = turned;
    return true;
  }

  [[nodiscard]] Match match_edges(EdgeId own, EdgeId other) const {
    const Curve& curve = original_.curve(own);
    const auto is_straight = [](const Curve& of) { return !of || of.get_if<Line>() != nullptr; };
    if (is_straight(curve) && is_straight(copy_.curve(other))) {
      // Their ends say it all, also where they are too short to have an exact direction.
      const Vec3 chord = point_on(original_, own, 1) - point_on(original_, own, 0);
      const Vec3 other_chord = point_on(copy_, other, 1) - point_on(copy_, other, 0);
      return (motion_.linear() * chord).dot(other_chord) >= 0 ? Match::same : Match::opposed;
    }
    if (!curve) return Match::none;
    if (same_net(curve, copy_.curve(other), motion_, tolerances_.linear)) return Match::same;
    return match_curves(copy_.curve(other), transformed(curve, motion_),
                        transformed(original_.interval(own), curve, motion_), tolerances_);
  }

  /// Pairs a face with one of the faces at the partner of its first real edge.
  bool pair_by_edges(FaceId own) {
    for (const FinId fin : original_.fins(own)) {
      const EdgeId edge = original_.edge(fin);
      if (!is_real(original_, edge)) continue;
      for (const FinId other : copy_.fins(partner(edge))) {
        if (pair(own, copy_.face(other))) return true;
      }
      break;
    }
    return false;
  }

  bool pair(FaceId own, FaceId other) {
    if (!are_free(own, other)) return false;
    const auto is_solid = [](const Body& body, FaceId face, Side side) {
      return body.is_solid(body.region({face, side}));
    };
    const std::pair sides{is_solid(original_, own, Side::back),
                          is_solid(original_, own, Side::front)};
    for (const bool turned : {false, true}) {
      // Which way a face looks is part of a sheet's shape, but not of a solid's.
      if (turned && !sides.first && !sides.second) break;
      const Side back = turned ? Side::front : Side::back;
      if (sides != std::pair(is_solid(copy_, other, back), is_solid(copy_, other, opposite(back))))
        continue;
      const bool reverses = turned != is_mirrored(motion_);
      if (!same_boundary(own, other, reverses) || !same_surface(own, other, reverses)) continue;
      history_.link(other, own, turned ? Fate::modified : Fate::kept);
      return true;
    }
    return false;
  }

  /// Returns whether two faces use paired edges in the same directions, or in opposite ones if
  /// `reverses`.
  [[nodiscard]] bool same_boundary(FaceId own, FaceId other, bool reverses) const {
    std::vector<EdgeUse> expected;
    std::vector<EdgeUse> found;
    for (const FinId fin : original_.fins(own)) {
      const EdgeId edge = original_.edge(fin);
      if (!is_real(original_, edge)) continue;
      const Orientation way = original_.orientation(fin);
      expected.push_back({partner(edge), reverses != turned_edges_[edge] ? opposite(way) : way});
    }
    for (const FinId fin : copy_.fins(other)) {
      if (is_real(copy_, copy_.edge(fin)))
        found.push_back({copy_.edge(fin), copy_.orientation(fin)});
    }
    sort_ascending(expected);
    sort_ascending(found);
    return expected == found;
  }

  [[nodiscard]] bool same_surface(FaceId own, FaceId other, bool reverses) const {
    const Surface& surface = original_.surface(own);
    if (!surface) return !copy_.surface(other);
    const bool flipped = (original_.is_reversed(own) != copy_.is_reversed(other)) != reverses;
    if (!flipped && same_net(surface, copy_.surface(other), motion_, tolerances_.linear))
      return true;
    return faces_match(copy_.surface(other), transformed(surface, motion_), flipped, tolerances_,
                       [&] {
                         std::vector<Vec3> extent = extent_of(original_, own);
                         for (Vec3& point : extent) point = motion_ * point;
                         return extent;
                       });
  }

  /// Pairs the seams and poles of a face where they agree, so that they keep their history. They
  /// need not agree.
  void pair_seams(FaceId own) {
    for (const FinId fin : original_.fins(own)) {
      const EdgeId edge = original_.edge(fin);
      if (partner(edge) || !original_.start(edge)) continue;
      for (const FinId other_fin : copy_.fins(partner(own))) {
        const EdgeId other = copy_.edge(other_fin);
        if (!are_free(edge, other) || original_.is_degenerate(edge) != copy_.is_degenerate(other) ||
            !copy_.start(other)) {
          continue;
        }
        const bool turned = !fit(original_.start(edge), copy_.start(other));
        const VertexId start = turned ? copy_.end(other) : copy_.start(other);
        const VertexId end = turned ? copy_.start(other) : copy_.end(other);
        if (!fit(original_.start(edge), start) || !fit(original_.end(edge), end)) continue;
        if (!original_.is_degenerate(edge) && match_edges(edge, other) == Match::none) continue;
        pair(original_.start(edge), start);
        pair(original_.end(edge), end);
        history_.link(other, edge);
      }
    }
  }

  const BodySignature& signature_;
  const LandmarkFinder& finder_;
  const Body& original_;
  const Body& copy_;
  const Placement& motion_;
  Tolerances tolerances_;
  const EntityTest& may_pair_;
  IdArray<EdgeId, bool> turned_edges_;
  History history_;
};

}  // namespace breptopo::detail::copies
