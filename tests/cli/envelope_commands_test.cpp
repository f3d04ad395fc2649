#include <fmt/format.h>

#include "tests/support/support.h"

namespace xhe::test {
namespace {

std::string payload_with_id(const std::string& id, const std::string& content = "content") {
  return payload_xml(content, "<xhb:ID>" + id + "</xhb:ID>");
}

class EnvelopeCommands : public testing::Test, protected Scratch {
 protected:
  EnvelopeCommands() {
    std::filesystem::copy(source_path("val"), path("val"), std::filesystem::copy_options::recursive);
    write("a.txt", "alpha");
  }

  /// What a JSON text says, by an outside parser.
  std::string jq(const std::string& json, const std::string& filter) const {
    const Outcome outcome = run({"jq", "--raw-output", "--compact-output", filter}, json);
    EXPECT_EQ(outcome.status, 0) << outcome;
    return outcome.out;
  }

  Outcome on_terminal(const std::string& line) const {
    return shell("TERM=xterm NO_COLOR= script -qec '" + line + "' /dev/null");
  }
};

TEST_F(EnvelopeCommands, WrapIsQuietAndUnwrapGivesTheFilesBack) {
  write("other/a.txt", "beta");
  write("façade plan.bin", std::string("\0\1\2", 3));
  const Outcome wrapped = xhe({"wrap", "--to", "GLN::1", "val/invoice.xml", "a.txt", "other/a.txt", "façade plan.bin",
                               "-", "--external", "https://example.com/big", "--hash", "-o", "e.xml"},
                              "piped");
  ASSERT_EQ(wrapped.status, 0) << wrapped;
  EXPECT_EQ(wrapped.out + wrapped.err, "");

  const Outcome unwrapped = xhe({"unwrap", "e.xml", "-d", "new/out"});
  EXPECT_TRUE(contains(unwrapped.out, "payload 6 is external, and is not fetched: https://example.com/big"));
  ASSERT_EQ(files("new/out"), (Strings{"a-2.txt", "a.txt", "façade plan.bin", "invoice.xml", "payload-5.txt"}));
  EXPECT_EQ(read("new/out/invoice.xml"), read("val/invoice.xml"));
  EXPECT_EQ(read("new/out/a-2.txt"), "beta");
  EXPECT_EQ(read("new/out/payload-5.txt"), "piped");
}

TEST_F(EnvelopeCommands, WrapAndUnwrapWorkInAPipe) {
  EXPECT_EQ(shell("xhe wrap - --to b < a.txt | xhe convert - --as cs02 | xhe unwrap - -o -").out, "alpha");
}

TEST_F(EnvelopeCommands, EveryHeaderOptionReachesTheEnvelope) {
  ASSERT_EQ(xhe({"wrap",
                 "a.txt",
                 "--to",
                 "S::1",
                 "--to",
                 "2",
                 "--from",
                 "<&\">",
                 "--id",
                 "i",
                 "--uuid",
                 "u",
                 "--created",
                 "2026-01-02T03:04:05+01:00",
                 "--customization-id",
                 "c",
                 "--profile-id",
                 "p",
                 "--profile-execution-id",
                 "x",
                 "--scope",
                 "K=a=b",
                 "--scope",
                 "L=[1,2]",
                 "--content-type",
                 "text/csv",
                 "--edition",
                 "cs02",
                 "-o",
                 "e.xml"})
                .status,
            0);
  EXPECT_EQ(jq(xhe({"inspect", "e.xml", "--format", "json"}).out,
               "[.edition, .header.created, (.customization_id, .profile_id, .profile_execution_id, .header.id, "
               ".header.uuid, "
               ".header.from.ids[], .header.to[].ids[], .header.scope.criteria[][], .payloads[0].content_type)[]] | "
               "join(\" \")"),
            "cs02 2026-01-02T03:04:05+01:00 c p x i u <&\"> 1 S 2 K a=b L [1,2] text/csv\n");
}

TEST_F(EnvelopeCommands, WhatInspectPrintsIsAManifestForWrap) {
  const Outcome outcome = shell(
      "xhe inspect val/typed.xml --format json > m.json && xhe unwrap val/typed.xml -o order.xml && "
      "xhe wrap --manifest m.json order.xml | xhe inspect - --format json");
  ASSERT_EQ(outcome.status, 0) << outcome;
  const std::string filter = "del(.file, .payloads[].content.size)";
  EXPECT_EQ(jq(outcome.out, filter), jq(read("m.json"), filter));
  EXPECT_TRUE(contains(xhe({"wrap", "--manifest", "m.json"}).err, "payload 1 of the manifest has no content"));
}

TEST_F(EnvelopeCommands, InspectMasksPasswordsInText) {
  write("e.xml", replaced(read("val/typed.xml"), "https://example.com", "https://me:in-the-url@example.com"));
  const Outcome outcome = xhe({"inspect", "e.xml"});
  EXPECT_TRUE(contains(outcome.out, "GLN::7300010000001"));
  EXPECT_FALSE(contains(outcome.out, "example-password"));
  EXPECT_FALSE(contains(outcome.out, "in-the-url"));
}

TEST_F(EnvelopeCommands, AnEmbeddedHeaderIsWrittenAndFound) {
  const Outcome outcome = shell(
      "xhe wrap a.txt --embed-in val/invoice.xml --at /i:Invoice/cac:InvoiceLine --to b -o host.xml "
      "--ns i=urn:oasis:names:specification:ubl:schema:xsd:Invoice-2 && "
      "xhe validate host.xml && xhe inspect host.xml && xhe unwrap host.xml -d out");
  ASSERT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(read("host.xml"), "</x:XHE></cac:InvoiceLine>"));
  EXPECT_EQ(files("out"), Strings{"a.txt"});
}

TEST_F(EnvelopeCommands, NoPayloadIdWritesOutsideTheFolderOrOverAnotherPayload) {
  const Strings ids{"../x",
                    path("absolute"),
                    "..",
                    "a\\b",
                    ".profile",
                    "-rf",
                    "twin",
                    "TWIN",
                    "payload-1.txt",
                    "nul.txt",
                    "a&#10;b",
                    "a&#x202E;fdp.exe",
                    std::string(300, 'n')};
  std::string payloads;
  for (const std::string& id : ids) payloads += payload_with_id(id, std::to_string(&id - ids.data() + 1));
  write("in/e.xml", envelope_xml(payloads + payload_with_id(" good name.txt\n")));
  ASSERT_EQ(xhe({"unwrap", "in/e.xml", "-d", "in/out"}).status, 0);
  for (std::size_t n = 1; n <= ids.size(); ++n)
    EXPECT_EQ(read(fmt::format("in/out/payload-{}.txt", n)), std::to_string(n));
  EXPECT_TRUE(has("in/out/good name.txt"));
  EXPECT_EQ(files("in").size(), ids.size() + 2);
  EXPECT_FALSE(has("absolute"));
}

TEST_F(EnvelopeCommands, OneBadPayloadMeansThatNoneIsWritten) {
  write("e.xml", envelope_xml(payload_xml("good") +
                              payload_xml("not base64!", "<xhb:ContentTypeCode>image/png</xhb:ContentTypeCode>")));
  const Outcome outcome = xhe({"unwrap", "e.xml", "-d", "out"});
  EXPECT_EQ(outcome.status, 1);
  EXPECT_TRUE(contains(outcome.err, "e.xml:12:"));
  EXPECT_FALSE(has("out"));
  EXPECT_EQ(xhe({"unwrap", "e.xml", "--payload", "1", "-o", "-"}).out, "good");
}

TEST_F(EnvelopeCommands, ABadDocumentIsStatusOneWithNoOutput) {
  const std::string good = read("val/three-payloads.xml");
  for (const std::string& bad : {std::string(), good.substr(0, good.size() - 9), read("val/invoice.xml"),
                                 read("val/fail-clauses.xml"), replaced(good, "<x:XHE", "<!DOCTYPE x><x:XHE")}) {
    write("bad.xml", bad);
    for (const Strings& call : std::vector<Strings>{{"validate", "bad.xml"},
                                                    {"inspect", "bad.xml"},
                                                    {"unwrap", "bad.xml", "-d", "out"},
                                                    {"convert", "bad.xml", "--as", "cs02", "-o", "out"}}) {
      const Outcome outcome = xhe(call);
      EXPECT_EQ(outcome.status, 1) << outcome;
      EXPECT_TRUE(contains(outcome.out + outcome.err, ": error: "));
      EXPECT_FALSE(has("out"));
    }
  }
}

TEST_F(EnvelopeCommands, AWrongCallIsStatusTwoAndSaysWhatToGive) {
  const std::string three = "val/three-payloads.xml";
  for (const auto& [call, advice] : std::vector<std::pair<Strings, std::string>>{
           {{}, "Usage"},
           {{"rap"}, "no command \"rap\""},
           {{"wrap", "a.txt"}, "--to"},
           {{"wrap", "--to", "b"}, "nothing to wrap"},
           {{"wrap", "a.txt", "--too", "b"}, "did you mean --to PARTY"},
           {{"wrap", "a.txt", "--to", "b", "--id", ""}, "--id is empty"},
           {{"wrap", "a.txt", "--to", "b", "--id", " "}, "--id is empty"},
           {{"wrap", "a.txt", "--to", "b", "--id", "--hash"}, "--id needs a value: ID"},
           {{"wrap", "a.txt", "--id=", "--to", "b"}, "--id needs a value"},
           {{"wrap", "a.txt", "--to", "b", "-o", "--force"}, "-o needs a value: FILE"},
           {{"wrap", "a.txt", "--to"}, "--to needs a value: PARTY"},
           {{"wrap", "a.txt", "--to", "b", "--hash=no"}, "--hash takes no value"},
           {{"unwrap", three, "-d", "-"}, "takes a folder"},
           {{"wrap", "a.txt", "--to", "b", "--id", "a\x01"}, "U+0001"},
           {{"wrap", "a.txt", "--to", "b", "--from", "c", "--from", "d"}, "--from"},
           {{"wrap", "a.txt", "--to", "b", "--created", "31/01/2026"}, "2026-01-31T12:00:00Z"},
           {{"wrap", "a.txt", "--to", "b", "--scope", "novalue"}, "CODE=VALUE"},
           {{"wrap", "a.txt", "--to", "b", "--edition", "os2"}, "os|cs02"},
           {{"wrap", "-", "-", "--to", "b"}, "only once"},
           {{"wrap", "--embed-in", "val/invoice.xml", "--to", "b"}, "--at"},
           {{"unwrap", three}, "-d DIR"},
           {{"unwrap", three, "-o", "x"}, "--payload"},
           {{"unwrap", three, "-o", "x", "--payload", "4"}, "has 3 payloads"},
           {{"unwrap", three, "-o", "x", "--payload", "0"}, "from 1"},
           {{"unwrap", three, "-o", "x", "--payload-id", "none"}, "xhe inspect"},
           {{"unwrap", three, "-o", "-", "--payload", "1", "--format", "json"}, "standard output"},
           {{"validate", three, "--max-size", "lots"}, "130M"},
           {{"inspect", three, three}, "too many"}}) {
    const Outcome outcome = xhe(call);
    EXPECT_EQ(outcome.status, 2) << outcome;
    EXPECT_TRUE(contains(outcome.err, advice));
    EXPECT_EQ(outcome.out, "");
  }
}

TEST_F(EnvelopeCommands, ValuesAndFileNamesAreTakenAsTheyAre) {
  write("[a,b]", "text");
  const std::string envelope = xhe({"wrap", "[a,b]", "--to", "[c]", "--id=--hash", "--uuid", "-5"}).out;
  for (const char* value : {">[a,b]<", ">[c]<", ">--hash<", ">-5<"}) EXPECT_TRUE(contains(envelope, value));
}

TEST_F(EnvelopeCommands, TheContentTypeIsTheHostsIfThereIsNoOtherPayload) {
  EXPECT_TRUE(contains(shell("xhe wrap --embed-in val/invoice.xml --at '/*' --to b --content-type text/xml").out,
                       "<xhb:ContentTypeCode>text/xml<"));
}

TEST_F(EnvelopeCommands, InspectPrintsItsLineOfJsonForAnInputThatItCannotRead) {
  const Outcome outcome = xhe({"inspect", "absent.xml", "--format", "json"});
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.out, R"({"file":"absent.xml","valid":false,"findings":[],"error":"cannot open)"));
}

TEST_F(EnvelopeCommands, ABatchKeepsItsOrderGoesOnAndEndsWithTheHighestStatus) {
  Strings call{"validate", "--jobs", "4", "--format", "json"};
  std::string expected;
  for (int i = 0; i < 60; ++i) {
    call.emplace_back(i == 30 ? "missing.xml" : i % 7 == 0 ? "val/fail-model.xml" : "val/typed.xml");
    expected += call.back() + (call.back() == "val/typed.xml" ? " true\n" : " false\n");
  }
  const Outcome outcome = xhe(call);
  EXPECT_EQ(outcome.status, 3);
  EXPECT_EQ(jq(outcome.out, "\"\\(.file) \\(.valid)\""), expected);
  EXPECT_TRUE(contains(outcome.err, "60 files: 50 valid, 9 not valid, 1 not processed"));
}

TEST_F(EnvelopeCommands, SeveralEnvelopesUnwrapIntoAFolderEachOnSeveralThreads) {
  write("a/e.xml", envelope_xml(payload_with_id("p", "first")));
  write("b/e.xml", envelope_xml(payload_with_id("p", "second")));
  EXPECT_EQ(xhe({"unwrap", "a/e.xml", "val/fail-model.xml", "b/e.xml", "-d", "out", "--jobs", "3"}).status, 1);
  ASSERT_EQ(files("out"), (Strings{"e-2/p", "e/p"}));
  EXPECT_EQ(read("out/e-2/p"), "second");
}

TEST_F(EnvelopeCommands, ReportsHaveTheDocumentedShape) {
  EXPECT_EQ(
      xhe({"validate", "val/fail-model.xml"}).out,
      "val/fail-model.xml:9:5: error: found <xhb:CreationTime> where <UUID> or <CreationDateTime> is expected [XSD]\n"
      "val/fail-model.xml: not valid (1 error)\n");
  EXPECT_EQ(jq(xhe({"validate", "val/fail-clauses.xml", "--format", "json"}).out, ".findings[1] | del(.message)"),
            R"({"rule":"XHE-3","severity":"error","line":22,"column":5,"path":"/XHE/Payloads/Payload[1]"})"
            "\n");
  EXPECT_EQ(
      jq(xhe({"unwrap", "val/typed.xml", "-d", "out", "--format", "json"}).out, "[.payloads[] | .file // .external]"),
      R"(["out/order.xml","https://example.com/drawings.pdf"])"
      "\n");
  EXPECT_EQ(xhe({"validate", "val/typed.xml", "--quiet"}).out, "");
}

TEST_F(EnvelopeCommands, ControlCharactersReachNeitherTheTerminalNorJsonRaw) {
  const std::string name = "e\x1B\xFF.xml";
  const std::string payload = payload_with_id("a&#x9B;2J&#13;&#x202E;");
  write(name, envelope_xml(payload + payload));
  for (const char* format : {"text", "json"}) {
    const Outcome outcome = xhe({"inspect", name, "--format", format});
    EXPECT_TRUE(contains(outcome.out, R"(a\u009b2J\r\u202e)"));
    EXPECT_EQ(outcome.out.find_first_of("\x1B\r\x9B\xFF"), std::string::npos);
  }
  EXPECT_EQ(jq(xhe({"validate", name, "--format", "json"}).out, ".findings[0].rule"), "PAYLOAD-ID\n");
}

TEST_F(EnvelopeCommands, ATerminalGetsColourAndNoBinaryData) {
  EXPECT_TRUE(contains(on_terminal("xhe validate val/fail-model.xml").out, "\x1B[1;31merror:"));
  EXPECT_FALSE(contains(on_terminal("NO_COLOR=1 xhe validate val/fail-model.xml").out, "\x1B"));
  const Outcome binary = on_terminal("xhe unwrap val/three-payloads.xml --payload 3 -o -");
  EXPECT_EQ(binary.status, 2);
  EXPECT_TRUE(contains(binary.out, "give -o FILE"));
}

TEST_F(EnvelopeCommands, OnlyATerminalIsShownTheProgressOfABatchOrALargeFile) {
  // Nothing is drawn in the first tenth of a second, so each input stalls once the program has begun to read it.
  const std::string batch = "{ sleep 0.3; cat val/typed.xml; } > slow & xhe validate val/typed.xml slow";
  const std::string large = "{ head -c 1M large.xml; sleep 0.3; tail -c +1048577 large.xml; } | xhe validate -";
  write("large.xml", envelope_xml(payload_xml(std::string(std::size_t{17} << 20, 'a'))));
  ASSERT_EQ(shell("mkfifo slow").status, 0);
  EXPECT_TRUE(contains(on_terminal(batch).out, "#] 2 of 2 files"));
  EXPECT_TRUE(contains(on_terminal(large).out, "MiB read"));
  EXPECT_EQ(shell(batch).err, "2 files: 2 valid, 0 not valid, 0 not processed\n");
  EXPECT_EQ(shell(large).err, "");
}

TEST_F(EnvelopeCommands, EveryHelpEndsWithAnExampleThatWorks) {
  std::filesystem::copy(source_path("xsd"), path("xsd"), std::filesystem::copy_options::recursive);
  const Outcome outcome = shell(R"(
    xhe --help | sed -n '/^Commands:/,/^$/p' | grep -oP '^  \K[a-z]+( [a-z]+)?(?=  )' | while read -r command; do
      example=$(xhe $command --help | sed '1,/^Example:$/d')
      [[ $example == *"xhe $command"* ]] && bash -e -o pipefail -c "$example" > /dev/null < /dev/null || exit 1
      echo "$command"
    done)");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(outcome.out, "wrap\nunwrap\nvalidate\ninspect\nsign\nverify\nencrypt\ndecrypt\nconvert\n"));
}

TEST_F(EnvelopeCommands, VersionListsTheDependencies) {
  const Outcome outcome =
      shell("xhe --version | grep -cE '^(xhe|Expat|Xerces-C..|libxml2|OpenSSL|xmlsec) [0-9]+\\.[0-9]+\\.[0-9]+$'");
  EXPECT_EQ(outcome.out, "6\n");
}

TEST_F(EnvelopeCommands, TheDemonstrationShowsBothPhasesPassingAndFailing) {
  const Outcome outcome = shell("sh val/test.sh");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_TRUE(contains(outcome.out, "[CVA-"));
}

}  // namespace
}  // namespace xhe::test
