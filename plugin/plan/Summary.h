// What a machine holds, for people. It outlives the parse that it came from.
#ifndef ASTREAM_PLAN_SUMMARY_H
#define ASTREAM_PLAN_SUMMARY_H

#include "plan/Plan.h"

#include "clang/Basic/SourceManager.h"

namespace astream {

struct Transition {
  enum class Cause { Resumed, Disposed, Threw };

  int From, To;
  Cause Why;
};

struct MachineSummary {
  struct State {
    int Number;
    Suspension::Kind What;
    unsigned Line;
  };
  struct Local {
    std::string Name, Purpose;
    unsigned Line;
  };

  std::string Function, File;
  std::string ClassName; // empty for a native coroutine
  unsigned Line = 0;
  std::string Obstacle;  // why it has the general form; empty for the plain class
  std::string NotNative; // what makes it a machine in spite of runtime async
  std::vector<State> States;
  std::vector<Local> Locals;
  std::vector<Transition> Transitions; // only if they were asked for
};

/// All but the locals and the form, which emit/ decides.
MachineSummary summarize(const Plan &Machine, std::string Function, std::string ClassName,
                         clang::SourceLocation Where, const clang::SourceManager &SM);

} // namespace astream

#endif
