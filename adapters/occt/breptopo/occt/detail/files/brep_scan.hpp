#pragma once

#include <breptopo/occt/detail/files/brep_geometry_scan.hpp>

#include <charconv>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace breptopo::occt::detail {

/// Checks the tables of a BREP file before Open CASCADE sees them. Its reader allocates whatever
/// size a record declares, takes any word for 0, and reads words into fixed buffers.
class BrepScan {
 public:
  /// The tokens start after the line of the version.
  BrepScan(BrepTokens tokens, bool has_normals)
      : in_(std::move(tokens)),
        has_normals_(has_normals),
        spare_factors_(max_factors + static_cast<double>(in_.left())) {}

  Result<void> run() {
    while (!in_.fault()) {
      const std::string_view table = in_.word();
      const std::size_t records = in_.table_size();
      if (table == "TShapes") break;
      for (std::size_t i = 0; i < records && !in_.fault(); ++i) record(table);
    }
    if (!in_.is_binary()) shapes();
    if (in_.fault()) return *in_.fault();
    return {};
  }

 private:
  /// The most factors in one location. Open CASCADE multiplies and destroys them by recursion.
  static constexpr double max_factors = 10'000;

  void record(std::string_view table) {
    if (table == "Locations") return location();
    if (table == "Curve2ds") return BrepGeometryScan(in_).curve(2);
    if (table == "Curves") return BrepGeometryScan(in_).curve(3);
    if (table == "Surfaces") return BrepGeometryScan(in_).surface();
    if (table == "Polygon3D") return polygon();
    if (table == "PolygonOnTriangulations") return polygon_on_triangulation();
    if (table == "Triangulations") return triangulation();
    in_.require(false, "there is no table called \"" + std::string(table) + '"');
  }

  /// Checks a location, which is a matrix or a product of powers of earlier locations.
  void location() {
    if (in_.code() == 1) {
      for (int i = 0; i < 12; ++i) in_.real();
      factors_.push_back(1);
      return;
    }
    double factors = 0;
    while (const double index = in_.integer()) {
      in_.require(index >= 1 && index <= static_cast<double>(factors_.size()),
                  "a location refers to one that does not come before it");
      if (in_.fault()) return;
      const double own = factors_[static_cast<std::size_t>(index) - 1];
      const double power = std::abs(in_.integer());
      factors += own > 1 ? own * power : own;
    }
    factors_.push_back(factors);
    spare_factors_ -= factors;
    in_.require(factors <= max_factors && spare_factors_ >= 0,
                "locations multiply out to too many factors", ErrorCode::limit_exceeded);
  }

  void polygon() {
    const std::size_t nodes = in_.count();
    in_.skip(1 + nodes * (in_.flag() ? 4 : 3), sizeof(double));
  }

  void polygon_on_triangulation() {
    const std::size_t nodes = in_.count();
    in_.skip(nodes, sizeof(int));
    if (!in_.is_binary()) in_.word();
    in_.skip(1, sizeof(double));
    if (in_.flag()) in_.skip(nodes, sizeof(double));
  }

  void triangulation() {
    const std::size_t nodes = in_.count();
    const std::size_t triangles = in_.count();
    const bool parameters = in_.flag();
    const bool normals = has_normals_ && in_.flag();
    in_.skip(1 + nodes * (parameters ? 5 : 3), sizeof(double));
    in_.skip(3 * triangles, sizeof(int));
    if (normals) in_.skip(3 * nodes, sizeof(float));
  }

  /// Checks the words of the table of shapes. The text ends in the root and its location, and with
  /// no blank after it that number may lack digits.
  void shapes() {
    std::string_view root;
    std::string_view last;
    while (in_.more()) {
      root = std::exchange(last, in_.word());
      if (in_.left() > 0 || !(root.starts_with('+') || root.starts_with('-'))) continue;
      std::size_t index = 0;
      std::from_chars(last.data(), last.data() + last.size(), index);
      in_.require(index == 0 || index > factors_.size() / 10,
                  "the file may be cut off in its last number; if not, end it with a line break");
    }
  }

  BrepTokens in_;
  bool has_normals_;
  std::vector<double> factors_;  ///< the number of factors in each location
  double spare_factors_;
};

}  // namespace breptopo::occt::detail
