# Each example is a program that fails on a wrong result, so each is also a test.

file(GLOB sources CONFIGURE_DEPENDS *.cpp lessons/*.cpp)
if(NOT TARGET breptopo::occt)
  list(FILTER sources EXCLUDE REGEX "/mid_surface\\.cpp$")  # it needs Booleans
endif()

foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(example_${name} ${source})
  target_link_libraries(example_${name} PRIVATE ${development_library})
  target_compile_options(example_${name} PRIVATE $<$<CONFIG:Release>:-Og>)
  set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name})
  add_test(NAME example_${name} COMMAND example_${name})
endforeach()
if(TARGET example_mid_surface)
  target_link_libraries(example_mid_surface PRIVATE breptopo::occt)
endif()
