#include <cstdint>
#include <cstdlib>

#include "base/src/rejected.h"
#include "xhe/sign/verifier.h"
#include "xhe/src/read/document.h"
#include "xhe/src/services.h"

namespace {

/// It signed the seeds, so that mutations get past the signature value.
constexpr const char* kSeedCertificate = R"(-----BEGIN CERTIFICATE-----
MIIBczCCARmgAwIBAgIUc2XgkbR9vjhtDPHcGMrrLU58+qUwCgYIKoZIzj0EAwIw
DzENMAsGA1UEAwwEZnV6ejAeFw0yNjEyMjAwNjUyMzJaFw0zNjEyMTcwNjUyMzJa
MA8xDTALBgNVBAMMBGZ1enowWTATBgcqhkjOPQIBBggqhkjOPQMBBwNCAAR1ISPc
GgxzVm30Tmx8x2s5xgBXrEOqvdIvYeEfcJGnyMedpS5zh5xZVFBzAVbqnxINd4ad
9SXtGJqPIrFDnJTyo1MwUTAdBgNVHQ4EFgQU68OIAMcf43eGAkiqBXirDm7Wxrww
HwYDVR0jBBgwFoAU68OIAMcf43eGAkiqBXirDm7WxrwwDwYDVR0TAQH/BAUwAwEB
/zAKBggqhkjOPQQDAgNIADBFAiEAyhWQ/Fs0APGq/VD2du2eHoC0TCQl1UxMwZ5c
MV7UsSgCIChDS8ViZVi/xVgIQQDtQSC2r5AxWOo4PpgRv17GZYTg
-----END CERTIFICATE-----
)";

}  // namespace

/// Verifies with no schema pass before it, as `unwrap --no-validate` does.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const auto verifier = xhe::sign::Verifier::load({.trust = {.trusted = {xhe::Source::bytes(kSeedCertificate)},
                                                                    .at_time = xhe::sign::parse_time("2030-01-01"),
                                                                    .allow_weak = true},
                                                          .signers = xhe::Source::bytes("GLN::a subject CN=fuzz"),
                                                          .allow_relative_namespaces = true});
  const xhe::Report result = xhe::detail::collect({}, [&](xhe::Report& report) {
    const auto verification = verifier.begin_verification({});
    const auto source = xhe::Source::bytes(std::string(reinterpret_cast<const char*>(data), size));
    verification->finish(xhe::detail::Document::read(source, {.observer = verification.get()}), report);
  });
  if (result.valid() && result.signatures.empty()) std::abort();
  for (const xhe::SignatureInfo& signature : result.signatures) {
    if (result.valid() && !signature.valid) std::abort();
  }
  return 0;
}
