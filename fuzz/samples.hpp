#pragma once

#include <breptopo/model/body.hpp>

#include <vector>

namespace breptopo::fuzz {

/// Small bodies of every type, on every type of geometry. The first is empty.
const std::vector<Body>& sample_bodies();

/// One of each type, and a null handle.
const std::vector<Curve>& sample_curves();
const std::vector<Surface>& sample_surfaces();

}  // namespace breptopo::fuzz
