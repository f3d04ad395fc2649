#pragma once

#include <string>
#include <string_view>

#include "tests/support/keys.h"
#include "tests/support/smp_records.h"
#include "tests/support/support.h"

// Alice sends, and Bob receives and answers, on either network.

namespace xhe::test {

inline const std::string kConversationId = "5b1f6c3e-8d2a-4e70-9a41-c07d3e9f2b65";
inline const std::string kConversationFederation = "urn:fdc:digg.se:edelivery:federation:test";

/// A good Swedish message that has every element.
inline std::string message_to_bob() {
  const auto id = [](const std::string& name, const std::string& root, const std::string& extension) {
    return "<" + name + "><root>" + root + "</root><extension>" + extension + "</extension></" + name + ">\n";
  };
  const auto party = [&](const std::string& role, const std::string& who) {
    return "<" + role + ">" + id(role + "ID", "iso6523-actorid-upis", "0203:" + who + ".example") +
           "<label>Office</label><attention><person>" + id("personId", "1.2.752.29.6.2.1", "staff-7") +
           "<label>Case officer</label></person><subOrganization>" +
           id("organizationId", "urn:riv:infrastructure:messaging:functionalAddress", "inbox." + who) +
           "<label>Inbox</label></subOrganization><reference>" + id("referenceId", "dnr", "2026-17") +
           "<label>Case</label></reference></attention></" + role + ">\n";
  };
  return "<messagePayload "
         "xmlns=\"urn:riv:infrastructure:messaging:MessageWithAttachments:3\"><message><messageHeader>\n"
         "<creationDateTime>2026-01-31T12:00:00.000Z</creationDateTime>\n<messageId>" +
         kConversationId +
         "</messageId>\n<conversationId>0d9c7a52-3b64-4f18-8e05-6a2b1c4d7e93</conversationId>\n"
         "<refToMessageId>7e3a9b10-c5d2-4a86-b7f4-1908d6e5c2ab</refToMessageId>\n"
         "<label>Meeting</label><confidentiality>true</confidentiality>\n" +
         id("generatingSystem", "systems", "mailer") + party("recipient", "bob") + party("sender", "alice") +
         "</messageHeader><messageBody><documents><documentID>first</documentID><documentName>Notice</documentName>\n"
         "<index>1</index><ContentFiles><fileName>a.pdf</fileName><contentType>application/pdf</contentType>\n"
         "<content>JVBERi0=</content></ContentFiles><ContentText><characterSequence>Hello</characterSequence>\n"
         "</ContentText></documents></messageBody></message></messagePayload>";
}

/// Each step reads the file of the step before: sent.xml, report.json, response.xml.
class Conversation : public testing::Test {
 protected:
  /// Runs a line that must succeed, and gives what it prints.
  std::string must(const std::string& line) const {
    const Outcome outcome = scratch.shell(line);
    EXPECT_EQ(outcome.status, 0) << line << outcome;
    return outcome.out;
  }

  void change_sent(std::string_view from, std::string_view to) const {
    scratch.write("sent.xml", replaced(scratch.read("sent.xml"), from, to));
  }

  /// Gives the status.
  int unwrap_with(const std::string& options) const {
    return scratch.shell("rm -rf inbox; xhe unwrap sent.xml -d inbox --format json " + options + " >report.json")
        .status;
  }

  Outcome respond_with(const std::string& options) const {
    return scratch.shell("rm -f response.xml; xhe respond report.json -o response.xml --format json " + options);
  }

  /// Success if the decision was to write nothing, for a reason that contains `why`.
  [[nodiscard]] testing::AssertionResult is_silent(const Outcome& outcome, std::string_view why) const {
    if (outcome.status != 0 || scratch.has("response.xml") || !contains(outcome.out, "\"due\":false") ||
        contains(outcome.out, "\"response\":")) {
      return testing::AssertionFailure() << outcome;
    }
    return contains(outcome.err, why);
  }

  Scratch scratch;
};

class SwedishConversation : public Conversation {
 protected:
  static constexpr const char* kAliceSigns = " --sign-key alice.key --sign-cert alice.pem";
  static constexpr const char* kBobSigns = " --sign-key bob.key --sign-cert bob.pem";
  static constexpr const char* kChecks =
      " --network sweden-sdk-message --trust ca.pem --smp records --smp-trust dave.pem";

  /// What Alice may get wrong.
  struct Sending {
    std::string message = message_to_bob();
    std::string id = kConversationId;
    std::string from = "0203:alice.example";
    std::string to = "0203:bob.example";
    std::string function = "inbox.bob";
    std::string type = std::string(kSwedishMessageType);
    std::string encryption = " --encrypt-to bob.pem";
    std::string signing = kAliceSigns;
  };

  SwedishConversation() {
    const Identity ca = save_keys(scratch, {"carol"});
    const Identity publisher = Identity::self_signed("dave").save(scratch);
    for (const std::string name : {"alice", "bob"}) {
      const Identity member = ca.issue(name).save(scratch);
      scratch.write("records/" + name + ".xml",
                    swedish_record(publisher, "0203:" + name + ".example", kSwedishReceiptType, member));
    }
  }

  /// Under the envelope's profile alone, which lets a bad message through.
  void send(const Sending& sending) const {
    scratch.write("message.xml", sending.message);
    must("xhe wrap message.xml --network sweden-sdk --force -o sent.xml --id " + sending.id + " --from " +
         sending.from + " --to " + sending.to + " --handling-service " + sending.function + " --scope 'DOCUMENTID=" +
         sending.type + "' --scope FEDERATIONID=" + kConversationFederation + sending.encryption + sending.signing);
  }
  int receive(const std::string& more = "") const { return unwrap_with(kChecks + (" --decrypt-key bob.key " + more)); }
  Outcome answer(const std::string& more = "") const {
    return respond_with(kBobSigns + (" --network sweden-sdk-message " + more));
  }
};

class AmericanConversation : public Conversation {
 protected:
  static constexpr const char* kAccessPoints = " --from DUNS::222222222 --to DUNS::111111111 --transport-id as4-17@a";

  void send(const std::string& files = source_path("val/invoice.xml")) const {
    must(
        "xhe wrap --network dbnalliance --from GLN::5790000435951 --to GLN::7300010000001 --id envelope-1 --force "
        "-o sent.xml " +
        files);
  }
  int receive(const std::string& more = "") const { return unwrap_with("--network dbnalliance " + more); }
  Outcome answer(const std::string& more = "") const {
    return respond_with(kAccessPoints + (" --network dbnalliance " + more));
  }
};

}  // namespace xhe::test
