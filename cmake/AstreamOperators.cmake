# The astream_operators target: runtime/operators/*.hpp, lowered into include/astream/operators/.
#
# These headers include one another only in lowered form, so that none is inlined into another.

set(ASTREAM_OPERATORS_DIR "${ASTREAM_PREFIX}/include/astream/operators")

function(astream_lower_operators)
  file(MAKE_DIRECTORY "${ASTREAM_OPERATORS_DIR}")
  file(GLOB_RECURSE plain_headers "${PROJECT_SOURCE_DIR}/runtime/include/*.hpp")
  file(GLOB sources CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/runtime/operators/*.hpp")
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})

  # clang-tidy checks the lowered headers, but the form of generated code is not a matter of style.
  set(scratch "${PROJECT_BINARY_DIR}/operators")
  foreach(edge BEGIN END)
    file(CONFIGURE OUTPUT "${scratch}/${edge}" CONTENT "// NOLINT${edge}(modernize-use-using,readability-misleading-indentation)\n")
  endforeach()

  set(outputs)
  foreach(source IN LISTS sources)
    cmake_path(GET source FILENAME name)
    file(STRINGS "${source}" needed REGEX "^#include <astream/operators/")
    list(TRANSFORM needed REPLACE "^.*/([^/]+)>.*$" "${ASTREAM_OPERATORS_DIR}/\\1")
    # A relative path keeps the build's location out of the #line directives that get installed.
    add_custom_command(
      OUTPUT "${ASTREAM_OPERATORS_DIR}/${name}"
      COMMAND astream-rewrite "runtime/operators/${name}" -o "${scratch}/${name}"
              -- -x c++ -std=c++17 "-I${ASTREAM_PREFIX}/include"
      COMMAND "${CMAKE_COMMAND}" -E cat "${scratch}/BEGIN" "${scratch}/${name}" "${scratch}/END"
              > "${ASTREAM_OPERATORS_DIR}/${name}"
      WORKING_DIRECTORY "${PROJECT_SOURCE_DIR}"
      DEPENDS astream-rewrite "${source}" ${needed} ${plain_headers}
      COMMENT "Lowering operators/${name}"
      VERBATIM)
    list(APPEND outputs "${ASTREAM_OPERATORS_DIR}/${name}")
  endforeach()
  add_custom_target(astream_operators ALL DEPENDS ${outputs})
endfunction()

astream_lower_operators()
