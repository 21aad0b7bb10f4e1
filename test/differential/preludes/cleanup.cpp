// The start of every generated clean-up program. difftest/cleanup_model.py mirrors it.
#include "trace.hpp"

#include <memory>

struct nap : t::pause {
  void await_resume() const { t::say("woke"); }
};

enum class flaw { none, instant, bad_open, bad_close, absent };

class resource {
public:
  resource(const char* name, flaw defect) : life_(name), defect_(defect) {
    if (defect == flaw::bad_open) throw std::runtime_error("open " + life_.name);
  }

  [[async]] astream::task<> dispose_async() {
    t::say("closing ", life_.name);
    if (defect_ != flaw::instant) co_await t::pause();
    if (defect_ == flaw::bad_close) throw std::runtime_error("close " + life_.name);
    t::say("closed ", life_.name);
  }

private:
  t::noisy life_;
  flaw defect_;
};

[[async]] astream::task<std::unique_ptr<resource>> acquire(const char* name, flaw defect) {
  co_await nap();
  co_return defect == flaw::absent ? nullptr : std::make_unique<resource>(name, defect);
}

std::string current_what() {
  try {
    throw;
  } catch (const std::exception& error) {
    return error.what();
  }
}

// Lets an enumerator stand where a driver wants an enumerable.
struct once {
  explicit once(astream::enumerator<int> source) : items(std::move(source)) {}
  astream::enumerator<int> get_async_enumerator() { return std::move(items); }

  astream::enumerator<int> items;
};

template <class Task> void finish(Task task) {
  t::detail::trace_exception("threw ", [&] { t::say("result ", t::run(std::move(task))); });
}

template <class Task> void abandon_task_at(Task task, int nth) {
  {
    auto running = astream::start(std::move(task));
    while (--nth > 0) t::run_one();
    t::queue.clear();
    t::say(running.is_completed() ? "completed early" : "abandon");
  }
  t::say("abandoned");
}

#define SCENARIO(statement) (t::say("== " #statement), statement)
