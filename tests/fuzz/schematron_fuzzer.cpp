#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "base/src/xml/parser.h"
#include "cva/src/schematron/load.h"
#include "cva/src/schematron/svrl.h"
#include "xhe/error.h"

// The input is a Schematron file and then, after a form feed, a document to check with it. The file counts as one of a
// built-in profile's, so its relative URIs lead to no file of this machine.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  const std::string_view input(reinterpret_cast<const char*>(data), size);
  const std::string_view schema = input.substr(0, input.find('\f'));
  const std::string uri = std::string(xhe::cva::rules::kBuiltInBase) + "sweden-sdk/fuzzed.sch";
  std::optional<xhe::cva::Schematron> loaded;
  try {
    loaded = xhe::cva::schematron::load({xhe::Source::bytes(std::string(schema)), uri, uri});
  } catch (const xhe::Error&) {
    return 0;
  }
  // Once a schema has loaded, no document may lead to an exception, and the SVRL must be well-formed.
  const std::string document(schema.size() < size ? input.substr(schema.size() + 1) : "<r a='1'><e>x</e><e/></r>");
  const xhe::cva::schematron::Svrl svrl({.values = {&*loaded}});
  const xhe::Report report = xhe::check_document(xhe::Source::bytes(document), svrl.options());
  xhe::detail::xml::Handler well_formed;
  xhe::detail::xml::parse(xhe::Source::bytes(svrl.text(report)), well_formed, {.limits = {.depth = 1000}});
  return 0;
}
