// The state of a `co_yield elements_of(s)` over an erased stream of the same items, where an item
// must cost the same at any depth of recursion.
//
// Only the outermost such site yields. One that is reached in a stream below it hands its source
// over, and waits until that has ended. So the sites form a stack, and the outermost calls the
// innermost source directly. When that ends, it wakes the stream that was waiting for it.
#ifndef ASTREAM_DETAIL_NESTED_NEST_HPP
#define ASTREAM_DETAIL_NESTED_NEST_HPP

#include <astream/detail/nested/relay.hpp>
#include <astream/enumerable.hpp>

namespace astream::detail {

/// For a body that is about to return `pending`: the driver wakes `next` at once.
inline void wake_from_driver(driver& by, node& next) noexcept {
  by.wait_for(next, nullptr, [](void*, driver& current) { return &current.root; });
}

/// How a nest calls an enumerable's run.
template <class T> class nested_stream {
public:
  static constexpr int waits = for_anything;

  template <class E, class = std::enable_if_t<!std::is_same_v<std::decay_t<E>, nested_stream>>>
  explicit nested_stream(E&& source)
      : capture_(detail::captures(source, rank<1>{})),
        cursor_(access::open(std::forward<E>(source), cancellation_token())) {}

  void join(node& nest) noexcept { stream().nest_in(nest); }
  T& item() noexcept { return cursor_.current(); }

  step advance(const context& call) { return stream().advance(*call.by, call.depth + 1); }
  step dispose(const context& call) {
    return stream().stop(*call.by, call.depth + 1, mode::dispose);
  }
  void abandon(const context& call) { stream().stop(*call.by, 0, mode::abandon); }
  static step receive(const context& call) { return call.by->receive(); }

  /// A wake-up starts the count of nodes on the stack anew, so only a few may be under way.
  step wake(const context& call) {
    constexpr unsigned most = 4;
    struct counted {
      counted() noexcept { ++wakes(); }
      ~counted() { --wakes(); }
    } const under_way;
    if (wakes() <= most) return stream().wake(*call.by);
    detail::wake_from_driver(*call.by, stream());
    return step::pending;
  }

  void wait(const context& call, const nested_stream& outermost) noexcept {
    stream().parent = call.self;
    stream().home = home_if(capture_ || outermost.capture_);
  }
  /// If the driver has resumed the stream that hands over, the nest is not on the stack to see it.
  static void hand_over(const context& call, node& nest) noexcept {
    nest.parent = call.self->parent;
    nest.home = call.self->home;
    detail::wake_from_driver(*call.by, nest);
  }

private:
  stream_node<T>& stream() noexcept { return cursor_.stream(); }
  ASTREAM_SHARED static unsigned& wakes() noexcept {
    static ASTREAM_THREAD_LOCAL unsigned count = 0;
    return count;
  }

  bool capture_;
  erased_cursor<T> cursor_;
};

/// The same for a generator, which waits for nothing but its own nested ones.
template <class T> class nested_generator {
public:
  static constexpr int waits = for_awaiters;

  explicit nested_generator(generator<T>&& source) noexcept
      : run_(std::move(access::inside(source))) {}

  void join(node& nest) noexcept {
    if (run_) run_->nest = &nest;
  }
  T& item() noexcept { return run_->item->get(); }

  step advance(const context&) { return run_ && run_->advance() ? step::item : step::end; }
  step wake(const context& call) { return advance(call); }
  step dispose(const context&) {
    if (run_) run_->dispose();
    return step::end;
  }

  // A generator is disposed and never abandoned, and no driver runs it.
  void abandon(const context&) const noexcept {}
  static step receive(const context&) noexcept { return step::end; }
  void wait(const context&, const nested_generator&) const noexcept {}
  static void hand_over(const context&, node&) noexcept {}

private:
  handle<generator_node<T>> run_;
};

/// As a node it only leads a driver back to the machine that holds it.
template <class T, class Source> class nest final : public elements_site<T>, node {
public:
  using astream_waits = wait_kinds<Source::waits>;
  static constexpr bool fits = true;

  template <class E>
  nest(elements<E> operand, outlet<T> to)
      : elements_site<T>(to), source_(static_cast<E>(operand.source)) {}

  bool poll(run_base& run) {
    const bool resumed = run.arrive();
    if (outer_) return this->finished_ = true;
    if (run.abandoning()) return dispose(run);
    if (std::exchange(begun_, true)) return go_on(run.call, resumed);

    node* const above =
        run.call.self && !this->stopped() ? run.call.self->nest_of(&this->to_.current) : nullptr;
    source_.join(above ? *above : *this);
    if (!above) return go_on(run.call, false);
    nest& outermost = static_cast<nest&>(*above);
    outer_ = std::exchange(outermost.innermost_, this);
    outermost.deepened_ = true;
    Source::hand_over(run.call, outermost);
    return false;
  }

  /// Abandons what is left, from the inside out.
  bool dispose(run_base& run) {
    if (outer_ || this->finished_) return true;
    while (nest* ending = innermost_) {
      innermost_ = ending->outer_;
      ASTREAM_TRY { ending->source_.abandon(run.call); }
      ASTREAM_CATCH_ALL {} // from a destructor, with no one left to tell
    }
    return this->finished_ = true;
  }

private:
  /// Runs the innermost source until there is an item, a wait, or no source left.
  bool go_on(const context& call, bool resumed) {
    for (;; resumed = false) {
      nest& site = *innermost_;
      ASTREAM_TRY {
        const step outcome = resumed ? Source::receive(call) : site.call_source(call, *this);
        if (std::exchange(deepened_, false)) continue;
        if (ASTREAM_LIKELY(outcome == step::item)) {
          this->give(static_cast<T&&>(site.source_.item()));
          return true;
        }
        if (outcome == step::pending) {
          site.source_.wait(call, source_);
          return false;
        }
      }
      ASTREAM_CATCH_ALL {
        site.error_ = std::current_exception();
        deepened_ = false;
        if (!std::exchange(site.closing_, true)) continue; // it may not have been the source's
      }
      if (&site == this) return this->finished_ = true;
      site.to_.dispose_mode = this->stopped();
      innermost_ = site.outer_;
      innermost_->wakes_source_ = true;
    }
  }

  ASTREAM_FUSE step call_source(const context& call, const nest& outermost) {
    if (ASTREAM_UNLIKELY(std::exchange(wakes_source_, false))) return source_.wake(call);
    if (ASTREAM_UNLIKELY(this->closing_ || outermost.stopped())) return source_.dispose(call);
    return source_.advance(call);
  }

  step advance(driver&, unsigned) override { return step::item; }
  step wake(driver&) override { return step::item; }
  step stop(driver&, unsigned, mode) override { return step::end; }
  node* nest_of(const void*) noexcept override { return this; }

  Source source_;
  nest* outer_ = nullptr; // once it has handed its source over
  bool begun_ = false;
  bool wakes_source_ = false; // which has been waiting for a nested one

  // Of the outermost:
  bool deepened_ = false; // by the last call
  nest* innermost_ = this;
};

template <class T, class E>
auto choose_elements(rank<3>) -> std::enable_if_t<std::is_same_v<cursor_type<E>, erased_cursor<T>>,
                                                  nest<T, nested_stream<T>>*>;
template <class T, class E, class = loop<E>> stream_relay<T, E>* choose_elements(rank<2>);
template <class T, class E, class = decltype(lowering::range_begin(std::declval<E&>(), rank<2>{}))>
range_relay<T, E>* choose_elements(rank<1>);

/// The site for an `elements<E>` in a function that returns an `R`, whose items are `T`. Only a
/// generator can nest another, since only it passes their nest on.
template <class R, class T, class E>
struct elements_site_of : std::remove_pointer<decltype(detail::choose_elements<T, E>(rank<3>{}))> {
};
template <class T> struct elements_site_of<generator<T>, T, generator<T>&&> {
  using type = nest<T, nested_generator<T>>;
};

} // namespace astream::detail

#endif
