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

/// The share of an edge at which it is sampled. It is off the middle, where symmetric faces tend to
/// touch.
inline constexpr double off_centre_share = 0.4371;

/// A volume with a bound on its error.
struct VolumeEstimate {
  double value = 0;  ///< NaN if unknown
  double error = 0;  ///< how far off it may be
};

/// Answers the geometric questions that turn faces into regions. This base knows no answers, which
/// is right for a body without geometry; regions then follow from the declared solids alone.
class SpatialQueries {
 public:
  SpatialQueries() = default;
  SpatialQueries(const SpatialQueries&) = delete;
  SpatialQueries& operator=(const SpatialQueries&) = delete;
  virtual ~SpatialQueries() = default;

  /// Returns, by `side_index`, a number for the region that each side looks into, with 0 for the
  /// infinite one. It is empty if they are not known. Where they are known, so is the radial order.
  virtual std::span<const std::uint32_t> known_regions() { return {}; }
  /// Returns the point and directions of a fin. The directions are zero if unknown.
  virtual FinSample sample(FinId /*fin*/, double /*share*/) { return {}; }
  /// Returns the face's part in the volume behind it, about a point near `anchor`. Unless it must
  /// be `exact`, it may have an error.
  virtual VolumeEstimate volume_term(FaceId /*face*/, FaceId /*anchor*/, bool /*exact*/) {
    return {NAN};
  }
  /// Returns how much of that volume lies within the face's tolerance.
  virtual double volume_slack(FaceId /*face*/) { return 0; }
  /// Returns the faces crossed by a ray to infinity, except those for which `ignore` holds, or
  /// nothing if unknown. The ray starts within one of the faces, edges or vertices `from`, clear of
  /// the faces that count if it can.
  virtual std::optional<std::vector<FaceId>> crossings(
      std::span<const Entity> /*from*/, const std::function<bool(FaceId)>& /*ignore*/) {
    return std::nullopt;
  }
};

/// The SpatialQueries of a body with foreign geometry, which can at most order fins.
template <BodyGeometry G>
class SamplingQueries : public SpatialQueries {
 public:
  explicit SamplingQueries(const BasicBody<G>& body) : body_(body) {}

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
