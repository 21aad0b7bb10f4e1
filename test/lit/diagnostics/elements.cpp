// RUN: %refused
#include <astream/astream.hpp>

#include <vector>

astream::enumerable<int> numbers();

[[iterator]] astream::generator<int> awaits() {
  // CHECK: [[@LINE+1]]:3: error: an {{..}}iterator{{..}} cannot await the elements of a stream
  co_yield astream::elements_of(numbers());
}

[[async_iterator]] astream::enumerable<std::vector<int>> wrong() {
  // CHECK: [[@LINE+1]]:3: error: elements_of takes a stream or a range
  co_yield astream::elements_of(1);
  // CHECK: [[@LINE+1]]:3: error: these elements cannot be converted to the stream's item type
  co_yield astream::elements_of(numbers());
}
