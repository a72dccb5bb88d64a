#pragma once

#include <cmath>
#include <iostream>
#include <string_view>
#include <type_traits>

namespace lessons {

/// Prints what a lesson finds, and remembers whether all of it is what the course says.
class Answers {
 public:
  template <class T>
  void expect(std::string_view what, const T& found, const std::type_identity_t<T>& wanted) {
    bool right = found == wanted;
    if constexpr (std::is_floating_point_v<T>) right = std::abs(found - wanted) < 1e-6;
    std::cout << what << ": " << found << '\n';
    if (!right) std::cout << "  but it should be " << wanted << '\n';
    all_right_ = all_right_ && right;
  }
  [[nodiscard]] int exit_code() const { return all_right_ ? 0 : 1; }

 private:
  bool all_right_ = true;
};

}  // namespace lessons
