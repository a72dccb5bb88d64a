#pragma once

#include <breptopo/core/vector.hpp>
#include <breptopo/features/construction_graph.hpp>

namespace breptopo {

/// The material that a face stands for.
struct ShellSection {
  double thickness = 0;  ///< the depth of the material along the face's normal
  /// The distance of the material's middle from the face, along the face's normal.
  double offset = 0;
  /// The primitive that the face comes from. Where plates lap, it is the one that was added first.
  PrimitiveId source = {};
  /// Whether the face only joins other faces, and stands for no material.
  bool link = false;

  /// Returns the thickness on the side of the normal. It is negative if the material ends short of
  /// the face.
  [[nodiscard]] double front() const { return thickness / 2 + offset; }
  /// Returns the thickness on the side away from the normal, which can be negative too.
  [[nodiscard]] double back() const { return thickness / 2 - offset; }
};

/// The material that an edge stands for.
struct BeamSection {
  double area = 0;            ///< the area of the cross-section
  Vec3 axis = Vec3::UnitX();  ///< the principal direction in which the section is widest
  /// The integrals over the section of the squared distance along `axis`, and across it.
  Vec2 moments = Vec2::Zero();
  Vec3 offset = Vec3::Zero();  ///< the vector from the edge to the centroid
  PrimitiveId source = {};     ///< the primitive that the edge comes from
  /// Whether the edge only joins a beam to something, and stands for no material.
  bool link = false;
};

}  // namespace breptopo
