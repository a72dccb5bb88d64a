# Builds the viewer's page into the command, if three.js is found.
find_path(BREPTOPO_THREE_DIR build/three.min.js
  PATHS /usr/share/javascript/three /usr/share/nodejs/three
  DOC "The three.js package, with build/three.min.js and examples/js/")
if(NOT BREPTOPO_THREE_DIR)
  message(STATUS "three.js (libjs-three) was not found: the command will write no HTML pages")
  return()
endif()

file(GLOB page_sources CONFIGURE_DEPENDS ${CMAKE_CURRENT_LIST_DIR}/*.html
  ${CMAKE_CURRENT_LIST_DIR}/*.css ${CMAKE_CURRENT_LIST_DIR}/*.js)
set(page_header ${CMAKE_CURRENT_BINARY_DIR}/generated/viewer_page.hpp)
add_custom_command(OUTPUT ${page_header}
  COMMAND ${CMAKE_COMMAND} -DTHREE=${BREPTOPO_THREE_DIR} -DHEADER=${page_header}
    -P ${CMAKE_CURRENT_LIST_DIR}/embed.cmake
  DEPENDS ${page_sources} ${CMAKE_CURRENT_LIST_DIR}/embed.cmake
    ${BREPTOPO_THREE_DIR}/build/three.min.js
  COMMENT "Embedding the viewer" VERBATIM)
target_sources(breptopo_command PRIVATE ${page_header})
target_include_directories(breptopo_command PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/generated)
# A build from before three.js was installed does not know that it depends on the header.
target_compile_definitions(breptopo_command PRIVATE BREPTOPO_WITH_VIEWER)
