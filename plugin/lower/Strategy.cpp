#include "lower/Strategy.h"

namespace astream {
namespace {

Strategy states() {
  Strategy S{};
  S.Run = "$::run<$result>";
  S.Result = "$::step";
  S.Body = "$move_next";
  S.Suspend = "return $run.suspend(%0);";
  S.Wait = "return $run.wait();";
  S.Finish = "return $run.finish();";
  S.FallOff = "return $run.fall_off();";
  S.Fusible = true;
  return S;
}

Strategy runtimeAsync() {
  Strategy S{};
  S.Run = "$::native_run<$result>";
  S.Result = "$::native_frame<$result>";
  S.Body = "$::native($move_next)";
  S.Suspend = "{ $run.suspend(%0); goto $suspended; }";
  S.Wait = "{ $run.wait(); goto $suspended; }";
  S.Finish = "co_return;";
  S.FallOff = "{ $run.fall_off(); co_return; }";
  S.BeforeDispatch = "for (;;) {";
  S.AfterBody = "$suspended: co_await $run.next_call(); }";
  S.FirstLocal = S.Run;
  S.OnDestruction = "auto %0 = $run.on_abandon(%1);";
  return S;
}

} // namespace

const Strategy &strategyOf(const Context &C) {
  static const Strategy States = states(), RuntimeAsync = runtimeAsync();
  return C.F.NativeAwaits ? RuntimeAsync : States;
}

std::vector<Item> waitUntil(Context &C, Poll Polling, Suspension::Kind Why, unsigned Token,
                            llvm::function_ref<Text(const Text &)> Evaluate) {
  std::vector<Item> Items;
  auto Code = [&](const Text &Statement) { Items.push_back(C.item(Item::Kind::Code, Statement)); };
  if (!C.Facts.suspendsIn({Token, Token})) {
    const Text Await = C.text("co_await $run.until([&] { return %0; })", Polling(C.text("$run")));
    Code(Evaluate ? Evaluate(Await) : Await + ";");
    return Items;
  }

  const int State = C.newState(Why, Token);
  const Text Ready = Polling(C.text("$run.at(%0)", std::to_string(State)));
  Items.emplace_back(Item::Kind::Resume, "").State = State;
  if (Evaluate) {
    C.Result.UsesTest = true;
    Code(Evaluate(C.text("$test = %0", Ready)));
  }
  Code(C.text("if (!%0) %1", Evaluate ? C.text("$test") : Ready, C.text(strategyOf(C).Wait)));
  return Items;
}

void onDestruction(Context &C, const Text &Action) {
  if (!strategyOf(C).OnDestruction.empty())
    C.bind(C.text(strategyOf(C).OnDestruction, C.fresh("guard"), Action));
}

} // namespace astream
