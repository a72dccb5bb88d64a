# A project of its own, which uses breptopo as yours would. Copy the folder anywhere.
cmake_minimum_required(VERSION 3.25)
project(consumer LANGUAGES CXX)

set(BREPTOPO_GIT "" CACHE STRING "Fetch breptopo from this git repository, instead of finding it")
set(BREPTOPO_GIT_TAG "HEAD" CACHE STRING "The commit, tag or branch to fetch")
option(USE_COMPILED "Compile the library once, rather than in each file that includes it" OFF)

if(BREPTOPO_GIT)
  include(FetchContent)
  FetchContent_Declare(breptopo GIT_REPOSITORY ${BREPTOPO_GIT} GIT_TAG ${BREPTOPO_GIT_TAG})
  FetchContent_MakeAvailable(breptopo)
else()
  find_package(breptopo REQUIRED)
endif()

add_executable(consumer consumer.cpp)
if(USE_COMPILED)
  target_link_libraries(consumer PRIVATE breptopo::compiled)
else()
  target_link_libraries(consumer PRIVATE breptopo::breptopo)
endif()
