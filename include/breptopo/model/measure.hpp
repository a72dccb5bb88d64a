#pragma once

#include <breptopo/geometry/domain.hpp>
#include <breptopo/model/face_geometry.hpp>

namespace breptopo {

struct Measures {
  double area = 0;    ///< of all faces
  double volume = 0;  ///< of all solid regions
  Box box;            ///< round everything
};

/// Fails if a face lacks geometry.
inline Result<Measures> measure(const Body& body) {
  Measures total;
  for (const VertexId vertex : body.vertices()) total.box.extend(body.point(vertex));
  for (const EdgeId edge : body.edges()) {
    if (body.is_wire(edge) && body.curve(edge)) {
      total.box.extend(box_of(body.curve(edge), body.interval(edge)));
    }
  }
  // An origin on the body keeps the terms small when it stands far out.
  Vec3 origin = Vec3::Zero();
  for (const FaceId face : body.faces()) {
    const Result<FaceDomain> domain = face_domain(body, face);
    if (!domain) return domain.error();
    const Box box = domain->box();
    if (face == body.faces().front()) origin = box.center();
    total.box.extend(box);
    total.area += domain->area();
    const int sign = static_cast<int>(body.is_solid(body.region({face, Side::back}))) -
                     static_cast<int>(body.is_solid(body.region({face, Side::front})));
    if (sign != 0) total.volume += sign * domain->volume_term(origin);
  }
  return total;
}

}  // namespace breptopo
