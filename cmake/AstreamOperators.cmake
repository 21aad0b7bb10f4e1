# The astream_operators target: runtime/operators/*.hpp, lowered into include/astream/operators/.
#
# A build without the tools copies runtime/lowered/, which `./dev operators` keeps the same.
#
# These headers include one another only in lowered form, so that none is inlined into another.

set(ASTREAM_OPERATORS_DIR "${ASTREAM_PREFIX}/include/astream/operators")

function(astream_lower_operators)
  file(MAKE_DIRECTORY "${ASTREAM_OPERATORS_DIR}")
  file(GLOB_RECURSE plain_headers "${PROJECT_SOURCE_DIR}/runtime/include/*.hpp")
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/runtime/operators/*.hpp")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})

  set(scratch "${PROJECT_BINARY_DIR}/operators")
  set(finish "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/finish_operator.cmake")
  file(MAKE_DIRECTORY "${scratch}")

  set(outputs)
  foreach(source IN LISTS sources)
    cmake_path(GET source FILENAME name)
    file(STRINGS "${source}" needed REGEX "^#include <astream/operators/")
    list(TRANSFORM needed REPLACE "^.*/([^/]+)>.*$" "${ASTREAM_OPERATORS_DIR}/\\1")
    # A relative path keeps the build's location out of the notes for debuggers.
    add_custom_command(
      OUTPUT "${ASTREAM_OPERATORS_DIR}/${name}"
      COMMAND astream-rewrite "runtime/operators/${name}" -o "${scratch}/${name}"
              -- -x c++ -std=c++17 "-I${ASTREAM_PREFIX}/include"
      COMMAND "${CMAKE_COMMAND}" "-DFROM=${scratch}/${name}"
              "-DTO=${ASTREAM_OPERATORS_DIR}/${name}" -P "${finish}"
      WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
      DEPENDS astream-rewrite "${source}" "${finish}" ${needed} ${plain_headers}
      COMMENT "Lowering operators/${name}"
      VERBATIM)
    list(APPEND outputs "${ASTREAM_OPERATORS_DIR}/${name}")
  endforeach()
  add_custom_target(astream_operators ALL DEPENDS ${outputs})
endfunction()

function(astream_copy_operators)
  file(GLOB headers CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/runtime/lowered/*.hpp.in")
  foreach(header IN LISTS headers)
    cmake_path(GET header STEM LAST_ONLY name)
    configure_file("${header}" "${ASTREAM_OPERATORS_DIR}/${name}" COPYONLY)
  endforeach()
endfunction()

if(ASTREAM_BUILD_TOOLS)
  astream_lower_operators()
else()
  astream_copy_operators()
endif()
