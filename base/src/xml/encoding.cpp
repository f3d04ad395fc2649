#include "base/src/xml/encoding.h"

#include <fmt/format.h>
#include <iconv.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <utility>

#include "base/src/io/byte_scan.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"

namespace xhe::detail::xml {
namespace {

using std::string_view_literals::operator""sv;

constexpr std::size_t kHeadSize = 4096;

/// How the first bytes show an encoding, and where ASCII lies in each of its code units.
struct Layout {
  std::string_view start;
  bool start_is_mark;
  std::string_view name;
  std::size_t unit;
  std::size_t ascii_at;
};

constexpr std::array<Layout, 10> kLayouts{{
    {"\xEF\xBB\xBF"sv, true, "UTF-8", 1, 0},
    {"\xFF\xFE\0\0"sv, true, "UTF-32LE", 4, 0},
    {"\0\0\xFE\xFF"sv, true, "UTF-32BE", 4, 3},
    {"\xFF\xFE"sv, true, "UTF-16LE", 2, 0},
    {"\xFE\xFF"sv, true, "UTF-16BE", 2, 1},
    {"<\0\0\0"sv, false, "UTF-32LE", 4, 0},
    {"\0\0\0<"sv, false, "UTF-32BE", 4, 3},
    {"<\0"sv, false, "UTF-16LE", 2, 0},
    {"\0<"sv, false, "UTF-16BE", 2, 1},
    {""sv, false, "UTF-8", 1, 0},
}};

const Layout& layout_of(std::string_view head) {
  return *std::ranges::find_if(kLayouts, [&](const Layout& layout) { return head.starts_with(layout.start); });
}

std::string declared_encoding(std::string_view ascii) {
  if (!ascii.starts_with("<?xml") || ascii.size() < 6 || !is_space(ascii[5])) return "";
  const std::string_view declaration = ascii.substr(0, ascii.find("?>"));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == std::string_view::npos) return "";
  return std::string(declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1));
}

/// The bytes in a code unit of the encoding so named, if it is a form of Unicode; else 0.
std::size_t unicode_unit(const std::string& lower) {
  if (lower == "utf-8" || lower == "utf8") return 1;
  if (lower.starts_with("utf-16") || lower == "utf16" || lower == "unicode" || lower.ends_with("ucs-2")) return 2;
  return lower.starts_with("utf-32") || lower.ends_with("ucs-4") ? 4 : 0;
}

/// An 8-bit or multibyte encoding is safe to read only if markup in it is what it looks like in ASCII.
bool is_usable_legacy(const std::string& name) {
  constexpr std::string_view kMarkup = "<?a b=\"+c-\" d='&#;'/>![]";
  // A slash would pass options to iconv.
  if (name.find('/') != std::string::npos) return false;
  std::string decoded;
  StringWriter writer(decoded);
  try {
    Transcoder transcoder(name, "UTF-8", writer);
    transcoder.write(kMarkup);
    transcoder.finish();
  } catch (const Rejected&) {
    return false;
  }
  return decoded == kMarkup;
}

[[noreturn]] void reject_encoding(std::string message) { throw Rejected("XML", std::move(message), {1, 1}); }

}  // namespace

std::string ascii_head(std::string_view head) {
  const Layout& layout = layout_of(head);
  if (layout.start_is_mark) head.remove_prefix(layout.start.size());
  std::string ascii;
  for (; head.size() >= layout.unit && ascii.size() < 1024; head.remove_prefix(layout.unit)) {
    const std::string_view unit = head.substr(0, layout.unit);
    const auto zeros = static_cast<std::size_t>(std::ranges::count(unit, '\0'));
    ascii += zeros + 1 >= layout.unit ? unit[layout.ascii_at] : '\xFF';
  }
  return ascii;
}

Encoding detect_encoding(std::string_view head) {
  const Layout& layout = layout_of(head);
  const std::string_view first_tag = head.substr(0, std::min(head.find('>'), head.size()) + layout.unit);
  Encoding encoding{std::string(layout.name), std::string(layout.start_is_mark ? layout.start : ""),
                    declared_encoding(ascii_head(first_tag))};
  const std::size_t declared_unit = unicode_unit(to_lower(encoding.declared));
  if (encoding.declared.empty() || declared_unit == layout.unit) return encoding;
  if (!layout.start.empty() || declared_unit != 0) {
    reject_encoding(fmt::format(
        "the XML declaration says encoding={}, but the file is saved in {}{}; correct the declaration, or save the "
        "file in the encoding that it declares",
        quote(encoding.declared), layout.start.empty() ? "UTF-8 or another 8-bit encoding" : layout.name,
        layout.start_is_mark ? " with a byte-order mark" : ""));
  }
  encoding.name = encoding.declared;
  if (is_usable_legacy(encoding.name)) return encoding;
  // Java writes names such as ISO8859_1.
  std::ranges::replace(encoding.name, '_', '-');
  if (!is_usable_legacy(encoding.name)) {
    reject_encoding(
        fmt::format("the declared encoding {} is not supported; save the file in UTF-8", quote(encoding.declared)));
  }
  return encoding;
}

struct Transcoder::State {
  /// Converts what it can, and returns the start of a character that `bytes` cuts. No input flushes the state.
  std::string_view convert(std::string_view bytes) {
    char* in = const_cast<char*>(bytes.data());
    std::size_t in_left = bytes.size();
    for (;;) {
      std::array<char, 16384> buffer;
      char* out = buffer.data();
      std::size_t out_left = buffer.size();
      const bool failed = ::iconv(converter, &in, &in_left, &out, &out_left) == static_cast<std::size_t>(-1);
      const int cause = failed ? errno : 0;
      const std::string_view converted(buffer.data(), out);
      line += count_line_feeds(converted);
      target.write(converted);
      if (cause == EILSEQ) reject({in, in_left});
      if (cause != E2BIG) return {in, in_left};
    }
  }

  [[noreturn]] void reject(std::string_view rest) const {
    if (from == "UTF-8") {
      throw Rejected("XML", fmt::format("the document's encoding, {}, cannot hold U+{:04X}; save the document in UTF-8",
                                        to, static_cast<std::uint32_t>(take_character(rest))));
    }
    throw Rejected("XML",
                   fmt::format("the byte 0x{} is not valid in {}; the file is cut short, or in another encoding than "
                               "it declares",
                               to_hex(rest.substr(0, 1)), from),
                   {line, 1});
  }

  iconv_t converter;
  std::string from;
  std::string to;
  Writer& target;
  std::string partial{};
  std::uint64_t line = 1;
};

Transcoder::Transcoder(const std::string& from, const std::string& to, Writer& target)
    : state_(std::make_unique<State>(State{::iconv_open(to.c_str(), from.c_str()), from, to, target})) {
  if (reinterpret_cast<std::intptr_t>(state_->converter) == -1) {
    reject_encoding(fmt::format("this system cannot convert {} to {}", quote(from), quote(to)));
  }
}

Transcoder::~Transcoder() { ::iconv_close(state_->converter); }

void Transcoder::write(std::string_view bytes) {
  if (bytes.empty()) return;
  if (!state_->partial.empty()) bytes = state_->partial.append(bytes);
  state_->partial = std::string(state_->convert(bytes));
}

void Transcoder::finish() {
  if (!state_->partial.empty()) state_->reject(state_->partial);
  state_->convert({});
}

DecodingReader::DecodingReader(std::unique_ptr<Reader> input, Writer* original)
    : input_(std::move(input)), original_(original) {
  std::string head(kHeadSize, '\0');
  head.resize(read_fully(*input_, head.data(), head.size()));
  if (head.size() < kHeadSize) input_.reset();
  encoding_ = detect_encoding(head);
  head.erase(0, encoding_.mark.size());
  if (encoding_.is_utf8()) {
    ready_ = std::move(head);
    return;
  }
  to_ready_ = std::make_unique<StringWriter>(ready_);
  transcoder_ = std::make_unique<Transcoder>(encoding_.name, "UTF-8", *to_ready_);
  decode(head);
}

void DecodingReader::decode(std::string_view bytes) {
  if (original_ != nullptr && encoding_.is_legacy()) original_->write(bytes);
  transcoder_->write(bytes);
}

DecodingReader::~DecodingReader() = default;

std::size_t DecodingReader::read(char* buffer, std::size_t size) {
  while (taken_ == ready_.size()) {
    const std::size_t got = input_ ? input_->read(buffer, size) : 0;
    if (got == 0) input_.reset();
    if (!transcoder_) return got;
    ready_.clear();
    taken_ = 0;
    decode({buffer, got});
    if (got == 0) std::exchange(transcoder_, nullptr)->finish();
  }
  const std::size_t got = ready_.copy(buffer, size, taken_);
  taken_ += got;
  return got;
}

}  // namespace xhe::detail::xml
