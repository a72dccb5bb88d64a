#pragma once

// Gives a mesh the properties that a solver needs and Gmsh does not promise.

#include <breptopo/detail/meshing/flip.hpp>
#include <breptopo/geometry/evaluate.hpp>
#include <breptopo/geometry/project.hpp>
#include <breptopo/idealize/element_mesh.hpp>
#include <breptopo/model/body.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <map>
#include <span>
#include <utility>
#include <vector>

namespace breptopo::gmsh::detail {

/// The indices of the nodes of one element, corners first.
using Element = std::span<const std::uint32_t>;

/// Returns the normal of a triangle, with its area as the length.
inline Vec3 area_vector(const std::vector<Vec3>& nodes, Element triangle) {
  const Vec3& first = nodes[triangle[0]];
  return (nodes[triangle[1]] - first).cross(nodes[triangle[2]] - first) / 2;
}

/// Flips the triangles of a face if they point against it. Gmsh orients them all alike, so only the
/// largest is tested.
inline void orient(Elements& triangles, const std::vector<Vec3>& nodes, const Body& body,
                   FaceId face) {
  std::size_t largest = 0;
  for (std::size_t i = 1; i < triangles.size(); ++i)
    if (area_vector(nodes, triangles[i]).norm() > area_vector(nodes, triangles[largest]).norm())
      largest = i;
  const Surface& surface = body.surface(face);
  const Vec3 normal = normal_at(surface, parameters_of(surface, nodes[triangles[largest][0]]));
  if ((normal.dot(area_vector(nodes, triangles[largest])) < 0) == body.is_reversed(face)) return;
  for (std::size_t i = 0; i < triangles.size(); ++i) breptopo::detail::meshing::flip(triangles[i]);
}

/// The node between two corners of a quadratic tetrahedron.
inline constexpr std::array<std::array<std::size_t, 4>, 4> middle_of{
    {{0, 4, 6, 7}, {4, 1, 5, 8}, {6, 5, 2, 9}, {7, 8, 9, 3}}};

/// Returns whether a quadratic tetrahedron turns inside out at a corner.
inline bool is_folded(const std::vector<Vec3>& nodes, Element element) {
  constexpr std::array<std::array<std::size_t, 4>, 4> corners{
      {{0, 1, 2, 3}, {1, 2, 0, 3}, {2, 0, 1, 3}, {3, 0, 2, 1}}};
  return std::ranges::any_of(corners, [&](const auto& order) {
    const auto tangent = [&](std::size_t k) {
      return Vec3(4 * nodes[element[middle_of[order[0]][order[k]]]] - 3 * nodes[element[order[0]]] -
                  nodes[element[order[k]]]);
    };
    return tangent(1).cross(tangent(2)).dot(tangent(3)) <= 0;
  });
}

/// Straightens the tetrahedra that a curved face has folded. Returns false if some stay folded.
inline bool unfold(std::vector<Vec3>& nodes, const Elements& tetrahedra) {
  // Straightening one element can fold its neighbours. This limits the time if that does not end.
  constexpr int max_passes = 20;
  bool folded = tetrahedra.width == 10;
  for (int pass = 0; folded && pass < max_passes; ++pass) {
    folded = false;
    for (std::size_t i = 0; i < tetrahedra.size(); ++i) {
      const Element element = tetrahedra[i];
      if (!is_folded(nodes, element)) continue;
      folded = true;
      for (std::size_t a = 0; a < 4; ++a)
        for (std::size_t b = 0; b < a; ++b)
          nodes[element[middle_of[a][b]]] = (nodes[element[a]] + nodes[element[b]]) / 2;
    }
  }
  return !folded;
}

/// Adds link shells on a solid's triangles round the nodes that it shares with a shell or beam.
/// They carry the moment: solid elements have no rotations, so shared nodes alone make a hinge.
inline void add_link_shells(ElementMesh& mesh, const std::vector<Elements>& solid_faces) {
  std::vector<ShellSection> links(mesh.nodes.size());
  const auto mark = [&](const Elements& elements, double thickness, PrimitiveId source) {
    for (const std::uint32_t node : elements.nodes)
      if (thickness > links[node].thickness) links[node] = {thickness, 0, source, true};
  };
  for (const ShellElements& block : mesh.shells)
    mark(block.triangles, block.section.thickness, block.section.source);
  for (const BeamElements& block : mesh.beams)
    mark(block.lines, std::sqrt(block.section.area), block.section.source);
  for (const Elements& triangles : solid_faces) {
    std::map<double, ShellElements> blocks;
    for (std::size_t i = 0; i < triangles.size(); ++i) {
      const Element triangle = triangles[i];
      const ShellSection& section = links[std::ranges::max(
          triangle, {}, [&](std::uint32_t node) { return links[node].thickness; })];
      if (!section.link) continue;
      std::vector<std::uint32_t>& nodes =
          blocks.try_emplace(section.thickness, ShellElements{section, {triangles.width}})
              .first->second.triangles.nodes;
      nodes.insert(nodes.end(), triangle.begin(), triangle.end());
    }
    for (auto& entry : blocks) mesh.shells.push_back(std::move(entry.second));
  }
}

}  // namespace breptopo::gmsh::detail
