#include <sstream>

#include "tests/support/support.h"

namespace xhe::test {
namespace {

std::string invoice_rules() { return source_path("val/invoice.cva"); }
std::string invoice_in(std::string_view currency) {
  return replaced(read_file(source_path("val/invoice.xml")), ">EUR<", ">" + std::string(currency) + "<");
}

TEST(ValuesCheck, GivesTheExpectedStatusForEveryCase) {
  const Scratch scratch;
  std::istringstream table(read_file(source_path("tests/cva/cases/expected.tsv")));
  std::string rules;
  std::string document;
  std::string status;
  std::string rest;
  std::getline(table, rest);
  int rows = 0;
  while (
      std::getline(std::getline(std::getline(std::getline(table, rules, '\t'), document, '\t'), status, '\t'), rest)) {
    const Outcome outcome =
        scratch.xhe({"values", "check", "-", "--cva", source_path("tests/cva/cases/" + rules)}, document);
    EXPECT_EQ(outcome.status, std::stoi(status)) << rules << " " << document << outcome;
    ++rows;
  }
  EXPECT_EQ(rows, 50);
}

TEST(ValuesCheck, ReportsThePlaceTheValueAndTheCause) {
  const Scratch scratch;
  scratch.write("bad.xml", invoice_in("eur"));
  const Outcome text =
      scratch.xhe({"values", "check", source_path("val/invoice.xml"), "bad.xml", "--cva", invoice_rules()});
  EXPECT_EQ(text.status, 1);
  EXPECT_TRUE(contains(text.out,
                       "bad.xml:7:3: error: DocumentCurrencyCode \"eur\" is not in the list Currency (version 1): "
                       "letter case counts, and the code is \"EUR\" [CVA-A7]\n"));
  const Outcome json = scratch.xhe({"values", "check", "bad.xml", "--cva", invoice_rules(), "--format", "json"});
  EXPECT_TRUE(contains(json.out, R"("path":"/Invoice/DocumentCurrencyCode")"));
}

TEST(ValuesCheck, ABrokenCvaFileFailsTheRunWithItsOwnLine) {
  const Outcome outcome =
      Scratch().xhe({"values", "check", "-", "--cva", source_path("tests/cva/cases/wrong-reference.cva")}, "<r/>");
  EXPECT_EQ(outcome.status, 3);
  EXPECT_TRUE(contains(outcome.err, "wrong-reference.cva:4:11"));
  EXPECT_TRUE(contains(outcome.err, "[CVA-D8]"));
}

TEST(ValuesCheck, BindsPrefixesAndAppliesEveryFile) {
  const Scratch scratch;
  const std::string rules = replaced(read_file(invoice_rules()), "lists/", source_path("val/lists/"));
  scratch.write("unbound.cva", replaced(replaced(rules, "cbc:Doc", "b:Doc"), "metadata=\"code\"", "mark=\"warning\""));
  const Strings call{"values", "check", scratch.write("bad.xml", invoice_in("XXX")), "--cva", "unbound.cva"};
  const std::string binding = "b=urn:oasis:names:specification:ubl:schema:xsd:CommonBasicComponents-2";
  const auto status_with = [&](const Strings& more) {
    Strings all = call;
    all.insert(all.end(), more.begin(), more.end());
    return scratch.xhe(all).status;
  };
  EXPECT_EQ(status_with({}), 3);
  EXPECT_EQ(status_with({"--ns", "b"}), 2);
  EXPECT_EQ(status_with({"--ns", binding, "--ns", "b=urn:other"}), 2);
  EXPECT_EQ(status_with({"--ns", binding}), 0);
  EXPECT_EQ(status_with({"--ns", binding, "--strict"}), 1);
  EXPECT_EQ(status_with({"--ns", binding, "--cva", invoice_rules()}), 1);
}

TEST(ValuesCheck, ChecksInstanceRulesOnRequest) {
  const Scratch scratch;
  const std::string document = "<?xml version='1.0' encoding='UTF-8'?><r><e/></r>";
  const Outcome without = scratch.xhe({"values", "check", "-"}, document);
  EXPECT_EQ(without.status, 0);
  EXPECT_TRUE(contains(without.out + without.err, "no value was checked"));
  EXPECT_TRUE(contains(scratch.xhe({"values", "check", "-", "--ndr"}, document).out, "[IND5]"));
}

TEST(ValuesCheck, ReachesPayloadsInEveryCommandAndForm) {
  const Scratch scratch;
  scratch.write("bad.xml", invoice_in("XXX"));
  EXPECT_EQ(scratch.xhe({"wrap", "bad.xml", "--to", "a", "--cva", invoice_rules(), "-o", "refused.xml"}).status, 1);
  EXPECT_FALSE(scratch.has("refused.xml"));
  for (const char* form : {"xml", "base64"}) {
    ASSERT_EQ(scratch.xhe({"wrap", "bad.xml", "--to", "a", "--content", form, "-o", "e.xml", "--force"}).status, 0);
    for (Strings call : {Strings{"values", "check"}, Strings{"validate"}, Strings{"unwrap", "-d", "out"}}) {
      call.insert(call.end(), {"e.xml", "--cva", invoice_rules()});
      const Outcome outcome = scratch.xhe(call);
      EXPECT_EQ(outcome.status, 1) << form << outcome;
      EXPECT_TRUE(contains(outcome.out + outcome.err, "\"XXX\" is not in the list"));
    }
  }
  EXPECT_FALSE(scratch.has("out/bad.xml"));
}

TEST(ValuesCheck, TheDefaultRulesJudgeBothEditions) {
  const Scratch scratch;
  const Strings check{"validate", "-", "--cva", source_path("val/xhe-default.cva")};
  for (const char* edition : {"os", "cs02"}) {
    const std::string good =
        scratch.xhe({"wrap", source_path("val/invoice.xml"), "--to", "GLN::1", "--edition", edition}).out;
    EXPECT_EQ(scratch.xhe(check, replaced(good, "application/xml", "image/svg+xml; a=\"b/c\"")).status, 0);
    EXPECT_TRUE(contains(scratch.xhe(check, replaced(good, ">1.0<", ">2.0<")).out, "list XHEVersion"));
    EXPECT_TRUE(contains(scratch.xhe(check, replaced(good, "\"GLN\"", "\"GNL\"")).out, "did you mean \"GLN\""));
    for (const char* type : {"xml", "/xml", "text/", "a/b/c", "text/ plain", "text;a=b/c"}) {
      EXPECT_TRUE(contains(scratch.xhe(check, replaced(good, "application/xml", type)).out, "is not a media type"))
          << type;
    }
  }
}

TEST(ValuesList, PrintsEachCodeWithItsName) {
  const Scratch scratch;
  const auto list = [&](const std::string& xpath, const std::string& format) {
    return scratch.xhe({"values", "list", "-", xpath, "--cva", invoice_rules(), "--format", format}, invoice_in(""));
  };
  EXPECT_TRUE(list("//cbc:DocumentCurrencyCode", "text").out.starts_with("CAD\tCanadian dollar\nCHF\tSwiss franc\n"));
  EXPECT_TRUE(contains(list("//@currencyID", "json").out,
                       R"({"code":"EUR","name":"Euro","list":"Currency","list_version":"1"})"));
  const Outcome free_text = list("//cac:Item/cbc:Name", "text");
  EXPECT_EQ(free_text.out, "");
  EXPECT_TRUE(contains(free_text.err, "no code list governs /Invoice/InvoiceLine/Item/Name"));
  EXPECT_EQ(list("//cbc:Gone", "text").status, 2);
  EXPECT_EQ(scratch.xhe({"values", "list", "-", "/r", "--cva", invoice_rules()}, "<r>").status, 1);
}

}  // namespace
}  // namespace xhe::test
