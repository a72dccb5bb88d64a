#pragma once

#include <breptopo/core/result.hpp>
#include <breptopo/gmsh/detail/process_settings.hpp>

#include <dlfcn.h>
extern "C" {
#include <gmshc.h>
}

#include <cstddef>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace breptopo::gmsh::detail {

/// Returns the name of the library that matches the header. Its interface changes with each minor
/// version.
inline std::string library_name() {
  const std::string version =
      std::to_string(GMSH_API_VERSION_MAJOR) + '.' + std::to_string(GMSH_API_VERSION_MINOR);
#ifdef __APPLE__
  return "libgmsh." + version + ".dylib";
#else
  return "libgmsh.so." + version;
#endif
}

/// One use of Gmsh, which has one model per process, so sessions wait for each other. The library
/// is loaded here and not linked: it brings dozens of others, and would slow every start. After the
/// first failure, calls do nothing and return empty results.
class Session {
 public:
  explicit Session(const std::string& library)
      : lock_(session_mutex()), handle_(dlopen(library.c_str(), RTLD_LAZY)) {
    if (handle_ == nullptr) {
      failure_ = Error{ErrorCode::missing_dependency,
                       "meshing needs Gmsh, and " + library +
                           " cannot be loaded: install it (on Debian, libgmsh-dev)"};
      return;
    }
    // If the program uses Gmsh itself, our session would end that use. Older versions cannot be
    // asked.
    if (auto* is_started = find<int(int*)>("gmshIsInitialized");
        is_started != nullptr && is_started(nullptr) != 0) {
      failure_ = Error{ErrorCode::invalid_argument, "Gmsh is in use: finalize it before meshing"};
      return;
    }
#if GMSH_API_VERSION_MAJOR == 4 && GMSH_API_VERSION_MINOR < 9
    call<decltype(gmshInitialize)>("gmshInitialize", 0, nullptr, 0);
#else
    call<decltype(gmshInitialize)>("gmshInitialize", 0, nullptr, 0, 0);
#endif
    started_ = !failure_;
    set("General.Terminal", 0);
  }
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() {
    failure_.reset();
    if (started_) call<decltype(gmshFinalize)>("gmshFinalize");
  }

  [[nodiscard]] const std::optional<Error>& failure() const { return failure_; }

  void set(const char* option, double value) {
    call<decltype(gmshOptionSetNumber)>("gmshOptionSetNumber", option, value);
  }

  /// Adds a TopoDS_Shape, or finds it if it is there, and returns the tag of its first entity.
  int import(const void* shape, bool highest_only) {
    Array<int> tags;
    call<decltype(gmshModelOccImportShapesNativePointer)>(
        "gmshModelOccImportShapesNativePointer", shape, &tags.data, &tags.size, highest_only);
    const std::vector<int> found = take(tags);
    if (found.size() < 2 && !failure_)
      failure_ = Error{ErrorCode::kernel_failure, "Gmsh does not take the model"};
    return failure_ ? 0 : found[1];
  }

  void generate() {
    call<decltype(gmshModelOccSynchronize)>("gmshModelOccSynchronize");
    call<decltype(gmshModelMeshGenerate)>("gmshModelMeshGenerate", 3);
  }

  /// The nodes of the mesh, with three coordinates for each tag.
  struct Nodes {
    std::vector<std::size_t> tags;
    std::vector<double> coordinates;
  };
  Nodes nodes() {
    Array<std::size_t> tags;
    Array<double> coordinates;
    Array<double> unused;
    call<decltype(gmshModelMeshGetNodes)>("gmshModelMeshGetNodes", &tags.data, &tags.size,
                                          &coordinates.data, &coordinates.size, &unused.data,
                                          &unused.size, -1, -1, 0, 0);
    take(unused);
    return {take(tags), take(coordinates)};
  }

  /// Returns the nodes of the elements of one type, on the entity with a tag, or on all for -1.
  std::vector<std::size_t> elements(int type, int tag) {
    Array<std::size_t> unused;
    Array<std::size_t> tags;
    call<decltype(gmshModelMeshGetElementsByType)>("gmshModelMeshGetElementsByType", type,
                                                   &unused.data, &unused.size, &tags.data,
                                                   &tags.size, tag, 0, 1);
    take(unused);
    return take(tags);
  }

 private:
  /// An array that Gmsh has allocated.
  template <class T>
  struct Array {
    T* data = nullptr;
    std::size_t size = 0;
  };

  static std::mutex& session_mutex() {
    static std::mutex mutex;
    return mutex;
  }

  template <class Function>
  Function* find(const char* name) const {
    return reinterpret_cast<Function*>(dlsym(handle_, name));
  }

  /// Returns a copy of an array, and frees the array.
  template <class T>
  std::vector<T> take(const Array<T>& array) {
    if (array.data == nullptr) return {};
    std::vector<T> copy(array.data, array.data + array.size);
    find<decltype(gmshFree)>("gmshFree")(array.data);
    return copy;
  }

  /// Calls a function of Gmsh by name, and records its failure.
  template <class Function, class... Arguments>
  void call(const char* name, Arguments... arguments) {
    if (failure_) return;
    auto* function = find<Function>(name);
    if (function == nullptr) {
      failure_ =
          Error{ErrorCode::missing_dependency, std::string("the Gmsh library lacks ") + name};
      return;
    }
    int status = 0;
    function(arguments..., &status);
    if (status == 0) return;
    Array<char> cause;
    find<decltype(gmshLoggerGetLastError)>("gmshLoggerGetLastError")(&cause.data, &status);
    failure_ = Error{ErrorCode::kernel_failure,
                     std::string("Gmsh failed: ") + (cause.data != nullptr ? cause.data : name)};
    take(cause);
  }

  std::scoped_lock<std::mutex> lock_;
  ProcessSettings settings_;
  void* handle_;  ///< never closed, since Gmsh leaves work for the exit
  bool started_ = false;
  std::optional<Error> failure_;
};

}  // namespace breptopo::gmsh::detail
