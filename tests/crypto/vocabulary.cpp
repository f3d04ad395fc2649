#include "tests/crypto/vocabulary.h"

#include <random>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "xhe/error.h"
#include "xhe/src/read/document.h"

namespace xhe::test {

std::string error_of(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.what();
  }
  return {};
}

std::string as_windows_unicode(std::string_view text) {
  std::string saved = "\xFF\xFE";
  for (const char c : text) {
    if (c == '\n') saved += {'\r', '\0'};
    saved += {c, '\0'};
  }
  return saved;
}

std::string random_bytes(std::size_t size) {
  std::minstd_rand random(size + 1);
  std::string bytes(size, '\0');
  for (char& byte : bytes) byte = static_cast<char>(random() >> 8);
  return bytes;
}

std::string last_between(std::string_view text, std::string_view open, std::string_view close) {
  text.remove_prefix(text.rfind(open) + open.size());
  return std::string(text.substr(0, text.find(close)));
}

crypto::Certificate certificate_of(const Identity& identity) {
  return crypto::Certificate::load(Source::bytes(identity.certificate_der())).front();
}

crypto::Encryptor encryptor_to(const std::vector<Identity>& recipients, const crypto::EncryptorOptions& options) {
  std::vector<Source> files;
  files.reserve(recipients.size());
  for (const Identity& one : recipients) files.push_back(Source::bytes(one.chain_pem(), one.name() + ".pem"));
  return crypto::Encryptor::load(files, options);
}

crypto::Decryptor decryptor_of(const Identity& recipient, bool allow_weak) {
  return crypto::Decryptor::load({Source::bytes(recipient.key_pem())}, {.allow_weak = allow_weak});
}

std::string encrypted(const crypto::Encryptor& encryptor, std::string_view plaintext, detail::PlaintextForm form) {
  std::string content;
  detail::StringWriter writer(content);
  encryptor.encrypt({form, detail::Slice::of(plaintext)}, writer);
  return content;
}

Opened opened(const crypto::Decryptor& decryptor, std::string_view content, const Circumstances& circumstances) {
  const auto document = detail::Document::read(
      Source::bytes(envelope_xml(payload_xml(content) + circumstances.other_payloads)), {circumstances.limits});
  Opened result;
  detail::StringWriter writer(result.plaintext);
  try {
    const auto markup = document.payload_content(*document.payloads().front());
    std::vector<Finding> warnings;
    result.form = decryptor.decrypt({.content = *markup,
                                     .document = document,
                                     .verified = circumstances.verified,
                                     .memo = circumstances.memo,
                                     .required_cipher = circumstances.required_cipher,
                                     .warnings = &warnings,
                                     .media_type = circumstances.media_type},
                                    writer);
    if (!warnings.empty()) result.warning = warnings.front().message;
  } catch (const detail::Rejected& rejected) {
    return {rejected.finding.rule, rejected.finding.message};
  }
  return result;
}

testing::AssertionResult gives(const Opened& result, std::string_view plaintext) {
  if (!result.rule.empty()) return testing::AssertionFailure() << result.rule << ": " << result.message;
  if (result.plaintext == plaintext) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "the plaintext differs, and has " << result.plaintext.size() << " bytes";
}

testing::AssertionResult is_refused(const Opened& result, std::string_view rule, std::string_view words) {
  if (result.rule.empty()) return testing::AssertionFailure() << "it was decrypted";
  if (result.rule != rule) return testing::AssertionFailure() << result.rule << ": " << result.message;
  return contains(result.message, words);
}

}  // namespace xhe::test
