// The native passes that read a body, or copy it.

#include "suite/bytes.hpp"
#include "suite/expected.hpp"
#include "suite/registry.hpp"

#include <cstdint>

namespace breptopo::bench::passes {

void maximal(Trial& trial) {
  const auto views = trial.time_each_body([](const Body& body) { return find_maximal(body); });
  std::size_t groups = 0;
  std::size_t members = 0;
  for (const MaximalView& view : views) {
    groups += view.faces().size();
    members += total(view.faces(), [&](MaximalFaceId group) { return view.faces(group).size(); });
  }
  trial.require_count("maximal faces", groups, maximal_faces(trial.input));
  trial.require_count("grouped faces", members, total(trial.input.assembly, face_count));
  trial.reads(total(trial.input.assembly, boundary_and_surface_bytes));
}

void adjacency(Trial& trial) {
  const auto pair = [](EdgeId edge, FaceId face) {
    return (edge.index() + std::size_t{1}) * (face.index() + std::size_t{1});
  };
  const auto sums = trial.time_each_body([&](const Body& body) {
    std::size_t sum = 0;
    for (const EdgeId edge : body.edges()) {
      for (const FinId fin : body.fins(edge)) sum += pair(edge, body.face(fin));
    }
    return sum;
  });
  const auto from_above = each_body(trial.input.assembly, [&](const Body& body) {
    return total(body.faces(), [&](FaceId face) {
      return total(body.fins(face), [&](FinId fin) { return pair(body.edge(fin), face); });
    });
  });
  trial.require(sums == from_above, "the faces list other edges");
  trial.reads(total(trial.input.assembly, boundary_bytes));
}

void check(Trial& trial) {
  const auto counts = trial.time_each_body(fault_count);
  trial.require_count("faults", total(counts, [](std::size_t count) { return count; }), 0);
  trial.reads(total(trial.input.assembly, [](const Body& body) { return body.topology_bytes(); }));
}

void copy(Trial& trial) {
  const auto copies = trial.time_each_body([](const Body& body) { return body; });
  auto next = copies.begin();
  const auto differs = [&](const Body& body) {
    const Body& made = *next++;
    return static_cast<std::size_t>(!same_topology(body, made)) +
           total(body.faces(), [&](FaceId face) {
             return body.surface(face).identity() != made.surface(face).identity();
           });
  };
  trial.require_count("differences", total(trial.input.assembly, differs), 0);
  trial.reads(total(trial.input.assembly, table_bytes));
}

void memory(Trial& trial) {
  double before = 0;
  const Assembly made = trial.time([&] { before = heap_bytes(); }, trial.input.make_again);
  trial.report("heap_bytes", heap_bytes() - before);
  trial.require_count("faces", total(made, face_count), total(trial.input.assembly, face_count));
}

const Register<Case> cases{
    {.name = "maximal/native",
     .peer = "merge/UnifySameDomain",
     .target = 1000,
     .note = "Finds maximal faces, loops, edges and vertices. The peer also rebuilds the shape.",
     .run = maximal},
    {.name = "adjacency/native",
     .peer = "adjacency/MapShapesAndAncestors",
     .target = 300,
     .note = "Visits the faces of every edge. The peer must first build a map, which we hold.",
     .run = adjacency},
    {.name = "check/native", .peer = "check/BRepCheck_Analyzer", .target = 1000, .run = check},
    {.name = "copy/native",
     .peer = "copy/BRepBuilderAPI_Copy",
     .target = 500,
     .note = "Copies every table. Ids stay the same, so it needs no map like the peer's.",
     .run = copy},
    {.name = "memory/native",
     .peer = "memory/TopoDS_Shape",
     .note = "The heap that the model holds, with geometry.",
     .run = memory}};

}  // namespace breptopo::bench::passes
