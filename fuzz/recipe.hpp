#pragma once

#include <breptopo/model/body.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace breptopo::fuzz {

/// The calls to a Builder, as data that can be edited. Nothing in it need be sound.
struct Recipe {
  struct Vertex {
    Vec3 point = Vec3::Zero();
    double tolerance = default_tolerance;
  };
  struct Edge {
    VertexId start = {};
    VertexId end = {};
    Curve curve = {};
    Interval interval = {};
    bool degenerate = false;
    double tolerance = default_tolerance;
    std::vector<Mark> marks = {};
  };
  struct Fin {
    EdgeUse use = {};
    Trace trace = {};
  };
  struct Loop {
    std::vector<Fin> fins = {};
    VertexId vertex = {};
    Orientation orientation = Orientation::internal;
  };
  struct Face {
    Surface surface = {};
    bool reversed = false;
    double tolerance = default_tolerance;
    std::vector<Loop> loops = {};
    std::vector<Side> filled = {};
  };
  struct Container {
    ShapeKind kind = ShapeKind::shell;
    std::vector<Member> members = {};
  };

  std::vector<Vertex> vertices;
  std::vector<Edge> edges;
  std::vector<Face> faces;
  std::vector<Container> containers;
  std::vector<Member> roots;
  bool checked = true;
};

/// Any bytes mean a recipe: the first picks one of `sample_bodies`, the second how it is packaged
/// and built, and the rest are edits.
Recipe recipe_from(std::span<const std::uint8_t> bytes);

}  // namespace breptopo::fuzz
