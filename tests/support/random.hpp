#pragma once

#include <breptopo/geometry/frame.hpp>
#include <breptopo/geometry/placement.hpp>

#include <cstddef>
#include <cstdint>
#include <numbers>
#include <random>

namespace breptopo::test {

/// Seeded values that are the same with every standard library, unlike <random>'s distributions.
class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  double uniform(double low, double high) {
    return low + (high - low) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
  }
  /// From 0 to `count - 1`.
  std::size_t below(std::size_t count) { return engine_() % count; }
  bool chance(double probability = 0.5) { return uniform(0, 1) < probability; }

  Vec3 point(double reach = 10) {
    Vec3 result;
    for (int axis = 0; axis < 3; ++axis) result[axis] = uniform(-reach, reach);
    return result;
  }
  Vec3 direction() { return point().normalized(); }
  Frame frame() {
    const Vec3 origin = point();
    const Vec3 axis = direction();
    return Frame::about(origin, axis, direction());
  }
  /// A rotation and a translation, after a reflection if `mirrored`.
  Placement placement(bool mirrored = false) {
    const Frame axes = frame();
    Placement result;
    result.matrix() << axes.x, axes.y, (mirrored ? -1.0 : 1.0) * axes.z, axes.origin;
    return result;
  }

 private:
  std::mt19937_64 engine_;
};

}  // namespace breptopo::test
