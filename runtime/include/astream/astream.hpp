// C#'s async streams for C++: everything that a marked function and its callers need.
#ifndef ASTREAM_ASTREAM_HPP
#define ASTREAM_ASTREAM_HPP

#include <astream/abandon.hpp>
#include <astream/cancellation.hpp>
#include <astream/completion_source.hpp>
#include <astream/continuation.hpp>
#include <astream/delay.hpp>
#include <astream/detail/v1/support.hpp>
#include <astream/detail/v2.hpp>
#include <astream/elements_of.hpp>
#include <astream/enumerable.hpp>
#include <astream/enumerator.hpp>
#include <astream/errors.hpp>
#include <astream/executor.hpp>
#include <astream/generator.hpp>
#include <astream/inline_enumerable.hpp>
#include <astream/inline_task.hpp>
#include <astream/memory.hpp>
#include <astream/run_loop.hpp>
#include <astream/start.hpp>
#include <astream/task.hpp>
#include <astream/value_task.hpp>

#ifdef ASTREAM_EDITOR
#include <astream/detail/lowering/editor.hpp>
#endif

#endif
