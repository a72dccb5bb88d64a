#pragma once

#include <breptopo/detail/geometry/fields.hpp>
#include <breptopo/model/annotations.hpp>

#include <tuple>
#include <unordered_map>
#include <utility>

namespace breptopo::detail {

/// Copies geometry into new handles. What the originals share, the copies share.
class GeometryCloner {
 public:
  template <OneOf<Curve, Surface> Handle>
  Handle operator()(const Handle& handle) {
    if (!handle) return {};
    auto& [original, copy] = std::get<Copies<Handle>>(copies_)[handle.identity()];
    if (copy) return copy;
    original = handle;  // which keeps the key alive
    return copy = handle.visit([this](auto held) -> Handle {
      geo::for_each_field(held, [this]<class Field>(const char*, Field& field) {
        if constexpr (OneOf<Field, Curve, Surface>) field = (*this)(field);
      });
      return held;
    });
  }

 private:
  template <class Handle>
  using Copies = std::unordered_map<const void*, std::pair<Handle, Handle>>;
  std::tuple<Copies<Curve>, Copies<Surface>> copies_;
};

/// Returns the body with its own copies of its curves and surfaces.
AnnotatedBody unshared(AnnotatedBody content);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/geometry_cloner.ipp>
#endif
