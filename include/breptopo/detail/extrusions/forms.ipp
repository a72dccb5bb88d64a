#pragma once

#include <breptopo/detail/extrusions/forms.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/numeric/thresholds.hpp>
#include <breptopo/detail/planar/segment_crossings.hpp>
#include <breptopo/detail/planar/vectors.hpp>
#include <breptopo/geometry/contour_measures.hpp>
#include <breptopo/geometry/segment_intersection.hpp>
#include <breptopo/idealize/medial_axis.hpp>
#include <breptopo/idealize/mid_line.hpp>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>

namespace breptopo::detail::idealizing {

BREPTOPO_INLINE double inscribed_diameter(const Contour& contour, const Tolerances& tolerances) {
  const Result<MedialAxis> axis = medial_axis(contour, tolerances);
  return 2 * (axis ? axis->largest.radius : boundary_distance(contour, interior_point(contour)));
}

/// Returns whether the contour of an extrusion is a rectangle.
inline bool is_block(const Extrusion& extrusion) {
  const ContourLoop& sides = extrusion.contour.outer;
  if (!extrusion.contour.holes.empty() || sides.size() != 4) return false;
  for (std::size_t i = 0; i < 4; ++i) {
    if (sides[i].is_arc() ||
        std::abs(sides[i].tangent(0).dot(sides[(i + 1) % 4].tangent(0))) > computed_angle)
      return false;
  }
  return true;
}

BREPTOPO_INLINE Extrusion reoriented(const Extrusion& own, bool longest) {
  if (!is_block(own)) return own;
  const ContourLoop& sides = own.contour.outer;
  const std::size_t side = (sides[0].length() > sides[1].length()) == longest ? 0 : 1;
  const double length = sides[side].length();
  if (longest ? length <= own.length : length >= own.length) return own;
  const Vec2 along = sides[side].tangent(0);
  const Vec3 z = own.frame.direction(along.x(), along.y());
  return {{own.point(sides[side].start, 0), own.frame.z.cross(z), own.frame.z, z},
          rectangle_contour({0, 0}, {sides[side + 1].length(), own.length}),
          length};
}

/// Returns the single wall of a contour that is a sector of a ring, or nothing. The medial axis
/// cannot find that wall, since it runs across a bend that is shorter than it is thick.
inline std::optional<MidLine> bend_of(const Contour& contour, double tolerance) {
  const ContourLoop& sides = contour.outer;
  if (!contour.holes.empty() || sides.size() != 4) return std::nullopt;
  const std::size_t first = sides[0].is_arc() ? 0 : 1;
  const ContourSegment& one = sides[first];
  const ContourSegment& other = sides[first + 2];
  const double thickness = std::abs(one.radius() - other.radius());
  // Each of the four sides adds its own error, so this many tolerances are allowed.
  constexpr double slack = 10;
  if (!planar::concentric(one, other, slack * tolerance)) return std::nullopt;
  for (const ContourSegment& end : {sides[first + 1], sides[(first + 3) % 4]})
    if (end.is_arc() || std::abs(end.length() - thickness) > slack * tolerance) return std::nullopt;
  const Vec2 start =
      one.center + (one.start - one.center) * (1 + other.radius() / one.radius()) / 2;
  const ContourSegment middle = ContourSegment::arc(one.center, start, one.sweep);
  return MidLine{
      {middle.start, middle.end}, {{middle, {0, 1}, thickness}}, area(contour), area(contour)};
}

BREPTOPO_INLINE SheetForm sheet_form(const Extrusion& extrusion, double diameter,
                                     const Tolerances& tolerances) {
  SheetForm form{reoriented(extrusion, false)};
  const Contour& contour = form.shape.contour;
  const double length = form.shape.length;
  // Perforations do not make a plate narrower, but a window does.
  double width = diameter;
  if (is_block(extrusion)) {
    width = std::min(contour.outer[0].length(), contour.outer[1].length());
  } else if (!contour.holes.empty() && 2 * area(contour) > signed_area(contour.outer)) {
    width = inscribed_diameter({contour.outer}, tolerances);
  }
  form.thickness = length;
  form.slenderness = width / length;
  // Rounding must not decide for a contour that is just as wide as the extrusion is long.
  constexpr double rounding = 1e-6;
  if (is_block(extrusion) || diameter > length * (1 + rounding)) return form;

  std::optional<MidLine> walls = bend_of(contour, tolerances.linear);
  // The walls must give the area closely, since they stand for its mass.
  constexpr double max_area_error = 0.25;
  if (!walls) {
    Result<MidLine> found = mid_line(
        contour,
        {.min_slenderness = 1, .max_area_error = max_area_error, .tolerances = tolerances});
    if (!found) return form;
    walls = *std::move(found);
  }
  double girth = 0;
  // Where walls cross, the disc is up to about this many times as wide as any of them.
  constexpr double junction_widening = 1.6;
  double thickest = diameter / junction_widening;
  for (const MidLineWall& wall : walls->walls) {
    girth += wall.curve.length();
    thickest = std::max(thickest, wall.thickness);
  }
  const double slenderness = std::min(length, girth) / thickest;
  // A plate that is no more slender than this is nearly a cube, and the profile wins.
  constexpr double min_plate_slenderness = 1.5;
  if (form.slenderness > std::max(min_plate_slenderness, slenderness)) return form;
  form.thickness = walls->wall_area / girth;
  form.slenderness = slenderness;
  form.walls = std::move(walls);
  return form;
}

BREPTOPO_INLINE double section_size(const Contour& contour) {
  const Vec2 centre = centroid(contour);
  double reach = 0;
  // An arc may reach further than its ends, and a rough size is enough.
  constexpr std::array sample_shares{0.0, 0.25, 0.5, 0.75};
  for (const ContourSegment& segment : contour.outer)
    for (const double t : sample_shares)
      reach = std::max(reach, planar::distance(segment.point(t), centre));
  return 2 * reach;
}

BREPTOPO_INLINE double beam_slenderness(const Extrusion& extrusion, double diameter) {
  const Extrusion bar = reoriented(extrusion, true);
  const ContourLoop& sides = bar.contour.outer;
  const double thickness =
      is_block(bar) ? std::min(sides[0].length(), sides[1].length()) : diameter;
  // A beam must be slender against its width too, but less so than against its thickness.
  constexpr double width_share = 0.4;
  return bar.length / std::max(thickness, width_share * section_size(bar.contour));
}

}  // namespace breptopo::detail::idealizing
