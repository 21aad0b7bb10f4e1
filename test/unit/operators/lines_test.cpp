// split_lines and read_lines.
#include "pipes.hpp"
#include "world.hpp"

#include <astream/channel.hpp>
#include <astream/lines.hpp>
#include <astream/operators.hpp>
#include <astream/virtual_time.hpp>

#include <iostream>
#include <random>
#include <sstream>

namespace lines_test {

using namespace astream;
using namespace std::chrono_literals;
using namespace std::string_literals;
using texts = std::vector<std::string>;
using lines = enumerable<std::string>;

const std::string mark = "\xEF\xBB\xBF";

task<> gather(texts& seen, lines source) {
  return std::move(source) |
         for_each([&seen](std::string line) { seen.push_back(std::move(line)); });
}

/// The lines, and then the message of an error, if there is one.
texts all(lines source) {
  texts seen;
  try {
    virtual_time_loop().run(gather(seen, std::move(source)));
  } catch (const std::exception& error) {
    seen.emplace_back(error.what());
  }
  return seen;
}

lines split(texts chunks, std::size_t limit = default_line_limit) {
  return from_range(std::move(chunks)) | split_lines(limit);
}
lines within(std::chrono::seconds time, lines source) { return std::move(source) | timeout(time); }
std::string head(lines source) { return sync_wait(std::move(source) | first()); }

const std::string timed_out = timeout_error().what();

TEST(Lines, AreTheSameFromAFileAStreamAndChunksCutAnywhere) {
  const std::pair<std::string, texts> cases[] = {
      {"", {}},
      {"\n", {""}},
      {"a\n\n\r\nb", {"a", "", "", "b"}},
      {"a\rb\r\r\nc\r", {"a\rb\r", "c\r"}},
      {"\0\na\0b\n"s, {"\0"s, "a\0b"s}},
      {mark, {}},
      {mark + "\r\n", {""}},
      {mark + mark + "a\n" + mark, {mark + "a", mark}},
      {"\n" + mark, {"", mark}},
      {"\xEF\xBB", {"\xEF\xBB"}},
      {"\xFF\n\x1A\n", {"\xFF", "\x1A"}},
  };
  const fakes::scratch_folder folder;
  for (const auto& [text, expected] : cases) {
    EXPECT_EQ(all(read_lines(folder.file(text))), expected);
    std::istringstream stream(text);
    EXPECT_EQ(all(read_lines(stream)), expected);
    for (std::size_t a = 0; a <= text.size(); ++a)
      for (std::size_t b = a; b <= text.size(); ++b)
        EXPECT_EQ(all(split({text.substr(0, a), text.substr(a, b - a), text.substr(b)})), expected);
  }
}

TEST(Lines, OfAnyLengthSpanBlocks) {
  std::mt19937 random(1);
  texts expected;
  std::string text;
  for (int i = 0; i < 20'000; ++i) {
    expected.emplace_back(i == 9'000 ? 700'000 : random() % 150, static_cast<char>('a' + i % 26));
    text += expected.back() + (random() % 2 == 0 ? "\n" : "\r\n");
  }
  const fakes::scratch_folder folder;
  const auto path = folder.file(text);
  const lines twice = read_lines(path);
  std::ifstream file(path);
  std::istringstream memory(text);
  for (const lines& source :
       {twice, twice, lines(read_lines(file)), lines(read_lines(memory)), split({text})})
    EXPECT_TRUE(all(source) == expected);
}

TEST(Lines, TheLimitCountsNeitherEndingNorMark) {
  const std::string refusal = ": line 2 is longer than the limit of 3 bytes";
  EXPECT_EQ(all(split({mark, "abc", "\r", "\n", "abcd\n"}, 3)),
            (texts{"abc", "astream" + refusal}));
  EXPECT_EQ(all(split({"\nabcd"}, 3)), (texts{"", "astream" + refusal}));
  const fakes::scratch_folder folder;
  const auto path = folder.file("abc\nabcd\nx\n");
  EXPECT_EQ(all(read_lines(path, 3)), (texts{"abc", path.string() + refusal}));
  EXPECT_THROW(head(read_lines("/dev/zero")), line_too_long);
}

TEST(SplitLines, TakesAnyChunkOfBytes) {
  EXPECT_EQ(all(from_range({"a\nb", "c"}) | split_lines), (texts{"a", "bc"}));
  const std::vector<std::vector<unsigned char>> bytes = {{'a'}, {}, {'\n', 'b'}};
  EXPECT_EQ(all(split_lines(from_range(bytes))), (texts{"a", "b"}));
}

TEST(SplitLines, GivesWhatItHoldsBeforeAnErrorOrATimeout) {
  const channel<std::string> chunks(1);
  ASSERT_TRUE(chunks.try_write("a\nb\nc\nd"));
  EXPECT_EQ(all(within(1s, chunks | split_lines() | throttle(1h))),
            (texts{"a", "b", "c", "d", timed_out}));
}

TEST(SplitLines, GivesItsUnfinishedLineWhenCancelledThoughTheDisposalFails) {
  fakes::world script;
  script.input = {1, 2};
  script.disposal_fails = true;
  const auto cancel_and_write = [&script](int item) {
    script.stop.cancel();
    return "whole\n" + std::to_string(item);
  };
  const lines source = fakes::lent(script) | transform(cancel_and_write) | split_lines();
  texts seen;
  EXPECT_THROW(sync_wait(gather(seen, as_stream(source.with_cancellation(script.stop.token())))),
               fakes::disposal_error);
  EXPECT_EQ(seen, (texts{"whole", "1"}));
}

TEST(ReadLines, NamesAPathThatCannotBeRead) {
  const fakes::scratch_folder folder;
  const auto expect_error = [](const std::filesystem::path& path, std::errc code) {
    const lines lazy = read_lines(path);
    try {
      ADD_FAILURE() << head(lazy);
    } catch (const std::system_error& error) {
      EXPECT_EQ(error.code(), code);
      EXPECT_NE(std::string(error.what()).find(path.c_str()), std::string::npos);
    }
  };
  expect_error(folder.path / "missing", std::errc::no_such_file_or_directory);
  expect_error(folder.path, std::errc::is_a_directory);
  expect_error(folder.file("a").string() + "\0b"s, std::errc::invalid_argument);

  std::ifstream missing(folder.path / "missing"), directory(folder.path);
  EXPECT_THROW(head(read_lines(missing)), std::system_error);
  EXPECT_THROW(head(read_lines(directory)), std::system_error);
  EXPECT_TRUE(directory.bad());
}

TEST(ReadLines, HasClosedItsFileOnceItIsDisposed) {
  const fakes::scratch_folder folder;
  const auto path = folder.file(std::string(1'000'000, '\n'));
  const auto first_free_descriptor = [] {
    const int descriptor = ::open("/dev/null", O_RDONLY);
    ::close(descriptor);
    return descriptor;
  };
  const int before = first_free_descriptor();
  EXPECT_EQ(head(read_lines(path)), "");
  EXPECT_EQ(first_free_descriptor(), before);
}

TEST(ReadLines, LeavesAStreamAfterTheLastLineThatItGave) {
  const fakes::scratch_folder folder;
  std::istringstream memory("a\nb\r\nc\nd");
  std::ifstream file(folder.file(memory.str()));
  for (std::istream* stream : std::initializer_list<std::istream*>{&memory, &file}) {
    stream->exceptions(std::ios::eofbit);
    EXPECT_EQ(head(read_lines(*stream)), "a");
    EXPECT_EQ(head(read_lines(*stream)), "b");
    EXPECT_EQ(stream->get(), 'c');
    EXPECT_EQ(all(read_lines(*stream)), (texts{"", "d"}));
    EXPECT_TRUE(stream->eof());
    EXPECT_EQ(all(read_lines(*stream)), texts());
  }
}

TEST(ReadLines, StopsAtTheNextLineWhenCancelled) {
  std::istringstream stream("a\nb\n");
  const cancellation_source stop;
  auto run = lines(read_lines(stream)).get_async_enumerator(stop.token());
  ASSERT_TRUE(sync_wait(run.move_next_async()));
  stop.cancel();
  EXPECT_THROW(sync_wait(run.move_next_async()), operation_cancelled);
  EXPECT_EQ(all(read_lines(stream).with_cancellation(stop.token())),
            texts{operation_cancelled().what()});
  EXPECT_EQ(stream.get(), 'b');
}

TEST(ReadLines, TakesNoVirtualTime) {
  const fakes::scratch_folder folder;
  EXPECT_EQ(all(within(1s, read_lines(folder.file("a\nb")))), (texts{"a", "b"}));
}

TEST(ReadLines, KeepsARunLoopFromBeingIdle) {
  const fakes::scratch_folder folder;
  run_loop loop;
  const executor_scope scope(loop);
  texts seen;
  const auto reading = start(gather(seen, read_lines(folder.file("a\nb"))));
  loop.run_until_idle();
  EXPECT_EQ(seen, (texts{"a", "b"}));
}

enum class route { path, ifstream, standard_input };

/// A hang shows as the test's timeout.
class SlowPipe : public testing::TestWithParam<route> {
protected:
  SlowPipe() {
    if (GetParam() == route::ifstream) file_.open(pipe.path);
    if (GetParam() != route::standard_input) return;
    const int reader = ::open(pipe.path.c_str(), O_RDONLY);
    ::dup2(reader, STDIN_FILENO);
    ::close(reader);
  }
  ~SlowPipe() override {
    ::dup2(real_input_, STDIN_FILENO);
    ::close(real_input_);
    std::clearerr(stdin);
    std::cin.clear();
  }

  lines source() {
    if (GetParam() == route::path) return read_lines(pipe.path);
    return read_lines(GetParam() == route::ifstream ? file_ : std::cin);
  }

  fakes::fifo pipe;

private:
  std::ifstream file_;
  const int real_input_ = ::dup(STDIN_FILENO);
};

TEST_P(SlowPipe, GivesEachLineAtOnce) {
  auto run = source().get_async_enumerator();
  const auto next = [&] { return sync_wait(run.move_next_async()) ? run.current() : "(end)"; };
  pipe.write("a\nb\nc\r");
  EXPECT_EQ(next(), "a");
  EXPECT_EQ(next(), "b");
  pipe.write("\nd");
  EXPECT_EQ(next(), "c");
  pipe.close();
  EXPECT_EQ(next(), "d");
  EXPECT_EQ(next(), "(end)");
}

TEST_P(SlowPipe, IsCancelledWhileSilentAndGivesNoHalfLine) {
  pipe.write("a\nhal");
  EXPECT_EQ(all(within(1s, source())), (texts{"a", timed_out}));
}

TEST_P(SlowPipe, IsDisposedAndReadAgain) {
  pipe.write("a\n");
  EXPECT_EQ(head(source()), "a");
  pipe.write("b\nc\n");
  EXPECT_EQ(head(source()), "b");
  if (GetParam() == route::path) return;
  EXPECT_EQ(head(source()), "c");
}

TEST_P(SlowPipe, IsAbandonedWhileSilent) {
  pipe.write("a\n");
  virtual_time_loop loop;
  const executor_scope scope(loop);
  texts seen;
  {
    const auto reading = start(gather(seen, source()));
    loop.run(delay(1s)); // the clock moves only once the read is waiting for the writer
  }
  loop.run_until_idle();
  EXPECT_EQ(seen, texts{"a"});
}

INSTANTIATE_TEST_SUITE_P(ReadLines, SlowPipe,
                         testing::Values(route::path, route::ifstream, route::standard_input));

TEST(ReadLines, IsCancelledBeforeAFifoHasAWriter) {
  fakes::fifo pipe;
  pipe.close();
  EXPECT_EQ(all(within(1s, read_lines(pipe.path))), texts{timed_out});
}

} // namespace lines_test
