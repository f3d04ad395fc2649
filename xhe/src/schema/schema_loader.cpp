#include "xhe/src/schema/schema_loader.h"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/framework/XMLGrammarPoolImpl.hpp>
#include <xercesc/parsers/SAX2XMLReaderImpl.hpp>
#include <xercesc/sax/SAXParseException.hpp>
#include <xercesc/sax2/DefaultHandler.hpp>
#include <xercesc/util/SecurityManager.hpp>
#include <xercesc/util/XMLEntityResolver.hpp>

#include "base/src/io/streams.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/uri.h"
#include "base/src/xml/tree.h"
#include "base/src/xml/xerces.h"
#include "xhe/error.h"
#include "xhe/src/editions.h"

namespace xhe::detail {
namespace {

namespace fs = std::filesystem;

class SchemaLoader final : public xercesc::DefaultHandler, public xercesc::XMLEntityResolver {
 public:
  SchemaLoader(std::span<const EmbeddedFile> embedded, const Schemas::Resolver& resolver, xercesc::XMLGrammarPool& pool)
      : embedded_(embedded), resolver_(resolver), parser_(xercesc::XMLPlatformUtils::fgMemoryManager, &pool) {
    using xercesc::XMLUni;
    parser_.setFeature(XMLUni::fgXercesHandleMultipleImports, true);
    parser_.setFeature(XMLUni::fgXercesDisableDefaultEntityResolution, true);
    parser_.setFeature(XMLUni::fgXercesUseCachedGrammarInParse, true);
    parser_.setFeature(XMLUni::fgXercesIgnoreAnnotations, !embedded.empty());
    if (embedded.empty()) {
      parser_.setFeature(XMLUni::fgSAX2CoreValidation, true);
      parser_.setFeature(XMLUni::fgXercesSchemaFullChecking, true);
    }
    parser_.setProperty(XMLUni::fgXercesSecurityManager, &security_);
    parser_.setErrorHandler(this);
    parser_.setXMLEntityResolver(this);
  }

  void load(const fs::path& file) {
    if (contents_.contains(normal(file)) && !also_stands_alone(file)) return;
    const std::unique_ptr<xercesc::InputSource> source(open(file, ""));
    const bool loaded = parser_.loadGrammar(*source, xercesc::Grammar::SchemaGrammarType, true) != nullptr;
    if (fault_) throw Error(*fault_);
    if (!loaded) throw Error(Finding{.rule = "XSD", .message = "this is not an XML Schema", .file = file});
  }

  [[nodiscard]] const std::vector<fs::path>& files() const { return files_; }

  using DefaultHandler::resolveEntity;
  /// No exception passes through Xerces: the fault is noted, and the import is skipped.
  xercesc::InputSource* resolveEntity(xercesc::XMLResourceIdentifier* resource) override {
    if (resource->getResourceIdentifierType() == xercesc::XMLResourceIdentifier::ExternalEntity) {
      return new xercesc::MemBufInputSource(reinterpret_cast<const XMLByte*>(""), 0, "external entity");
    }
    const std::string importer = from_xerces(resource->getBaseURI());
    try {
      const std::string ns = from_xerces(resource->getNameSpace());
      const auto file = locate(ns, from_xerces(resource->getSystemId()), importer);
      const bool is_import = resource->getResourceIdentifierType() == xercesc::XMLResourceIdentifier::SchemaImport;
      return file ? open(*file, is_import ? ns : "") : nullptr;
    } catch (const std::exception& failure) {
      const xercesc::Locator* const place = resource->getLocator();
      note(failure.what(), importer,
           place == nullptr ? Position{} : Position{place->getLineNumber(), place->getColumnNumber()});
      return nullptr;
    }
  }

  void error(const xercesc::SAXParseException& fault) override {
    note("the schema is broken: " + from_xerces(fault.getMessage()), from_xerces(fault.getSystemId()),
         {fault.getLineNumber(), fault.getColumnNumber()});
  }
  void fatalError(const xercesc::SAXParseException& fault) override { error(fault); }

 private:
  void note(std::string message, std::string file, Position position) {
    if (!fault_) fault_ = {.rule = "XSD", .message = std::move(message), .position = position, .file = std::move(file)};
  }

  /// For a file that another schema has drawn in. If it has no target namespace, it may have taken on that schema's;
  /// named by itself, it is also for documents in no namespace, unless it is only a part that cannot stand alone.
  [[nodiscard]] bool also_stands_alone(const fs::path& file) const {
    try {
      const auto tree = xml::parse_tree(Source::bytes(contents_.at(normal(file))), {.allow_doctype = true});
      if (tree->root().attribute("targetNamespace")) return false;
      xercesc::XMLGrammarPoolImpl trial;
      SchemaLoader(embedded_, resolver_, trial).load(file);
      return true;
    } catch (const Error&) {
      return false;
    } catch (const Rejected&) {
      return false;
    }
  }

  [[nodiscard]] fs::path normal(const fs::path& file) const {
    std::error_code failure;
    const fs::path resolved = embedded_.empty() ? fs::canonical(file, failure) : fs::path();
    return resolved.empty() ? file.lexically_normal() : resolved;
  }

  [[nodiscard]] std::optional<fs::path> locate(const std::string& ns, const std::string& location,
                                               const fs::path& importer) const {
    if (auto file = resolver_ ? resolver_(ns, location) : std::nullopt) return file;
    if (location.empty()) return std::nullopt;
    const std::optional<std::string> path =
        is_absolute_uri(location) ? decode_file_uri(location) : percent_decoded(location);
    if (!path) {
      throw Error(fmt::format("the schema imports {}, and nothing is fetched; map it to a local file with --catalog",
                              quote(location)));
    }
    const fs::path beside = importer.parent_path() / *path;
    std::error_code ignored;
    const bool try_namespace = resolver_ && !ns.empty() && !fs::exists(beside, ignored);
    return try_namespace ? resolver_(ns, "").value_or(beside) : beside;
  }

  [[nodiscard]] std::string read(const fs::path& file) const {
    if (embedded_.empty()) return read_all(Source::file(file));
    const auto found = std::ranges::find(embedded_, file.native(), &EmbeddedFile::name);
    if (found == embedded_.end()) throw Error("the built-in schemas lack " + file.string());
    return std::string(found->bytes);
  }

  xercesc::InputSource* open(const fs::path& given, const std::string& imported_ns) {
    fs::path file = normal(given);
    if (!contents_.contains(file)) {
      std::string bytes = read(file);
      // Two schema sets often each bring a copy of a common module, and Xerces would take them for a clash.
      const auto earlier = imported_ns.empty() ? imports_.end() : imports_.find(imported_ns);
      if (earlier != imports_.end() && contents_[earlier->second] == bytes) {
        file = earlier->second;
      } else {
        contents_[file] = std::move(bytes);
        imports_.emplace(imported_ns, file);
        files_.push_back(file);
      }
    }
    const std::string& bytes = contents_[file];
    return new xercesc::MemBufInputSource(reinterpret_cast<const XMLByte*>(bytes.data()), bytes.size(),
                                          to_xerces(file.native()).c_str());
  }

  std::span<const EmbeddedFile> embedded_;
  const Schemas::Resolver& resolver_;
  std::map<fs::path, std::string> contents_;
  std::map<std::string, fs::path> imports_;
  std::vector<fs::path> files_;
  std::optional<Finding> fault_;
  xercesc::SecurityManager security_;
  xercesc::SAX2XMLReaderImpl parser_;
};

}  // namespace

std::vector<fs::path> load_schemas(const std::vector<fs::path>& files, std::span<const EmbeddedFile> embedded,
                                   const Schemas::Resolver& resolver, xercesc::XMLGrammarPool& pool) {
  try {
    SchemaLoader loader(embedded, resolver, pool);
    for (const fs::path& file : files) loader.load(file);
    return loader.files();
  } catch (const xercesc::XMLException& failure) {
    throw Error("the schemas cannot be compiled: " + printable(from_xerces(failure.getMessage())));
  }
}

}  // namespace xhe::detail
