#include "plan/Summary.h"

namespace astream {

MachineSummary summarize(const Plan &Machine, std::string Function, std::string ClassName,
                         clang::SourceLocation Where, const clang::SourceManager &SM) {
  MachineSummary Summary;
  Summary.Function = std::move(Function);
  Summary.ClassName = std::move(ClassName);
  Summary.File = SM.getPresumedLoc(Where).getFilename();
  Summary.Line = SM.getPresumedLineNumber(Where);
  for (const Suspension &S : Machine.Suspensions)
    Summary.States.push_back({S.State, S.What, SM.getPresumedLineNumber(S.Where)});
  return Summary;
}

} // namespace astream
