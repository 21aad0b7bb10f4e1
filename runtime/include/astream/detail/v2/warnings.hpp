// Keeps the compiler quiet about generated code.
#ifndef ASTREAM_DETAIL_V2_WARNINGS_HPP
#define ASTREAM_DETAIL_V2_WARNINGS_HPP

// They enclose a lowered body. The user's own warnings come from the lowering, which reads the
// original text, so the compiler need not repeat them or add any about generated code.
#if defined(__clang__)
#define ASTREAM_V2_BEGIN                                                                           \
  _Pragma("clang diagnostic push") _Pragma("clang diagnostic ignored \"-Weverything\"")
#define ASTREAM_V2_END _Pragma("clang diagnostic pop")
#elif defined(__GNUC__)
#define ASTREAM_PRAGMA(text) _Pragma(#text)
#define ASTREAM_IGNORE(warning) ASTREAM_PRAGMA(GCC diagnostic ignored warning)
#if __GNUC__ >= 16
#define ASTREAM_IGNORE_NEWER                                                                       \
  ASTREAM_IGNORE("-Wmismatched-new-delete") ASTREAM_IGNORE("-Wnon-c-typedef-for-linkage")
#elif __GNUC__ >= 11
#define ASTREAM_IGNORE_NEWER ASTREAM_IGNORE("-Wmismatched-new-delete")
#else
#define ASTREAM_IGNORE_NEWER
#endif
// clang-format off
#define ASTREAM_V2_BEGIN                                                                           \
  _Pragma("GCC diagnostic push")                                                                   \
  ASTREAM_IGNORE("-Wshadow") ASTREAM_IGNORE("-Wunused-label")                                      \
  ASTREAM_IGNORE("-Wunused-variable") ASTREAM_IGNORE("-Wunused-but-set-variable")                  \
  ASTREAM_IGNORE("-Wunused-parameter") ASTREAM_IGNORE("-Wunused-but-set-parameter")                \
  ASTREAM_IGNORE("-Wunused-local-typedefs") ASTREAM_IGNORE("-Wunused-value")                       \
  ASTREAM_IGNORE("-Wimplicit-fallthrough") ASTREAM_IGNORE("-Wswitch-default")                      \
  ASTREAM_IGNORE("-Wuseless-cast") ASTREAM_IGNORE("-Wold-style-cast")                              \
  ASTREAM_IGNORE("-Wignored-qualifiers") ASTREAM_IGNORE("-Wmaybe-uninitialized")                   \
  ASTREAM_IGNORE("-Wswitch-unreachable") ASTREAM_IGNORE("-Wmisleading-indentation")                \
  ASTREAM_IGNORE("-Wsubobject-linkage") ASTREAM_IGNORE("-Wignored-attributes")                     \
  ASTREAM_IGNORE("-Wdeprecated-declarations") ASTREAM_IGNORE_NEWER
// clang-format on
#define ASTREAM_V2_END _Pragma("GCC diagnostic pop")
#elif defined(_MSC_VER)
// Unused names and labels, hidden names, constant conditions and unreachable code.
#define ASTREAM_V2_BEGIN                                                                           \
  __pragma(warning(push))                                                                          \
      __pragma(warning(disable : 4100 4101 4102 4189 4456 4457 4458 4459 4127 4702))
#define ASTREAM_V2_END __pragma(warning(pop))
#else
#define ASTREAM_V2_BEGIN
#define ASTREAM_V2_END
#endif

// The same in a default member initializer or a default argument, where GCC takes no pragma.
#if defined(__clang__)
#define ASTREAM_V2_BEGIN_DEFERRED ASTREAM_V2_BEGIN
#define ASTREAM_V2_END_DEFERRED ASTREAM_V2_END
#else
#define ASTREAM_V2_BEGIN_DEFERRED
#define ASTREAM_V2_END_DEFERRED
#endif

#endif
