# example_test(NAME VARIABLE=VALUE...) runs test_NAME.py in that environment.
function(example_test name)
  add_test(NAME examples.${name} COMMAND Python3::Interpreter -B -m unittest -v test_${name}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(examples.${name} PROPERTIES ENVIRONMENT "${ARGN}" TIMEOUT 600)
endfunction()

# add_example_driver(NAME SOURCE LIBRARY...) builds a program that calls an example's headers.
function(add_example_driver name)
  add_example(${name} ${ARGN})
  target_include_directories(${name} PRIVATE "${PROJECT_SOURCE_DIR}/examples")
endfunction()

example_test(demo "DEMO=${PROJECT_SOURCE_DIR}/examples/demo/run" "BUILD_DIR=${ASTREAM_PREFIX}"
             "CLANGXX=${ASTREAM_CLANGXX}")

if(TARGET delay)
  example_test(iterators DELAY=$<TARGET_FILE:delay> PAGING=$<TARGET_FILE:paging>)
endif()

if(TARGET log2json)
  example_test(log2json LOG2JSON=$<TARGET_FILE:log2json>)
endif()

if(TARGET goodbye-server)
  example_test(goodbye GOODBYE_SERVER=$<TARGET_FILE:goodbye-server>)
endif()

if(TARGET sse-client)
  example_test(sse_client SSE_CLIENT=$<TARGET_FILE:sse-client>)
  add_example_driver(sse-format sse_format.cpp)
  example_test(sse_format SSE_FORMAT=$<TARGET_FILE:sse-format>)
endif()

include(CheckCXXSymbolExists)
check_cxx_symbol_exists(mallinfo2 malloc.h ASTREAM_HAS_MALLINFO2)
if(TARGET sse-server AND ASTREAM_HAS_MALLINFO2)
  add_library(heap_probe MODULE heap_probe.cpp)
  astream_warnings(heap_probe)
  example_test(sse_server SSE_SERVER=$<TARGET_FILE:sse-server> SSE_CLIENT=$<TARGET_FILE:sse-client>
               HEAP_PROBE_LIBRARY=$<TARGET_FILE:heap_probe>)
endif()

if(TARGET pg-cursor)
  find_package(PostgreSQL REQUIRED)
  file(GLOB debian_folders /usr/lib/postgresql/*/bin)
  find_program(ASTREAM_INITDB initdb HINTS ${debian_folders})
  if(ASTREAM_INITDB)
    add_example_driver(pg-script pg_script.cpp Boost::headers PostgreSQL::PostgreSQL)
    example_test(postgres PG_CURSOR=$<TARGET_FILE:pg-cursor> PG_SCRIPT=$<TARGET_FILE:pg-script>
                 "INITDB=${ASTREAM_INITDB}")
  else()
    message(WARNING "PostgreSQL's server was not found, so the cursor example is not tested")
  endif()
endif()
