// For tests of what is read before a suspension: values that other code changes during each one.
#ifndef ASTREAM_TEST_CHANGING_HPP
#define ASTREAM_TEST_CHANGING_HPP

#include "trace.hpp"

inline int tick = 0;
inline std::function<void()> meanwhile = [] {};

template <class Task> void run_changing(const char* title, Task task) {
  t::say("== ", title);
  auto running = astream::start(std::move(task));
  while (!running.is_completed()) {
    t::say("wait ", ++tick);
    meanwhile();
    t::run_one();
  }
  running.get_result();
}

// Says when it is copied.
struct word {
  word(const char* from) : text(from) { t::say("word from ", text); }
  word(const word& other) : text(other.text) { t::say("copy of ", text); }
  word(word&&) = default;

  std::string text;
};

// Says when it is converted.
struct gauge {
  operator int() const {
    t::say("gauge read ", level);
    return level;
  }

  int level;
};

#endif
