#pragma once

#include <breptopo/features/detail/ribs/search.hpp>
#include <breptopo/modeling/copy.hpp>
#include <breptopo/modeling/imprint.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <set>
#include <utility>
#include <vector>

namespace breptopo {

struct RibOptions {
  Tolerances tolerances = {};
  bool trace = false;  ///< fills `SplitRib::passes`
  Progress progress = {};
};

/// The ids are those of `body`, except in `passes`.
struct SplitRib : EditedBody {
  /// The piece of the picked face that holds the point, for `move_faces`. It is several faces only
  /// where the input had split it.
  std::vector<FaceId> piece = {};
  /// The piece, and then the faces that form a convex shape with it.
  std::vector<FaceId> rib_faces = {};
  /// The edges that part the piece from the rest of its face. The history tells the new ones.
  std::vector<EdgeId> cuts = {};
  /// How many gaps these span: none, if the face needed no splitting.
  std::size_t splits = 0;
  std::vector<RibPass> passes = {};
};

namespace detail::ribs {

/// The faces, among the images of `picked`, that can be reached from the point without a cut.
inline std::vector<FaceId> piece_at(const SplitRib& split, std::span<const FaceId> picked,
                                    const Vec3& point) {
  const Body& body = split.body;
  std::set<FaceId> waiting;
  for (const FaceId face : picked)
    waiting.insert(split.history.images(face).begin(), split.history.images(face).end());
  std::pair<double, FaceId> nearest(INFINITY, *waiting.begin());
  for (const FaceId face : waiting) {
    if (const Result<FaceDomain> domain = face_domain(body, face))
      nearest = std::min(nearest, std::pair((domain->closest_point(point) - point).norm(), face));
  }
  std::vector<FaceId> piece{nearest.second};
  waiting.erase(nearest.second);
  for (std::size_t next = 0; next < piece.size(); ++next) {
    for (const FinId fin : body.fins(piece[next])) {
      const FinId other = mate(body, fin);
      if (other && !std::ranges::binary_search(split.cuts, body.edge(fin)) &&
          waiting.erase(body.face(other)) != 0) {
        piece.push_back(body.face(other));
      }
    }
  }
  std::ranges::sort(piece);
  return piece;
}

}  // namespace detail::ribs

/// Splits a face of a solid where a rib that is flush with its part ends, and so frees the piece
/// that is nearest to `point`. The shape does not change.
///
/// Two convex neighbours on one surface, or two stretches of one, cut the face across the gap
/// between them. Only the cuts that bound the picked piece are kept. It is refused if the picked
/// face needs a cut that is not a line, circle or ellipse of planes, cylinders, cones and spheres.
inline Result<SplitRib> split_rib(const Body& body, FaceId face, const Vec3& point,
                                  const RibOptions& options = {}) {
  if (auto objection = detail::imprinting::lacks_geometry(body, face)) return *objection;
  if (auto objection = detail::imprinting::unfit(options.tolerances)) return *objection;
  if (auto objection = detail::editing::unfit(point)) return *objection;
  if (auto missing = detail::growth::missing_geometry_of(body)) return *missing;
  if (!body.is_solid(body.region({face, Side::back})) ||
      body.is_solid(body.region({face, Side::front}))) {
    return Error{
        ErrorCode::wrong_body_type, "a rib needs a face on the outside of a solid", {face}};
  }
  const Result<FaceDomain> domain = face_domain(body, face);
  if (!domain) return domain.error();
  const Vec3 pick = domain->closest_point(point);
  Result<detail::ribs::Findings> found = detail::ribs::Search(body, face, pick, options.tolerances)
                                             .run(options.trace, options.progress);
  if (!found) return found.error();

  SplitRib split;
  if (found->cuts.empty()) {
    split = {copy_body(body)};
  } else {
    ImprintOptions imprint{.tolerances = options.tolerances};
    imprint.tolerances.linear = found->tolerance;
    Result<ImprintedCurves> made = imprint_curves(body, found->picked, found->cuts, imprint);
    if (!made) return made.error();
    split = {{std::move(made->body), std::move(made->history)}};
    split.cuts = std::move(made->edges);
  }
  split.rib_faces = split.piece = detail::ribs::piece_at(split, found->picked, pick);
  for (const FaceId other : found->other_faces)
    split.rib_faces.push_back(split.history.of<FaceId>().image(other));
  split.splits = found->splits;
  split.passes = std::move(found->passes);
  return split;
}

}  // namespace breptopo
