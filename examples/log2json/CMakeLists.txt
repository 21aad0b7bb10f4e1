cmake_minimum_required(VERSION 3.21)
project(log2json CXX)

find_package(astream 0.1 REQUIRED)

add_executable(log2json main.cpp)
astream_enable(log2json)
