# `cmake --build --preset release --target example_NAME` builds NAME.cpp. The tests run them all.

file(GLOB sources CONFIGURE_DEPENDS *.cpp lessons/*.cpp)
if(NOT TARGET breptopo::occt)
  list(FILTER sources EXCLUDE REGEX "/mid_surface\\.cpp$")  # it needs Booleans
endif()

foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_executable(example_${name} EXCLUDE_FROM_ALL ${source})
  target_link_libraries(example_${name} PRIVATE breptopo::breptopo)
  set_target_properties(example_${name} PROPERTIES OUTPUT_NAME ${name})
endforeach()
if(TARGET example_mid_surface)
  target_link_libraries(example_mid_surface PRIVATE breptopo::occt)
endif()
