#pragma once

#include <breptopo/detail/topology/fault_list.hpp>
#include <breptopo/model/body.hpp>

namespace breptopo::detail {

/// Checks the points, tolerances and parameters. The curves must have no defect.
void check_numbers(const Body& body, FaultList& out);

/// Returns whether each column of geometry has a row for each entity.
bool columns_fit_tables(const Body& body);

}  // namespace breptopo::detail

#ifndef BREPTOPO_COMPILED
#include <breptopo/detail/topology/check_numbers.ipp>
#endif
