#pragma once

#include <breptopo/concepts/containment.hpp>

#include <concepts>
#include <span>

namespace breptopo {

/// A kernel that makes its shapes from the nodes of one of its containment views.
template <class Kernel>
concept Rebuilder = requires(Kernel& kernel, NodeId node, ShapeKind kind, const NodeUse& use,
                             const typename Kernel::Shape& shape,
                             std::span<const typename Kernel::Shape> children) {
  // Returns the shape of a node that stays as it is.
  { kernel.keep(node) } -> std::same_as<typename Kernel::Shape>;
  // Returns a new shape with the geometry of an original node, which is null for a new compound.
  { kernel.make(kind, node, children) } -> std::same_as<typename Kernel::Shape>;
  // Returns the shape with the orientation and placement of `use` applied on top of its own.
  { kernel.place(shape, use) } -> std::same_as<typename Kernel::Shape>;
};

}  // namespace breptopo
