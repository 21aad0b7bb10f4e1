// Turns a plan into a running pipeline, in which every stage keeps an account.
#ifndef ASTREAM_SIMULATION_STAGES_HPP
#define ASTREAM_SIMULATION_STAGES_HPP

#include "ledger.hpp"

#include <astream/astream.hpp>

namespace simulation {

using stream = astream::enumerable<item>;
using token = astream::cancellation_token;

/// What sources and callables throw when their plan says so.
struct planned_error : std::exception {};

/// Each run builds the stage afresh, and notes what passes from it to `consumer`.
stream run_stage(ledger& books, const stage_plan& stage, account* consumer, token stop = {});

/// Goes on at once, after other work, or after some ticks, as the stage's plan has it for `key`.
astream::task<> dawdle(const account& run, int key, token stop);

stream make_source(account& run);
stream make_operator(account& run);

/// A tree of tasks, drawn from `dice`, of which some parts run on `other`.
astream::task<> run_tasks(const ledger& books, const stage_plan& dice, astream::executor& other,
                          token stop);

} // namespace simulation

#endif
