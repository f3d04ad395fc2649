#include "tests/sign/signatures.h"

#include <stdexcept>

namespace xhe::test {

const Identity& root_ca() {
  static const Identity identity = Identity::authority();
  return identity;
}

const Identity& sender() {
  static const Identity identity = root_ca().issue("sender");
  return identity;
}

const Identity& alice() {
  static const Identity identity = root_ca().issue("alice", {.key = KeyType::p256});
  return identity;
}

std::string invoice_envelope() {
  return envelope_xml(payload_xml("<i:Invoice xmlns:i=\"urn:invoice\"><i:Total>100</i:Total></i:Invoice>"));
}

std::string host_document(std::string_view after) {
  return "<?page 1?><Order xmlns=\"urn:order\" xml:lang=\"sv\"><Total>100</Total><Head xml:space=\"default\">" +
         element_text(envelope_xml(""), "x:XHE") + "</Head><Note>later</Note>" + std::string(after) + "</Order>";
}

sign::Signer signer_for(const Identity& identity, const sign::SignerOptions& options) {
  return sign::Signer::create(crypto::PrivateKey::load(Source::bytes(identity.key_pem())),
                              crypto::Certificate::load(Source::bytes(identity.chain_pem())), options);
}

sign::VerifierOptions trusting(const Identity& identity) {
  return {.trust = {.trusted = {Source::bytes(identity.certificate_pem())}}};
}

Report signing(const std::string& envelope, const sign::SignerOptions& options, const Identity& who) {
  std::string result;
  Report report = add_signature(Source::bytes(envelope), Sink::string(result), signer_for(who, options));
  EXPECT_EQ(result.empty(), !report.valid());
  return report;
}

std::string signed_copy(const std::string& envelope, const sign::SignerOptions& options, const Identity& who) {
  std::string result;
  EXPECT_TRUE(is_valid(add_signature(Source::bytes(envelope), Sink::string(result), signer_for(who, options))));
  return result;
}

Report verified(const std::string& envelope, const sign::VerifierOptions& options) {
  return verify(Source::bytes(envelope), sign::Verifier::load(options));
}

Report verified_unvalidated(const std::string& envelope) {
  const auto verifier = sign::Verifier::load(trusting());
  std::string payload;
  Report report =
      unwrap(Source::bytes(envelope), Sink::string(payload), {.verifier = &verifier, .insecure_skip_validation = true});
  EXPECT_EQ(payload.empty(), !report.valid());
  return report;
}

std::string element_text(const std::string& document, const std::string& name) {
  const std::size_t begin = std::min(document.find('<' + name + ' '), document.find('<' + name + '>'));
  const std::size_t end = document.find("</" + name + '>', begin);
  if (end == std::string::npos) throw std::logic_error("there is no element " + name);
  return document.substr(begin, end + name.size() + 3 - begin);
}

testing::AssertionResult refuses(const Report& report, const std::string& rule, std::string_view words) {
  if (report.valid() || rules(report) != Strings{rule}) {
    return testing::AssertionFailure() << "expected only the error " << rule << ", and got:\n" << messages(report);
  }
  return contains(report.findings().front().message, words);
}

}  // namespace xhe::test
