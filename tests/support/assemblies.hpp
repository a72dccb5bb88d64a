#pragma once

#include <breptopo/model/assembly.hpp>

#include <doctest/doctest.h>

#include <cmath>
#include <vector>

namespace breptopo::test {

inline Placement shift(double x, double y = 0, double z = 0) {
  return Placement(Eigen::Translation3d(x, y, z));
}

/// Adds a sub-assembly, and makes it the root.
inline DefinitionId add_top(Assembly& assembly, const std::vector<Instance>& children) {
  const DefinitionId top = *assembly.add_subassembly(children);
  REQUIRE(assembly.set_root({top}));
  return top;
}

/// Each level holds the one below twice, so the body stands at x = 0, 2, 4 and so on.
inline Assembly doubling(const Body& body, int levels) {
  Assembly assembly(body);
  for (int level = 0; level < levels; ++level) {
    const DefinitionId below = assembly.root().definition;
    add_top(assembly, {{below}, {below, shift(std::ldexp(2.0, level))}});
  }
  return assembly;
}

}  // namespace breptopo::test
