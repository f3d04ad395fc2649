#include "tests/support/support.h"

#include <fmt/format.h>

#include <fstream>
#include <sstream>
#include <stdexcept>

namespace xhe::test {

std::string read_file(const std::filesystem::path& path) {
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::runtime_error("cannot read " + path.string());
  std::ostringstream bytes;
  bytes << file.rdbuf();
  return bytes.str();
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
  std::ofstream file(path, std::ios::binary);
  if (!(file << bytes).flush()) throw std::runtime_error("cannot write " + path.string());
}

testing::AssertionResult contains(std::string_view text, std::string_view part) {
  if (text.find(part) != std::string_view::npos) return testing::AssertionSuccess() << "\"" << part << "\" is there";
  return testing::AssertionFailure() << "\"" << part << "\" is not in:\n" << text.substr(0, 4000);
}

testing::AssertionResult is_valid(const Report& report) {
  return testing::AssertionResult(report.valid()) << messages(report).substr(0, 4000);
}

Strings rules(const Report& report) {
  Strings found;
  for (const Finding& finding : report.findings()) found.push_back(finding.rule);
  return found;
}

std::string messages(const Report& report) {
  std::string text;
  for (const Finding& finding : report.findings()) text += to_text(finding, "") + '\n';
  return text;
}

std::string replaced(std::string text, std::string_view from, std::string_view to) {
  const std::size_t at = text.find(from);
  if (at == std::string::npos) throw std::runtime_error(fmt::format("there is no \"{}\" to replace", from));
  return text.replace(at, from.size(), to);
}

Strings fields_of(const std::string& text, char end) {
  Strings fields;
  std::istringstream stream(text);
  for (std::string field; std::getline(stream, field, end);) fields.push_back(field);
  return fields;
}

std::string envelope_xml(std::string_view payloads) {
  return fmt::format(
      R"(<?xml version="1.0" encoding="UTF-8"?>
<x:XHE xmlns:x="{0}ExchangeHeaderEnvelope" xmlns:xha="{0}AggregateComponents" xmlns:xhb="{0}BasicComponents" xmlns:ext="{0}ExtensionComponents">
<xhb:XHEVersionID>1.0</xhb:XHEVersionID>
<xha:Header>
<xhb:ID>envelope-1</xhb:ID>
<xhb:CreationDateTime>2026-01-02T03:04:05Z</xhb:CreationDateTime>
<xha:FromParty><xha:PartyIdentification><xhb:ID schemeID="GLN">sender</xhb:ID></xha:PartyIdentification></xha:FromParty>
<xha:ToParty><xha:PartyIdentification><xhb:ID schemeID="GLN">receiver</xhb:ID></xha:PartyIdentification></xha:ToParty>
</xha:Header>
{1}</x:XHE>
)",
      "http://docs.oasis-open.org/bdxr/ns/XHE/1/",
      payloads.empty() ? "" : fmt::format("<xha:Payloads>\n{}</xha:Payloads>\n", payloads));
}

std::string payload_xml(std::string_view content, std::string_view fields) {
  return fmt::format(
      "<xha:Payload>{}<xhb:InstanceEncryptionIndicator>false</xhb:InstanceEncryptionIndicator>"
      "<xha:PayloadContent>{}</xha:PayloadContent></xha:Payload>\n",
      fields, content);
}

}  // namespace xhe::test
