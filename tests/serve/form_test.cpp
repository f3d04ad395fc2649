#include "serve/src/form.h"

#include <fmt/format.h>

#include <random>

#include "tests/serve/running.h"
#include "xhe/error.h"

namespace xhe::test {
namespace {

/// Each part as NAME|FILE|BYTES.
Strings parts_of(std::string_view body, const std::string& type = "multipart/form-data; boundary=B") {
  const serve::Head head{.headers = {{"content-type", type}}};
  const std::vector<serve::FormPart> parts = serve::read_form({head, detail::Slice::of(body)}, 3).value();
  Strings texts;
  texts.reserve(parts.size());
  for (const auto& part : parts)
    texts.push_back(fmt::format("{}|{}|{}", part.name, part.file_name, part.bytes.string()));
  return texts;
}

std::string form_part(std::string_view parameters, std::string_view bytes) {
  return fmt::format("--B\r\nContent-Disposition: form-data; {}\r\n\r\n{}\r\n", parameters, bytes);
}

TEST(ServeForm, TakesNamesAsEachKindOfClientWritesThem) {
  EXPECT_EQ(parts_of(form_part(R"(name="file"; filename="a; \"b\".xml")", "1") +
                         form_part("name=file; filename=\"=?utf-8?B?w6U=?=\"; filename*=utf-8''%C3%A5.xml", "") +
                         form_part(R"(FILENAME="C:\in\c.xml";NAME="smp")", "\r\n") + "--B--",
                     R"(Multipart/Form-Data; charset=utf-8; Boundary="B"; x=y)"),
            (Strings{"file|a; \"b\".xml|1", "file|\xC3\xA5.xml|", "smp|c.xml|\r\n"}));
}

TEST(ServeForm, PassesOverAPreambleAndAnEpilogue) {
  EXPECT_EQ(parts_of("before\r\n" + form_part("name=file", "1") + "--B--\r\nafter"), Strings{"file||1"});
}

TEST(ServeForm, FindsABoundaryWhereverItFalls) {
  for (const std::size_t edge : {1024, 3072, 130048}) {
    for (std::size_t size = edge - 70; size < edge; ++size) {
      const std::string bytes = std::string(size, '-') + "\r\n--";
      ASSERT_EQ(parts_of(form_part("name=file", bytes) + "--B--"), Strings{"file||" + bytes});
    }
  }
}

TEST(ServeForm, RefusesOneThatIsCutShortAnywhere) {
  const std::string body = form_part("name=file", "1") + form_part("name=encrypt-to", "2") + "--B--";
  for (std::size_t size = 0; size < body.size(); ++size) {
    EXPECT_THROW(parts_of(body.substr(0, size)), UsageError) << size;
  }
}

TEST(ServeForm, RefusesWhatItWouldHaveToGuessAt) {
  const std::string part = form_part("name=file", "1");
  for (const std::string& parts :
       {form_part("filename=a", "1"), form_part("name=file\r\nContent-Transfer-Encoding: base64", "MQ=="),
        form_part("name=file", "1\r\n--B--\r\n2"), form_part("name=file", "1\r\n--Bx\r\n\r\n2"),
        form_part("name=" + std::string(5000, 'a'), "1"), fmt::format("{0}{0}{0}{0}", part)}) {
    EXPECT_THROW(parts_of(parts + "--B--"), UsageError) << parts;
  }
  EXPECT_THROW(parts_of(part + "--B--", "multipart/form-data"), UsageError);
}

TEST(ServeForm, AnyDamageGivesPartsOrAWrongCall) {
  const std::string whole = form_part(R"(name="file"; filename*=utf-8''a)", "1") + form_part("name=smp", "") + "--B--";
  constexpr std::string_view kLetters = "\r\n-B\";=\\:'*% ";
  std::mt19937 dice(1);
  int read = 0;
  for (int round = 0; round < 3000; ++round) {
    std::string body = whole;
    for (int i = 0; i < 3; ++i)
      body.replace(dice() % body.size(), dice() % 3, dice() % 3, kLetters[dice() % kLetters.size()]);
    try {
      read += parts_of(body).empty() ? 0 : 1;
    } catch (const UsageError& failure) {
      ASSERT_TRUE(contains(failure.what(), "is broken"));
    }
  }
  EXPECT_GT(read, 0);
}

}  // namespace
}  // namespace xhe::test
