// The little that the example needs of an LM3S6965, which QEMU emulates as lm3s6965evb.
#ifndef BOARD_HPP
#define BOARD_HPP

namespace board {

bool has_input();
char read();
void write(const char* text);
void write(unsigned number);

/// The program. The board is reset when it returns.
void run();

} // namespace board

#endif
