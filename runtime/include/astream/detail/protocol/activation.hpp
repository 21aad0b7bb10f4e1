// A generated machine class together with the arguments of its run.
//
// A plain class holds its parameters itself, and has a member move_next. In the general form the
// class holds only locals, and the run keeps its recipe: the arguments, and a closure for the body.
#ifndef ASTREAM_DETAIL_PROTOCOL_ACTIVATION_HPP
#define ASTREAM_DETAIL_PROTOCOL_ACTIVATION_HPP

#include <astream/detail/protocol/recipe.hpp>
#include <astream/detail/protocol/waits.hpp>

namespace astream::detail {

/// What a plain class says about its body. `Waiters` are all its loops and await sites, or `void`
/// if it may wait for anything.
template <class... Waiters> struct body_facts {
  using astream_waits = waits_for<Waiters...>;

  const char* name;
  int yields;
  bool calls_start = false; // see run_base::start
};

/// The `Body` in the recipe of a plain class.
struct member_body {};

/// Stands for the address of a by-value member, or for the object that a reference refers to.
template <std::size_t Index> struct tied_at {
  void* address;
};
template <class Indices> struct tied;
template <std::size_t... Is> struct tied<std::index_sequence<Is...>> : tied_at<Is>... {};

/// For runtime/gdb: the enumerators of `Notes` give each state's line and live locals.
template <class Notes> struct notes {};

/// Takes a plain class's `astream_notes` into the debug information.
template <class Frame, class = void> struct with_notes {};
template <class Frame>
struct with_notes<Frame, std::void_t<typename Frame::astream_notes>>
    : notes<typename Frame::astream_notes> {};

// Without a count, nothing is assumed.
template <class Frame, class = void> inline constexpr int yields_of = -1;
template <class Frame>
inline constexpr int yields_of<Frame, std::void_t<decltype(Frame::yields())>> = Frame::yields();

template <class Recipe> class activation {
public:
  using frame_type = typename Recipe::frame_type;

  using astream_waits = waits_for<frame_type>;
  static constexpr int yields = yields_of<frame_type>;
  static constexpr bool calls_start = false;
  static const char* name() noexcept { return frame_type::name(); }

  explicit activation(const Recipe& call) : call_(call) {}
  explicit activation(Recipe&& call) : call_(std::move(call)) {}

  ASTREAM_FUSE void locate(run_base& run) noexcept {
    run.front = reinterpret_cast<unsigned char*>(&frame_.locals);
    run.back = run.front + sizeof frame_.locals;
  }
  ASTREAM_FUSE step invoke(typename Recipe::run_type& run) { return call_.invoke(run); }
  void link(const cancellation_token& given) { call_.link(given); }
  void unlink() noexcept { call_.unlink(); }
  Recipe&& take_arguments() noexcept { return std::move(call_); }

  frame_type frame_;
  Recipe call_;
};

template <class Frame, class Run, std::size_t... Is, class... Ps>
class activation<recipe<Frame, Run, member_body, std::index_sequence<Is...>, Ps...>>
    : with_notes<Frame> {
  using recipe_type = recipe<Frame, Run, member_body, std::index_sequence<Is...>, Ps...>;

public:
  using frame_type = Frame;

  using astream_waits = waits_for<decltype(Frame::astream_facts())>;
  static constexpr int yields = Frame::astream_facts().yields;
  static constexpr bool calls_start = Frame::astream_facts().calls_start;
  static const char* name() noexcept { return Frame::astream_facts().name; }

  explicit activation(const recipe_type& call) : activation(recipe_type(call)) {}
  explicit activation(recipe_type&& call [[maybe_unused]])
      : frame_({static_cast<argument<Is, Ps>&>(call).value}...) {}

  ASTREAM_FUSE void locate(run_base&) const noexcept {}
  ASTREAM_FUSE step invoke(Run& run) { return frame_.move_next(run); }
  void link([[maybe_unused]] const cancellation_token& given) {
    with_token([&](auto& own) { own = link_tokens(std::move(own), given); });
  }
  void unlink() noexcept {
    with_token([](auto& own) { detail::unlink(own); });
  }
  recipe_type take_arguments() {
    member_body body;
    return recipe_type(body, held<Is, Ps>()...);
  }

  Frame frame_;

private:
  template <std::size_t Index, class P> auto& held() noexcept {
    using type = std::remove_reference_t<typename argument<Index, P>::stored>;
    return *reinterpret_cast<type*>(tied_at<Index>(frame_.astream_parameters()).address);
  }
  template <class Use> void with_token([[maybe_unused]] Use use) {
    (use_if<argument<Is, Ps>::is_token, Is, Ps>(use), ...);
  }
  template <bool IsToken, std::size_t Index, class P, class Use>
  void use_if([[maybe_unused]] Use& use) {
    if constexpr (IsToken) use(held<Index, P>());
  }
};

} // namespace astream::detail

#endif
