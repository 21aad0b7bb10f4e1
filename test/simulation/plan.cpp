#include "plan.hpp"

#include <iterator>
#include <random>

namespace simulation {
namespace {

constexpr kind_info kinds[] = {
    {"scripted", 0, plain},
    {"view", 0, plain},
    {"channel", 0, plain},
    {"observable", 0, plain},
    {"filter", 1, plain},
    {"transform", 1, plain},
    {"flat_map_range", 1, plain},
    {"flat_map_stream", 1, plain},
    {"take", 1, stops_early},
    {"take_while", 1, stops_early},
    {"drop", 1, plain},
    {"drop_while", 1, plain},
    {"enumerate", 1, plain},
    {"chunk", 1, plain},
    {"split_lines", 1, plain},
    {"scan", 1, plain},
    {"tap", 1, plain},
    {"distinct", 1, plain},
    {"distinct_until_changed", 1, plain},
    {"group_by", 1, reorders},
    {"order_by", 1, reorders},
    {"catch_error", 2, recovers},
    {"retry", 1, recovers},
    {"concat", 2, plain},
    {"zip", 2, stops_early},
    {"merge", 3, reorders},
    {"transform_concurrent", 1, plain},
    {"transform_unordered", 1, reorders},
    {"prefetch", 1, plain},
    {"timeout", 1, plain},
    {"throttle", 1, plain},
    {"chunk_timeout", 1, plain},
    {"polled", 1, plain},
    {"to", 1, sums_up},
    {"for_each", 1, sums_up},
    {"fold", 1, sums_up},
    {"sum", 1, sums_up},
    {"first", 1, sums_up | stops_early},
    {"last", 1, sums_up},
    {"any_of", 1, sums_up | stops_early},
    {"forward_to", 1, recovers},
    {"when_all", 2, sums_up | reorders},
};
static_assert(std::size(kinds) == static_cast<std::size_t>(kind::when_all) + 1);

/// It uses no std distribution, so that a seed gives the same plan with every standard library.
class planner {
public:
  explicit planner(std::uint64_t seed) : random_(seed) {}

  plan pipeline() {
    plan made;
    made.root = stage(1 + below(4));
    constexpr exit_kind exits[] = {exit_kind::reads_all, exit_kind::reads_all, exit_kind::reads_all,
                                   exit_kind::breaks,    exit_kind::cancels,   exit_kind::abandons};
    made.exit = exits[below(std::size(exits))];
    made.exit_at = made.exit == exit_kind::breaks ? 1 + below(5) : below(12);
    return made;
  }

private:
  int below(std::size_t bound) { return static_cast<int>(random_() % bound); }
  bool one_in(std::size_t chances) { return below(chances) == 0; }
  kind between(kind first, kind last) {
    const auto low = static_cast<std::size_t>(first), high = static_cast<std::size_t>(last);
    return static_cast<kind>(static_cast<int>(low) + below(high - low + 1));
  }

  kind choose(int depth) {
    if (depth == 0) return one_in(2) ? kind::scripted : between(kind::view, kind::observable);
    if (one_in(2)) return between(kind::merge, kind::polled);
    return one_in(5) ? between(kind::to, kind::when_all) : between(kind::filter, kind::zip);
  }

  stage_plan stage(int depth) {
    stage_plan made;
    made.what = choose(depth);
    made.salt = random_();
    made.size = depth == 0 ? below(8) : 1 + below(4);
    made.period = below(5);
    if (depth == 0 && one_in(40)) { // always ready, and long enough to have to take turns
      made.size = 70 + below(200);
      made.period = 0;
    }
    if (one_in(depth == 0 ? 4 : 8)) made.fails_at = below(6);
    made.obeys_token = !one_in(3);
    made.disposal_fails = one_in(20);
    for (int i = 0; i < info(made.what).inputs; ++i)
      made.inputs.push_back(stage(i == 0 ? depth - 1 : below(static_cast<std::size_t>(depth))));
    return made;
  }

  std::mt19937_64 random_;
};

void describe_stage(const stage_plan& stage, std::size_t indent, std::string& text) {
  text += std::string(indent, ' ') + info(stage.what).name + " size=" + std::to_string(stage.size) +
          " period=" + std::to_string(stage.period);
  if (stage.fails_at >= 0) text += " fails_at=" + std::to_string(stage.fails_at);
  if (!stage.obeys_token) text += " ignores_token";
  if (stage.disposal_fails) text += " disposal_fails";
  text += '\n';
  for (const stage_plan& input : stage.inputs) describe_stage(input, indent + 2, text);
}

} // namespace

const kind_info& info(kind what) { return kinds[static_cast<std::size_t>(what)]; }

int stage_plan::draw(int key, int purpose, int bound) const {
  std::uint64_t bits = salt + static_cast<std::uint64_t>(key) * 16 + static_cast<unsigned>(purpose);
  for (int round = 0; round < 2; ++round) bits = (bits ^ (bits >> 29)) * 0xbf58476d1ce4e5b9;
  return static_cast<int>((bits >> 32) % static_cast<unsigned>(bound));
}

plan make_plan(std::uint64_t seed) { return planner(seed).pipeline(); }

std::string describe(const plan& pipeline) {
  constexpr const char* exits[] = {"reads all", "breaks after item", "cancels at", "abandons at"};
  std::string text = std::string("the consumer ") + exits[static_cast<int>(pipeline.exit)];
  if (pipeline.exit != exit_kind::reads_all) text += " " + std::to_string(pipeline.exit_at);
  text += '\n';
  describe_stage(pipeline.root, 2, text);
  return text;
}

} // namespace simulation
