// Walks of a search tree: recursive, with a stack, and level by level with slow loads.
#include "trace.hpp"

#include <memory>
#include <stack>
#include <vector>

struct node {
  explicit node(int k) : key(k) {}

  void insert(int k) {
    auto& child = k < key ? left : right;
    if (child)
      child->insert(k);
    else
      child = std::make_unique<node>(k);
  }

  [[iterator]] astream::generator<int> in_order() const {
    if (left)
      for (int k : left->in_order()) co_yield k;
    co_yield key;
    if (right)
      for (int k : right->in_order()) co_yield k;
  }

  int key;
  std::unique_ptr<node> left, right;
};

[[iterator]] astream::generator<std::pair<int, int>> with_depths(const node& root) {
  std::stack<std::pair<const node*, int>> pending;
  pending.emplace(&root, 0);
  do {
    auto [current, depth] = pending.top();
    pending.pop();
    co_yield {current->key, depth};
    for (const node* child : {current->right.get(), current->left.get()})
      if (child) pending.emplace(child, depth + 1);
  } while (!pending.empty());
}

[[async_iterator]] astream::enumerable<std::string> levels(const node* root) {
  for (std::vector<const node*> level{root}, below; !level.empty(); level = std::move(below)) {
    below.clear();
    std::string line;
    for (auto* each : level) {
      line += (line.empty() ? "" : " ") + std::to_string(co_await t::later(each->key));
      if (each->left) below.push_back(each->left.get());
      if (each->right) below.push_back(each->right.get());
    }
    co_yield line;
  }
}

[[async]] astream::task<int> height(const node* tree) {
  co_await t::pause();
  co_return tree
      ? 1 + std::max(co_await height(tree->left.get()), co_await height(tree->right.get()))
      : 0;
}

int main() {
  node root(50);
  for (int key : {30, 70, 20, 40, 60, 80, 35, 36}) root.insert(key);
  for (int key : root.in_order()) {
    if (key > 60) break;
    t::say(key);
  }
  for (auto [key, depth] : with_depths(root)) t::say(std::string(depth, '.'), key);
  t::drain(levels(&root));
  t::say("height ", t::run(height(&root)));
}
