#pragma once

#include <breptopo/model/body.hpp>

#include <vector>

namespace breptopo::cli {

/// The triangle mesh of one face.
struct Triangles {
  std::vector<Vec3> points;
  std::vector<int> corners;  ///< three to a triangle, anticlockwise from the face's front
};

/// Returns the triangles of each face, for display. A face that cannot be meshed has none.
IdArray<FaceId, Triangles> triangulate(const Body& body);

/// Returns points along an edge for display, from its start to its end.
std::vector<Vec3> polyline(const Body& body, EdgeId edge);

}  // namespace breptopo::cli
