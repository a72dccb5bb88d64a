#pragma once

#include "cli/command.hpp"
#include "cli/summary.hpp"

#include <breptopo/algorithms/maximal.hpp>
#include <breptopo/model/body.hpp>

#include <vector>

namespace breptopo::cli {

/// The data from which a page draws one body.
struct BodyData {
  /// The tables of the topology, with triangles for each face and a polyline for each edge.
  Json json;
  std::vector<FaceId> unmeshed = {};  ///< the faces that got no triangles
};

/// Meshes a body, and finds its maximal faces, features and edge convexities with `options`.
BodyData body_data(const Body& body, const MaximalOptions& options);

/// Returns the index of an id, or JSON's null for a null id.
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

}  // namespace breptopo::cli
