#include "ledger.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

namespace simulation {
namespace {

std::mutex complaints_mutex;
std::vector<std::string> complaints;

std::string spell(const id_list& ids) {
  std::string text;
  for (const int id : ids) text += " " + std::to_string(id);
  return text;
}

class auditor {
public:
  auditor(const account& run, std::vector<const account*> inputs)
      : run_(run), traits_(info(run.stage.what).traits), inputs_(std::move(inputs)) {}

  void check() const {
    check_nothing_is_invented();
    check_nothing_is_lost();
    if (!(traits_ & reorders)) check_order();
    if (run_.end == ending::completed) check_completion();
  }

private:
  void report(const std::string& what) const {
    complain(info(run_.stage.what).name + (" " + what) + "\n    taken:" + spell(taken_) +
             "\n    delivered:" + spell(delivered_));
  }

  void check_nothing_is_invented() const {
    std::set<int> left(taken_.begin(), taken_.end());
    for (const int id : delivered_)
      if (left.erase(id) == 0) return report("repeated or invented " + std::to_string(id));
  }

  void check_order() const {
    auto next = taken_.begin();
    for (const int id : delivered_)
      if ((next = std::find(next, taken_.end(), id)) == taken_.end())
        return report("gave " + std::to_string(id) + " out of order");
  }

  void check_nothing_is_lost() const {
    // A reader that leaves a channel takes nothing with it.
    if (run_.end == ending::stopped && run_.stage.what != kind::channel) return;
    if (run_.end == ending::failed && (traits_ & sums_up)) return;
    std::set<int> missing(taken_.begin(), taken_.end());
    for (const id_list& known : {delivered_, run_.dropped.read(), droppable()})
      for (const int id : known) missing.erase(id);
    if (!missing.empty()) report("lost" + spell(id_list(missing.begin(), missing.end())));
  }

  /// What an operator may drop without telling a callable.
  id_list droppable() const {
    const std::size_t items = portions_.size();
    switch (run_.stage.what) {
    case kind::drop: return ids_of_items(0, static_cast<std::size_t>(run_.stage.size));
    case kind::last: return ids_of_items(0, items == 0 ? 0 : items - 1);
    case kind::zip: return items % 2 == 1 ? ids_of_items(items - 1, items) : id_list();
    case kind::transform_concurrent: { // in order, the items after a call's error follow it
      const id_list refused = run_.refused.read();
      return {std::find_first_of(taken_.begin(), taken_.end(), refused.begin(), refused.end()),
              taken_.end()};
    }
    default: return {};
    }
  }

  id_list ids_of_items(std::size_t from, std::size_t to) const {
    const auto start_of = [this](std::size_t position) {
      const auto count = static_cast<std::ptrdiff_t>(std::min(position, portions_.size()));
      return taken_.begin() + std::accumulate(portions_.begin(), portions_.begin() + count, 0);
    };
    return {start_of(from), start_of(to)};
  }

  /// An error must not pass for the end.
  void check_completion() const {
    if (!run_.refused.read().empty()) report("swallowed the error of its callable");
    for (const account* input : inputs_) {
      if (input->end == ending::failed && !(traits_ & recovers)) report("swallowed an error");
      if (input->end == ending::stopped && !(traits_ & stops_early))
        report("ended before its source");
    }
  }

  const account& run_;
  unsigned traits_;
  std::vector<const account*> inputs_;
  id_list taken_ = run_.taken.read(), delivered_ = run_.delivered.read();
  id_list portions_ = run_.portions.read();
};

} // namespace

void complain(const std::string& what) {
  const std::lock_guard lock(complaints_mutex);
  complaints.push_back(what);
}

std::vector<std::string> take_complaints() {
  const std::lock_guard lock(complaints_mutex);
  return std::exchange(complaints, {});
}

account& ledger::open(const stage_plan& stage, account* consumer) {
  const std::lock_guard lock(mutex_);
  return accounts_.emplace_back(*this, stage, consumer);
}

std::size_t ledger::ids_taken() const { return static_cast<std::size_t>(ids_.get()); }

void ledger::audit(bool abandoned) const {
  std::map<const account*, std::vector<const account*>> inputs;
  for (const account& run : accounts_) inputs[run.consumer].push_back(&run);
  for (const account& run : accounts_) auditor(run, inputs[&run]).check();

  const int undisposed = sources_opened.get() - sources_disposed.get();
  if (undisposed < 0 || (undisposed > 0 && !abandoned))
    complain(std::to_string(sources_opened.get()) + " sources were opened, and " +
             std::to_string(sources_disposed.get()) + " disposed");
}

} // namespace simulation
