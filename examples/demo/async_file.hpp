// A file whose blocking calls run on the background thread, while the body that asked is suspended.
#ifndef EXAMPLES_DEMO_ASYNC_FILE_HPP
#define EXAMPLES_DEMO_ASYNC_FILE_HPP

#include <astream/astream.hpp>

#include <cerrno>
#include <cstdio>
#include <memory>
#include <string>
#include <system_error>
#include <utility>

class async_file {
public:
  explicit async_file(std::string path) { state_->path = std::move(path); }

  astream::value_task<> open() {
    return in_background<void>([](state& file) {
      file.stream.reset(std::fopen(file.path.c_str(), "rb"));
      if (!file.stream) file.fail();
    });
  }

  /// Up to `size` bytes; none at the end of the file.
  astream::value_task<std::string> read(std::size_t size) {
    return in_background<std::string>([size](state& file) {
      std::string chunk(size, '\0');
      chunk.resize(std::fread(chunk.data(), 1, size, file.stream.get()));
      if (std::ferror(file.stream.get())) file.fail();
      return chunk;
    });
  }

  astream::value_task<> close() {
    return in_background<void>([](state& file) { file.stream.reset(); });
  }

private:
  struct closer {
    void operator()(std::FILE* stream) const { std::fclose(stream); }
  };
  struct state {
    std::string path;
    std::unique_ptr<std::FILE, closer> stream;

    [[noreturn]] void fail() const {
      throw std::system_error(errno, std::generic_category(), path);
    }
  };

  /// The call shares the state, so it is safe even if the waiting body is abandoned.
  template <class T, class Call> astream::value_task<T> in_background(Call call) {
    const astream::completion_source<T> done;
    astream::background_executor().post([done, call, file = state_] {
      try {
        if constexpr (std::is_void_v<T>) {
          call(*file);
          done.set_result();
        } else {
          done.set_result(call(*file));
        }
      } catch (...) {
        done.set_exception(std::current_exception());
      }
    });
    return done.task();
  }

  std::shared_ptr<state> state_ = std::make_shared<state>();
};

#endif
