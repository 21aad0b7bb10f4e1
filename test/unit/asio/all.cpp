// One translation unit, because each one that includes Asio is slow to compile.
// NOLINTBEGIN(bugprone-suspicious-include)
#include "await_test.cpp"
#include "context_test.cpp"
#include "handler_test.cpp"
#include "lines_test.cpp"
#include "outliving_test.cpp"
#include "spawn_test.cpp"
#include "structured_test.cpp"
#include "wrappers_test.cpp"
// NOLINTEND(bugprone-suspicious-include)
