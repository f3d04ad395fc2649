#include "base/src/late_library.h"

#include "tests/support/support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

const detail::LateLibrary& late_mathematics() {
  static const detail::LateLibrary kLibrary("libm.so.6", "roots");
  return kLibrary;
}

TEST(LateLibrary, GivesItsFunctionsAndNamesWhatIsMissing) {
  EXPECT_EQ(detail::LateFunction<double(double)>(late_mathematics, "sqrt")(9), 3);
  EXPECT_THROW(detail::LateFunction<double(double)>(late_mathematics, "no_such_function")(9), Error);
  try {
    const detail::LateLibrary absent("libabsent.so.1", "a test");
    ADD_FAILURE();
  } catch (const Error& error) {
    EXPECT_TRUE(contains(error.what(), "libabsent.so.1 is needed for a test; install"));
  }
}

}  // namespace
}  // namespace xhe::test
