// Temporaries of a pack expansion that suspends. Its pattern is lowered once, in a loop over the
// pack.
#ifndef ASTREAM_DETAIL_LOWERING_FOLDS_HPP
#define ASTREAM_DETAIL_LOWERING_FOLDS_HPP

#include <astream/detail/lowering/slots.hpp>

namespace astream::detail::lowering {

/// Names a pack in a pattern that might not otherwise name it.
template <class T, class> using with_pack = T;
template <class> constexpr void mention() noexcept {}
template <class... Ts> inline constexpr std::size_t count = sizeof...(Ts);

/// Destroys, last first, what the passes of one expansion have built.
class fold_cleanup {
public:
  struct entry {
    entry* earlier;
    void (*destroy)(entry&);
  };

  fold_cleanup() noexcept = default;
  fold_cleanup(const fold_cleanup&) = delete;
  fold_cleanup& operator=(const fold_cleanup&) = delete;
  ~fold_cleanup() {
    while (entry* last = last_) {
      last_ = last->earlier;
      last->destroy(*last);
    }
  }

  void add(entry& built, void (*destroy)(entry&)) noexcept {
    built = {last_, destroy};
    last_ = &built;
  }

  std::size_t index = 0; // of the pass in hand

private:
  entry* last_ = nullptr;
};

template <class... Sizes> constexpr std::size_t largest(Sizes... sizes) noexcept {
  std::size_t most = 1;
  ((most = sizes > most ? sizes : most), ...);
  return most;
}

/// Room for one temporary of the pattern in every pass.
template <class... Ts> class each {
public:
  void* at(std::size_t pass) noexcept { return passes_[pass].bytes; }
  template <class T> std::remove_reference_t<T>& in(std::size_t pass) noexcept {
    return stored<T>::get(at(pass));
  }
  template <class T> T&& from(std::size_t pass) noexcept { return static_cast<T&&>(in<T>(pass)); }

  template <class T> void built([[maybe_unused]] fold_cleanup& cleanup) noexcept {
    if constexpr (!std::is_trivially_destructible_v<T>)
      cleanup.add(passes_[cleanup.index].link, [](fold_cleanup::entry& link) {
        lowering::destroy(stored<T>::get(reinterpret_cast<one*>(&link)->bytes));
      });
  }

  /// For a braced list, whose elements are evaluated in order: each call takes the next pass.
  template <class T> T&& next() noexcept { return from<T>(taken_++); }

  /// Calls `use` with every pass's value.
  template <class F> decltype(auto) spread(F& use) {
    return spread(use, std::index_sequence_for<Ts...>());
  }

private:
  template <class F, std::size_t... Passes>
  decltype(auto) spread(F& use, std::index_sequence<Passes...>) {
    return use(from<Ts>(Passes)...);
  }

  struct one {
    fold_cleanup::entry link;
    alignas(largest(alignof(cell<Ts>)...)) unsigned char bytes[largest(sizeof(cell<Ts>)...)];
  };

  one passes_[largest(sizeof...(Ts))];
  std::size_t taken_ = 0;
};

} // namespace astream::detail::lowering

#endif
