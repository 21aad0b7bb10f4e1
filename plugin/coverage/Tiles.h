// The coverage regions of a marked body.
//
// Those of move_next follow the generated code: they are in another order, and some count every
// resumption. So each of the user's tokens takes its counter from the code that it became, and the
// body is tiled anew with runs of tokens that have the same one.
#ifndef ASTREAM_COVERAGE_TILES_H
#define ASTREAM_COVERAGE_TILES_H

#include "coverage/TokenMap.h"

#include "llvm/ProfileData/Coverage/CoverageMapping.h"

namespace astream {

using CoverageRegion = llvm::coverage::CounterMappingRegion;

/// The tokens that start inside a region of the lowered text, as a half-open range.
std::pair<unsigned, unsigned> tokensIn(const CoverageRegion &Region, const TokenMap &Map);

/// `Lowered` has the regions of move_next's own file, sorted, from that of its whole body on.
std::vector<CoverageRegion> tileBody(llvm::ArrayRef<CoverageRegion> Lowered, const TokenMap &Map);

} // namespace astream

#endif
