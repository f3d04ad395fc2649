#include <cstdint>
#include <cstdlib>

#include "net/src/smp/label.h"
#include "net/src/smp/record.h"
#include "xhe/error.h"
#include "xhe/sign/verifier.h"

namespace {

/// It signed the seeds, so that mutations get past the signature value.
constexpr const char* kPublisherCertificate = R"(-----BEGIN CERTIFICATE-----
MIIC/zCCAeegAwIBAgIUdnCCwDztsjBuCE9tQ6W/JGxTsRAwDQYJKoZIhvcNAQEL
BQAwDzENMAsGA1UEAwwEZnV6ejAeFw0yNjEyMjEwNzQ2MDJaFw00NjEyMTYwNzQ2
MDJaMA8xDTALBgNVBAMMBGZ1enowggEiMA0GCSqGSIb3DQEBAQUAA4IBDwAwggEK
AoIBAQCwRg2kyv1V46Pd2PF8WRve7DYXfuuqiRWy9quaQBz0Iwm2MPXRBOYMQq/V
wR03xdXLM+u96LOuz48NzMURSEP5F/Jv/LUxw420ccolnuYagZfxeLdXQ3w4Gzqc
4RZfcYXAxOyJO7ZmtnfJmEPLH5oh3vUfG/GYpZM6nzKvPNl9u6PMszsdXeWUeTls
O6bC83u4ddOgBr/tYchVg6G+HTMekoV3rnXvCFAocM9BRW3lBGIeDUsBHRKEVhlf
gTTjoARB859ZI434R8JofJGodQzulq6JN1Jw4JSZrxjPcNFqwC8mTVP5qlHLZF9p
pQI2Pvqh1S1FKMFaShb6Xh7SG1FjAgMBAAGjUzBRMB0GA1UdDgQWBBTbXpala3iI
Z6s0W0TQw/SwJn1cITAfBgNVHSMEGDAWgBTbXpala3iIZ6s0W0TQw/SwJn1cITAP
BgNVHRMBAf8EBTADAQH/MA0GCSqGSIb3DQEBCwUAA4IBAQBsiv4yklL8NfmefkIE
MiDm7VDfMKeF52nGlaerLIscT9kixucQIuqeTcYDJ7jGQMDuf0n7FE9V4Ueme06x
Foz2ZFoNrMUM6+k6jjPtymv3Kx9Ceyso/HeLHjWzXqdit9qvi8hOCDs/Fixeyflr
rcPnjYOwTOB0VrJ28nT+1VBXrH5N0B61/rBIV8WZmA9JHWV8tF8I8kNC3H3j08iN
5w8BJQiQTqPWgiZKGRyvOX/rOgGdv/enHjbW6rieJ0hYaLt4I+xeQC3IW+1AXU1G
3R/2N1KyOq/JmU6i4XNUg+tsBKZf6y30yi18KoB+YhZ9q9id0xMdhjTNPeurxqZ/
48t+
-----END CERTIFICATE-----
)";

}  // namespace

/// Reads every part of a record, verified or not. Whatever is accepted must say what a seed says.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const xhe::crypto::Time now = xhe::sign::parse_time("2030-01-01").value();
  static const auto trust =
      xhe::crypto::TrustStore::load({.trusted = {xhe::Source::bytes(kPublisherCertificate)}, .at_time = now});
  const auto source = xhe::Source::bytes(std::string(reinterpret_cast<const char*>(data), size));
  (void)xhe::net::smp::label_of(source);
  try {
    const xhe::net::smp::Record record(source);
    const bool genuine = !record.fault_under(trust);
    const std::string participant = record.subject() ? record.subject()->participant.text() : "";
    if (record.subject()) (void)record.subject()->path();
    if (!record.redirects().empty() && genuine) std::abort();
    if (genuine && participant != "iso6523-actorid-upis::0203:a" && participant != "GLN::1") std::abort();
    for (const char* type : {"urn:fdc:digg.se:edelivery:certpub:signing-cert", "dbnalliance-envelope-1.0#encryption"}) {
      for (const xhe::crypto::Certificate& certificate : record.certificates({type}, now)) {
        if (genuine && certificate.subject() != "CN=member") std::abort();
      }
    }
  } catch (const xhe::Error& error) {
    if (error.finding() == nullptr) std::abort();
  }
  return 0;
}
