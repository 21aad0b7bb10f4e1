# The demo is not here: demo/run builds it with the commands that a user would type.

# add_example(NAME SOURCE LIBRARY...)
function(add_example name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE astream::runtime ${ARGN})
  astream_warnings(${name})
  # Optimizing Asio would take much of the build's time.
  target_compile_options(${name} PRIVATE -O0)
  astream_enable(${name})
endfunction()

add_example(delay iterators/delay.cpp)
add_example(paging iterators/paging.cpp)
add_example(log2json log2json/main.cpp)
add_dependencies(log2json astream_operators)

find_package(Boost 1.81 CONFIG QUIET)
if(NOT Boost_FOUND)
  message(STATUS "astream: leaving out the Asio examples, which need Boost 1.81 or later")
  return()
endif()
add_example(goodbye-server goodbye/server.cpp Boost::headers)
set_target_properties(goodbye-server PROPERTIES CXX_STANDARD 20 CXX_SCAN_FOR_MODULES OFF)
add_example(sse-server sse/server.cpp Boost::headers)
add_example(sse-client sse/client.cpp Boost::headers)

find_package(PostgreSQL QUIET)
if(PostgreSQL_FOUND)
  add_example(pg-cursor postgres/cursor.cpp Boost::headers PostgreSQL::PostgreSQL)
else()
  message(STATUS "astream: leaving out the PostgreSQL example, which needs libpq")
endif()
