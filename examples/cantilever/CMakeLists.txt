# cmake -S examples/cantilever -B build/cantilever && cmake --build build/cantilever
cmake_minimum_required(VERSION 3.25)
project(cantilever LANGUAGES CXX)

set(BREPTOPO_ADAPTERS occt gmsh)
add_subdirectory(../.. breptopo)
if(NOT TARGET breptopo::gmsh)
  message(FATAL_ERROR "This example needs Open CASCADE and Gmsh (on Debian, libgmsh-dev)")
endif()

add_executable(cantilever cantilever.cpp)
target_link_libraries(cantilever PRIVATE breptopo::gmsh)
