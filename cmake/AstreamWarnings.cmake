# astream_warnings(TARGET) turns on the warnings that all of astream's own code is free of.
function(astream_warnings target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic)
  if(ASTREAM_WERROR)
    target_compile_options(${target} PRIVATE -Werror)
  endif()
endfunction()
