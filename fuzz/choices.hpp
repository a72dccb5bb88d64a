#pragma once

#include <breptopo/core/vector.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <numbers>
#include <span>
#include <vector>

namespace breptopo::fuzz {

/// Numbers at which geometry tends to break. The last two are not finite.
inline constexpr std::array awkward_numbers{0.0,
                                            5e-324,
                                            1e-300,
                                            1e-30,
                                            1e-15,
                                            1e-12,
                                            1e-9,
                                            1e-7,
                                            2e-7,
                                            1e-6,
                                            1e-5,
                                            1e-3,
                                            0.1,
                                            0.5,
                                            1.0,
                                            2.0,
                                            std::numbers::pi / 2,
                                            std::numbers::pi,
                                            2 * std::numbers::pi,
                                            4 * std::numbers::pi,
                                            100.0,
                                            199.0,
                                            1e4,
                                            1e6,
                                            1e9,
                                            1e16,
                                            1e30,
                                            9e99,
                                            1e160,
                                            1e308,
                                            std::numeric_limits<double>::infinity(),
                                            std::numeric_limits<double>::quiet_NaN()};

/// Reads decisions from bytes. Beyond their end, all are 0.
class Choices {
 public:
  explicit Choices(std::span<const std::uint8_t> bytes) : bytes_(bytes) {}

  [[nodiscard]] bool spent() const { return next_ >= bytes_.size(); }
  std::size_t below(std::size_t count) {
    const std::size_t byte = spent() ? 0 : bytes_[next_++];
    return count == 0 ? 0 : byte % count;
  }
  bool flag() { return below(2) == 1; }

  /// Null if there are no rows.
  template <class T>
  T* row(std::vector<T>& rows) {
    return rows.empty() ? nullptr : &rows[below(rows.size())];
  }
  /// Seldom null, or beyond the table.
  template <class I>
  I id(std::size_t count) {
    const std::size_t byte = below(256);
    if (byte >= 250) return byte == 255 ? I(count) : I();
    return count == 0 ? I() : I(byte % count);
  }

  /// Mostly a multiple of a half, so that things meet.
  double number() {
    const std::size_t byte = below(256);
    if (byte < 192) return static_cast<double>((byte + 4) % 16) / 2 - 2;
    return (byte % 2 == 0 ? 1 : -1) * awkward_numbers[(byte - 192) / 2];
  }
  Vec3 point() {
    Vec3 made;
    for (int axis = 0; axis < 3; ++axis) made[axis] = number();
    return made;
  }
  void change(double& value) {
    const std::size_t way = below(3);
    const double other = number();
    value = std::array{other, value + other, value * other}[way];
  }

 private:
  std::span<const std::uint8_t> bytes_;
  std::size_t next_ = 0;
};

}  // namespace breptopo::fuzz
