// The function by which the linker compares Eigen's alignment in the library and in its user.

#include <breptopo/core/vector.hpp>

#include <type_traits>

#ifdef BREPTOPO_COMPILED
bool breptopo::detail::compile_the_library_with_the_same_alignment(
    std::integral_constant<int, EIGEN_MAX_STATIC_ALIGN_BYTES> /*bytes*/) {
  return true;
}
#endif
