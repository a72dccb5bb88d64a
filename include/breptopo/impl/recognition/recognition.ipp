#pragma once

#include <breptopo/core/detail/cancellation.hpp>
#include <breptopo/detail/linkage.hpp>
#include <breptopo/impl/recognition/bends.hpp>
#include <breptopo/impl/recognition/blend_chains.hpp>
#include <breptopo/impl/recognition/blend_faces.hpp>
#include <breptopo/impl/recognition/blend_order.hpp>
#include <breptopo/impl/recognition/chamfers.hpp>
#include <breptopo/impl/recognition/holes.hpp>
#include <breptopo/modeling/recognition.hpp>

namespace breptopo {

BREPTOPO_INLINE Result<RecognizedFeatures> recognize_features(const Body& body,
                                                              const RecognitionOptions& options) {
  namespace steps = detail::recognition;
  if (!(options.max_radius >= 0 && options.max_width >= 0 && options.max_diameter >= 0))
    return Error{ErrorCode::invalid_argument, "the size of a feature must be zero or more"};
  constexpr double stage_count = 4;
  const auto proceed = [&](std::string_view stage, int number) {
    return detail::proceed(options.progress, stage, number / stage_count);
  };

  if (!proceed("classifying edges", 0)) return detail::cancelled();
  RecognizedFeatures found{find_maximal(body, {options.tolerances})};
  const steps::Survey survey(body, found.maximal, options.tolerances);

  if (!proceed("finding blends", 1)) return detail::cancelled();
  if (options.max_radius > 0) {
    steps::Blends blends = steps::BlendFinder(survey).run();
    steps::pair_bends(survey, blends);
    steps::drop_larger(survey, options.max_radius, blends);
    found.blends = steps::ChainLinker(survey, blends).run();
    steps::put_in_order(found.blends);
  }
  if (!proceed("finding chamfers", 2)) return detail::cancelled();
  if (options.max_width > 0) found.chamfers = steps::ChamferFinder(survey).run(options.max_width);
  if (!proceed("finding holes", 3)) return detail::cancelled();
  if (options.max_diameter > 0) found.holes = steps::HoleFinder(survey).run(options.max_diameter);
  return found;
}

}  // namespace breptopo
