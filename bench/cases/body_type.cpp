#include "suite/registry.hpp"

#include <breptopo/model/body_type.hpp>

namespace breptopo::bench::typing {

void run(Trial& trial) {
  const auto types = trial.time_each_body([](const Body& body) { return body_type(body); });
  trial.require(types.front() == BodyType::solid, "it is no solid");
}

const Register<Case> cases{{.name = "type/native", .workloads = {"slab"}, .run = run}};

}  // namespace breptopo::bench::typing
