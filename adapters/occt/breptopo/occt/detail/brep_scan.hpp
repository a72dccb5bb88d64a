#pragma once

#include <breptopo/core/result.hpp>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

namespace breptopo::occt::detail {

/// Checks the tables of a text BREP file before Open CASCADE sees them. Its reader allocates
/// whatever size a record declares, takes any word for 0, and reads words into fixed buffers.
class BrepScan {
 public:
  /// `start` is where the line after the version begins.
  BrepScan(std::string_view text, std::size_t start, bool has_normals)
      : text_(text), at_(start), has_normals_(has_normals) {}

  Result<void> run() {
    while (!fault_) {
      const std::string_view table = word();
      const double records = count();
      if (table == "TShapes") break;
      for (std::size_t i = 0; i < static_cast<std::size_t>(records) && !fault_; ++i) record(table);
    }
    while (!fault_ && text_.find_first_not_of(blanks, at_) != std::string_view::npos) word();
    if (fault_) return *fault_;
    return {};
  }

 private:
  static constexpr std::string_view blanks = " \t\r\n";
  static constexpr std::size_t max_word = 250;
  static constexpr int max_wrappers = 100;  ///< trimmed and offset geometry, read by recursion

  void fail(const std::string& cause, ErrorCode code = ErrorCode::corrupt_file) {
    if (fault_) return;
    const auto line = std::count(text_.begin(), text_.begin() + at_, '\n') + 1;
    fault_ = Error{code, cause + " (line " + std::to_string(line) + ")"};
  }

  std::string_view word() {
    const auto blank = [&] { return static_cast<unsigned char>(text_[at_]) <= ' '; };
    while (at_ < text_.size() && blank()) ++at_;
    const std::size_t start = at_;
    while (at_ < text_.size() && !blank()) ++at_;
    if (at_ == start) fail("the file is cut off");
    if (at_ - start > max_word) fail("a word is too long");
    return text_.substr(start, at_ - start);
  }

  double number() {
    std::string_view digits = word();
    if (at_ == text_.size()) fail("the file is cut off");
    if (digits.starts_with('+')) digits.remove_prefix(1);
    double value = 0;
    const char* end = digits.data() + digits.size();
    if (std::from_chars(digits.data(), end, value).ptr != end)
      fail("expected a number, but found \"" + std::string(digits) + '"');
    if (!std::isfinite(value)) fail("a number is NaN or infinite", ErrorCode::invalid_geometry);
    return fault_ ? 0 : value;
  }

  /// A number of things, each of which takes at least a byte.
  double count() {
    const double value = number();
    if (value < 0 || value != std::floor(value)) fail("a count is not a natural number");
    return fits(value) ? value : 0;
  }

  bool fits(double things) {
    if (things > static_cast<double>(text_.size() - at_))
      fail("the file is cut off, or declares a size larger than itself");
    return !fault_;
  }

  double flag() { return number() != 0 ? 1 : 0; }

  void skip(double numbers) {
    if (!fits(numbers)) return;
    for (std::size_t i = 0; i < static_cast<std::size_t>(numbers) && !fault_; ++i) number();
  }

  void record(std::string_view table) {
    if (table == "Locations") return location();
    if (table == "Curve2ds") return curve(2, 0);
    if (table == "Curves") return curve(3, 0);
    if (table == "Surfaces") return surface(0);
    if (table == "Polygon3D") return polygon();
    if (table == "PolygonOnTriangulations") return polygon_on_triangulation();
    if (table == "Triangulations") return triangulation();
    fail("there is no table called \"" + std::string(table) + '"');
  }

  void location() {
    if (number() == 1) return skip(12);
    while (number() != 0) number();  // earlier locations, each with a power
  }

  /// The kind of a curve or surface, from 1 to `last`; 0 after a fault.
  int kind(int last, int wrappers) {
    const double value = number();
    if (value < 1 || value > last) fail("a curve or surface is of an unknown kind");
    if (wrappers > max_wrappers) fail("geometry is nested too deep", ErrorCode::limit_exceeded);
    return fault_ ? 0 : static_cast<int>(value);
  }

  void curve(int dimension, int wrappers) {
    const int type = kind(9, wrappers);
    const int frame = dimension == 2 ? 6 : 12;
    if (type <= 5)  // line, circle, ellipse, parabola, hyperbola
      return skip(std::array{0, 2 * dimension, frame + 1, frame + 2, frame + 1, frame + 2}[type]);
    if (type >= 8) {  // trimmed, offset
      const int offset = dimension == 2 ? 1 : 4;
      skip(type == 8 ? 2 : offset);
      return curve(dimension, wrappers + 1);
    }
    const double per_pole = dimension + flag();
    if (type == 6) return skip((count() + 1) * per_pole);  // Bezier
    skip(2);
    const double poles = count();
    skip(poles * per_pole + 2 * count());
  }

  void surface(int wrappers) {
    const int type = kind(11, wrappers);
    if (type <= 5)  // plane, cylinder, cone, sphere, torus
      return skip(std::array{0, 12, 13, 14, 13, 14}[type]);
    if (type <= 7) {  // swept, spun
      skip(type == 6 ? 3 : 6);
      return curve(3, wrappers + 1);
    }
    if (type >= 10) {  // trimmed, offset
      skip(type == 10 ? 4 : 1);
      return surface(wrappers + 1);
    }
    const double rational_in_u = flag();
    const double per_pole = 3 + std::max(rational_in_u, flag());
    if (type == 8) {  // Bezier
      const double rows = count() + 1;
      return skip(rows * (count() + 1) * per_pole);
    }
    skip(4);
    const std::array sizes{count(), count(), count(), count()};  // poles, then knots, in u and v
    skip(sizes[0] * sizes[1] * per_pole + 2 * (sizes[2] + sizes[3]));
  }

  void polygon() {
    const double nodes = count();
    skip(1 + nodes * (3 + flag()));
  }

  void polygon_on_triangulation() {
    const double nodes = count();
    skip(nodes);
    word();
    skip(1);
    skip(nodes * flag());
  }

  void triangulation() {
    const double nodes = count();
    const double triangles = count();
    double per_node = 3 + 2 * flag();
    if (has_normals_) per_node += 3 * flag();
    skip(1 + nodes * per_node + 3 * triangles);
  }

  std::string_view text_;
  std::size_t at_;
  bool has_normals_;
  std::optional<Error> fault_;
};

}  // namespace breptopo::occt::detail
