#include "base/src/xml/parser.h"

#include <fmt/format.h>

#include <algorithm>
#include <exception>

#include "base/src/io/byte_buffer.h"
#include "base/src/io/byte_scan.h"
#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/drift.h"
#include "base/src/xml/expat.h"
#include "base/src/xml/malformed.h"
#include "base/src/xml/namespace_scope.h"

namespace xhe::detail::xml {
namespace {

/// Expat parses only whole documents, so a fragment is put between these.
constexpr std::string_view kFragmentStart = "<_>";
constexpr std::string_view kFragmentEnd = "</_>";

/// Whether `bytes` is only line feeds and ASCII characters that mean nothing special in text. The bytes are compared
/// as signed, so those beyond ASCII count as below the space.
bool is_plain_text(std::string_view bytes) {
  const auto is_special = [](auto c) { return ((c < ' ') & (c != '\n')) | (c == '<') | (c == '&') | (c == ']'); };
  return length_before(bytes, is_special) == bytes.size();
}

/// Though told that the input is UTF-8, Expat drops a byte-order mark at its start, and changes to UTF-16 if it finds
/// that encoding's mark, or a zero in the first two bytes. Its offsets would then not count what the handler and the
/// copy get. The document's own mark is gone by now, so none of these can start a well-formed one.
void refuse_other_encoding(std::string_view start) {
  if (start.starts_with("\xEF\xBB\xBF") || start.starts_with("\xFF\xFE") || start.starts_with("\xFE\xFF")) {
    throw Rejected("XML", "the file starts with two byte-order marks; remove one", {1, 1});
  }
  if (start.substr(0, 2).find('\0') == std::string_view::npos) return;
  throw Rejected(
      "XML",
      "the input is not XML: it has a zero byte at its start, so it is binary, or in UTF-16 or UTF-32 without "
      "the right byte-order mark; if it is text, save it in UTF-8",
      {1, 1});
}

class Parser final : public NamespaceScope {
 public:
  Parser(Handler& handler, const ParseOptions& options, Prolog& prolog)
      : NamespaceScope(options.scope, options.limits),
        handler_(handler),
        options_(options),
        prolog_(prolog),
        expat_(kMemoryForNames + 8 * std::min<std::size_t>(options.limits.markup_size, SIZE_MAX / 16)),
        drift_(options.origin) {
    if (options.fragment) {
      feed(kFragmentStart, false);
      drift_.only_expat_saw(kFragmentStart);
    }
    XML_SetUserData(expat_.get(), this);
    XML_SetElementHandler(expat_.get(), callback<&Parser::on_start>, callback<&Parser::on_end>);
    XML_SetCharacterDataHandler(expat_.get(), callback<&Parser::on_text>);
    XML_SetCommentHandler(expat_.get(), callback<&Parser::on_comment>);
    XML_SetProcessingInstructionHandler(expat_.get(), callback<&Parser::on_instruction>);
    XML_SetXmlDeclHandler(expat_.get(), callback<&Parser::on_declaration>);
    XML_SetDoctypeDeclHandler(expat_.get(), callback<&Parser::on_doctype>, callback<&Parser::on_doctype_end>);
  }

  void run(Reader& reader) {
    ReadBuffer buffer;
    for (bool more = true; more && !stopped_;) {
      const std::string_view bytes = buffer.fill(reader);
      more = bytes.size() == buffer.size();
      if (total_ == 0 && !options_.fragment) refuse_other_encoding(bytes);
      total_ += bytes.size();
      if (total_ > options_.limits.size) reject_size(options_.limits.size);
      if (options_.copy != nullptr) options_.copy->write(bytes);
      if (more && can_go_round_expat(bytes)) {
        pass_plain_text(bytes);
      } else {
        feed(bytes, !more && !options_.fragment);
      }
      if (unfinished() > options_.limits.markup_size) reject_long_markup();
      // Expat scans an unfinished tag again with each piece, so the pieces grow with it.
      if (unfinished() > 2 * buffer.size()) buffer = ReadBuffer(2 * buffer.size());
    }
    if (options_.fragment && !stopped_) feed(kFragmentEnd, true);
    if (!stopped_) flush_text();
    prolog_.size = total_;
    prolog_.parser_memory = expat_.memory_used();
  }

  [[nodiscard]] Position position() const override { return drift_.position(expat_.line(), expat_.column()); }
  [[nodiscard]] Position end_position() const override {
    return advanced(position(), expat_.context().second.substr(0, expat_.size()));
  }
  [[nodiscard]] std::uint64_t begin() const override { return drift_.offset(expat_.offset().value_or(0)); }
  [[nodiscard]] std::uint64_t end() const override { return begin() + expat_.size(); }

 private:
  struct OpenElement {
    std::size_t name_offset;
    std::uint64_t line;
  };

  /// No exception may pass through Expat, which is C.
  template <auto Member, typename... Arguments>
  static void callback(void* self, Arguments... arguments) {
    auto& parser = *static_cast<Parser*>(self);
    if (parser.stopped_) return;
    try {
      (parser.*Member)(arguments...);
    } catch (...) {
      parser.failure_ = std::current_exception();
      parser.stop();
    }
  }

  void stop() {
    stopped_ = true;
    XML_StopParser(expat_.get(), XML_FALSE);
  }

  void feed(std::string_view bytes, bool last) {
    fed_ += bytes.size();
    const bool good = expat_.parse(bytes, last);
    if (failure_) std::rethrow_exception(failure_);
    if (!good && !stopped_) reject_malformed();
    parsed_ = stopped_ ? fed_ : expat_.offset().value_or(parsed_);
  }

  /// The bytes of the token that Expat has begun and not ended.
  [[nodiscard]] std::uint64_t unfinished() const { return fed_ - parsed_; }

  /// Whether Expat would report `bytes` unchanged as text, and be afterwards as it was before. That holds inside an
  /// element, in a CDATA section or not, if no token is unfinished and the bytes are plain. Nothing can straddle the
  /// piece's start: Expat counts a last "]", "]]" or carriage return as unfinished, like a cut tag, reference or
  /// character. Nothing can straddle its end, since each of those starts with a byte that is not plain.
  [[nodiscard]] bool can_go_round_expat(std::string_view bytes) const {
    const bool inside_element = depth_ != 0 || options_.fragment;
    return inside_element && unfinished() == 0 && is_plain_text(bytes);
  }

  /// Base64 is most of a large envelope, and Expat would look at each of its bytes twice.
  void pass_plain_text(std::string_view bytes) {
    flush_text();
    handler_.text(bytes, *this);
    drift_.expat_missed(bytes, expat_.line(), expat_.column());
  }

  [[noreturn]] void reject_long_markup() const {
    reject("LIMIT", fmt::format("a tag, comment or processing instruction is longer than the limit of {}",
                                byte_count(options_.limits.markup_size)));
  }

  [[noreturn]] void reject_malformed() const {
    const XML_Error code = XML_GetErrorCode(expat_.get());
    if (code == XML_ERROR_NO_MEMORY) reject("LIMIT", "the document has more different names than the parser may hold");
    if (code == XML_ERROR_AMPLIFICATION_LIMIT_BREACH) reject("LIMIT", "entities expand the document past the limit");
    const auto [before, after] = expat_.context();
    const OpenElement open = open_.empty() ? OpenElement{} : open_.back();
    reject("XML", explain({code, before, after, open_names_.view().substr(open.name_offset), open.line,
                           seen_root_ || options_.fragment, total_ == 0}));
  }

  void flush_text() {
    if (text_.size() == 0) return;
    handler_.text(text_.view(), *this);
    text_.clear();
  }

  void begin_markup() {
    if (expat_.size() > options_.limits.markup_size) reject_long_markup();
    flush_text();
  }

  void on_start(const char* name, const char** attributes) {
    begin_markup();
    seen_root_ = true;
    const StartTag& tag = enter(name, attributes);
    open_.push_back({open_names_.size(), drift_.line(expat_.line())});
    open_names_.append(tag.name.qualified);
    handler_.start(tag, *this);
    if (handler_.done()) stop();
  }

  void on_end(const char* /*name*/) {
    if (open_.empty()) return;
    begin_markup();
    handler_.end(open_element(open_names_.view().substr(open_.back().name_offset)), *this);
    leave();
    open_names_.cut_to(open_.back().name_offset);
    open_.pop_back();
    if (handler_.done()) stop();
  }

  /// Expat reports each line, and each line end, on its own.
  void on_text(const char* text, int size) {
    text_.append(std::string_view(text, size));
    if (text_.size() >= kChunkSize) flush_text();
  }

  void on_comment(const char* text) {
    begin_markup();
    if (!in_doctype_) handler_.comment(text, *this);
  }

  void on_instruction(const char* target, const char* data) {
    begin_markup();
    if (std::string_view(target).find(':') != std::string_view::npos) {
      reject("XML", fmt::format("the processing instruction {} cannot have a colon in its name", quote(target)));
    }
    if (!in_doctype_) handler_.instruction(target, data, *this);
  }

  void on_declaration(const char* version, const char* encoding, int /*standalone*/) {
    prolog_.has_declaration = true;
    prolog_.declaration_end = end();
    prolog_.version = version;
    const std::string& number = prolog_.version;
    if (!number.starts_with("1.") || number.size() < 3 ||
        number.find_first_not_of("0123456789", 2) != std::string::npos) {
      reject("XML", fmt::format("the XML declaration has the version {}; \"1.0\" is expected", quote(number)));
    }
    const std::string_view declared = encoding == nullptr ? "" : encoding;
    if (options_.decoded) prolog_.encoding.declared = declared;
    if (prolog_.encoding.declared != declared) {
      reject("XML", "the XML declaration is too long for its encoding to be found; remove the extra whitespace");
    }
  }

  void on_doctype(const char* /*name*/, const char* /*system*/, const char* /*public_id*/, int /*has_subset*/) {
    if (!options_.allow_doctype) {
      reject("XML",
             "the document has a DOCTYPE, which is refused because it can name files and expand entities; remove it");
    }
    prolog_.has_doctype = true;
    in_doctype_ = true;
  }

  void on_doctype_end() { in_doctype_ = false; }

  Handler& handler_;
  const ParseOptions& options_;
  Prolog& prolog_;
  Expat expat_;

  /// Bytes read, given to Expat, and finished by it.
  std::uint64_t total_ = 0;
  std::uint64_t fed_ = 0;
  std::uint64_t parsed_ = 0;
  Drift drift_;

  ByteBuffer text_;
  ByteBuffer open_names_;
  std::vector<OpenElement> open_;
  bool seen_root_ = false;
  bool in_doctype_ = false;
  bool stopped_ = false;
  std::exception_ptr failure_;
};

}  // namespace

Prolog parse(const Source& source, Handler& handler, const ParseOptions& options) {
  check_size(source, options.limits.size);
  Prolog prolog;
  const auto original = options.copy == nullptr ? nullptr : Spool::create();
  std::unique_ptr<Reader> reader = source.open();
  if (!options.decoded && !options.fragment) {
    auto decoding = std::make_unique<DecodingReader>(std::move(reader), original.get());
    prolog.encoding = decoding->encoding();
    reader = std::move(decoding);
  }
  Parser(handler, options, prolog).run(*reader);
  if (original && prolog.encoding.is_legacy()) prolog.encoding.original = original->since(0);
  return prolog;
}

}  // namespace xhe::detail::xml
