#pragma once

#include <breptopo/model/body.hpp>
#include <breptopo/model/fault.hpp>

namespace breptopo::detail {

/// Checks the points, tolerances and parameters. The curves must have no defect.
void check_numbers(const Body& body, FaultList& out);

/// Whether each column of geometry has a row for each entity.
bool columns_fit_tables(const Body& body);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/check_numbers.ipp>
#endif
