#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/idealize/inp.hpp>

#include <array>
#include <charconv>
#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>

namespace breptopo {
namespace detail::meshing {

/// Writes one mesh as the text of an input file.
class InpWriter {
 public:
  InpWriter(const ElementMesh& mesh, const ElasticMaterial& material)
      : mesh_(mesh), material_(material) {}

  std::string run() && {
    text_ = "*HEADING\nIdealised by breptopo\n*NODE, NSET=NALL\n";
    for (std::size_t i = 0; i < mesh_.nodes.size(); ++i) {
      text_ += std::to_string(i + 1) + ", ";
      add_row({mesh_.nodes[i].x(), mesh_.nodes[i].y(), mesh_.nodes[i].z()});
    }
    add_material("MAIN", 1, 1);
    add_material("LINK", 1, link_mass);
    for (std::size_t i = 0; i < mesh_.shells.size(); ++i)
      add("SHELL" + std::to_string(i + 1), mesh_.shells[i]);
    for (std::size_t i = 0; i < mesh_.beams.size(); ++i)
      add("BEAM" + std::to_string(i + 1), mesh_.beams[i]);
    for (std::size_t i = 0; i < mesh_.solids.size(); ++i) {
      const std::string name = "SOLID" + std::to_string(i + 1);
      add_elements(name, mesh_.solids[i].width == 4 ? "C3D4" : "C3D10", mesh_.solids[i]);
      text_ += "*SOLID SECTION, ELSET=" + name + ", MATERIAL=MAIN\n";
    }
    return std::move(text_) + "*ELSET, ELSET=EALL\n" + sets_;
  }

 private:
  /// The density of a link, as a share of the material's. Zero would make a mass matrix singular.
  static constexpr double link_mass = 1e-6;

  /// Returns a number as text, with no sign on a zero.
  static std::string number(double value) {
    std::array<char, 32> digits{};
    // CalculiX reads 20 characters of a number, with its sign and exponent.
    constexpr int precision = 12;
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value + 0.0,
                                         std::chars_format::general, precision)
                               .ptr};
  }

  void add_row(std::initializer_list<double> values) {
    for (const double value : values) text_ += number(value) + ", ";
    text_.replace(text_.size() - 2, 2, "\n");
  }

  /// Adds a material whose modulus and density are the given shares of the main one's.
  void add_material(const std::string& name, double stiffness, double mass) {
    text_ += "*MATERIAL, NAME=" + name + "\n*ELASTIC\n";
    add_row({stiffness * material_.modulus, material_.poisson});
    text_ += "*DENSITY\n";
    add_row({mass * material_.density});
  }

  void add_elements(const std::string& name, std::string_view type, const Elements& elements) {
    text_ += "*ELEMENT, TYPE=" + std::string(type) + ", ELSET=" + name + '\n';
    for (std::size_t i = 0; i < elements.size(); ++i) {
      text_ += std::to_string(++element_count_);
      for (std::size_t k = 0; k < elements.width; ++k) {
        // The middle node of a beam stands in the middle.
        const std::size_t place = type == "B32" && k > 0 ? 3 - k : k;
        text_ += ", " + std::to_string(elements[i][place] + 1);
      }
      text_ += '\n';
    }
    sets_ += name + '\n';
  }

  /// Adds a comment that names the primitive.
  void add_source(PrimitiveId source, bool link) {
    if (source)
      text_ += (link ? "** a link at P" : "** P") + std::to_string(source.index() + 1) + '\n';
  }

  /// Adds triangles and their section. A solver's offset is that of the nodes from the middle, in
  /// thicknesses.
  void add(const std::string& name, const ShellElements& block) {
    const ShellSection& section = block.section;
    add_source(section.source, section.link);
    add_elements(name, block.triangles.width == 3 ? "S3" : "S6", block.triangles);
    text_ += "*SHELL SECTION, ELSET=" + name + ", MATERIAL=" + (section.link ? "LINK" : "MAIN");
    if (section.offset != 0) text_ += ", OFFSET=" + number(-section.offset / section.thickness);
    text_ += '\n';
    add_row({section.thickness});
  }

  /// Adds lines and their section. Any section becomes the rectangle with its radii of gyration, in
  /// a material that makes up for the difference in area. That keeps its mass, and its stiffness in
  /// tension and bending.
  void add(const std::string& name, const BeamElements& block) {
    const BeamSection& section = block.section;
    if (block.lines.size() == 0) return;
    const Vec2 sides = (12 * section.moments / section.area).cwiseSqrt();
    const double fill = section.area / sides.prod();
    add_source(section.source, section.link);
    add_material(name, fill, section.link ? link_mass : fill);
    add_elements(name, block.lines.width == 2 ? "B31" : "B32", block.lines);
    text_ += "*BEAM SECTION, ELSET=" + name + ", MATERIAL=" + name + ", SECTION=RECT";
    if (!section.offset.isZero()) {
      const Vec3 along =
          (mesh_.nodes[block.lines[0][1]] - mesh_.nodes[block.lines[0][0]]).normalized();
      text_ += ", OFFSET1=" + number(-section.offset.dot(section.axis) / sides.x()) +
               ", OFFSET2=" + number(-section.offset.dot(along.cross(section.axis)) / sides.y());
    }
    text_ += '\n';
    add_row({sides.x(), sides.y()});
    add_row({section.axis.x(), section.axis.y(), section.axis.z()});
  }

  const ElementMesh& mesh_;
  const ElasticMaterial& material_;
  std::string text_;
  std::string sets_;
  std::size_t element_count_ = 0;
};

}  // namespace detail::meshing

BREPTOPO_INLINE std::string to_inp(const ElementMesh& mesh, const ElasticMaterial& material) {
  return detail::meshing::InpWriter(mesh, material).run();
}

}  // namespace breptopo
