// This file spells no mark: they all come from its header, which it includes twice.
// RUN: %run_both
#include "Inputs/marked.hpp"

#include "../lowering/Inputs/marked.hpp"

STREAM numbers() { co_yield co_await from_header(); }

int main() {
  t::drain(numbers());
  // CHECK: item 8
  t::say(__LINE__); // CHECK: [[@LINE]]
}
