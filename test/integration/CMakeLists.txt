set(environment "ASTREAM_PREFIX=${ASTREAM_PREFIX}" "CLANGXX=${ASTREAM_CLANGXX}" "GXX=${ASTREAM_GXX}"
    "LLVM_VERSION=${ASTREAM_LLVM_VERSION}")

# integration_test(NAME [LABEL]) runs test_NAME.py.
function(integration_test name)
  add_test(NAME integration.${name} COMMAND Python3::Interpreter -B -m unittest -v test_${name}
           WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}")
  set_tests_properties(integration.${name} PROPERTIES ENVIRONMENT "${environment}" LABELS "${ARGN}"
                       TIMEOUT 3600)
endfunction()

integration_test(file)
integration_test(search)
integration_test(view)
integration_test(coverage)
integration_test(commands)
integration_test(tree)
integration_test(explain)
integration_test(form)
integration_test(cmake)
if(ASTREAM_INSTALL)
  integration_test(install)
  integration_test(tutorial)
endif()
integration_test(firmware slow)
integration_test(embedding slow)
