#pragma once

#include <breptopo/features/construction_graph.hpp>

#include <span>
#include <string>

namespace breptopo {

/// Returns the graphs side by side in Graphviz's DOT, each with its best tree in bold. Primitives
/// (P) and remainders (R) are numbered from 1.
std::string to_dot(std::span<const ConstructionGraph> graphs);

/// Returns one graph in Graphviz's DOT, with its best tree in bold.
inline std::string to_dot(const ConstructionGraph& graph) { return to_dot({&graph, 1}); }

}  // namespace breptopo

#ifndef BREPTOPO_COMPILED
#include <breptopo/impl/decompose/construction_dot.ipp>
#endif
