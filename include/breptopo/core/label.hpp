#pragma once

#include <optional>
#include <string>

namespace breptopo {

/// An sRGB colour and its opacity, each from 0 to 1.
struct Colour {
  float red = 0;
  float green = 0;
  float blue = 0;
  float alpha = 1;
  friend bool operator==(const Colour&, const Colour&) = default;
};

/// What a CAD file says about a part, an instance or an entity, besides its shape.
struct Label {
  std::string name;  ///< UTF-8
  std::optional<Colour> colour = {};

  [[nodiscard]] bool empty() const { return name.empty() && !colour; }
  friend bool operator==(const Label&, const Label&) = default;
};

}  // namespace breptopo
