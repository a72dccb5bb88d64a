#pragma once

#include <breptopo/concepts/geometry.hpp>
#include <breptopo/model/basic_body.hpp>

#include <cmath>
#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace breptopo::detail {

struct Volume {
  double value = 0;  ///< NaN if unknown
  double doubt = 0;  ///< how far off it may be
};

/// The geometric questions that turn faces into regions. This base knows no answers, which is right
/// for a body without geometry; regions then follow from the declared solids alone.
class Space {
 public:
  Space() = default;
  Space(const Space&) = delete;
  Space& operator=(const Space&) = delete;
  virtual ~Space() = default;

  /// By `side_index`, a number for the region that each side looks into, with 0 for the infinite
  /// one; or nothing. Where these are known, so is the radial order.
  virtual std::span<const std::uint32_t> known_regions() { return {}; }
  virtual FinSample sample(FinId /*fin*/, double /*share*/) { return {}; }
  /// The face's part in the volume behind it, about a point near `anchor`. Unless it must be
  /// `exact`, it may come with some doubt.
  virtual Volume volume_term(FaceId /*face*/, FaceId /*anchor*/, bool /*exact*/) { return {NAN}; }
  /// How much of that volume lies within the face's tolerance.
  virtual double volume_slack(FaceId /*face*/) { return 0; }
  /// The faces crossed by a ray to infinity, except those for which `ignore` holds. It starts
  /// within one of the faces, edges or vertices `from`, clear of the faces that count if it can.
  virtual std::optional<std::vector<FaceId>> crossings(
      std::span<const Entity> /*from*/, const std::function<bool(FaceId)>& /*ignore*/) {
    return std::nullopt;
  }
};

/// The Space of a body with foreign geometry, which can at most order fins.
template <BodyGeometry G>
class SpaceOf : public Space {
 public:
  explicit SpaceOf(const BasicBody<G>& body) : body_(body) {}

  FinSample sample([[maybe_unused]] FinId fin, [[maybe_unused]] double share) override {
    if constexpr (GeometryView<BasicBody<G>>) {
      return body_.sample(fin, share);
    } else {
      return {};
    }
  }

 private:
  const BasicBody<G>& body_;
};

}  // namespace breptopo::detail
