#include "board.hpp"

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <new>

// From board.ld.
extern "C" char stack_top[], data_image[], data_begin[], data_end[], bss_begin[], bss_end[];

namespace {

volatile std::uint32_t& device(std::uintptr_t address) {
  return *reinterpret_cast<volatile std::uint32_t*>(address);
}

constexpr std::uintptr_t uart_data = 0x4000C000, uart_flags = 0x4000C018, control = 0xE000ED0C;
constexpr std::uint32_t input_empty = 1U << 4, output_full = 1U << 5, request_reset = 0x05FA0004;

void put(char byte) {
  while (device(uart_flags) & output_full) {
  }
  device(uart_data) = static_cast<unsigned char>(byte);
}

[[noreturn]] void reset() {
  for (;;) device(control) = request_reset;
}

[[noreturn]] void start() {
  std::memcpy(data_begin, data_image, static_cast<std::size_t>(data_end - data_begin));
  std::memset(bss_begin, 0, static_cast<std::size_t>(bss_end - bss_begin));
  board::run();
  reset();
}

[[gnu::section(".vectors"), gnu::used]] const struct {
  void* stack;
  void (*start)();
} vectors{stack_top, start};

} // namespace

bool board::has_input() { return !(device(uart_flags) & input_empty); }
char board::read() { return static_cast<char>(device(uart_data)); }

void board::write(const char* text) {
  while (*text) put(*text++);
}

void board::write(unsigned number) {
  if (number >= 10) write(number / 10);
  put(static_cast<char>('0' + number % 10));
}

// Without exceptions, astream reports a misuse through these. Newlib's own need a heap.
extern "C" int fputs(const char* text, std::FILE*) {
  board::write(text);
  return 0;
}
extern "C" int fputc(int byte, std::FILE*) {
  put(static_cast<char>(byte));
  return byte;
}
extern "C" void abort() { reset(); }

// There is no heap. The runtime names these for the sake of executors, which are not used here.
void* operator new(std::size_t) { std::abort(); }
void* operator new(std::size_t, std::align_val_t) { std::abort(); }
void operator delete(void*) noexcept { std::abort(); }
void operator delete(void*, std::size_t) noexcept { std::abort(); }
void operator delete(void*, std::align_val_t) noexcept { std::abort(); }
