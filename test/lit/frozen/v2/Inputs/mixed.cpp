// Runs the pipelines with the stages of FIRST at both ends and those of SECOND between them, and
// then the other way round. Each names a form of stages.hpp, lowered or not.
#include "pipelines.hpp"

namespace first {
#include FIRST
}
namespace second {
#include SECOND
}

int main() {
  pipelines<first::stages, second::stages>();
  pipelines<second::stages, first::stages>();
}
