#pragma once

#include <breptopo/core/vector.hpp>
#include <breptopo/features/construction_graph.hpp>

namespace breptopo {

/// The material that a face stands for.
struct ShellSection {
  double thickness = 0;
  double offset = 0;        ///< of the material's middle from the face, along the face's normal
  PrimitiveId source = {};  ///< where plates lap, the one that was added first
  bool link = false;        ///< it only joins other faces, and stands for no material

  /// The thickness on the side of the normal. It is negative if the material ends short of the
  /// face.
  [[nodiscard]] double front() const { return thickness / 2 + offset; }
  [[nodiscard]] double back() const { return thickness / 2 - offset; }
};

/// The material that an edge stands for.
struct BeamSection {
  double area = 0;
  Vec3 axis = Vec3::UnitX();  ///< the principal direction in which the section is widest
  Vec2 moments =
      Vec2::Zero();  ///< the integrals of the squared distance along `axis`, and across it
  Vec3 offset = Vec3::Zero();  ///< of the centroid from the edge
  PrimitiveId source = {};
  bool link = false;  ///< it only joins a beam to something, and stands for no material
};

}  // namespace breptopo
