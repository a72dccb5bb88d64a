cmake_minimum_required(VERSION 3.25)
project(breptopo VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Header-only, kernel-independent B-Rep topology")

# Inside another project these are plain variables, so that the host's cache gains no options.
if(PROJECT_IS_TOP_LEVEL)
  option(BREPTOPO_BUILD_COMMAND "Build the breptopo command (needs Open CASCADE)" ON)
  option(BREPTOPO_BUILD_TESTS "Build the tests and examples" ON)
  option(BREPTOPO_BUILD_BENCH "Build the benchmarks (needs Google Benchmark)" OFF)
  option(BREPTOPO_BUILD_FUZZ "Build the fuzz targets (needs Clang and libFuzzer)" OFF)
  set(BREPTOPO_ADAPTERS "occt;openmesh;json;gmsh" CACHE STRING
    "The adapters to offer, where their dependencies are found")
endif()

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
# Only graph/, features/ and idealize/ use Boost, so a host may do without it.
if(PROJECT_IS_TOP_LEVEL AND (BREPTOPO_BUILD_COMMAND OR BREPTOPO_BUILD_TESTS OR BREPTOPO_BUILD_BENCH))
  find_package(Boost 1.74 REQUIRED CONFIG)
else()
  find_package(Boost 1.74 QUIET CONFIG)
endif()

# A host's warnings are not raised on our headers.
if(NOT PROJECT_IS_TOP_LEVEL)
  set_property(DIRECTORY PROPERTY SYSTEM TRUE)
endif()

add_library(breptopo INTERFACE)
add_library(breptopo::breptopo ALIAS breptopo)
target_include_directories(breptopo INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
target_compile_features(breptopo INTERFACE cxx_std_20)
target_link_libraries(breptopo INTERFACE Eigen3::Eigen)
if(Boost_FOUND)
  target_link_libraries(breptopo INTERFACE $<BUILD_INTERFACE:Boost::headers>)
endif()

include(cmake/adapters.cmake)
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/development.cmake)
endif()
include(cmake/compiled.cmake)

if(PROJECT_IS_TOP_LEVEL OR BREPTOPO_INSTALL)
  include(cmake/install.cmake)
endif()

if(PROJECT_IS_TOP_LEVEL)
  if(BREPTOPO_BUILD_COMMAND)
    add_subdirectory(tools)
  endif()
  if(BREPTOPO_BUILD_TESTS)
    enable_testing()
    add_subdirectory(examples)
    add_subdirectory(tests)
  endif()
  if(BREPTOPO_BUILD_BENCH)
    add_subdirectory(bench)
  endif()
  if(BREPTOPO_BUILD_FUZZ)
    add_subdirectory(fuzz)
  endif()
endif()
