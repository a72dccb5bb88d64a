#include "cli/page/recognized.hpp"

#include "cli/page/body_data.hpp"

#include <breptopo/modeling/recognition.hpp>

#include <span>
#include <vector>

namespace breptopo::cli {
namespace feature_tables {

/// Returns the faces in some maximal faces. A page's own maximal faces may have protected edges.
Json faces_json(const MaximalView& maximal, std::span<const MaximalFaceId> groups) {
  Json faces = Json::array();
  for (const MaximalFaceId group : groups)
    for (const FaceId face : maximal.faces(group)) faces.push_back(face.index());
  return faces;
}

/// Returns a strip. One face stands for each support, which may have thousands.
Json json_of(const MaximalView& maximal, const Strip& strip) {
  std::vector<FaceId> supports;
  for (const StripSide& side : strip.sides)
    for (const MaximalFaceId face : side.supports) supports.push_back(maximal.faces(face).front());
  return {{"faces", indices_json(maximal.faces(strip.face))},
          {"kind", to_string(strip.kind)},
          {"supports", indices_json(supports)}};
}

Json json_of(const MaximalView& maximal, const BlendChain& chain) {
  Json json{{"convexity", to_string(chain.convexity)},
            {"closed", chain.closed},
            {"order", chain.order},
            {"rolls_on", indices_json(chain.rolls_on)}};
  for (const BlendFace& face : chain.faces) {
    Json strip = json_of(maximal, face);
    strip["radius"] = Json::array({face.radius.low, face.radius.high});
    if (face.bend_partner) strip["bend"] = maximal.faces(face.bend_partner).front().index();
    json["strips"].push_back(std::move(strip));
  }
  return json;
}

Json json_of(const MaximalView& maximal, const Chamfer& chamfer) {
  Json json{{"convexity", to_string(chamfer.convexity)}};
  for (const ChamferFace& face : chamfer.faces) {
    Json strip = json_of(maximal, face);
    strip["width"] = face.width;
    json["strips"].push_back(std::move(strip));
  }
  return json;
}

Json json_of(const MaximalView& maximal, const Hole& hole) {
  Json json{{"faces", faces_json(maximal, hole.faces)},
            {"diameter", hole.diameter},
            {"depth", hole.depth},
            {"bottom", to_string(hole.bottom)}};
  for (const HoleStep& step : hole.steps) {
    json["steps"].push_back({{"kind", to_string(step.kind)},
                             {"diameters", Json::array({step.diameter, step.end_diameter})},
                             {"depth", step.depth}});
  }
  return json;
}

}  // namespace feature_tables

Json recognized_json(const Body& body, const Tolerances& tolerances) {
  using feature_tables::json_of;
  // With no limits and no progress, nothing can fail.
  const RecognizedFeatures found = *recognize_features(body, {.tolerances = tolerances});
  Json json{{"blends", Json::array()}, {"chamfers", Json::array()}, {"holes", Json::array()}};
  for (const BlendChain& one : found.blends) json["blends"].push_back(json_of(found.maximal, one));
  for (const Chamfer& one : found.chamfers) json["chamfers"].push_back(json_of(found.maximal, one));
  for (const Hole& one : found.holes) json["holes"].push_back(json_of(found.maximal, one));
  return json;
}

}  // namespace breptopo::cli
