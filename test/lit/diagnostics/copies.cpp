// A container's copy of a handle is refused at the user's line, not inside the library.
// RUN: %refused
// RUN: %refused -std=c++20
#include "Inputs/declared.hpp"

void gather(task<int> one, std::vector<task<int>>& all) {
  // CHECK: [[@LINE+1]]:17: error: {{.*}} is move-only and cannot be copied; use std::move
  all.push_back(one);
  // CHECK: [[@LINE+1]]:30: error: {{.*}} use push_back, since a braced list copies
  std::vector<task<int>> both{fetch(), fetch()};
  // CHECK: [[@LINE+1]]:15: error: {{.*}} is move-only
  auto copy = all;
  all.push_back(std::move(one));
  all.emplace_back(fetch());
  auto taken = std::move(all);
}
