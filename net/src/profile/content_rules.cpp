#include "net/src/profile/content_rules.h"

#include <algorithm>
#include <tuple>

#include "base/src/io/embedded.h"
#include "base/src/namespaces.h"
#include "base/src/xml/escape.h"

namespace xhe::cva::network {
namespace {

/// Writes a document again, in UTF-8 and with every declaration that it inherits, but without the text of some
/// elements.
class Abridger final : public detail::xml::Handler {
 public:
  Abridger(const std::vector<detail::ElementPath>& free_text, Writer& target)
      : followers_(free_text.begin(), free_text.end()), target_(target) {}

  void start(const detail::xml::StartTag& tag, const detail::xml::Cursor& cursor) override {
    bool is_free = false;
    for (detail::PathFollower& follower : followers_) is_free |= follower.start(tag.name, cursor);
    // `xsi:type` can name a narrower type than the schema's.
    leaves_out_ = is_free && !tag.attribute("type", detail::kXsiNamespace);

    buffer_.assign("<").append(tag.name.qualified);
    if (cursor.depth() == 1) {
      detail::xml::append_declarations(buffer_, detail::xml::in_force(cursor.bindings()));
    } else {
      detail::xml::append_declarations(buffer_, tag.declarations);
    }
    for (const auto& [name, value] : tag.attributes) detail::xml::append_attribute(buffer_, name.qualified, value);
    target_.write(buffer_.append(">"));
  }
  void end(const detail::xml::Name& name, const detail::xml::Cursor& cursor) override {
    for (detail::PathFollower& follower : followers_) follower.end(cursor);
    leaves_out_ = false;
    target_.write(buffer_.assign("</").append(name.qualified).append(">"));
  }
  void text(std::string_view text, const detail::xml::Cursor& /*cursor*/) override {
    if (leaves_out_) return;
    buffer_.clear();
    detail::xml::append_text(buffer_, text);
    target_.write(buffer_);
  }

 private:
  std::vector<detail::PathFollower> followers_;
  Writer& target_;
  std::string buffer_;
  bool leaves_out_ = false;
};

/// The files of one list come from one profile, so all of them are compiled in or none is.
std::shared_ptr<const detail::SchemaSet> load_profile_schemas(const std::vector<detail::ProfileFile>& files,
                                                              const Catalog& catalog) {
  if (files.empty()) return nullptr;
  std::vector<std::filesystem::path> paths;
  paths.reserve(files.size());
  for (const detail::ProfileFile& file : files) paths.push_back(file.path);
  return files.front().built_in ? detail::SchemaSet::load(paths, {}, detail::embedded_networks())
                                : detail::SchemaSet::load(paths, catalog.resolver());
}

}  // namespace

ContentRules::ContentRules(detail::ContentFiles files, RuleOptions options)
    : files_(std::move(files)), options_(std::move(options)) {
  const auto all_built_in = [](const auto& list) { return std::ranges::all_of(list, &detail::ProfileFile::built_in); };
  if (!all_built_in(files_.schemas) || !all_built_in(files_.schematron)) std::ignore = compiled();
}

const ContentRules::Compiled& ContentRules::compiled() const {
  const std::lock_guard lock(mutex_);
  if (compiled_) return *compiled_;
  Compiled loaded{load_profile_schemas(files_.schemas, options_.catalog)};
  loaded.schematron.reserve(files_.schematron.size());
  for (const detail::ProfileFile& file : files_.schematron) {
    loaded.schematron.push_back(
        load_profile_schematron(file, {.catalog = options_.catalog, .limits = options_.limits}));
  }
  compiled_ = std::make_unique<const Compiled>(std::move(loaded));
  return *compiled_;
}

bool ContentRules::has_schema_for(std::string_view ns) const {
  return compiled().schemas && compiled().schemas->has_namespace(ns);
}

bool ContentRules::check_schemas(const detail::XmlInput& input, const std::vector<detail::ElementPath>& free_text,
                                 Report& report) const {
  const auto replay = [&](detail::xml::Handler& handler) {
    detail::xml::parse(input.bytes.source(), handler, input.options);
  };
  if (!compiled().schemas) {
    detail::xml::Handler well_formed;
    replay(well_formed);
    return true;
  }
  const auto abridged = detail::Spool::create();
  Abridger abridger(free_text, *abridged);
  replay(abridger);
  return compiled().schemas->check(abridged->since(0).source(), replay, "", input.options.limits, report);
}

void ContentRules::check_schematron(const detail::XmlInput& input, Report& report) const {
  for (const Schematron& schema : compiled().schematron) schema.check_document(input, report);
}

}  // namespace xhe::cva::network
