# A project of its own, since it is built for another processor. docs/building.md has the commands.
cmake_minimum_required(VERSION 3.21)
project(firmware LANGUAGES CXX)

find_package(astream REQUIRED COMPONENTS tools)

add_executable(firmware main.cpp board.cpp)
astream_enable(firmware)
target_compile_options(firmware PRIVATE -fno-exceptions -fno-rtti -ffunction-sections
                       -fdata-sections -Wall -Wextra)
# No system calls are linked, so any use of the heap would fail here, for want of _sbrk.
target_link_options(firmware PRIVATE -nostartfiles "-T${PROJECT_SOURCE_DIR}/board.ld"
                    -Wl,--gc-sections)
