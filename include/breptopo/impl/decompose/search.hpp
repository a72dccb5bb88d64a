#pragma once

#include <breptopo/impl/decompose/candidates.hpp>
#include <breptopo/impl/decompose/riser.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <functional>
#include <utility>
#include <vector>

namespace breptopo::detail::construction {

/// A direction of extrusion, and the faces that suggest it.
struct Heading {
  Vec3 direction;
  double area = 0;
  std::vector<FaceId> faces = {};
};

/// Finds the visible extrusions of a solid: first those that show a base, and then, for the faces
/// that are still unexplained, those that show only walls.
class Search {
 public:
  Search(const Solid& solid, Candidates& found, Meter& meter)
      : solid_(solid), found_(found), meter_(meter), by_area_(solid.boundary) {
    std::ranges::stable_sort(by_area_, std::greater(),
                             [&](FaceId face) { return solid.faces[face].area; });
    for (const FaceId face : by_area_)
      if (solid.faces[face].plane() != nullptr) note(normals_, solid.faces[face].normal, face);
    std::ranges::stable_sort(normals_, std::greater(), &Heading::area);
  }

  void run() {
    // The many small slopes of a large part are nearly always walls of what is known already.
    constexpr std::size_t main_directions = 6;
    const bool thorough = solid_.boundary.size() <= 150;
    for (std::size_t i = 0; i < normals_.size() && meter_.proceed(); ++i) {
      meter_.advance(0.8 * static_cast<double>(i) / static_cast<double>(normals_.size()));
      const bool all = thorough || i < main_directions;
      for (const double sense : {1.0, -1.0}) look(normals_[i], sense, Role::floor, all);
      if (i + 1 == main_directions && !thorough) look_along_walls(true);
    }
    look_along_walls(false);
  }

  [[nodiscard]] bool explains_all() const {
    return std::ranges::all_of(solid_.boundary, [&](FaceId face) { return found_.explains(face); });
  }

  /// Looks for extrusions that end where a wall first meets a large sloping or curved face. They
  /// show no base there, but take most of what would otherwise remain.
  void look_between_slopes() {
    constexpr std::size_t most_slopes = 24;
    constexpr std::size_t most_headings = 4;
    std::vector<FaceId> slopes;
    std::vector<Heading> headings;
    for (const FaceId face : by_area_) {
      if (found_.explains(face)) continue;
      if (slopes.size() < most_slopes) slopes.push_back(face);
      for (const Vec3& direction : rulings(solid_, face)) note(headings, direction, face);
    }
    std::ranges::stable_sort(headings, std::greater(), &Heading::area);
    headings.resize(std::min(headings.size(), most_headings));
    for (const Heading& heading : headings) {
      const View view(solid_, frame_for(heading.direction));
      Riser riser(view, meter_);
      for (const Level& start : joined_levels(riser.stop_at(slopes), view.tolerance))
        for (Extrusion& extrusion : riser.rise(start)) found_.add(std::move(extrusion));
    }
  }

  /// Looks for extrusions through a piece that is left over, from end to end along its edges.
  void look_through(const Solid& piece) {
    std::vector<Heading> headings;
    for (const FaceId face : piece.boundary) {
      if (piece.faces[face].plane() != nullptr) note(headings, piece.faces[face].normal, {});
      for (const Vec3& direction : rulings(piece, face)) note(headings, direction, {});
    }
    headings.resize(std::min<std::size_t>(headings.size(), 12));
    for (const Heading& heading : headings) {
      const View view(solid_, frame_for(heading.direction));
      const View own(piece, view.frame);
      Box box;
      Level start;
      for (const FaceId face : piece.boundary) {
        box.extend(own.boxes[face]);
        for (const Vec3& probe : piece.faces[face].probes) start.probes.push_back(view.flat(probe));
      }
      start.height = box.min().z();
      for (Extrusion& extrusion : Riser(view, meter_).span(start, box.max().z()))
        found_.add(std::move(extrusion));
    }
  }

 private:
  void note(std::vector<Heading>& headings, const Vec3& direction, FaceId face) const {
    auto known = std::ranges::find_if(
        headings, [&](const Heading& other) { return are_parallel(other.direction, direction); });
    if (known == headings.end()) known = headings.insert(known, {direction});
    if (!face || (!known->faces.empty() && known->faces.back() == face)) return;
    known->faces.push_back(face);
    known->area += solid_.faces[face].area;
  }

  /// The directions along which a face could be a wall.
  static std::vector<Vec3> rulings(const Solid& solid, FaceId id) {
    const SolidFace& face = solid.faces[id];
    if (face.cylinder() != nullptr) return {face.cylinder()->frame.z};
    std::vector<Vec3> directions;
    if (face.plane() == nullptr) return directions;
    for (const FinId fin : solid.body.fins(id)) {
      const EdgeId edge = solid.body.edge(fin);
      const EdgeTrack& track = solid.edges[edge];
      if (track.straight && solid.maximal.maximal(edge))
        directions.push_back((track.points.back().point - track.points.front().point).normalized());
    }
    return directions;
  }

  void look_along_walls(bool main_only) {
    std::vector<Heading> headings;
    for (const Heading& normal : normals_) headings.push_back({normal.direction});
    for (const FaceId face : by_area_) {
      if (found_.explains(face)) continue;
      for (const Vec3& direction : rulings(solid_, face)) note(headings, direction, face);
    }
    std::ranges::stable_sort(headings, std::greater(), &Heading::area);
    if (main_only) headings.resize(std::min<std::size_t>(headings.size(), 3));
    for (const Heading& heading : headings)
      if (meter_.proceed()) look(heading, 1, Role::wall, false);
  }

  /// Its x follows the solid's main planes, so that boxes in it are tight however the solid stands.
  [[nodiscard]] Frame frame_for(const Vec3& direction) const {
    const Vec3& origin = solid_.faces[by_area_.front()].middle;
    for (const Heading& other : normals_)
      if (std::abs(other.direction.dot(direction)) < 0.99)
        return Frame::about(origin, direction, other.direction);
    return Frame::about(origin, direction);
  }

  void look(const Heading& heading, double sense, Role role, bool all) {
    std::vector<FaceId> seeds = heading.faces;
    std::erase_if(seeds, [&](FaceId face) {
      return (!all && found_.explains(face)) ||
             (role == Role::floor && sense * solid_.faces[face].normal.dot(heading.direction) > 0);
    });
    if (seeds.empty()) return;
    const View view(solid_, frame_for(sense * heading.direction));
    Riser riser(view, meter_);
    std::vector<Level> starts;
    for (const FaceId face : seeds)
      if (view.roles[face] == role) starts.push_back(riser.start_of(face));
    for (const Level& start : joined_levels(std::move(starts), view.tolerance))
      for (Extrusion& extrusion : riser.rise(start)) found_.add(std::move(extrusion));
  }

  const Solid& solid_;
  Candidates& found_;
  Meter& meter_;
  std::vector<FaceId> by_area_;
  std::vector<Heading> normals_;
};

}  // namespace breptopo::detail::construction
