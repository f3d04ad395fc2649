#include "base/src/io/background_writer.h"

#include <random>
#include <thread>

#include "base/src/io/streams.h"
#include "tests/support/support.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

TEST(BackgroundThread, PassesEveryByteInOrderAndStartsOnlyForMuch) {
  std::string sent;
  std::string received;
  std::size_t before_thread = 0;
  detail::FunctionWriter target([&, caller = std::this_thread::get_id()](std::string_view bytes) {
    received += bytes;
    if (std::this_thread::get_id() == caller) before_thread = received.size();
  });
  detail::BackgroundWriter writer(target);
  std::mt19937 random(20261221);
  while (sent.size() < (std::size_t{8} << 20)) {
    const std::string piece(random() % 400'000, static_cast<char>(random()));
    sent += piece;
    writer.write(piece);
    if (random() % 8 != 0) continue;
    writer.drain();
    ASSERT_EQ(received.size(), sent.size());
  }
  writer.drain();
  EXPECT_TRUE(received == sent);
  EXPECT_GE(before_thread, std::size_t{1} << 20);
  EXPECT_LT(before_thread, std::size_t{2} << 20);
}

TEST(BackgroundThread, GivesTheCallerWhatTheTargetThrew) {
  int pieces = 0;
  detail::FunctionWriter target([&](std::string_view /*bytes*/) {
    if (++pieces == 2) throw Error("the disk is full");
  });
  detail::BackgroundWriter writer(target);
  writer.write(std::string(std::size_t{1} << 20, 'a'));
  writer.write("b");
  EXPECT_THROW(writer.drain(), Error);
  EXPECT_THROW(writer.write(std::string(std::size_t{1} << 20, 'c')), Error);
  EXPECT_EQ(pieces, 2);
}

}  // namespace
}  // namespace xhe::test
