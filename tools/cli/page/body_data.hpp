#pragma once

#include "cli/command.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/model/body.hpp>

#include <vector>

namespace breptopo::cli {

struct BodyData {
  /// The tables of the topology, with triangles for each face and a polyline for each edge.
  Json json;
  std::vector<FaceId> unmeshed = {};
};

BodyData body_data(const Body& body, const MaximalOptions& options);

/// An id's index, or null.
template <Identifier I>
Json index_json(I id) {
  return id ? Json(id.index()) : Json();
}

template <class Ids>
Json indices_json(const Ids& ids) {
  Json all = Json::array();
  for (const auto id : ids) all.push_back(id.index());
  return all;
}

inline Json point_json(const Vec3& point) { return {point.x(), point.y(), point.z()}; }

}  // namespace breptopo::cli
