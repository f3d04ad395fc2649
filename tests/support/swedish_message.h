#pragma once

#include <string>
#include <string_view>

#include "tests/support/keys.h"
#include "tests/support/support.h"

// Sweden's message, and a folder in which Alice sends it to Bob.

namespace xhe::test {

inline constexpr std::string_view kSdkMessageId = "11111111-1111-4111-8111-111111111111";
inline constexpr std::string_view kSdkPlainMessageType =
    "urn:riv:infrastructure:messaging:MessageWithAttachments:3::messagePayload##3.0::tm-base";
inline constexpr std::string_view kSdkPlainReceiptType =
    "urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2::ApplicationResponse##fdc:digg.se:edelivery:"
    "messagetype:response:1::2.1::tm-base";

/// From 0203:alice.example to the function address inbox.bob of 0203:bob.example.
inline std::string sdk_message() { return read_file(source_path("val/message.xml")); }

/// The same with a file, which is given in base64.
inline std::string sdk_message_with_file(const std::string& content, const std::string& attributes = {}) {
  return replaced(sdk_message(), "<ContentText>",
                  "<ContentFiles><fileName>a.pdf</fileName><contentType>application/pdf</contentType><content" +
                      attributes + ">" + content + "</content></ContentFiles><ContentText>");
}

/// Bob's acceptance of that message.
inline std::string sdk_receipt() {
  return R"(<ApplicationResponse xmlns="urn:oasis:names:specification:ubl:schema:xsd:ApplicationResponse-2"
    xmlns:a="urn:oasis:names:specification:ubl:schema:xsd:CommonAggregateComponents-2"
    xmlns:b="urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2">
  <b:CustomizationID>urn:fdc:digg.se:edelivery:messagetype:response:1</b:CustomizationID>
  <b:ProfileID>bdx:noprocess</b:ProfileID>
  <b:ID>1</b:ID><b:IssueDate>2026-01-31</b:IssueDate><b:IssueTime>12:00:01Z</b:IssueTime>
  <a:SenderParty><b:EndpointID schemeID="iso6523-actorid-upis">0203:bob.example</b:EndpointID></a:SenderParty>
  <a:ReceiverParty><b:EndpointID schemeID="iso6523-actorid-upis">0203:alice.example</b:EndpointID></a:ReceiverParty>
  <a:DocumentResponse>
    <a:Response><b:ResponseCode>ACCEPTED</b:ResponseCode></a:Response>
    <a:DocumentReference><b:ID>11111111-1111-4111-8111-111111111111</b:ID></a:DocumentReference>
  </a:DocumentResponse>
</ApplicationResponse>)";
}

/// Has message.xml, receipt.xml, keys for alice and bob, and a signers file that ties each to a party.
class SdkDesk : public Scratch {
 public:
  static constexpr const char* kNetwork = " --network sweden-sdk-message";
  static constexpr const char* kFederation = " --scope FEDERATIONID=urn:fdc:digg.se:edelivery:federation:test";
  static constexpr const char* kToBob = " --encrypt-to bob.pem";
  static constexpr const char* kByAlice = " --sign-key alice.key --sign-cert alice.pem";
  static constexpr const char* kByBob = " --sign-key bob.key --sign-cert bob.pem";
  static constexpr const char* kTied = " --trust ca.pem --signers signers.txt";

  SdkDesk() : authority(save_keys(*this, {"alice", "bob"})) {
    write("message.xml", sdk_message());
    write("receipt.xml", sdk_receipt());
    write("signers.txt",
          "iso6523-actorid-upis::0203:alice.example certificate alice.pem\n"
          "iso6523-actorid-upis::0203:bob.example certificate bob.pem\n");
  }

  /// Writes e.xml under the message profile.
  Outcome wrap(const std::string& arguments) const {
    return shell("xhe wrap -o e.xml --force " + arguments + kNetwork + kFederation);
  }
  /// The same for message.xml, encrypted and signed.
  Outcome send(const std::string& arguments = {}) const { return wrap("message.xml " + arguments + kToBob + kByAlice); }
  /// Opens e.xml as Bob, into the folder `out`.
  Outcome receive(const std::string& arguments = {}) const {
    return shell("xhe unwrap e.xml -d out --force --decrypt-key bob.key " + arguments + kNetwork + kTied);
  }

  Identity authority;
};

}  // namespace xhe::test
