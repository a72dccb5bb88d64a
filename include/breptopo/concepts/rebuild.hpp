#pragma once

#include <breptopo/concepts/containment.hpp>

#include <concepts>
#include <span>

namespace breptopo {

/// Makes a kernel's shapes from the nodes of one of its containment views.
template <class Kernel>
concept Rebuilder = requires(Kernel& kernel, NodeId node, ShapeKind kind, const NodeUse& use,
                             const typename Kernel::Shape& shape,
                             std::span<const typename Kernel::Shape> children) {
  // The shape of a node that stays as it is.
  { kernel.keep(node) } -> std::same_as<typename Kernel::Shape>;
  // A new shape with the geometry of an original node, which is null for a new compound.
  { kernel.make(kind, node, children) } -> std::same_as<typename Kernel::Shape>;
  // A shape, turned and placed as `use` says, on top of how it stands already.
  { kernel.place(shape, use) } -> std::same_as<typename Kernel::Shape>;
};

}  // namespace breptopo
