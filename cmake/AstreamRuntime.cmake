# The astream::runtime target, and the include/ folder that makes the build folder a prefix.
#
# Each entry of runtime/include/astream is linked on its own, so edits show at once and the build
# can put generated headers beside them. operators/ is left out: the build is to fill it.

set(ASTREAM_PREFIX "${PROJECT_BINARY_DIR}")

function(astream_mirror_headers from to)
  file(MAKE_DIRECTORY "${to}")
  file(GLOB mirrored "${to}/*")
  foreach(link IN LISTS mirrored)
    if(IS_SYMLINK "${link}" AND NOT EXISTS "${link}")
      file(REMOVE "${link}")
    endif()
  endforeach()

  file(GLOB entries CONFIGURE_DEPENDS RELATIVE "${from}" "${from}/*")
  list(REMOVE_ITEM entries operators)
  foreach(entry IN LISTS entries)
    file(CREATE_LINK "${from}/${entry}" "${to}/${entry}" SYMBOLIC)
  endforeach()
endfunction()

astream_mirror_headers("${PROJECT_SOURCE_DIR}/runtime/include/astream"
                       "${ASTREAM_PREFIX}/include/astream")

add_library(astream_runtime INTERFACE)
add_library(astream::runtime ALIAS astream_runtime)
target_include_directories(astream_runtime INTERFACE "$<BUILD_INTERFACE:${ASTREAM_PREFIX}/include>")
target_compile_features(astream_runtime INTERFACE cxx_std_17)

find_package(Threads QUIET)
if(Threads_FOUND)
  target_link_libraries(astream_runtime INTERFACE Threads::Threads)
endif()
