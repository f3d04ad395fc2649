#include <sys/inotify.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cstring>
#include <set>
#include <thread>

#include "base/src/io/file.h"
#include "tests/net/smp_fixture.h"

namespace xhe::test {
namespace {

using SmpFolder = SmpFixture;

TEST_F(SmpFolder, FindsARecordUnderAnyNameAndInAnySpelling) {
  const std::string good = record_of(bob_);
  std::string utf16 = "\xFF\xFE";
  for (const char c : good) utf16 += {c, '\0'};
  scratch_.write("smp/notes.txt", "not a record");
  scratch_.write("smp/.old/bob", record_of(carol_));
  for (const std::string& text :
       {good, utf16, replaced(good, "0203:bob", "0203:&#98;ob"), replaced(good, "0203:bob", "0203:<![CDATA[b]]>ob"),
        replaced(good, "<ServiceInformation>",
                 "<!-- <ParticipantIdentifier scheme='a'>b</ParticipantIdentifier> --><ServiceInformation>"),
        "<!--" + std::string(5000, ' ') + "-->" + good, record_of(bob_, "0203:BOB.example")}) {
    scratch_.write("smp/a/services/whatever it is", text);
    EXPECT_EQ(answer(folder()), is_bob_) << text;
  }
}

TEST_F(SmpFolder, SeesRecordsComeChangeAndGo) {
  const auto records = folder();
  EXPECT_TRUE(fails(answer(records), 2, "there is no SMP record"));
  scratch_.write("smp/1", record_of(bob_));
  EXPECT_EQ(answer(records), is_bob_);
  scratch_.write("smp/1", record_of(carol_));
  EXPECT_EQ(answer(records), is_carol_);
  std::filesystem::rename(scratch_.write("new", record_of(bob_)), scratch_.path("smp/1"));
  EXPECT_EQ(answer(records), is_bob_);
  scratch_.write("smp/1", record_of(carol_, "0203:carol.example"));
  EXPECT_EQ(answer(records, {"0203:carol.example", "iso6523-actorid-upis"}), is_carol_);
  EXPECT_TRUE(fails(answer(records), 2, "there is no SMP record"));
  scratch_.write("smp/sub/2", record_of(bob_));
  EXPECT_EQ(answer(records), is_bob_);
  std::filesystem::remove(scratch_.path("smp/sub/2"));
  EXPECT_TRUE(fails(answer(records), 2, "there is no SMP record"));
}

TEST_F(SmpFolder, IsNotNeededToSeeAFileReplaced) {
  const auto records = load({Source::file(scratch_.write("bob.xml", record_of(bob_)))});
  EXPECT_EQ(answer(records), is_bob_);
  scratch_.write("bob.xml", record_of(carol_));
  EXPECT_EQ(answer(records), is_carol_);
}

TEST_F(SmpFolder, TakesCopiesButRefusesRecordsThatDisagree) {
  const auto records = folder();
  scratch_.write("smp/a", record_of(bob_));
  scratch_.write("smp/b", record_of(bob_));
  EXPECT_EQ(answer(records), is_bob_);
  scratch_.write("smp/c", record_of(carol_));
  EXPECT_TRUE(fails(answer(records), 3, "remove the older one"));
}

TEST_F(SmpFolder, BlamesADamagedRecordRatherThanAMissingOne) {
  scratch_.write("smp/cut", record_of(bob_).substr(0, 900));
  EXPECT_TRUE(fails(answer(folder()), 3, "smp/cut:1:"));
}

TEST_F(SmpFolder, GivesWayToRecordsThatComeWithARequest) {
  scratch_.write("smp/a", record_of(bob_));
  const auto records = folder();
  EXPECT_EQ(answer(records.with({Source::bytes(record_of(carol_))})), is_carol_);
  EXPECT_EQ(answer(records.with({Source::bytes(record_of(carol_, "0203:carol.example"))})), is_bob_);
  EXPECT_TRUE(
      fails(answer(records.with({Source::bytes(swedish_record(Identity::self_signed("dave"), kBob, "type", carol_))})),
            3, "[SIG-UNTRUSTED]"));
  EXPECT_EQ(answer(records), is_bob_);
}

/// The names of the files that were opened in a folder since the last call.
class OpenedFiles {
 public:
  explicit OpenedFiles(const std::string& folder)
      : watching_(inotify_add_watch(events_.get(), folder.c_str(), IN_OPEN) >= 0) {}
  [[nodiscard]] bool works() const { return watching_; }

  [[nodiscard]] std::set<std::string> take() const {
    std::set<std::string> names;
    std::array<char, 4096> buffer{};
    for (ssize_t size = 0; (size = ::read(events_.get(), buffer.data(), buffer.size())) > 0;) {
      inotify_event event{};
      for (std::size_t at = 0; at < static_cast<std::size_t>(size); at += sizeof event + event.len) {
        std::memcpy(&event, &buffer.at(at), sizeof event);
        if (event.len != 0) names.emplace(&buffer.at(at + sizeof event));
      }
    }
    return names;
  }

 private:
  detail::Descriptor events_{inotify_init1(IN_NONBLOCK | IN_CLOEXEC)};
  bool watching_;
};

TEST_F(SmpFolder, OfManyRecordsVerifiesAndRereadsOnlyThoseUsed) {
  const std::string good = record_of(bob_);
  // All the others are forged, so to verify any would fail.
  for (int i = 0; i < 1000; ++i) {
    scratch_.write("smp/" + std::to_string(i), replaced(good, "0203:bob", "0203:" + std::to_string(i)));
  }
  scratch_.write("smp/used", good);
  // A file that has only just changed is always read again.
  std::this_thread::sleep_for(std::chrono::milliseconds(100));
  const auto records = folder();
  EXPECT_EQ(answer(records), is_bob_);
  const OpenedFiles opened(scratch_.path("smp"));
  ASSERT_TRUE(opened.works());
  EXPECT_TRUE(fails(answer(records, {"0203:nobody", "iso6523-actorid-upis"}), 2, "there is no SMP record"));
  EXPECT_EQ(answer(records), is_bob_);
  EXPECT_EQ(opened.take(), std::set<std::string>{"used"});
}

TEST_F(SmpFolder, ServesThreadsWhileRecordsAreReplaced) {
  const std::array<std::string, 2> versions{record_of(bob_), record_of(carol_)};
  scratch_.write("smp/bob", versions[0]);
  const auto records = folder();
  std::atomic<int> wrong = 0;
  {
    std::vector<std::jthread> readers(3);
    for (std::jthread& reader : readers) {
      reader = std::jthread([&] {
        for (int i = 0; i < 30; ++i) {
          const std::string got = answer(records);
          if (got != is_bob_ && got != is_carol_) ++wrong;
        }
      });
    }
    for (std::size_t i = 0; i < 30; ++i) {
      std::filesystem::rename(scratch_.write("next", versions.at(i % 2)), scratch_.path("smp/bob"));
    }
  }
  EXPECT_EQ(wrong, 0);
}

}  // namespace
}  // namespace xhe::test
