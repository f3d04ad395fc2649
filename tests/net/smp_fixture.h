#pragma once

#include <string>
#include <vector>

#include "tests/support/smp_records.h"
#include "xhe/error.h"
#include "xhe/net/smp.h"

namespace xhe::test {

/// A publisher, two members, and a folder of records.
class SmpFixture : public testing::Test {
 protected:
  static constexpr const char* kBob = "0203:bob.example";

  [[nodiscard]] net::SmpRecords load(std::vector<Source> records) const {
    return net::SmpRecords::load({std::move(records), {.trusted = {Source::bytes(smp_ca_.certificate_pem())}}});
  }
  [[nodiscard]] net::SmpRecords folder() const {
    std::filesystem::create_directories(scratch_.path("smp"));
    return load({Source::file(scratch_.path("smp"))});
  }
  [[nodiscard]] std::string record_of(const Identity& member, const std::string& party = kBob) const {
    return swedish_record(publisher_, party, "type", member);
  }

  /// The subjects of the certificates, or `status 2: ` or `status 3: ` and the message.
  static std::string answer(const net::SmpRecords& records, const Identifier& party = {kBob, "iso6523-actorid-upis"},
                            const Identifier& type = {"type"}, const std::string& type_code = kSwedishEncryption) {
    try {
      std::string subjects;
      for (const auto& certificate : records.certificates(party, type, type_code))
        subjects += certificate.subject() + ';';
      return subjects;
    } catch (const UsageError& error) {
      return std::string("status 2: ") + error.what();
    } catch (const Error& error) {
      return std::string("status 3: ") + error.what();
    }
  }
  [[nodiscard]] std::string answer_from(const std::string& record) const {
    try {
      return answer(load({Source::bytes(record, "r.xml")}));
    } catch (const Error& error) {
      return std::string("status 3: ") + error.what();
    }
  }
  static testing::AssertionResult fails(const std::string& answer, int status, std::string_view words) {
    if (!answer.starts_with("status " + std::to_string(status))) return testing::AssertionFailure() << answer;
    return contains(answer, words);
  }

  Scratch scratch_;
  const Identity smp_ca_ = Identity::authority("smp-ca", {.key = KeyType::p256});
  const Identity publisher_ = smp_ca_.issue("dave");
  const Identity bob_ = Identity::self_signed("bob", {.key = KeyType::p256});
  const Identity carol_ = Identity::self_signed("carol", {.key = KeyType::p256});
  const std::string is_bob_ = "CN=bob,O=Test;";
  const std::string is_carol_ = "CN=carol,O=Test;";
};

}  // namespace xhe::test
