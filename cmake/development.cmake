# Settings for the project's own programs. A project that embeds breptopo never sees them.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
# The installed command must find an Open CASCADE that is not the system's.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
if(BREPTOPO_HEADER_ONLY)
  set(development_library breptopo::breptopo)
else()
  set(development_library breptopo::compiled)
endif()
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow)
# GCC 12 gives this one for sound uses of std::optional.
add_compile_options($<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)

find_program(BREPTOPO_CCACHE ccache)
if(BREPTOPO_CCACHE AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${BREPTOPO_CCACHE})
endif()
