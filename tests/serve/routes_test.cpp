#include <fmt/format.h>

#include <filesystem>
#include <map>

#include "tests/serve/running.h"
#include "tests/support/keys.h"
#include "tests/support/smp_records.h"

namespace xhe::test {
namespace {

constexpr const char* kRawBytes = "Accept: application/octet-stream";

class ServeRoutes : public testing::Test {
 protected:
  Scratch scratch;
  const Identity authority = save_keys(scratch, {"sender", "alice", "bob"});
  const std::string invoice = sample("invoice.xml");
  const std::string envelope = sample("three-payloads.xml");
};

TEST_F(ServeRoutes, UnwrapGivesOnePayloadsBytes) {
  const RunningService service(scratch);
  Reply reply = service.post("/v1/unwrap?payload=3", envelope, {kRawBytes});
  EXPECT_EQ(reply.body, std::string("\x00\x01\x02\x03\xFC\xFD\xFE\xFF", 8));
  EXPECT_EQ(reply.headers["content-type"], "application/octet-stream");
  EXPECT_TRUE(service.post("/v1/unwrap?payload-id=note.txt", envelope, {kRawBytes}).body.starts_with("Delivered"));
  EXPECT_TRUE(is(service.post("/v1/unwrap", envelope, {kRawBytes}), 400, "3 payloads"));
  EXPECT_TRUE(is(service.post("/v1/unwrap?payload=x", envelope, {kRawBytes}), 400, "whole number"));
  for (const char* const accept : {"Accept: */*", "Accept: application/json, application/octet-stream;q=0.5"}) {
    EXPECT_EQ(jq("[.payloads[].content_base64]", service.post("/v1/unwrap?payload=3", envelope, {accept}).body),
              R"(["AAECA/z9/v8="])");
  }
}

TEST_F(ServeRoutes, NoPayloadByteIsSentUnlessEveryCheckPasses) {
  scratch.write("first.txt", std::string(2 << 20, 'm'));
  scratch.write("last.txt", "untouched");
  const std::string hashed = scratch.xhe({"wrap", "first.txt", "last.txt", "--to", "b", "--hash"}).out;
  const RunningService service(scratch);
  const Reply report = service.post("/v1/unwrap", replaced(hashed, "untouched", "changed"));
  EXPECT_TRUE(is(report, 422, "PAYLOAD-HASH"));
  EXPECT_LT(report.body.size(), 2000U);
  const Reply bytes = service.post("/v1/unwrap?payload=1", hashed + "<late/>", {kRawBytes});
  EXPECT_TRUE(is(bytes, 422, R"("rule":"XML")"));
  EXPECT_FALSE(contains(bytes.body, "mmmm"));
}

TEST_F(ServeRoutes, AWithheldAttachmentHasNoContentAndShiftsNoOther) {
  scratch.write("invoice.xml", invoice);
  scratch.write("broken.bin", "\1\2\3");
  scratch.write("whole.bin", "\4\5\6");
  const std::string sent =
      scratch.shell("xhe wrap invoice.xml broken.bin whole.bin --network dbnalliance --from GLN::1 --to GLN::2").out;
  const RunningService service(scratch, {"--network", "dbnalliance"});
  const std::string damaged = replaced(sent, ">AQID<", ">A!ID<");
  EXPECT_EQ(jq(".payloads[1:] | map(.content_base64)", service.post("/v1/unwrap", damaged).body), R"([null,"BAUG"])");
  EXPECT_TRUE(is(service.post("/v1/unwrap?payload=2", damaged, {kRawBytes}), 422, "PAYLOAD-BASE64"));
}

TEST_F(ServeRoutes, AChunkedBodyAndTheNextRequestShareAConnection) {
  const RunningService service(scratch);
  Client client = service.connect();
  std::string requests = head_text("POST", "/v1/validate", {"Transfer-Encoding: chunked"});
  for (std::size_t at = 0; at < envelope.size(); at += 7) requests += chunk(envelope.substr(at, 7));
  client.send(requests + chunk("") + head_text("GET", "/nothing") + head_text("GET", "/v1/health"));
  for (const int status : {200, 404, 200}) EXPECT_TRUE(is(client.reply(), status));
}

TEST_F(ServeRoutes, WrapWritesTheCommandsVeryBytes) {
  const Strings key{"--sign-key", "sender.key", "--sign-cert", "sender.pem"};
  const RunningService service(scratch, {key[0], key[1], key[2], key[3], "--token-file", "token"});
  const std::string query =
      "/v1/wrap?from=GLN::1&to=GLN::2&to=%C3%85sa&id=a+b&created=2026-01-31T12:00:00%2B01:00&scope=A=1&hash"
      "&handling-service=desk";
  const std::string command =
      "xhe wrap --from GLN::1 --to GLN::2 --to \xC3\x85sa --id 'a b' --created 2026-01-31T12:00:00+01:00 --scope A=1 "
      "--hash --handling-service desk --sign-key sender.key --sign-cert sender.pem ";
  const std::string manifest = R"({"profile_id": "p", "payloads": [{"id": "described"}]})";
  scratch.write("manifest.json", manifest);
  for (const char* const name : {"invoice.xml", "a/note.txt", "b/note.txt"}) scratch.write(name, invoice);

  Reply one = service.post(query + "&content-type=text/xml", invoice, {"Content-Type: text/plain"});
  EXPECT_EQ(one.body, scratch.shell(command + "--content-type text/xml - < invoice.xml").out);
  EXPECT_TRUE(is(one, 200, "SignatureValue"));
  EXPECT_EQ(one.headers["content-type"], "application/xml");
  const Reply several = service.post_form(query, {{"file", "invoice.xml", invoice},
                                                  {"file", "note.txt", invoice},
                                                  {"file", "note.txt", invoice},
                                                  {"manifest", "manifest.json", manifest}});
  EXPECT_EQ(several.body, scratch.shell(command + "invoice.xml a/note.txt b/note.txt --manifest manifest.json").out);
}

TEST_F(ServeRoutes, WrapGivesTheReportOnFailure) {
  const Strings rules{"--cva", source_path("val/invoice.cva")};
  const std::string bad = replaced(invoice, ">EUR<", ">XXY<");
  const RunningService service(scratch, rules);
  const Reply reply = service.post("/v1/wrap?to=b", bad);
  EXPECT_EQ(reply.status, 422);
  EXPECT_EQ(reply.body, scratch.xhe({"wrap", "-", "--to", "b", rules[0], rules[1], "--format", "json"}, bad).err);
  for (const char* const query : {"", "to=", "to=b&id=1&id=2", "to=b&edition=x", "to=b&hash=perhaps", "to=b%00c"}) {
    EXPECT_TRUE(is(service.post(fmt::format("/v1/wrap?{}", query), invoice), 400)) << query;
  }
  for (const char* const part : {"to", "manifest", "encrypt-to"}) {
    EXPECT_TRUE(is(service.post_form("/v1/wrap?to=b", {{"file", "a", "a"}, {part, "b", "nonsense"}}), 400)) << part;
  }
  EXPECT_TRUE(is(service.post_form("/v1/wrap?to=b", {}), 400, "nothing to wrap"));
}

TEST_F(ServeRoutes, WrapEncryptsToUploadedCertificatesUnderTheServicesTrust) {
  const RunningService service(scratch, {"--trust", "ca.pem"});
  const auto wrap_for = [&](const std::string& certificate) {
    return service.post_form("/v1/wrap?to=b", {{"file", "a.txt", "confidential"}, {"encrypt-to", "", certificate}});
  };
  const Reply reply = wrap_for(scratch.read("alice.pem"));
  EXPECT_FALSE(contains(reply.body, "confidential"));
  EXPECT_EQ(scratch.xhe({"unwrap", "-", "-o", "-", "--decrypt-key", "alice.key"}, reply.body).out, "confidential");
  EXPECT_TRUE(is(wrap_for(Identity::self_signed("carol").certificate_pem()), 500));
  EXPECT_TRUE(is(wrap_for("no certificate"), 400));
  EXPECT_TRUE(is(service.post("/v1/wrap?to=b", "for anyone"), 200, "for anyone"));
}

TEST_F(ServeRoutes, ARequestCannotChangeTheRecipientsThatTheServiceWasStartedWith) {
  const RunningService service(scratch, {"--encrypt-to", "alice.pem", "--cipher", "aes256-cbc"});
  EXPECT_TRUE(is(service.post("/v1/wrap?to=b", "text"), 200, "aes256-cbc"));
  const std::vector<Part> parts{{"file", "", "text"}, {"encrypt-to", "", scratch.read("bob.pem")}};
  EXPECT_TRUE(is(service.post_form("/v1/wrap?to=b", parts), 400, "nobody else"));
}

TEST_F(ServeRoutes, APrivateKeyAsAPayloadIsCountedAsAWarning) {
  const RunningService service(scratch);
  EXPECT_EQ(service.post("/v1/wrap?to=b", scratch.read("bob.key")).headers["xhe-warnings"], "1");
  EXPECT_FALSE(service.post("/v1/wrap?to=b", invoice).headers.contains("xhe-warnings"));
}

TEST_F(ServeRoutes, OnePasswordOpensADecryptionKeyWithOrWithoutASigningKey) {
  scratch.write("locked.key", authority.issue("alice").key_pem("secret"));
  scratch.write("password", "secret\n");
  Strings options{"--token-file", "token", "--decrypt-key", "locked.key", "--password-file", "password"};
  const std::string sent = scratch.xhe({"wrap", "-", "--to", "b", "--encrypt-to", "alice.pem"}, "text").out;
  EXPECT_EQ(RunningService(scratch, options).post("/v1/unwrap", sent, {kRawBytes}).body, "text");
  options.insert(options.end(),
                 {"--sign-key", "locked.key", "--sign-cert", "alice.pem", "--allow-relative-namespaces"});
  EXPECT_TRUE(is(RunningService(scratch, options).post("/v1/wrap?to=b&edition=cs02", "a"), 200, "SignatureValue"));
}

class ServeNetworks : public ServeRoutes {
 protected:
  void SetUp() override { std::filesystem::create_directory(scratch.path("records")); }

  const Identity publisher = Identity::self_signed("dave").save(scratch, "smp");
};

TEST_F(ServeNetworks, DbnallianceEncryptsToAnUploadedRecordAndRespondsOnlyToAFault) {
  const std::string document =
      replaced(invoice, "<cbc:ID>", "<cbc:CustomizationID>urn:c</cbc:CustomizationID><cbc:ID>");
  const std::string record = dbnalliance_record(
      publisher, "GLN::7300010000001", "urn:oasis:names:specification:ubl:schema:xsd:Invoice-2::Invoice##urn:c",
      authority.issue("bob"));
  const RunningService service(scratch, {"--network", "dbnalliance", "--smp", "records", "--smp-trust", "smp.pem",
                                         "--decrypt-key", "bob.key", "--token-file", "token"});
  const std::string wrap = "/v1/wrap?from=GLN::5790000435951&to=GLN::7300010000001&id=sent-1";
  const Reply sent = service.post_form(wrap, {{"file", "a.xml", document}, {"smp", "record.xml", record}});
  EXPECT_TRUE(is(sent, 200, "EncryptedData"));
  EXPECT_TRUE(is(service.post_form(wrap, {{"file", "", document}, {"smp", "", "no record"}}), 400));
  const std::string forged = replaced(record, "<sma:Endpoint>", "<sma:Endpoint> ");
  EXPECT_TRUE(is(service.post_form(wrap, {{"file", "", document}, {"smp", "", forged}}), 500));
  // The record was that request's alone, and a certificate cannot stand in for it.
  EXPECT_TRUE(is(service.post(wrap, document), 400));
  EXPECT_TRUE(is(service.post_form(wrap, {{"file", "", document}, {"encrypt-to", "", scratch.read("bob.pem")}}), 400));

  const Reply received = service.post("/v1/unwrap", sent.body);
  const std::string respond = "/v1/respond?from=DUNS::222222222&to=DUNS::111111111&transport-id=as4-1";
  Reply none = service.post(respond, received.body);
  EXPECT_TRUE(is(none, 204));
  EXPECT_NE(none.headers["xhe-note"], "");
  EXPECT_TRUE(is(service.post(respond + "&reject=XX:text", received.body), 400));
  const Reply response = service.post(respond + "&reject=BV:Received+before", received.body);
  for (const char* const route : {"/v1/inspect", "/v1/unwrap"}) {
    EXPECT_EQ(jq(".response | [.accepted, .refers_to, .reasons[].code]", service.post(route, response.body).body),
              R"([false,"sent-1","BV"])");
  }
}

TEST_F(ServeNetworks, ASwedishConversationSeesRecordsAsTheyAreSaved) {
  std::map<std::string, Identity> members;
  const auto member = [&](const std::string& name) {
    members.emplace(name, authority.issue(name).save(scratch));
    return Strings{"--network",     "sweden-sdk-message",
                   "--smp",         "records",
                   "--smp-trust",   "smp.pem",
                   "--trust",       "ca.pem",
                   "--sign-key",    name + ".key",
                   "--sign-cert",   name + ".pem",
                   "--decrypt-key", name + ".key",
                   "--token-file",  "token"};
  };
  const auto publish = [&](const std::string& name, const char* type, const std::string& file) {
    scratch.write("records/" + file,
                  swedish_record(publisher, fmt::format("0203:{}.example", name), type, members.at(name)));
  };
  const RunningService alice(scratch, member("alice"));
  const RunningService bob(scratch, member("bob"));
  const std::string wrap = "/v1/wrap?scope=FEDERATIONID=urn:fdc:digg.se:edelivery:federation:test";
  EXPECT_TRUE(is(alice.post(wrap, sample("message.xml")), 400, "bob.example"));
  publish("bob", kSwedishMessageType, "1.xml");
  const Reply sent = alice.post(wrap, sample("message.xml"));
  ASSERT_TRUE(is(sent, 200, "EncryptedData"));

  const Reply early = bob.post("/v1/unwrap", sent.body);
  EXPECT_TRUE(is(early, 400, "alice.example"));
  EXPECT_NE(bob.post("/v1/respond", early.body).status, 200);
  publish("alice", kSwedishReceiptType, "2.xml");
  const Reply received = bob.post("/v1/unwrap", sent.body);
  ASSERT_TRUE(is(received, 200, "content_base64"));
  const Reply receipt = bob.post("/v1/respond", received.body);
  ASSERT_TRUE(is(receipt, 200, "SignatureValue"));

  publish("bob", kSwedishReceiptType, "3.xml");
  const Reply learnt = alice.post("/v1/unwrap", receipt.body);
  EXPECT_EQ(jq("[.valid, .response.accepted]", learnt.body), "[true,true]");
  EXPECT_TRUE(is(alice.post("/v1/respond", learnt.body), 204));
}

}  // namespace
}  // namespace xhe::test
