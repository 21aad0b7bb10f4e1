// Reads a byte_source on a thread of its own, for a body that awaits each block.
//
// A read of a pipe may take for ever, so a shared pool could run out of threads.
#ifndef ASTREAM_DETAIL_IO_BLOCK_READER_HPP
#define ASTREAM_DETAIL_IO_BLOCK_READER_HPP

#include <astream/cancellation.hpp>
#include <astream/detail/io/byte_source.hpp>
#include <astream/detail/scheduling/expected_work.hpp>
#include <astream/run_loop.hpp>

#include <memory>
#include <optional>

namespace astream::detail {

/// What the body and the thread share. The thread fills one block while the body uses the other.
class block_exchange final : public input_wait {
public:
  enum class event { block, closed };

  /// Always suspends, so that other work gets a turn between two blocks.
  class awaiter {
  public:
    awaiter(block_exchange& shared, event awaited) noexcept : shared_(shared), awaited_(awaited) {}
    awaiter(const awaiter&) = delete;
    awaiter& operator=(const awaiter&) = delete;
    ~awaiter() {
      const lock_guard guard(shared_.mutex_);
      if (shared_.waiter_ == this) shared_.waiter_ = nullptr;
    }

    bool await_ready() const noexcept { return false; }
    void await_suspend(continuation body) {
      home_ = &current_or_background_executor();
      body_ = body;
      expected_.emplace(*home_);
      shared_.enlist(*this);
    }
    void await_resume() const noexcept {}

  private:
    friend block_exchange;

    block_exchange& shared_;
    event awaited_;
    executor* home_ = nullptr;
    continuation body_;
    std::optional<expected_work> expected_;
    wakeup wakeup_;
  };

  explicit block_exchange(std::unique_ptr<byte_source> source) : source_(std::move(source)) {}

  byte_source& source() const noexcept { return *source_; }

  /// The thread's whole life.
  void serve() noexcept {
    while (await_request()) fill();
    source_->close();
    const lock_guard guard(mutex_);
    closed_ = true;
    wake_if_due();
  }

  /// After `event::block`. The result lasts until the next call, and is empty at the end.
  std::string_view take() {
    const lock_guard guard(mutex_);
    if (!filled_) detail::raise<operation_cancelled>();
    filled_ = false;
    if (error_) rethrow_held(std::exchange(error_, nullptr));
    front_.swap(back_);
    if (size_ > 0 && source_->may_read_ahead()) request();
    return {front_.get(), size_};
  }
  /// A block that was read and never taken. Only for when the thread has ended.
  std::string_view untaken() const noexcept { return {back_.get(), filled_ ? size_ : 0}; }

  bool is_closed() noexcept {
    const lock_guard guard(mutex_);
    return closed_;
  }

  /// Ends the wait for a block, and tells the thread to close the source.
  void stop() noexcept {
    const lock_guard guard(mutex_);
    stopped_ = true;
    interrupt();
    changed_.notify_all();
    wake_if_due();
  }

private:
  static constexpr std::size_t block_size = std::size_t{256} << 10;
  using block = std::unique_ptr<char[]>;

  void may_take_long() noexcept override {
    const lock_guard guard(mutex_);
    stuck_ = !ASTREAM_HAS_POLL;
    if (waiter_ && !stopped_) waiter_->expected_->may_take_long();
    wake_if_due();
  }

  void enlist(awaiter& who) noexcept {
    const lock_guard guard(mutex_);
    waiter_ = &who;
    if (!filled_ && !requested_) request();
    wake_if_due();
  }

  void request() noexcept {
    requested_ = true;
    changed_.notify_all();
  }

  /// It posts under the lock, since the executor may go as soon as the waiter has been abandoned.
  void wake_if_due() noexcept {
    if (!waiter_) return;
    if (waiter_->awaited_ == event::block ? !filled_ && !stopped_ : !closed_ && !stuck_) return;
    awaiter& who = *std::exchange(waiter_, nullptr);
    who.wakeup_.post(*who.home_, who.body_);
  }

  bool await_request() noexcept {
    const lock_guard guard(mutex_);
    while (!requested_ && !stopped_) changed_.wait_until(mutex_, never);
    return !stopped_;
  }

  void fill() noexcept {
    std::size_t size = 0;
    held_error error;
    ASTREAM_TRY { size = source_->read(back_.get(), block_size, *this); }
    ASTREAM_CATCH_ALL { error = std::current_exception(); }
    const lock_guard guard(mutex_);
    requested_ = stuck_ = false;
    if (stopped_ && size == 0) return; // an interrupted read must not pass for the end
    size_ = size;
    error_ = std::exchange(error, nullptr);
    filled_ = true;
    wake_if_due();
  }

  const std::unique_ptr<byte_source> source_;
  mutex mutex_;
  condition changed_;
  awaiter* waiter_ = nullptr;
  block front_{new char[block_size]}, back_{new char[block_size]};
  std::size_t size_ = 0;
  held_error error_;
  bool requested_ = false, filled_ = false, stopped_ = false, closed_ = false;
  bool stuck_ = false; // in a read of our own pipe that nothing can interrupt, and no one waits for
};

///     co_await reader.next();
///     std::string_view block = reader.take();
class block_reader {
public:
  /// At its end it gives `unused`, which has to outlive it, back to the source.
  block_reader(std::unique_ptr<byte_source> source, const cancellation_token& stop,
               const std::string_view& unused)
      : shared_(std::make_shared<block_exchange>(std::move(source))), unused_(unused),
        on_cancel_(stop, [&shared = *shared_] { shared.stop(); }) {
    auto handed_over = std::make_unique<share>(shared_);
    thread_.emplace(&run, handed_over.get());
    [[maybe_unused]] const share* now_the_threads = handed_over.release();
  }
  block_reader(const block_reader&) = delete;
  block_reader& operator=(const block_reader&) = delete;

  ~block_reader() {
    shared_->stop();
    byte_source& source = shared_->source();
    if (!source.is_borrowed() && !shared_->is_closed()) {
      thread_->detach();
      return;
    }
    thread_->join();
    source.unread(unused_.empty() ? shared_->untaken() : unused_);
  }

  block_exchange::awaiter next() {
    shared_->source().prepare();
    return {*shared_, block_exchange::event::block};
  }
  std::string_view take() { return shared_->take(); }

  block_exchange::awaiter close() noexcept {
    shared_->stop();
    return {*shared_, block_exchange::event::closed};
  }

private:
  using share = std::shared_ptr<block_exchange>;

  static void* run(void* handed_over) noexcept {
    const std::unique_ptr<share> own(static_cast<share*>(handed_over));
    (*own)->serve();
    return nullptr;
  }

  share shared_;
  const std::string_view& unused_;
  cancellation_registration on_cancel_;
  std::optional<thread> thread_;
};

} // namespace astream::detail

#endif
