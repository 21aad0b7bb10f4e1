// The asio_executors that spawned tasks run on.
//
// Any body that waits while one is current keeps its address, and may outlive the task. So they
// last as long as their context, and are used again by later tasks on an equal Asio executor. Those
// of a strand that no one else holds pass to a new strand, all together: whatever still runs on
// them stays serialized, and there is nothing else left for it to be serialized with.
#ifndef ASTREAM_ASIO_DETAIL_ADAPTERS_HPP
#define ASTREAM_ASIO_DETAIL_ADAPTERS_HPP

#include <astream/asio/detail/strands.hpp>
#include <astream/asio/executor.hpp>

#include <algorithm>
#include <list>
#include <memory>
#include <mutex>
#include <unordered_map>
#include <utility>
#include <vector>

namespace astream::detail {

/// One context's. Any thread may use it.
class asio_adapters final : asio_context::borrower,
                            public std::enable_shared_from_this<asio_adapters> {
public:
  struct booking {
    asio_executor* adapter = nullptr;
    std::shared_ptr<asio_home> home;
  };

  explicit asio_adapters(std::shared_ptr<asio_context> context) : context_(std::move(context)) {
    context_->lend(*this);
  }
  ~asio_adapters() { context_->recall(*this); }

  /// An adapter for `target`, with a home that no other task has. Empty if the context is closed.
  static booking book(const net::any_io_executor& target) {
    auto& self = *net::use_service<service>(net::query(target, net::execution::context)).shared;
    const asio_gate::pass alive(self.context_->gate());
    if (!alive || self.context_->closed()) return {};
    for (;;) {
      seat& taken = self.take_seat(target);
      if (taken.install(nullptr)) continue;
      auto home = make_home(taken, target);
      if (taken.install(home) == home) return {&taken.adapter, std::move(home)};
    }
  }

private:
  struct seat;

  /// The seats of one Asio executor.
  struct group {
    net::any_io_executor target; // it shares no storage, and counts no work
    std::weak_ptr<const void> strand;
    seat* vacant = nullptr;

    bool is_orphaned() const noexcept { return strand.use_count() == 1; }
  };

  /// An adapter, and the home that it has while a task, an operation or posted work holds one.
  struct seat final : asio_home_source {
    seat(asio_adapters& of, group& in) noexcept : owner(of), peers(in), adapter(*this) {}

    std::shared_ptr<asio_home> home() override {
      if (auto present = install(nullptr)) return present;
      const asio_gate::pass alive(owner.context_->gate());
      return install(owner.make_home(*this, alive ? owner.target_of(peers) : nullptr));
    }
    /// Gives the home that it has afterwards, which is `offered` only if it had none.
    std::shared_ptr<asio_home> install(const std::shared_ptr<asio_home>& offered) noexcept {
      const lock_guard guard(lock);
      if (auto present = current.lock()) return present;
      current = offered;
      return offered;
    }

    asio_adapters& owner;
    group& peers;
    asio_executor adapter;
    spin_lock lock; // guards `current`
    std::weak_ptr<asio_home> current;
    seat* next_vacant = nullptr;
    bool listed = false; // as vacant, though a body from an earlier task may have woken since
  };

  struct tenancy {
    tenancy(seat& of, const net::any_io_executor& target)
        : owner(of.owner.shared_from_this()), place(of), home(owner->context_, target, of.adapter) {
    }
    ~tenancy() { owner->vacate(place); }

    std::shared_ptr<asio_adapters> owner;
    seat& place;
    asio_home home;
  };

  /// An executor that is no strand, and the strands over it.
  struct family {
    group own;
    std::unordered_map<const void*, group> strands;
    std::vector<const void*> orphans;
    std::size_t next_search = 0;
  };

  struct ASTREAM_SHARED service final : net::execution_context::service {
    using key_type = service;
    static inline net::execution_context::id id;

    explicit service(net::execution_context& owner)
        : net::execution_context::service(owner),
          shared(std::make_shared<asio_adapters>(asio_context::of(owner))) {}
    void shutdown() override {}

    const std::shared_ptr<asio_adapters> shared;
  };

  /// Not under `mutex_`, since a home takes the context's lock, under which another may end.
  static std::shared_ptr<asio_home> make_home(seat& place, const net::any_io_executor& target) {
    const auto made = std::make_shared<tenancy>(place, target);
    return {made, &made->home};
  }

  net::any_io_executor target_of(const group& peers) {
    const std::lock_guard guard(mutex_);
    return detail::unshared(peers.target);
  }

  seat& take_seat(const net::any_io_executor& target) {
    net::any_io_executor plain =
        net::prefer(target, net::execution::outstanding_work.untracked,
                    net::execution::blocking.possibly, net::execution::relationship.fork);
    const std::lock_guard guard(mutex_);
    group& peers = group_for(std::move(plain));
    if (!peers.vacant) return seats_.emplace_back(*this, peers);
    seat& taken = *std::exchange(peers.vacant, peers.vacant->next_vacant);
    taken.listed = false;
    return taken;
  }
  void vacate(seat& place) noexcept {
    const std::lock_guard guard(mutex_);
    if (!std::exchange(place.listed, true))
      place.next_vacant = std::exchange(place.peers.vacant, &place);
  }

  group& group_for(net::any_io_executor target) {
    const asio_strand_parts strand = detail::strand_parts(target);
    family& kin = family_of(strand.state ? strand.inner : target);
    if (!strand.state) return kin.own;
    if (const auto known = kin.strands.find(strand.state.get()); known != kin.strands.end())
      return known->second;
    group& fresh = new_group(kin, strand.state.get());
    fresh.target = std::move(target);
    fresh.strand = strand.state;
    return fresh;
  }

  family& family_of(const net::any_io_executor& base) {
    const auto known = std::find_if(families_.begin(), families_.end(),
                                    [&](const family& each) { return each.own.target == base; });
    if (known != families_.end()) return *known;
    families_.emplace_front().own.target = detail::unshared(base);
    return families_.front();
  }

  static group& new_group(family& kin, const void* key) {
    if (kin.orphans.empty() && kin.strands.size() >= kin.next_search) {
      for (const auto& [other, peers] : kin.strands)
        if (peers.is_orphaned()) kin.orphans.push_back(other);
      kin.next_search = 2 * (kin.strands.size() - kin.orphans.size()); // so that searches amortize
    }
    while (!kin.orphans.empty()) {
      const auto orphan = kin.strands.find(kin.orphans.back());
      kin.orphans.pop_back();
      if (!orphan->second.is_orphaned()) continue;
      auto node = kin.strands.extract(orphan);
      node.key() = key;
      return kin.strands.insert(std::move(node)).position->second;
    }
    return kin.strands[key];
  }

  void give_back() noexcept override {
    for (family& kin : families_) {
      kin.own.target = nullptr;
      for (auto& [key, peers] : kin.strands) {
        peers.target = nullptr;
        peers.strand.reset(); // its count may be in memory of the context's
      }
    }
  }

  const std::shared_ptr<asio_context> context_;
  std::mutex mutex_; // guards the rest, and the lists of vacant seats
  std::list<family> families_;
  std::list<seat> seats_;
};

} // namespace astream::detail

#endif
