#include "tests/support/support.h"

namespace xhe::test {

std::string source_path(std::string_view relative) { return std::filesystem::path(XHE_SOURCE_DIR) / relative; }
std::string build_path(std::string_view relative) { return std::filesystem::path(XHE_BUILD_DIR) / relative; }
std::string corpus_path(std::string_view relative) { return std::filesystem::path(XHE_CORPUS_DIR) / relative; }
bool has_corpus() { return std::filesystem::exists(corpus_path("SOURCES.tsv")); }

}  // namespace xhe::test
