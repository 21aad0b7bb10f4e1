// What flows through a simulated pipeline, and how a broken rule is reported.
#ifndef ASTREAM_SIMULATION_ITEM_HPP
#define ASTREAM_SIMULATION_ITEM_HPP

#include <atomic>
#include <string>
#include <utility>
#include <vector>

namespace simulation {

using id_list = std::vector<int>;

/// Notes a broken rule of the pipeline that is running. Any thread may call it.
void complain(const std::string& what);

/// Relaxed, so that counting orders no threads, and hides no race from ThreadSanitizer.
class counter {
public:
  int add(int amount = 1) { return value_.fetch_add(amount, std::memory_order_relaxed); }
  int get() const { return value_.load(std::memory_order_relaxed); }

private:
  std::atomic<int> value_{0};
};

/// A member that counts its owners, and poisons them when they are moved from or destroyed.
class vital_sign {
public:
  static inline counter alive;

  vital_sign() noexcept { alive.add(); }
  vital_sign(const vital_sign& other) : vital_sign() { other.check(); }
  vital_sign(vital_sign&& other) noexcept : vital_sign() {
    state_ = std::exchange(other.state_, moved);
  }
  vital_sign& operator=(vital_sign&& other) noexcept {
    state_ = std::exchange(other.state_, moved);
    return *this;
  }
  ~vital_sign() {
    if (state_ == dead) complain("an object was destroyed twice");
    state_ = dead;
    alive.add(-1);
  }

  bool check() const {
    if (state_ == good) return true;
    complain(state_ == moved ? "an object was used after a move" : "a dead object was used");
    return false;
  }

private:
  static constexpr unsigned good = 0x600d600d, moved = 0x30bed, dead = 0xdeaddead;

  volatile unsigned state_ = good; // or the store in the destructor could be left out
};

/// A source gives one id in each item. Operators that join items give all their ids in one.
class item {
public:
  static inline counter copies;

  explicit item(id_list ids = {}) : ids_(std::move(ids)) {}
  item(const item& other) : sign_(other.sign_), ids_(other.ids_) { copies.add(); }
  item(item&&) noexcept = default;
  item& operator=(item&&) noexcept = default;

  id_list ids() const { return sign_.check() ? ids_ : id_list(); }
  int first_id() const { return sign_.check() && !ids_.empty() ? ids_.front() : 0; }

  item& operator+=(const item& other) {
    for (const int id : other.ids()) ids_.push_back(id);
    return *this;
  }

private:
  vital_sign sign_;
  id_list ids_;
};

/// What an item converts to, for callables that make their operator build a temporary.
class label {
public:
  label(const item& source) : ids_(source.ids()) {}

  item restore() const { return item(sign_.check() ? ids_ : id_list()); }

private:
  vital_sign sign_;
  id_list ids_;
};

} // namespace simulation

#endif
