cmake_minimum_required(VERSION 3.25)
project(breptopo VERSION 0.1.0 LANGUAGES CXX
  DESCRIPTION "Header-only, kernel-independent B-Rep topology")

include(GNUInstallDirs)

# Inside another project these are plain variables, so that the host's cache gains no options.
if(PROJECT_IS_TOP_LEVEL)
  option(BREPTOPO_BUILD_COMMAND "Build the breptopo command (needs Open CASCADE)" ON)
  option(BREPTOPO_BUILD_TESTS "Build the tests and examples" ON)
  option(BREPTOPO_BUILD_BENCH "Build the benchmarks (needs Google Benchmark)" OFF)
  set(BREPTOPO_ADAPTERS "occt;openmesh;json;gmsh" CACHE STRING
    "The adapters to offer, where their dependencies are found")
endif()

find_package(Eigen3 3.4 REQUIRED NO_MODULE)
find_package(Boost 1.74 REQUIRED CONFIG)

add_library(breptopo INTERFACE)
add_library(breptopo::breptopo ALIAS breptopo)
target_include_directories(breptopo INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
  $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(breptopo INTERFACE cxx_std_20)
target_link_libraries(breptopo INTERFACE Eigen3::Eigen Boost::headers)

include(cmake/adapters.cmake)

if(PROJECT_IS_TOP_LEVEL)
  include(cmake/install.cmake)
  include(cmake/development.cmake)
  if(BREPTOPO_BUILD_COMMAND)
    add_subdirectory(tools)
  endif()
  if(BREPTOPO_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(examples)
  endif()
  if(BREPTOPO_BUILD_BENCH)
    add_subdirectory(bench)
  endif()
endif()
