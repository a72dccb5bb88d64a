#pragma once

#include <breptopo/core/detail/sorting.hpp>
#include <breptopo/detail/imprinting/draw_curves.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/features/rib.hpp>
#include <breptopo/impl/rib/rib_search.hpp>
#include <breptopo/modeling/copy.hpp>

#include <algorithm>
#include <cstddef>
#include <set>
#include <span>
#include <utility>
#include <vector>

namespace breptopo {
namespace detail::ribs {

/// Returns the faces, among the images of `picked`, that can be reached from the point without
/// crossing a cut.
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
  sort_ascending(piece);
  return piece;
}

}  // namespace detail::ribs

BREPTOPO_INLINE Result<SplitRib> split_rib(const Body& body, FaceId face, const Vec3& point,
                                           const RibOptions& options) {
  if (auto error = detail::editing::missing_geometry_of(body, face)) return *error;
  if (auto error = detail::editing::error_in(options.tolerances)) return *error;
  if (auto error = detail::editing::error_in(point)) return *error;
  if (auto missing = detail::editing::missing_geometry_of(body)) return *missing;
  if (!body.is_solid(body.region({face, Side::back})) ||
      body.is_solid(body.region({face, Side::front}))) {
    return Error{
        ErrorCode::wrong_body_type, "a rib needs a face on the outside of a solid", {face}};
  }
  const Result<FaceDomain> domain = face_domain(body, face);
  if (!domain) return domain.error();
  const Vec3 pick = domain->closest_point(point);
  Result<detail::ribs::RibSearchResult> found =
      detail::ribs::RibSearch(body, face, pick, options.tolerances)
          .run(options.trace, options.progress);
  if (!found) return found.error();

  SplitRib split;
  if (found->cuts.empty()) {
    split = {copy_body(body)};
  } else {
    Result<detail::imprinting::DrawnEdges> made = detail::imprinting::imprint_on_faces(
        body, found->picked, found->cuts, found->tolerance, options.tolerances);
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
