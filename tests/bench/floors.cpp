// The least that reading a file can cost:  floors parse|digest FILE
// A bare Expat parse with no handler, or a bare SHA-256.

#include <expat.h>
#include <openssl/evp.h>

#include <array>
#include <fstream>
#include <string_view>

int main(int count, char** arguments) {
  if (count != 3) return 2;
  const bool parses = std::string_view(arguments[1]) == "parse";
  std::ifstream file(arguments[2], std::ios::binary);
  XML_Parser parser = XML_ParserCreate(nullptr);
  EVP_MD_CTX* const digest = EVP_MD_CTX_new();
  bool good = file.is_open() && EVP_DigestInit_ex(digest, EVP_sha256(), nullptr) == 1;
  for (std::array<char, 65536> piece{}; good && file;) {
    const auto size = static_cast<int>(file.read(piece.data(), piece.size()).gcount());
    good = parses ? XML_Parse(parser, piece.data(), size, file.eof() ? 1 : 0) == XML_STATUS_OK
                  : EVP_DigestUpdate(digest, piece.data(), size) == 1;
  }
  EVP_MD_CTX_free(digest);
  XML_ParserFree(parser);
  return good ? 0 : 1;
}
