#pragma once

// Inside `detail`, sums and multiples of 2D and 3D vectors are computed at once. Eigen's own
// operators make a new expression type for every formula. That gains nothing at this size, and
// those types are much of the time that the library takes to compile.

#include <Eigen/Core>

#include <concepts>
#include <type_traits>

namespace breptopo::detail {

/// A vector of two or three doubles, or an Eigen expression that gives one.
template <class V>
concept SmallVector =
    (V::RowsAtCompileTime == 2 || V::RowsAtCompileTime == 3) && V::ColsAtCompileTime == 1 &&
    std::same_as<typename V::PlainObject, Eigen::Vector<double, V::RowsAtCompileTime>>;

template <class S>
concept Arithmetic = std::is_arithmetic_v<S>;

/// Returns the vector whose coordinates are `coordinate(0)`, `coordinate(1)` and so on.
template <class V, class Coordinate>
V vector_of(Coordinate coordinate) {
  if constexpr (V::RowsAtCompileTime == 2) {
    return {coordinate(0), coordinate(1)};
  } else {
    return {coordinate(0), coordinate(1), coordinate(2)};
  }
}

template <SmallVector A, SmallVector B, class V = typename A::PlainObject>
inline V operator+(const A& a, const B& b) {
  const V& left = a;
  const V& right = b;
  return vector_of<V>([&](int i) { return left.data()[i] + right.data()[i]; });
}

template <SmallVector A, SmallVector B, class V = typename A::PlainObject>
inline V operator-(const A& a, const B& b) {
  const V& left = a;
  const V& right = b;
  return vector_of<V>([&](int i) { return left.data()[i] - right.data()[i]; });
}

template <SmallVector A, class V = typename A::PlainObject>
inline V operator-(const A& a) {
  const V& vector = a;
  return vector_of<V>([&](int i) { return -vector.data()[i]; });
}

template <SmallVector A, Arithmetic S, class V = typename A::PlainObject>
inline V operator*(const A& a, S factor) {
  const V& vector = a;
  return vector_of<V>([&](int i) { return vector.data()[i] * static_cast<double>(factor); });
}

template <Arithmetic S, SmallVector A, class V = typename A::PlainObject>
inline V operator*(S factor, const A& a) {
  return a * factor;
}

template <SmallVector A, Arithmetic S, class V = typename A::PlainObject>
inline V operator/(const A& a, S divisor) {
  const V& vector = a;
  return vector_of<V>([&](int i) { return vector.data()[i] / static_cast<double>(divisor); });
}

/// Returns the cross product of two plane vectors. It is positive if `b` points to the left of `a`.
inline double cross(const Eigen::Vector2d& a, const Eigen::Vector2d& b) {
  return a.x() * b.y() - a.y() * b.x();
}

}  // namespace breptopo::detail
