#include "sign/src/algorithms.h"

#include <algorithm>
#include <array>

namespace xhe::sign {
namespace {

constexpr std::array<DigestMethod, 5> kDigestMethods{{
    {"http://www.w3.org/2000/09/xmldsig#sha1", 160, EVP_sha1},
    {"http://www.w3.org/2001/04/xmldsig-more#sha224", 224, EVP_sha224},
    {"http://www.w3.org/2001/04/xmlenc#sha256", 256, EVP_sha256},
    {"http://www.w3.org/2001/04/xmldsig-more#sha384", 384, EVP_sha384},
    {"http://www.w3.org/2001/04/xmlenc#sha512", 512, EVP_sha512},
}};

constexpr std::array<SignatureMethod, 10> kSignatureMethods{{
    {"http://www.w3.org/2000/09/xmldsig#rsa-sha1", EVP_PKEY_RSA, 160},
    {"http://www.w3.org/2001/04/xmldsig-more#rsa-sha224", EVP_PKEY_RSA, 224},
    {"http://www.w3.org/2001/04/xmldsig-more#rsa-sha256", EVP_PKEY_RSA, 256},
    {"http://www.w3.org/2001/04/xmldsig-more#rsa-sha384", EVP_PKEY_RSA, 384},
    {"http://www.w3.org/2001/04/xmldsig-more#rsa-sha512", EVP_PKEY_RSA, 512},
    {"http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha1", EVP_PKEY_EC, 160},
    {"http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha224", EVP_PKEY_EC, 224},
    {"http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha256", EVP_PKEY_EC, 256},
    {"http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha384", EVP_PKEY_EC, 384},
    {"http://www.w3.org/2001/04/xmldsig-more#ecdsa-sha512", EVP_PKEY_EC, 512},
}};

struct NamedForm {
  std::string_view uri;
  bool exclusive;
  bool version_1_1;
  bool comments;
};

constexpr std::array<NamedForm, 6> kCanonicalForms{{
    {"http://www.w3.org/TR/2001/REC-xml-c14n-20010315", false, false, false},
    {"http://www.w3.org/TR/2001/REC-xml-c14n-20010315#WithComments", false, false, true},
    {"http://www.w3.org/2006/12/xml-c14n11", false, true, false},
    {"http://www.w3.org/2006/12/xml-c14n11#WithComments", false, true, true},
    {kExclusiveC14n, true, false, false},
    {"http://www.w3.org/2001/10/xml-exc-c14n#WithComments", true, false, true},
}};

template <typename T, std::size_t Size>
const T* with_uri(const std::array<T, Size>& table, std::string_view uri) {
  const auto found = std::ranges::find(table, uri, &T::uri);
  return found == table.end() ? nullptr : &*found;
}

}  // namespace

const DigestMethod* find_digest_method(std::string_view uri) { return with_uri(kDigestMethods, uri); }

const SignatureMethod* find_signature_method(std::string_view uri) { return with_uri(kSignatureMethods, uri); }

const DigestMethod& digest_method(int bits) { return *std::ranges::find(kDigestMethods, bits, &DigestMethod::bits); }

const SignatureMethod& signature_method(int key_type, int digest_bits) {
  return *std::ranges::find_if(kSignatureMethods, [&](const SignatureMethod& method) {
    return method.key_type == key_type && method.digest_bits == digest_bits;
  });
}

std::optional<CanonicalForm> find_canonical_form(std::string_view uri) {
  const NamedForm* const named = with_uri(kCanonicalForms, uri);
  if (named == nullptr) return std::nullopt;
  return CanonicalForm{named->exclusive, named->comments, {}, named->version_1_1};
}

std::string_view uri_of(const CanonicalForm& form) {
  const auto is_form = [&](const NamedForm& named) {
    return named.exclusive == form.exclusive && named.version_1_1 == form.version_1_1 &&
           named.comments == form.comments;
  };
  return std::ranges::find_if(kCanonicalForms, is_form)->uri;
}

}  // namespace xhe::sign
