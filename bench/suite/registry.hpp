#pragma once

#include "suite/trial.hpp"

#include <functional>
#include <initializer_list>
#include <string>
#include <vector>

namespace breptopo::bench {

/// One way to do one job.
struct Case {
  std::string name;       ///< job/kernel
  std::string peer = {};  ///< the case to compare it with
  /// How many times faster than its peer it should be, on the slab of 100,000 faces.
  double target = 0;
  std::string note = {};  ///< where it does more or less work than the others
  /// A slow case stops at smaller sizes, unless the run is a full one.
  bool slow = false;
  std::vector<std::string> workloads = {};  ///< the only ones that it takes; by default, all
  std::function<void(Trial&)> run = {};
};

struct Workload {
  std::string name;
  std::string summary;
  /// Of about so many placed faces. Only the workload of files is given a path.
  std::function<Result<Sample>(std::size_t faces, const std::string& path)> make;
};

template <class T>
std::vector<T>& registered() {
  static std::vector<T> all;
  return all;
}

/// A variable of this type adds cases, or workloads, to the program.
template <class T>
struct Register {
  Register(std::initializer_list<T> items) { registered<T>().insert(registered<T>().end(), items); }
};

}  // namespace breptopo::bench
