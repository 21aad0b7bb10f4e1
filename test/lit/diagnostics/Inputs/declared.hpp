// What the tests of mistakes call.
#pragma once

#include <astream/astream.hpp>

#include <string>
#include <vector>

using astream::enumerable;
using astream::enumerator;
using astream::generator;
using astream::task;

enumerable<int> numbers();
enumerable<std::string> names();
generator<int> digits();
task<enumerable<int>> open_numbers();
task<int> fetch();
task<std::string> text();
task<> save(int);
void use(int);
