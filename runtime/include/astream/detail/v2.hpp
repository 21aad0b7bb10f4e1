// Version 2 of the support layer: everything that generated code names. It is what lowering/ has
// for every version, with additions. A name that it declares again hides the shared one.
//
// Rewritten source gets checked in, so whatever a released version offers must keep working.
#ifndef ASTREAM_DETAIL_V2_HPP
#define ASTREAM_DETAIL_V2_HPP

#include <astream/detail/v2/awaits.hpp>
#include <astream/detail/v2/callees.hpp>
#include <astream/detail/v2/coroutines.hpp>
#include <astream/detail/v2/elements.hpp>
#include <astream/detail/v2/folds.hpp>
#include <astream/detail/v2/guards.hpp>
#include <astream/detail/v2/items.hpp>
#include <astream/detail/v2/operands.hpp>
#include <astream/detail/v2/operators.hpp>
#include <astream/detail/v2/plain.hpp>
#include <astream/detail/v2/statements.hpp>

#endif
