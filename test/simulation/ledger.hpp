// The accounts of a simulated pipeline: what each run of each stage took, gave and dropped.
#ifndef ASTREAM_SIMULATION_LEDGER_HPP
#define ASTREAM_SIMULATION_LEDGER_HPP

#include "item.hpp"
#include "plan.hpp"

#include <chrono>
#include <deque>
#include <mutex>

namespace simulation {

/// Ids in the order of their arrival. Any thread may add to it.
class id_log {
public:
  void add(const id_list& ids) {
    const std::lock_guard lock(mutex_);
    ids_.insert(ids_.end(), ids.begin(), ids.end());
  }
  id_list read() const {
    const std::lock_guard lock(mutex_);
    return ids_;
  }

private:
  mutable std::mutex mutex_;
  id_list ids_;
};

/// `stopped` is by the consumer: a disposal before the end, or abandonment.
enum class ending { stopped, completed, failed };

class ledger;

/// One run of one stage.
struct account {
  account(ledger& of, const stage_plan& planned, account* reader)
      : books(of), stage(planned), consumer(reader) {}

  ledger& books;
  const stage_plan& stage;
  account* consumer;

  id_log taken, delivered;
  /// Those that it was the stage's job to drop, and those for which its callable threw.
  id_log dropped;
  /// Those for which its callable threw.
  id_log refused;
  /// The sizes of the items that were taken.
  id_log portions;
  counter calls;

  ending end = ending::stopped;
  bool saw_cancellation = false;
};

class ledger {
public:
  explicit ledger(std::chrono::microseconds tick) : tick_(tick) {}

  std::chrono::microseconds ticks(int count) const { return tick_ * count; }
  account& open(const stage_plan& stage, account* consumer);
  int new_id() { return 1 + ids_.add(); }

  /// Complains of every rule that the finished pipeline broke.
  void audit(bool abandoned) const;
  std::size_t ids_taken() const;

  counter sources_opened, sources_disposed, copies_allowed;

private:
  std::chrono::microseconds tick_;
  counter ids_;
  std::mutex mutex_;
  std::deque<account> accounts_;
};

/// The complaints since the last call.
std::vector<std::string> take_complaints();

} // namespace simulation

#endif
