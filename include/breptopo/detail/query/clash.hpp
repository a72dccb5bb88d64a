#pragma once

#include <breptopo/detail/query/face_index.hpp>
#include <breptopo/model/edited.hpp>
#include <breptopo/model/locator.hpp>
#include <breptopo/modeling/bounded_curve.hpp>

#include <algorithm>
#include <concepts>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::growth {

/// Two entities that meet in space, though the topology does not join them there.
using Clash = std::pair<Entity, Entity>;

/// Parameters at which a piece crosses or touches a surface, and some where it lies in it.
std::vector<double> contacts_with(const Surface& surface, const BoundedCurve& piece,
                                  double tolerance);

/// Looks for a place where a grown body runs through itself.
class ClashFinder {
 public:
  ClashFinder(const Body& body, const Locator& locator, double tolerance, const Layout& layout = {})
      : body_(body),
        locator_(locator),
        tolerance_(tolerance),
        index_(body, locator, tolerance, layout) {}

  /// The first face that an edge meets, other than at a vertex of both.
  [[nodiscard]] std::optional<Clash> of(EdgeId edge) const;

  /// The first face that the bulge of a face meets, which no edge need show.
  [[nodiscard]] std::optional<Clash> of(FaceId face) const;

 private:
  template <std::predicate<FaceId> Meets>
  static std::optional<Clash> first_of(Entity entity, const std::vector<FaceId>& faces,
                                       Meets meets) {
    const auto met = std::ranges::find_if(faces, meets);
    return met == faces.end() ? std::nullopt : std::optional(Clash(entity, *met));
  }

  [[nodiscard]] bool bounds(EdgeId edge, FaceId face) const;
  [[nodiscard]] bool bounds(VertexId vertex, FaceId face) const;
  [[nodiscard]] bool is_joint(VertexId vertex, FaceId face, const Vec3& point) const {
    return bounds(vertex, face) &&
           (point - body_.point(vertex)).norm() <= 100 * (tolerance_ + body_.tolerance(vertex));
  }
  /// An edge that leaves a face along a tangent stays within tolerance of it for a short way.
  [[nodiscard]] bool grazes_from_joint(EdgeId edge, FaceId face, double t) const;
  [[nodiscard]] bool are_joined(FaceId a, FaceId b) const;

  /// Whether stepping to and fro between nearest points ends on both faces.
  [[nodiscard]] bool converge(FaceId a, FaceId b) const;

  const Body& body_;
  const Locator& locator_;
  double tolerance_;
  FaceIndex index_;
};

/// Refuses a result in which something new meets what it is not joined to.
Result<void> refuse_clash(const EditedBody& grown, double tolerance, const Layout& layout = {});

}  // namespace breptopo::detail::growth

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/query/clash.ipp>
#endif
