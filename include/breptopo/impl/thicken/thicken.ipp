#pragma once

#include <breptopo/detail/linkage.hpp>
#include <breptopo/detail/rebuild/preconditions.hpp>
#include <breptopo/detail/sweeping/layer_joiner.hpp>
#include <breptopo/detail/sweeping/motion.hpp>
#include <breptopo/detail/sweeping/self_intersection.hpp>
#include <breptopo/impl/thicken/offset_layer.hpp>
#include <breptopo/impl/thicken/rim_planner.hpp>
#include <breptopo/model/body_type.hpp>
#include <breptopo/model/check.hpp>
#include <breptopo/modeling/thicken.hpp>

#include <cmath>
#include <optional>
#include <vector>

namespace breptopo {

BREPTOPO_INLINE Result<EditedBody> thicken(const Body& sheet, double front, double back,
                                           const Tolerances& tolerances) {
  namespace sweeping = detail::sweeping;
  // The square or cube of a greater length could overflow.
  constexpr double max_thickness = 1e100;
  if (!(std::abs(front) + std::abs(back) < max_thickness && front + back > tolerances.linear))
    return Error{ErrorCode::invalid_argument, "the thickness is not finite, or not above zero"};
  if (body_type(sheet) != BodyType::sheet)
    return Error{ErrorCode::wrong_body_type, "only a sheet can be thickened"};
  if (const std::optional<Error> missing = detail::editing::missing_geometry_of(sheet))
    return *missing;

  const Result<Body> base = sweeping::LayerOffsetter(sheet, -back, tolerances).run();
  if (!base) return base.error();
  const Result<Body> top = sweeping::LayerOffsetter(sheet, front, tolerances).run();
  if (!top) return top.error();
  const Result<sweeping::SweepPlan> plan = sweeping::plan_rim(*base, *top, tolerances);
  if (!plan) return plan.error();
  Result<EditedBody> grown = sweeping::LayerJoiner(*plan, *base, *top).run();
  if (!grown) return grown;

  if (const std::vector<Fault> faults = check(grown->body, tolerances); !faults.empty()) {
    return Error{ErrorCode::self_intersection,
                 "the thickness is too great for the sheet: " + faults[0].message,
                 {source_of(grown->history, faults[0].entities.back())}};
  }
  if (!sweeping::is_flat_sheet(sheet, {}, tolerances)) {
    if (Result<void> clear = sweeping::refuse_self_intersection(*grown, tolerances.linear); !clear)
      return clear.error();
  }
  if (Result<void> manifold = sweeping::refuse_general(*grown); !manifold) return manifold.error();
  if (back != 0) sweeping::mark_moved(grown->history);
  return grown;
}

}  // namespace breptopo
