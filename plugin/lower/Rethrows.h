// The statements of a native coroutine's handler that awaits. They have left their `try`, but any
// call in them may ask for the current exception, so those between two awaits run inside a rethrow:
//
//     try { as_caught.reenter(); } catch (...) { log(describe_current_exception()); }
//     co_await ...;
//     try { as_caught.reenter(); } catch (...) { throw; }
#ifndef ASTREAM_LOWER_RETHROWS_H
#define ASTREAM_LOWER_RETHROWS_H

#include "plan/Plan.h"

namespace astream {

/// `Handling` holds the exception.
void runInRethrows(std::vector<Item> &Items, const std::string &Handling);

} // namespace astream

#endif
