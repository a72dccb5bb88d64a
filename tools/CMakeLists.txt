find_package(CLI11 QUIET CONFIG)
if(NOT TARGET breptopo::occt OR NOT TARGET breptopo::json OR NOT CLI11_FOUND)
  message(STATUS "The breptopo command needs Open CASCADE, CLI11 and nlohmann-json: skipping it")
  return()
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(breptopo_command ${sources})
target_include_directories(breptopo_command PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(breptopo_command PRIVATE BREPTOPO_VERSION="${PROJECT_VERSION}")
target_link_libraries(breptopo_command PRIVATE breptopo::occt breptopo::json CLI11::CLI11)
# One unit, so that the library's inline code is compiled once. The files' helpers need distinct names.
set_target_properties(breptopo_command PROPERTIES OUTPUT_NAME breptopo
  RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
install(TARGETS breptopo_command)
