# cmake -DFROM=LOWERED -DTO=HEADER -P finish_operator.cmake: makes a lowered header fit to install.

file(READ "${FROM}" text)
# They name sources that are not installed, which coverage tools would look for.
string(REGEX REPLACE "\n#line [^\n]*" "" text "\n${text}")
# clang-tidy checks the lowered headers, but the form of generated code is not a matter of style.
set(checks modernize-use-using,readability-misleading-indentation)
cmake_path(GET TO FILENAME name)
file(WRITE "${TO}" "// Generated from runtime/operators/${name} by astream-rewrite. Do not edit.\n"
                   "// NOLINTBEGIN(${checks})${text}// NOLINTEND(${checks})\n")
