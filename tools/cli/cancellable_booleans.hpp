#pragma once

#include "cli/abandonable.hpp"

#include <breptopo/occt/booleans.hpp>

#include <span>
#include <vector>

namespace breptopo::cli {

/// Open CASCADE's Booleans, which return as soon as they are cancelled. Open CASCADE itself can
/// sort shells for a minute without looking for such a request.
class CancellableBooleans {
 public:
  using Operands = std::span<const Body* const>;

  static Result<Body> unite(Operands shapes, const Progress& progress) {
    return run({shapes.begin(), shapes.end()}, progress,
               [](Operands all, const Progress& own) { return Kernel::unite(all, own); });
  }
  static Result<Body> subtract(const Body& shape, Operands tools, const Progress& progress) {
    std::vector<const Body*> operands{&shape};
    operands.insert(operands.end(), tools.begin(), tools.end());
    return run(operands, progress, [](Operands all, const Progress& own) {
      return Kernel::subtract(*all[0], all.subspan(1), own);
    });
  }
  static Result<Body> carve(const Body& shape, const Body& inner, const Progress& progress) {
    return run({&shape, &inner}, progress, [](Operands all, const Progress& own) {
      return Kernel::carve(*all[0], *all[1], own);
    });
  }
  static Result<Body> intersect(const Body& a, const Body& b, const Progress& progress) {
    return run({&a, &b}, progress, [](Operands all, const Progress& own) {
      return Kernel::intersect(*all[0], *all[1], own);
    });
  }

 private:
  using Kernel = occt::Booleans;

  /// Runs a Boolean on copies of its operands, since its thread may outlive them.
  static Result<Body> run(const std::vector<const Body*>& operands, const Progress& progress,
                          Result<Body> (*boolean)(Operands, const Progress&)) {
    std::vector<Body> copies;
    copies.reserve(operands.size());
    for (const Body* operand : operands) copies.push_back(*operand);
    return run_abandonably(
        [copies = std::move(copies), boolean](const Progress& own) {
          std::vector<const Body*> all;
          all.reserve(copies.size());
          for (const Body& copy : copies) all.push_back(&copy);
          return boolean(all, own);
        },
        progress);
  }
};

}  // namespace breptopo::cli
