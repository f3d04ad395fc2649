#include "xhe/src/schema/schema_validator.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>
#include <span>
#include <unordered_map>
#include <utility>
#include <xercesc/framework/XMLErrorCodes.hpp>
#include <xercesc/framework/XMLGrammarPool.hpp>
#include <xercesc/framework/XMLValidityCodes.hpp>
#include <xercesc/parsers/SAX2XMLReaderImpl.hpp>
#include <xercesc/sax/InputSource.hpp>
#include <xercesc/sax2/DefaultHandler.hpp>
#include <xercesc/util/BinInputStream.hpp>
#include <xercesc/util/OutOfMemoryException.hpp>
#include <xercesc/validators/schema/SchemaValidator.hpp>

#include "base/src/io/streams.h"
#include "base/src/text.h"
#include "base/src/xml/xerces.h"
#include "xhe/error.h"
#include "xhe/src/schema/content_model.h"
#include "xhe/src/schema/pool_view.h"
#include "xhe/src/schema/work_meter.h"

namespace xhe::detail {
namespace {

using xercesc::XMLUni;
using xercesc::XMLValid;
using XercesView = std::basic_string_view<XMLCh>;

constexpr std::uint64_t kBytesBeforeRetiring = std::uint64_t{16} << 20;
constexpr std::size_t kUndeclaredBeforeRetiring = 256;

/// How Xerces says that a value is no `xsd:language`.
constexpr std::string_view kLanguageFault =
    "does not match regular expression facet '([a-zA-Z]{1,8})(-[a-zA-Z0-9]{1,8})*'";

class XercesInput final : public xercesc::InputSource {
 public:
  XercesInput(const Source& source, std::uint64_t& total) : source_(source), total_(total) {
    setEncoding(XMLUni::fgUTF8EncodingString);
  }
  [[nodiscard]] xercesc::BinInputStream* makeStream() const override { return new Stream(source_.open(), total_); }

 private:
  class Stream final : public xercesc::BinInputStream {
   public:
    Stream(std::unique_ptr<Reader> reader, std::uint64_t& total) : reader_(std::move(reader)), total_(total) {}
    [[nodiscard]] XMLFilePos curPos() const override { return total_; }
    [[nodiscard]] const XMLCh* getContentType() const override { return nullptr; }
    XMLSize_t readBytes(XMLByte* const buffer, const XMLSize_t size) override {
      const std::size_t got = read_fully(*reader_, reinterpret_cast<char*>(buffer), size);
      total_ += got;
      return got;
    }

   private:
    std::unique_ptr<Reader> reader_;
    std::uint64_t& total_;
  };

  const Source& source_;
  std::uint64_t& total_;
};

/// What a right value looks like, for the types that people write in their own way.
std::string_view value_advice(const std::string& primitive) {
  if (primitive == "boolean") return "write true or false, in lower case";
  if (primitive == "dateTime") return "write a date and time that exist, in the form 2026-01-31T12:00:00Z";
  if (primitive == "date") return "write a date that exists, in the form 2026-01-31";
  return primitive == "decimal" ? "write a number with a point and no grouping, as in 1234.50" : "";
}

bool has_grammar_without_namespace(const xercesc::XMLGrammarPool& pool) {
  for (auto grammars = pool.getGrammarEnumerator(); grammars.hasMoreElements();) {
    if (xercesc::XMLString::stringLen(grammars.nextElement().getTargetNamespace()) == 0) return true;
  }
  return false;
}

/// Each element name once. It serves one document after another, since a batch repeats the same few names.
class NameTable {
 public:
  const ElementName& of(XercesView ns, const XMLCh* local, XercesView qualified) {
    const std::size_t hash = std::hash<XercesView>()(qualified) * 31 + std::hash<XercesView>()(ns);
    for (auto [known, end] = by_hash_.equal_range(hash); known != end; ++known) {
      if (known->second.qualified == qualified && known->second.ns == ns) return known->second;
    }
    return by_hash_.emplace(hash, ElementName{{ns.begin(), ns.end()}, local, {qualified.begin(), qualified.end()}})
        ->second;
  }

  /// Between documents, so that strangers' names do not pile up.
  void forget_if_many() {
    constexpr std::size_t kMostKept = 256;
    if (by_hash_.size() > kMostKept) by_hash_ = {};
  }

 private:
  std::unordered_multimap<std::size_t, ElementName> by_hash_;
};

/// Puts Xerces's errors on the elements that they are about. It reports each before the event of the tag that caused
/// it.
class FaultCollector final : public xercesc::DefaultHandler {
 public:
  struct Enough {};

  FaultCollector(xercesc::XSModel& model, NameTable& names, std::size_t most)
      : model_(model), names_(names), most_(most) {}

  void report(unsigned code, const XMLCh* domain, std::string message) {
    const auto is = [&](const XMLCh* other) { return xercesc::XMLString::equals(domain, other); };
    if (is(XMLUni::fgXMLErrDomain) && code == xercesc::XMLErrs::BadSchemaLocation) return;
    const unsigned validity = is(XMLUni::fgValidityDomain) ? code : 0;
    Kind kind = is(XMLUni::fgExceptDomain) || validity == XMLValid::DatatypeError ? Kind::value : Kind::other;
    if (validity == XMLValid::ElementNotDefined) kind = Kind::undeclared;
    if (validity == XMLValid::ElementNotValidForContent || validity == XMLValid::NotEnoughElemsForCM ||
        validity == XMLValid::EmptyNotValidForContent) {
      kind = Kind::content;
    }
    if (const std::size_t pattern = message.find(kLanguageFault); pattern != std::string::npos) {
      message.replace(pattern, std::string::npos, "is not a language tag, such as sv or en-US");
    }
    if (validity != XMLValid::NoCharDataInCM || open_.empty()) {
      if (pending_.size() <= most_) pending_.push_back({kind, std::move(message)});
    } else if (!std::exchange(open_.back().has_stray_text, true)) {
      add(open_.back().number, fmt::format("<{}> holds text, and may hold only elements", open_name()));
    }
  }

  void startElement(const XMLCh* const ns, const XMLCh* const local, const XMLCh* const qualified,
                    const xercesc::Attributes& /*attributes*/) override {
    path_.push_back(&names_.of(ns, local, qualified));
    Open element{next_number_++, !open_.empty() && open_.back().undeclared};
    children_.push_back(path_.back());
    child_numbers_.push_back(element.number);
    element.first_child = children_.size();
    // Nothing is said about the attributes or content of an element that is itself unknown.
    if (!element.undeclared && std::ranges::count(pending_, Kind::undeclared, &Pending::kind) != 0) {
      element.undeclared = true;
      const std::string where = *ns == 0 ? "without a namespace" : "in the namespace " + quote(from_xerces(ns));
      add(element.number, fmt::format("the schemas have no element <{}> {}", open_name(), where));
      undeclared_.insert(element.number);
    }
    for (const Pending& fault : std::exchange(pending_, {})) {
      if (!element.undeclared) add(element.number, fmt::format("in <{}>: {}", open_name(), fault.message));
    }
    open_.push_back(element);
    text_.clear();
    stop_if_enough();
  }

  void characters(const XMLCh* const text, const XMLSize_t length) override {
    constexpr std::size_t kEnoughToQuote = 256;
    text_.append(text, std::min(length, kEnoughToQuote - text_.size()));
  }

  void endElement(const XMLCh* const /*ns*/, const XMLCh* const /*local*/, const XMLCh* const /*qualified*/) override {
    if (pending_.empty() && open_.back().first_child == children_.size() && has_leap_second(text_) &&
        primitive_type(model_, path_) == "dateTime") {
      pending_.push_back({Kind::value, ""});
    }
    for (const Pending& fault : std::exchange(pending_, {})) {
      if (!open_.back().undeclared) explain_at_end(fault);
    }
    children_.resize(open_.back().first_child);
    child_numbers_.resize(children_.size());
    open_.pop_back();
    path_.pop_back();
    stop_if_enough();
  }

  std::vector<SchemaFault> finish() {
    for (const Pending& fault : pending_) add(open_.empty() ? 0 : open_.back().number, fault.message);
    std::vector<SchemaFault> all;
    for (auto& [element, messages] : faults_) {
      for (std::string& message : messages) all.push_back({element, std::move(message)});
    }
    return all;
  }

 private:
  enum class Kind { undeclared, content, value, other };
  struct Pending {
    Kind kind;
    std::string message;
  };
  struct Open {
    std::size_t number;
    bool undeclared;
    bool has_stray_text = false;
    std::size_t first_child = 0;
  };

  [[nodiscard]] std::string open_name() const { return from_xerces(path_.back()->qualified.c_str()); }

  /// Once the faults would fill a report.
  void stop_if_enough() const {
    if (count_ > most_ || bytes_ > Limits{}.report_size) throw Enough{};
  }

  void add(std::size_t element, std::string message) {
    bytes_ += message.size();
    // What was expected in an unknown element's place says more than that it is unknown.
    if (undeclared_.erase(element) != 0) faults_[element].clear();
    faults_[element].push_back(std::move(message));
    ++count_;
  }

  void explain_at_end(const Pending& fault) {
    const Open& element = open_.back();
    if (fault.kind == Kind::content) {
      if (auto found = find_content_fault(model_, path_, std::span(children_).subspan(element.first_child))) {
        const std::size_t child = element.first_child + found->child;
        return add(child < children_.size() ? child_numbers_[child] : element.number, std::move(found->message));
      }
    }
    const std::string_view advice = fault.kind == Kind::value ? value_advice(primitive_type(model_, path_)) : "";
    if (advice.empty() || fault.message.find("facet") != std::string::npos) {
      return add(element.number, fmt::format("in <{}>: {}", open_name(), fault.message));
    }
    add(element.number, fmt::format("<{}> cannot be {}; {}", open_name(), quote(from_xerces(text_.c_str())), advice));
  }

  xercesc::XSModel& model_;
  NameTable& names_;
  std::size_t most_;
  std::vector<const ElementName*> path_;
  std::vector<Open> open_;
  /// Those of every open element, the outermost's first.
  std::vector<const ElementName*> children_;
  std::vector<std::size_t> child_numbers_;
  std::basic_string<XMLCh> text_;
  std::size_t next_number_ = 0;
  std::vector<Pending> pending_;
  std::map<std::size_t, std::vector<std::string>> faults_;
  std::set<std::size_t> undeclared_;
  std::size_t count_ = 0;
  std::size_t bytes_ = 0;
};

}  // namespace

class SchemaValidator::Parser final : public xercesc::SAX2XMLReaderImpl {
 public:
  /// Xerces follows the `xsi:type` of an undeclared element only when the name is new to it, so an earlier document
  /// would decide this one's verdict.
  struct NeedsFreshParser {};

  Parser(xercesc::XMLGrammarPool& pool, xercesc::XSModel& model)
      : SAX2XMLReaderImpl(xercesc::XMLPlatformUtils::fgMemoryManager, &pool), model_(model) {
    setProperty(XMLUni::fgXercesScannerName, const_cast<XMLCh*>(XMLUni::fgSGXMLScanner));
    setFeature(XMLUni::fgSAX2CoreNameSpaces, true);
    setFeature(XMLUni::fgSAX2CoreValidation, true);
    setFeature(XMLUni::fgXercesDynamic, false);
    setFeature(XMLUni::fgXercesSchema, true);
    setFeature(XMLUni::fgXercesUseCachedGrammarInParse, true);
    // A document must not choose its own schema, nor make Xerces open anything.
    setFeature(XMLUni::fgXercesLoadSchema, false);
    setFeature(XMLUni::fgXercesLoadExternalDTD, false);
    setFeature(XMLUni::fgXercesDisableDefaultEntityResolution, true);
    // This scanner starts in an empty grammar of no namespace, and leaves it only for an element in another. A hint
    // makes it start in the pool's grammar for no namespace instead. Nothing is loaded from the location.
    if (has_grammar_without_namespace(pool)) {
      setProperty(XMLUni::fgXercesSchemaExternalNoNameSpaceSchemaLocation, const_cast<XMLCh*>(u"loaded"));
    }
    // Errors reach `error` below only if a handler is set.
    setErrorHandler(&silent_);
  }

  std::vector<SchemaFault> validate(const Source& utf8, std::size_t most) {
    names_.forget_if_many();
    FaultCollector collector(model_, names_, most);
    collector_ = &collector;
    meter_ = {};
    undeclared_before_ = undeclared_;
    setContentHandler(&collector);
    try {
      parse(XercesInput(utf8, bytes_));
    } catch (const FaultCollector::Enough&) {
      bytes_ = kBytesBeforeRetiring;
    } catch (const xercesc::OutOfMemoryException&) {
      throw std::bad_alloc();
    } catch (const xercesc::XMLException& failure) {
      throw Error("the schema check failed: " + printable(from_xerces(failure.getMessage())));
    }
    return collector.finish();
  }

  [[nodiscard]] xercesc::XSModel& model() const { return model_; }
  [[nodiscard]] bool is_reusable() const {
    return bytes_ < kBytesBeforeRetiring && undeclared_ < kUndeclaredBeforeRetiring;
  }

  void startElement(const xercesc::XMLElementDecl& element, const unsigned int ns, const XMLCh* const prefix,
                    const xercesc::RefVectorOf<xercesc::XMLAttr>& attributes, const XMLSize_t count,
                    const bool is_empty, const bool is_root) override {
    // Undeclared elements are numbered as they first come, over all documents.
    auto& validator = *static_cast<xercesc::SchemaValidator*>(getValidator());
    if (!element.isDeclared()) {
      if (element.getId() <= undeclared_before_ && validator.getIsXsiTypeSet()) throw NeedsFreshParser{};
      undeclared_ = std::max<std::size_t>(undeclared_, element.getId());
    }
    meter_.start(element, validator.getCurrentDatatypeValidator());
    SAX2XMLReaderImpl::startElement(element, ns, prefix, attributes, count, is_empty, is_root);
  }

  void docCharacters(const XMLCh* const text, const XMLSize_t length, const bool is_cdata) override {
    meter_.text({text, length});
    SAX2XMLReaderImpl::docCharacters(text, length, is_cdata);
  }

  void endElement(const xercesc::XMLElementDecl& element, const unsigned int ns, const bool is_root,
                  const XMLCh* const prefix) override {
    meter_.end();
    SAX2XMLReaderImpl::endElement(element, ns, is_root, prefix);
  }

  void error(const unsigned int code, const XMLCh* const domain, const XMLErrorReporter::ErrTypes type,
             const XMLCh* const text, const XMLCh* const /*system_id*/, const XMLCh* const /*public_id*/,
             const XMLFileLoc /*line*/, const XMLFileLoc /*column*/) override {
    if (type != XMLErrorReporter::ErrType_Warning) collector_->report(code, domain, from_xerces(text));
  }

 private:
  xercesc::XSModel& model_;
  NameTable names_;
  xercesc::DefaultHandler silent_;
  FaultCollector* collector_ = nullptr;
  WorkMeter meter_;
  std::uint64_t bytes_ = 0;
  std::size_t undeclared_ = 0;
  std::size_t undeclared_before_ = 0;
};

SchemaValidator::SchemaValidator(xercesc::XMLGrammarPool& pool, const xercesc::XMLStringPool& names,
                                 xercesc::XSModel& model)
    : pool_(std::make_unique<PoolView>(pool, names)), parser_(std::make_unique<Parser>(*pool_, model)) {}

SchemaValidator::~SchemaValidator() = default;

std::vector<SchemaFault> SchemaValidator::validate(const Source& utf8, std::size_t most) {
  try {
    return parser_->validate(utf8, most);
  } catch (const Parser::NeedsFreshParser&) {
    parser_ = std::make_unique<Parser>(*pool_, parser_->model());
    return parser_->validate(utf8, most);
  }
}

bool SchemaValidator::is_reusable() const { return parser_->is_reusable(); }

}  // namespace xhe::detail
