#include "cva/src/rules/value_list.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/src/text.h"
#include "base/src/words.h"
#include "cva/src/lists/doubts.h"
#include "cva/src/xpath/evaluator.h"

namespace xhe::cva::rules {
namespace {

std::string key_names(const CodeList& list) {
  std::vector<std::string> names;
  names.reserve(list.keys().size());
  for (const Key& key : list.keys()) names.push_back(detail::quote(key.id));
  return detail::listed(names, "and");
}

std::size_t code_column(const CodeList& list, xmlNode& element, const CvaFile& file) {
  const std::vector<Key>& keys = list.keys();
  const std::string_view wanted = token(element, "key");
  if (wanted.empty() && keys.empty()) return lists::likeliest_code_column(list.table());
  if (wanted.empty() && keys.size() > 1) {
    file.fail(element, "CVA-D3", fmt::format("{} has the keys {}; choose one with key=", list.name(), key_names(list)));
  }
  const auto key = wanted.empty() ? keys.begin() : std::ranges::find(keys, wanted, &Key::id);
  if (key == keys.end()) {
    file.fail(element, "CVA-D4",
              fmt::format("{} has no key {}; it has {}", list.name(), detail::quote(wanted),
                          keys.empty() ? "none" : key_names(list)));
  }
  if (key->columns.empty()) return lists::likeliest_code_column(list.table());
  if (key->columns.size() > 1) {
    file.fail(element, "CVA-D4",
              fmt::format("the key {} of {} has {} columns, and a single value can be looked up only in a key of one",
                          detail::quote(key->id), list.name(), key->columns.size()));
  }
  return key->columns.front();
}

std::shared_ptr<const Codes> index_codes(const CodeList& list, std::size_t column) {
  auto codes = std::make_shared<Codes>(Codes{list, column});
  if (list.columns().empty()) return codes;
  codes->set.reserve(list.size());
  for (std::size_t i = 0; i < list.size(); ++i) {
    const std::optional<std::string_view> code = list.row(i).value(column);
    if (code && codes->set.insert(*code).second) codes->in_order.push_back(*code);
    codes->longest = std::max(codes->longest, code.value_or("").size());
  }
  return codes;
}

/// Whether an address such as `Agency/Identifier` starts at an element that is there and empty.
bool starts_at_empty_element(const xpath::Expression& address, const xmlNode& identification) {
  const std::string& text = address.text();
  const xmlNode* first = dom::find_child(&identification, text.substr(0, text.find_first_of("/[ ")));
  return first != nullptr && first->properties == nullptr && dom::Children(*first) == nullptr &&
         detail::is_blank(dom::string_value(*first));
}

}  // namespace

std::string ValueList::title() const {
  return detail::printable(version.empty() ? name : fmt::format("{} (version {})", name, version));
}

std::vector<std::string> Identities::at(const xpath::Expression& address) const {
  std::vector<std::string> values;
  for (xmlNode* level : levels_) {
    const std::vector<xmlNode*> nodes = xpath::Evaluator(*level->doc).select(address, *level);
    for (const xmlNode* node : nodes) {
      // These are tokens and URIs, whose layout in the list's file means nothing; an exact copy matches too.
      const std::string value = dom::string_value(*node);
      if (detail::is_blank(value)) continue;
      values.push_back(detail::collapsed(value));
      if (values.back() != value) values.push_back(value);
    }
    if (!nodes.empty() || starts_at_empty_element(address, *level)) break;
  }
  return values;
}

ListLoader::File& ListLoader::open(xmlNode& element, std::string_view attribute, const CvaFile& file) {
  const Resource resource = file.follow(element, attribute, "CVA-D9");
  if (const auto known = files_.find(resource.identity); known != files_.end()) return known->second;

  const auto refuse = [&](std::string_view cause) {
    file.fail(element, "CVA-D9",
              fmt::format("{}={} is not a usable genericode CodeList: {}", attribute,
                          detail::quote(token(element, attribute)), cause));
  };
  std::optional<CodeList> list;
  try {
    list = CodeList::load(resource.source, {file.options().catalog, {.includes = file.options().limits.includes}});
  } catch (const Error& error) {
    refuse(error.what());
  }
  if (list.value().format() != ListFormat::genericode) {
    refuse(fmt::format("it is {}; convert it with `xhe codelist show FILE --format genericode`",
                       list.value().format() == ListFormat::csv ? "CSV" : "a workbook"));
  }
  const std::string& xml = list.value().identification().xml;
  File loaded{list.value(), dom::parse(Source::bytes(xml.empty() ? "<Identification/>" : xml))};
  return files_.emplace(resource.identity, std::move(loaded)).first->second;
}

ListLoader::Loaded ListLoader::load(xmlNode& element, const CvaFile& file) {
  File& values = open(element, "uri", file);
  Identities identities;
  if (xmlNode* own = dom::find_child(&element, "Identification")) identities.add(*own);
  if (dom::attribute(element, "masqueradeUri"))
    identities.add(open(element, "masqueradeUri", file).identification->root());
  identities.add(values.identification->root());

  const std::size_t column = code_column(values.list, element, file);
  std::shared_ptr<const Codes>& codes = values.columns[column];
  if (!codes) codes = index_codes(values.list, column);
  // A list with no values imposes nothing (A7), so one whose codes we merely fail to see must not pass for that.
  if (codes->set.empty() && values.list.size() > 0 && !values.list.columns().empty()) {
    file.fail(
        element, "CVA-D9",
        fmt::format("no row of {0} has a value in {1}, the column of its codes; `xhe codelist check {0}` says why",
                    values.list.name(), detail::quote(values.list.columns()[column].id)));
  }

  const auto first_at = [&](std::string_view address, std::string_view otherwise) {
    const std::vector<std::string> found = identities.at(xpath::Expression(address, {}));
    return found.empty() ? std::string(otherwise) : found.front();
  };
  return {{codes, first_at("ShortName", values.list.name()), first_at("Version", "")}, identities};
}

}  // namespace xhe::cva::rules
