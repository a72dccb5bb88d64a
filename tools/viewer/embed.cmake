# cmake -DTHREE=DIRECTORY -DHEADER=FILE -P embed.cmake
# Replaces each {{path}} in page.html by that file, and writes the page as a C++ header.
cmake_minimum_required(VERSION 3.20)

file(READ ${CMAKE_CURRENT_LIST_DIR}/page.html page)
string(REGEX MATCHALL "{{[A-Za-z_./]+\\.[a-z]+}}" slots "${page}")
foreach(slot IN LISTS slots)
  string(REGEX REPLACE "[{}]" "" path ${slot})
  if(path MATCHES "^three/(.*)")
    file(READ ${THREE}/${CMAKE_MATCH_1} text)
  else()
    file(READ ${CMAKE_CURRENT_LIST_DIR}/${path} text)
  endif()
  string(REPLACE ${slot} "${text}" page "${page}")
endforeach()

# In pieces, since compilers limit the length of a literal.
string(HEX "${page}" digits)
string(LENGTH ${digits} length)
math(EXPR last "${length} - 1")
set(pieces "")
foreach(start RANGE 0 ${last} 8000)
  string(SUBSTRING ${digits} ${start} 8000 piece)
  string(REGEX REPLACE "(..)" "\\\\x\\1" piece ${piece})
  string(APPEND pieces "\"${piece}\",\n")
endforeach()
file(WRITE ${HEADER} "#pragma once\n#include <initializer_list>\nnamespace breptopo::cli {\n"
  "inline const std::initializer_list<const char*> viewer_page{\n${pieces}};\n}\n")
