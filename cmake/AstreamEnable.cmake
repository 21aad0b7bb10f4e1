# astream_enable(TARGET [RUNTIME_ASYNC]) lowers the marked functions in TARGET's C++ sources and in
# every header that they include, and links astream::runtime.
#
# The Clang that the tools were built against loads the plugin. Any other compiler is run through
# astream-rewrite, which so sees each source's exact flags. ASTREAM_ROUTE overrides the choice.

include_guard(GLOBAL)

set(ASTREAM_ROUTE auto CACHE STRING "How astream_enable lowers: auto, plugin, rewrite or none")
set_property(CACHE ASTREAM_ROUTE PROPERTY STRINGS auto plugin rewrite none)

# Says where the tools are. Properties, unlike variables, are seen from every directory.
function(_astream_use_tools plugin rewriter clang_version)
  set_property(GLOBAL PROPERTY ASTREAM_PLUGIN "${plugin}")
  set_property(GLOBAL PROPERTY ASTREAM_REWRITER "${rewriter}")
  set_property(GLOBAL PROPERTY ASTREAM_CLANG_VERSION "${clang_version}")
endfunction()

function(_astream_choose_route result)
  if(ASTREAM_ROUTE MATCHES "^(plugin|rewrite|none)$")
    set(${result} ${ASTREAM_ROUTE} PARENT_SCOPE)
    return()
  elseif(NOT ASTREAM_ROUTE STREQUAL "auto")
    message(FATAL_ERROR "ASTREAM_ROUTE is '${ASTREAM_ROUTE}'; use auto, plugin, rewrite or none")
  endif()

  # Clang keeps its binary interface only from one patch release to the next.
  get_property(ours GLOBAL PROPERTY ASTREAM_CLANG_VERSION)
  string(REGEX MATCH "^[0-9]+\\.[0-9]+" ours "${ours}")
  string(REGEX MATCH "^[0-9]+\\.[0-9]+" theirs "${CMAKE_CXX_COMPILER_VERSION}")
  if(CMAKE_CXX_COMPILER_ID STREQUAL "Clang" AND ours VERSION_EQUAL theirs)
    set(${result} plugin PARENT_SCOPE)
  else()
    set(${result} rewrite PARENT_SCOPE)
  endif()
endfunction()

# Under Ninja, a source is compiled without waiting for a library or a program that its target
# depends on. It does wait for a custom target.
function(_astream_build_first target tool)
  if(NOT TARGET ${tool}-built)
    add_custom_target(${tool}-built)
    add_dependencies(${tool}-built ${tool})
  endif()
  add_dependencies(${target} ${tool}-built)
endfunction()

function(_astream_load_plugin target runtime_async)
  get_property(plugin GLOBAL PROPERTY ASTREAM_PLUGIN)
  set(dependency "${plugin}")
  if(TARGET astream-plugin)
    _astream_build_first(${target} astream-plugin)
    if(CMAKE_GENERATOR MATCHES "Ninja") # it knows its own outputs only by their relative paths
      file(RELATIVE_PATH dependency "${CMAKE_BINARY_DIR}" "${plugin}")
    endif()
  endif()

  set(flags "-fplugin=${plugin}" "SHELL:-Xclang \"-fdepfile-entry=${dependency}\"")
  if(runtime_async)
    list(APPEND flags -fplugin-arg-astream-runtime-async)
  endif()
  list(TRANSFORM flags REPLACE "^.+$" "$<$<COMPILE_LANGUAGE:CXX>:\\0>")
  target_compile_options(${target} PRIVATE ${flags})
endfunction()

# Runs last, so that it keeps a launcher such as ccache that is set after astream_enable.
function(_astream_wrap_compiler target runtime_async)
  get_property(command GLOBAL PROPERTY ASTREAM_REWRITER)
  if(runtime_async)
    list(APPEND command --runtime-async)
  endif()
  get_property(launcher TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER)
  # It is passed on whole, since a generator expression may give any number of words.
  set_property(TARGET ${target} PROPERTY CXX_COMPILER_LAUNCHER
               ${command} --compile -- ${launcher} --then)
endfunction()

function(_astream_run_rewriter target runtime_async)
  if(NOT CMAKE_GENERATOR MATCHES "Ninja|Makefiles")
    message(FATAL_ERROR "astream_enable: with ${CMAKE_CXX_COMPILER_ID} "
                        "${CMAKE_CXX_COMPILER_VERSION}, use a Ninja or Makefile generator")
  endif()
  if(TARGET astream-rewrite)
    _astream_build_first(${target} astream-rewrite)
  endif()
  cmake_language(EVAL CODE "cmake_language(DEFER DIRECTORY [[${CMAKE_SOURCE_DIR}]]
                            CALL _astream_wrap_compiler ${target} ${runtime_async})")
endfunction()

function(astream_enable target)
  cmake_parse_arguments(PARSE_ARGV 1 arg RUNTIME_ASYNC "" "")
  if(DEFINED arg_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "astream_enable: unknown arguments: ${arg_UNPARSED_ARGUMENTS}\n"
                        "Usage: astream_enable(TARGET [RUNTIME_ASYNC])")
  elseif(NOT TARGET ${target})
    message(FATAL_ERROR "astream_enable: there is no target named '${target}'")
  endif()
  get_property(aliased TARGET ${target} PROPERTY ALIASED_TARGET)
  if(aliased)
    set(target ${aliased})
  endif()

  get_property(type TARGET ${target} PROPERTY TYPE)
  get_property(imported TARGET ${target} PROPERTY IMPORTED)
  get_property(enabled TARGET ${target} PROPERTY ASTREAM_RUNTIME_ASYNC SET)
  get_property(was_runtime_async TARGET ${target} PROPERTY ASTREAM_RUNTIME_ASYNC)
  get_property(has_tools GLOBAL PROPERTY ASTREAM_REWRITER SET)
  if(imported OR type MATCHES "INTERFACE_LIBRARY|UTILITY")
    message(FATAL_ERROR "astream_enable: '${target}' compiles nothing. Call astream_enable on the "
                        "targets that include its headers.")
  elseif(NOT has_tools AND NOT ASTREAM_ROUTE STREQUAL "none")
    message(FATAL_ERROR "astream_enable needs the plugin and the rewriter, but this astream has "
                        "only the runtime. Build it with -DASTREAM_BUILD_TOOLS=ON. If the sources "
                        "are lowered already, pass -DASTREAM_ROUTE=none.")
  elseif(MSVC AND NOT ASTREAM_ROUTE STREQUAL "none")
    message(FATAL_ERROR "astream_enable cannot run MSVC or clang-cl. Lower the sources with "
                        "astream-rewrite, and build its output with -DASTREAM_ROUTE=none.")
  elseif(enabled AND NOT was_runtime_async STREQUAL arg_RUNTIME_ASYNC)
    message(FATAL_ERROR "astream_enable: '${target}' is enabled both with and without RUNTIME_ASYNC")
  elseif(enabled)
    return()
  endif()
  set_property(TARGET ${target} PROPERTY ASTREAM_RUNTIME_ASYNC ${arg_RUNTIME_ASYNC})

  # target_link_libraries would tie the caller to one of its two signatures.
  set_property(TARGET ${target} APPEND PROPERTY LINK_LIBRARIES astream::runtime)
  set_property(TARGET ${target} APPEND PROPERTY INTERFACE_LINK_LIBRARIES astream::runtime)
  if(TARGET astream_operators)
    add_dependencies(${target} astream_operators)
  endif()
  if(arg_RUNTIME_ASYNC)
    target_compile_features(${target} PRIVATE cxx_std_20)
  endif()

  _astream_choose_route(route)
  if(route STREQUAL "plugin")
    _astream_load_plugin(${target} ${arg_RUNTIME_ASYNC})
  elseif(route STREQUAL "rewrite")
    _astream_run_rewriter(${target} ${arg_RUNTIME_ASYNC})
  endif()
endfunction()
