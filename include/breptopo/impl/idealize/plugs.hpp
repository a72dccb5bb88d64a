#pragma once

// A volume that stands on a wall takes in the piece of the wall beneath it. The mid-surface then
// ends on the volume's faces, and no material is lost or counted twice.

#include <breptopo/features/extrusion_solid.hpp>
#include <breptopo/impl/idealize/contacts.hpp>
#include <breptopo/impl/idealize/patch_sheets.hpp>
#include <breptopo/modeling/from_faces.hpp>
#include <breptopo/modeling/thicken.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>
#include <vector>

namespace breptopo::detail::idealizing {

/// Returns sheets that cover a contact and have its normal, or none if they cannot be made.
inline std::vector<Body> sheets_of(const PartContact& contact, const ModelParts& parts) {
  std::vector<Body> sheets;
  if (contact.surface) {
    if (!add_sheets(*contact.surface, parts.tolerance, sheets)) sheets.clear();
  } else if (Result<EditedBodies> made =
                 make_sheet_bodies(*parts.all[contact.second].body, std::array{contact.face})) {
    sheets = std::move(made->bodies);
  }
  return sheets;
}

/// Appends the plugs of one contact. One that cannot be made is left out, and its joint stays open.
inline void add_plugs(const PartContact& contact, const ModelParts& parts,
                      std::vector<Body>& plugs) {
  const ModelPart& first = parts.all[contact.first];
  const ModelPart& second = parts.all[contact.second];
  const ModelPart& host = first.is_sheet() ? first : second;
  if (!host.is_sheet() || !(first.is_volume() || second.is_volume()) || contact.is_overlap())
    return;
  const Patch& wall = host.patch_near(contact.point);
  const double facing = wall.normal_near(contact.point).dot(contact.normal);
  const double height = wall.local(contact.point).z() - wall.offset;
  // Only a contact on the side of the wall needs a plug. One on its rim does not.
  constexpr double min_cosine = 0.999;
  if (std::abs(facing) < min_cosine) return;

  // Beside a junction the wall's face is further out than half the thickness, and the plug must
  // get through.
  const double depth = std::max(wall.thickness, std::abs(height) + wall.thickness / 2);
  Tolerances tolerances = parts.asked;
  tolerances.linear = joint_slack * parts.tolerance;
  const bool forward = facing * height < 0;
  for (const Body& sheet : sheets_of(contact, parts)) {
    Result<EditedBody> plug = thicken(sheet, forward ? depth : 0, forward ? 0 : depth, tolerances);
    if (!plug) continue;
    const auto is_in_wall = [&](VertexId vertex) {
      return host.holds(plug->body.point(vertex), wall.thickness / 2);
    };
    if (std::ranges::all_of(plug->body.vertices(), is_in_wall))
      plugs.push_back(std::move(plug->body));
  }
}

/// Returns the solids of the parts that stay volumes, and their plugs.
inline Result<std::vector<Body>> solids_of(const ModelParts& parts,
                                           const std::vector<PartContact>& contacts) {
  std::vector<Body> solids;
  for (const ModelPart& part : parts.all) {
    if (!part.is_volume()) continue;
    Result<Body> solid =
        part.body ? Result<Body>(*part.body) : make_solid(part.shape(), {parts.tolerance});
    if (!solid) return solid.error();
    solids.push_back(*std::move(solid));
  }
  for (const PartContact& contact : contacts) add_plugs(contact, parts, solids);
  return solids;
}

}  // namespace breptopo::detail::idealizing
