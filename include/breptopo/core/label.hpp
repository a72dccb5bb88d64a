#pragma once

#include <optional>
#include <string>

namespace breptopo {

/// An sRGB colour and its opacity, each from 0 to 1.
struct Colour {
  float red = 0;    ///< the red component, from 0 to 1
  float green = 0;  ///< the green component, from 0 to 1
  float blue = 0;   ///< the blue component, from 0 to 1
  float alpha = 1;  ///< the opacity: 0 is transparent, and 1 is opaque
  friend bool operator==(const Colour&, const Colour&) = default;
};

/// The name and colour that a CAD file gives to a part, an instance or an entity.
struct Label {
  std::string name;                   ///< the name in UTF-8, or empty if there is none
  std::optional<Colour> colour = {};  ///< the colour, if the file gives one

  /// Returns whether the label has neither a name nor a colour.
  [[nodiscard]] bool empty() const { return name.empty() && !colour; }
  friend bool operator==(const Label&, const Label&) = default;
};

}  // namespace breptopo
