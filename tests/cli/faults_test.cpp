#include <fmt/format.h>
#include <unistd.h>

#include <csignal>

#include "tests/support/keys.h"
#include "tests/support/support.h"

namespace xhe::test {
namespace {

/// One envelope has few enough payloads for each to be staged without a name, and the other does not.
const Strings kFaultInputs{"few.xml", "many.xml"};

class Faults : public testing::Test, protected Scratch {
 protected:
  Faults() {
    std::string payloads;
    for (int i = 1; i <= 40; ++i) {
      payloads += payload_xml(std::string(5000, 's'));
      if (i == 2) write("few.xml", envelope_xml(payloads));
    }
    write("many.xml", envelope_xml(payloads));
  }

  Outcome struck(int signal, const std::string& arguments) const {
    return shell(fmt::format("XHE_TEST_FAULT={} LD_PRELOAD='{}' ASAN_OPTIONS=verify_asan_link_order=0 exec xhe {}",
                             signal, build_path("tests/cli/libfault_at_flush.so"), arguments));
  }
};

TEST_F(Faults, AFullDiskIsStatusThreeAndLeavesNothing) {
  for (const std::string& input : kFaultInputs) {
    for (const std::string& arguments : {"unwrap -d out " + input, "wrap --to b -o out " + input}) {
      const Outcome at_flush = struck(0, arguments);
      EXPECT_EQ(at_flush.status, 3);
      EXPECT_TRUE(contains(at_flush.err, "No space left"));
      EXPECT_EQ(shell("ulimit -f 2; xhe " + arguments).status, 3);
      EXPECT_FALSE(has("out"));
    }
  }
  EXPECT_EQ(files(), kFaultInputs);
  EXPECT_EQ(shell("xhe validate few.xml > /dev/full").status, 3);
  EXPECT_EQ(shell("xhe wrap few.xml --to b -o /dev/full").status, 3);
}

TEST_F(Faults, AnUnusableTemporaryFolderIsNamed) {
  write("large.bin", std::string(std::size_t{3} << 20, '\0'));
  const Outcome outcome = shell("TMPDIR=absent xhe wrap large.bin --to b");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "TMPDIR"));
  EXPECT_EQ(outcome.out, "");
}

TEST_F(Faults, ABatchStopsAtTheFirstReportThatCannotBeWritten) {
  const Outcome outcome = shell("xhe validate --jobs 4 $(yes few.xml | head -n 300) > /dev/full");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "No space left"));
  EXPECT_EQ(outcome.err.find('\n'), outcome.err.size() - 1) << outcome;
}

TEST_F(Faults, TemporaryFilesArePrivateAndHaveNoName) {
  const Outcome outcome = shell(R"(
    umask 0; mkdir spool; mkfifo slow
    TMPDIR=spool xhe wrap slow --to b -o out &
    exec 3> slow
    head -c 4M /dev/zero >&3
    find /proc/$!/fd -lname '*/spool/*' -exec stat -L -c 'mode %a, %h names' {} + | sort -u
    exec 3>&-
    wait $!)");
  EXPECT_EQ(outcome.status, 0) << outcome;
  EXPECT_EQ(outcome.out, "mode 600, 0 names\n");
}

TEST_F(Faults, AnUnwritableFolderIsStatusThree) {
  const std::string unprivileged = ::geteuid() == 0 ? "setpriv --bounding-set=-dac_override --inh-caps=-all" : "";
  const Outcome outcome = shell("mkdir -m 555 locked; " + unprivileged + " xhe unwrap few.xml -d locked");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "locked/payload-1.txt: Permission denied"));
  EXPECT_EQ(files(), kFaultInputs);
}

TEST_F(Faults, AClosedPipeIsStatusThree) {
  const Outcome outcome = shell("xhe wrap many.xml --to b | head -c 1; exit ${PIPESTATUS[0]}");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "Broken pipe"));
  EXPECT_EQ(shell("xhe validate few.xml >&-").status, 3);
}

TEST_F(Faults, SigtermLeavesNothingAndARerunWorks) {
  for (const std::string& input : kFaultInputs) {
    EXPECT_EQ(struck(SIGTERM, "unwrap -d out " + input).status, 128 + SIGTERM);
    EXPECT_EQ(files(), kFaultInputs);
  }
  EXPECT_EQ(xhe({"unwrap", "many.xml", "-d", "out"}).status, 0);
  EXPECT_EQ(files("out").size(), 40U);
}

TEST_F(Faults, SigkillLeavesNoFileUnderAFinalNameAndARerunWorks) {
  EXPECT_EQ(struck(SIGKILL, "wrap few.xml --to b -o out").status, 128 + SIGKILL);
  EXPECT_EQ(struck(SIGKILL, "unwrap many.xml -d out").status, 128 + SIGKILL);
  EXPECT_FALSE(has("out"));
  EXPECT_EQ(shell("stat -c %a .xhe-* | sort -u").out, "700\n");
  EXPECT_EQ(xhe({"unwrap", "many.xml", "-d", "out"}).status, 0);
  EXPECT_EQ(files("out").size(), 40U);
}

TEST_F(Faults, AFileIsReplacedOnlyWithForceAndOnlyByASuccess) {
  write("out/payload-2.txt", "old");
  EXPECT_EQ(xhe({"unwrap", "few.xml", "-d", "out"}).status, 3);
  EXPECT_EQ(struck(0, "unwrap few.xml -d out --force").status, 3);
  EXPECT_EQ(files("out"), Strings{"payload-2.txt"});
  EXPECT_EQ(read("out/payload-2.txt"), "old");
  EXPECT_EQ(shell("chmod 600 out/*; xhe unwrap few.xml -d out --force -q; stat -c '%a %s' out/payload-2.txt").out,
            "600 5000\n");
  EXPECT_EQ(files("out").size(), 2U);
}

TEST_F(Faults, TheInputIsNeverReplaced) {
  const std::string before = read("few.xml");
  write("self.xml", envelope_xml(payload_xml("a", "<xhb:ID>self.xml</xhb:ID>")));
  std::filesystem::create_symlink("few.xml", path("link.xml"));
  for (const char* line : {"xhe wrap few.xml --to b -o ./few.xml", "xhe convert few.xml --as cs02 -o link.xml",
                           "xhe unwrap link.xml --payload 1 -o few.xml", "xhe unwrap self.xml -d ."}) {
    const Outcome outcome = shell(std::string(line) + " --force");
    EXPECT_EQ(outcome.status, 3);
    EXPECT_TRUE(contains(outcome.err, "is an input"));
  }
  EXPECT_EQ(read("few.xml"), before);
}

TEST_F(Faults, NorIsStandardInputOrAFileThatAnOptionNames) {
  save_keys(*this, {"alice"});
  write("manifest.json", "{}");
  write("e.xml", envelope_xml(payload_xml("a", "<xhb:ID>alice.key</xhb:ID>")));
  const std::string before = shell("cksum *").out;
  for (const char* line :
       {"xhe wrap few.xml --to b --manifest manifest.json -o manifest.json",
        "xhe sign few.xml --sign-key alice.key --sign-cert alice.pem -o alice.key",
        "xhe convert - --as cs02 -o few.xml < few.xml", "xhe unwrap e.xml --decrypt-key alice.key -d ."}) {
    const Outcome outcome = shell(std::string(line) + " --force");
    EXPECT_EQ(outcome.status, 3) << line;
    EXPECT_TRUE(contains(outcome.err, "is an input"));
  }
  EXPECT_EQ(shell("cksum *").out, before);
}

TEST_F(Faults, ASymbolicLinkIsNeverWrittenThrough) {
  write("target", "kept");
  ASSERT_EQ(shell("mkdir out; ln -s ../target out/payload-1.txt; ln -s ../dangling out/payload-2.txt").status, 0);
  EXPECT_EQ(xhe({"unwrap", "few.xml", "-d", "out"}).status, 3);
  EXPECT_EQ(xhe({"unwrap", "few.xml", "-d", "out", "--force"}).status, 0);
  EXPECT_EQ(read("target"), "kept");
  EXPECT_FALSE(has("dangling"));
  EXPECT_EQ(read("out/payload-1.txt").size(), 5000U);
}

TEST_F(Faults, OfTwoRunsOnOneFolderExactlyOneWinsIt) {
  write("rival.xml", shell("sed s/sss/rrr/ many.xml").out);
  for (int round = 0; round < 5; ++round) {
    const Outcome outcome = shell(
        "rm -rf out; for e in many rival; do (xhe unwrap -q $e.xml -d out; echo $?) & done | sort | xargs;"
        "ls -A out | wc -l; head -qc 1 out/* | fold -w 1 | sort -u | wc -l");
    EXPECT_EQ(outcome.out, "0 3\n40\n1\n") << outcome;
  }
}

}  // namespace
}  // namespace xhe::test
