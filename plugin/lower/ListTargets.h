// In a template, Sema leaves a braced list unresolved. This tells from the written type how the
// list will take each element, since one taken by value must be read before a later suspension.
#ifndef ASTREAM_LOWER_LISTTARGETS_H
#define ASTREAM_LOWER_LISTTARGETS_H

#include "lower/Context.h"

namespace astream {

/// What a list initializes.
struct ListTarget {
  clang::QualType Type;
  Text Spelled; // empty if the type is deduced from the list
};

struct ElementTarget {
  bool ByReference = false;
  Text Type; // of what the element initializes; empty if unknown
};

/// Depends only on what is declared before the list.
ElementTarget elementTarget(const Context &C, const ListTarget &Target,
                            const clang::InitListExpr &List, unsigned Index);

} // namespace astream

#endif
