// --explain: a unit's machines, for people.
#ifndef ASTREAM_TOOL_EXPLAIN_H
#define ASTREAM_TOOL_EXPLAIN_H

#include "tool/Analyzer.h"

namespace astream {

/// States, hoisted locals and sizes.
std::string describeMachines(const Analysis &Lowered);
/// State diagrams, in Graphviz's language.
std::string drawMachines(const Analysis &Lowered);

} // namespace astream

#endif
