// A random pipeline, as plain data.
#ifndef ASTREAM_SIMULATION_PLAN_HPP
#define ASTREAM_SIMULATION_PLAN_HPP

#include <cstdint>
#include <string>
#include <vector>

namespace simulation {

enum class kind {
  // Sources
  scripted,
  view,
  channel,
  observable,
  // Sequential operators
  filter,
  transform,
  flat_map_range,
  flat_map_stream,
  take,
  take_while,
  drop,
  drop_while,
  enumerate,
  chunk,
  split_lines,
  scan,
  tap,
  distinct,
  distinct_until_changed,
  group_by,
  order_by,
  catch_error,
  retry,
  concat,
  zip,
  // Concurrent and timed operators, and adapters
  merge,
  transform_concurrent,
  transform_unordered,
  prefetch,
  timeout,
  throttle,
  chunk_timeout,
  polled,
  // Ends, whose result is a stream of one item
  to,
  for_each,
  fold,
  sum,
  first,
  last,
  any_of,
  forward_to,
  when_all,
};

/// What an operator may do with its items, beyond what its callable is seen to do.
enum traits : unsigned {
  plain = 0,
  reorders = 1,
  stops_early = 2, // it may end before its sources do
  recovers = 4,    // it may end well after an error
  sums_up = 8,     // an error takes the place of its one result
};

struct kind_info {
  const char* name;
  int inputs;
  unsigned traits;
};
const kind_info& info(kind what);

/// Times are in ticks.
struct stage_plan {
  kind what = kind::scripted;
  int size = 1;   // a source's length, or an operator's count
  int period = 1; // a source's or a callable's longest wait, or an operator's duration
  int fails_at = -1;
  bool obeys_token = true;
  bool disposal_fails = false;
  std::uint64_t salt = 0;
  std::vector<stage_plan> inputs;

  /// A number below `bound` that depends only on this stage and the two keys.
  int draw(int key, int purpose, int bound) const;
};

enum class exit_kind { reads_all, breaks, cancels, abandons };

struct plan {
  stage_plan root;
  exit_kind exit = exit_kind::reads_all;
  int exit_at = 0; // a number of items for `breaks`, and else a time
};

plan make_plan(std::uint64_t seed);
std::string describe(const plan& pipeline);

} // namespace simulation

#endif
