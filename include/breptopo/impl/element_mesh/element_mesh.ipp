#pragma once

#include <breptopo/core/detail/disjoint_sets.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/meshing/flip.hpp>
#include <breptopo/idealize/element_mesh.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace breptopo {
namespace detail::meshing {

/// Calls `visit(elements)` for each group of triangles, lines and tetrahedra.
template <class Mesh, class Visit>
void for_each_block(Mesh& mesh, Visit visit) {
  for (auto& block : mesh.shells) visit(block.triangles);
  for (auto& block : mesh.beams) visit(block.lines);
  for (auto& block : mesh.solids) visit(block);
}

}  // namespace detail::meshing

BREPTOPO_INLINE std::size_t component_count(const ElementMesh& mesh) {
  detail::DisjointSets sets(mesh.nodes.size());
  detail::meshing::for_each_block(mesh, [&](const Elements& elements) {
    for (std::size_t i = 0; i < elements.size(); ++i)
      for (const std::uint32_t node : elements[i]) sets.join(elements[i].front(), node);
  });
  return std::move(sets).number().count;
}

BREPTOPO_INLINE void append(ElementMesh& mesh, ElementMesh part, const Placement& placement) {
  const auto first = static_cast<std::uint32_t>(mesh.nodes.size());
  const double scale = placement.linear().col(0).norm();
  const auto mirror = [&](Elements& elements) {
    for (std::size_t i = 0; i < elements.size() && placement.linear().determinant() < 0; ++i)
      detail::meshing::flip(elements[i]);
  };
  for (const Vec3& node : part.nodes) mesh.nodes.emplace_back(placement * node);
  detail::meshing::for_each_block(part, [&](Elements& elements) {
    for (std::uint32_t& node : elements.nodes) node += first;
  });
  for (ShellElements& block : part.shells) {
    block.section.thickness *= scale;
    block.section.offset *= scale;
    mirror(block.triangles);
    mesh.shells.push_back(std::move(block));
  }
  for (BeamElements& block : part.beams) {
    block.section.area *= scale * scale;
    block.section.moments *= std::pow(scale, 4);
    block.section.axis = placement.linear() * block.section.axis / scale;
    block.section.offset = placement.linear() * block.section.offset;
    mesh.beams.push_back(std::move(block));
  }
  for (Elements& block : part.solids) {
    mirror(block);
    mesh.solids.push_back(std::move(block));
  }
}

}  // namespace breptopo
