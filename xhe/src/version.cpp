#include "xhe/version.h"

#include <expat.h>
#include <fmt/format.h>
#include <libxml/globals.h>
#include <openssl/crypto.h>

#include <xercesc/util/XercesVersion.hpp>

namespace xhe {
namespace {

/// 20914 is 2.9.14.
std::string dotted(int number) { return fmt::format("{}.{}.{}", number / 10000, number / 100 % 100, number % 100); }

}  // namespace

std::string version() { return XHE_VERSION; }

std::vector<std::pair<std::string, std::string>> dependency_versions() {
  const XML_Expat_Version expat = XML_ExpatVersionInfo();
  return {
      {"Expat", fmt::format("{}.{}.{}", expat.major, expat.minor, expat.micro)},
      {"Xerces-C++", XERCES_FULLVERSIONDOT},
      {"libxml2", dotted(std::stoi(xmlParserVersion))},
      {"OpenSSL", OpenSSL_version(OPENSSL_VERSION_STRING)},
      {"fmt", dotted(FMT_VERSION)},
  };
}

}  // namespace xhe
