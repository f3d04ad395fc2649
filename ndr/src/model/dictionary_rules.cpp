#include <fmt/format.h>

#include <algorithm>
#include <unordered_map>

#include "base/src/text.h"
#include "base/src/xml/escape.h"
#include "base/src/xml/ncname.h"
#include "ndr/src/model/rules.h"

namespace xhe::ndr {
namespace {

/// The values from which a dictionary entry name is put together.
constexpr Field kTermFields[] = {Field::class_qualifier,      Field::object_class,    Field::property_qualifier,
                                 Field::possessive_noun,      Field::primary_noun,    Field::type_qualifier,
                                 Field::associated_qualifier, Field::associated_class};

constexpr bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
constexpr bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }

/// As `UUID`, `CV2` and `XPath` do.
bool looks_abbreviated(std::string_view word) { return word.size() > 1 && is_capital(word[0]) && is_capital(word[1]); }

bool has_unicode_space(std::string_view text) {
  while (!text.empty()) {
    const char32_t c = detail::take_character(text);
    if (c == 0x85 || c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x2028 || c == 0x2029 ||
        c == 0x202F || c == 0x205F || c == 0x3000) {
      return true;
    }
  }
  return false;
}

/// Whether `name` has two capitals in a row that `derived` has not.
bool adds_abbreviation(std::string_view name, std::string_view derived) {
  for (std::size_t i = 0; i + 1 < name.size(); ++i) {
    if (looks_abbreviated(name.substr(i)) && derived.find(name.substr(i, 2)) == std::string_view::npos) return true;
  }
  return false;
}

class DictionaryCheck {
 public:
  DictionaryCheck(const Model& model, const Terms& terms, Report& report)
      : model_(model), terms_(terms), report_(report) {}

  void check(const Entity& entity) {
    entity_ = &entity;
    for (std::size_t i = 0; i < kFieldCount; ++i) check_characters(Field{i});
    for (const Field field : kTermFields) check_term(field);
    require(Field::definition);
    if (has_terms()) check_derived_values();
    check_unique();
  }

 private:
  void add(std::string rule, std::string_view message, Severity severity = Severity::error) {
    report_.add(model_.finding(*entity_, std::move(rule), message, severity));
  }

  /// Says so once, and not for every row.
  bool lacks_column(Field field) {
    if (model_.has_column(field)) return false;
    if (lacking_.insert(field).second)
      add(entity_->dictionary_rule(),
          fmt::format("the table has no column {}, which this row needs; add it", column_name(field)));
    return true;
  }

  bool require(Field field) {
    if (!(*entity_)[field].empty()) return true;
    if (lacks_column(field)) return false;
    add(entity_->dictionary_rule(),
        fmt::format("{} is empty, and every {} needs one", column_name(field), (*entity_)[Field::component_type]));
    return false;
  }

  bool has_terms() {
    if (!require(Field::object_class)) return false;
    if (entity_->kind == Entity::Kind::basic) return require(Field::primary_noun) && entity_->data_type != nullptr;
    return entity_->kind == Entity::Kind::aggregate || require(Field::associated_class);
  }

  void check_characters(Field field) {
    const std::string_view value = entity_->cell(field);
    if (value.empty()) return;
    const std::string_view column = column_name(field);
    if (const auto fault = detail::xml::unwritable(value))
      add("COM01", fmt::format("{} holds {}; remove it", column, *fault));
    if (field == Field::examples || field == Field::model_name) return;  // They are not dictionary information.
    for (const std::string_view prohibited : {"<", ">", "&", "--"}) {
      if (value.find(prohibited) == std::string_view::npos) continue;
      add("COM02", fmt::format("{} holds \"{}\"; put it in words", column, prohibited));
    }
    check_white_space(field);
  }

  /// UBL's own definitions have such characters at their ends, where they can do no harm.
  void check_white_space(Field field) {
    const auto breaks = [](std::string_view text) { return text.find_first_of("\t\r\n") != std::string_view::npos; };
    if (!breaks(entity_->cell(field)) && !has_unicode_space(entity_->cell(field))) return;
    const bool prose = field == Field::definition || field == Field::business_terms;
    add("COM02", fmt::format("{} holds a tab, a line break or a special space; use plain spaces", column_name(field)),
        prose && !breaks((*entity_)[field]) ? Severity::warning : Severity::error);
  }

  void check_term(Field field) {
    const std::string_view term = entity_->cell(field);
    if (term.empty()) return;
    if (term.find_first_of("._") != std::string_view::npos || term.starts_with(' ') || term.ends_with(' ') ||
        term.find("  ") != std::string_view::npos) {
      add("COM11", fmt::format("{} is {}; a term has no \".\" or \"_\", and single spaces only between its words",
                               column_name(field), detail::quote(term)));
    }
    for (std::size_t begin = 0, end = 0; begin < term.size(); begin = end + 1) {
      end = std::min(term.find(' ', begin), term.size());
      if (end > begin) check_word(field, term.substr(begin, end - begin));
    }
  }

  void check_word(Field field, std::string_view word) {
    if (!is_small_letter(word.front()) && std::ranges::none_of(word.substr(1), is_capital)) return;
    if (terms_.entry_abbreviations.contains(word)) return;
    const std::string found = fmt::format("{} has the word {}", column_name(field), detail::quote(word));
    if (!looks_abbreviated(word)) {
      add("COM12", found + "; a word has a capital first letter, and no other");
    } else if (terms_.controlled) {
      add("COM04", found + ", which is not an agreed abbreviation; spell it out or list it in the configuration");
      add("COM12", found + "; a word that is not an agreed abbreviation has only its first letter as a capital");
    } else if (unlisted_.insert(word).second) {
      add("COM04", found + ", taken as an abbreviation; list the agreed ones in a configuration", Severity::warning);
    }
  }

  bool expect(Field field, const std::string& derived) {
    const std::string_view given = (*entity_)[field];
    if (given == derived) return true;
    if (lacks_column(field)) return false;
    add(entity_->dictionary_rule(),
        fmt::format("{} is {}, but the row's terms give {}", column_name(field),
                    given.empty() ? "empty" : detail::quote(given), detail::quote(derived)));
    return false;
  }

  void check_derived_values() {
    check_name();
    if (!truncates_entry_name()) expect(Field::entry_name, derive_entry_name(*entity_));
    if (entity_->kind == Entity::Kind::aggregate) return;
    expect(Field::property_term, derive_property_term(*entity_));
    if (entity_->kind == Entity::Kind::basic) {
      expect(Field::data_type, derive_data_type(*entity_));
    } else {
      expect(Field::representation_term, derive_property_term(*entity_));
    }
  }

  /// XHE 2.3 has "Header. UUID": a property term that is equivalent to the representation term counts as equal.
  [[nodiscard]] bool truncates_entry_name() const {
    const Entity& entity = *entity_;
    if (entity.kind != Entity::Kind::basic || !entity[Field::property_qualifier].empty()) return false;
    const std::string property = derive_property_term(entity);
    return terms_.equivalent(property, entity[Field::representation_term]) &&
           entity[Field::entry_name] == fmt::format("{}. {}", entity.own_class(), property);
  }

  void check_name() {
    const std::string name = entity_->name();
    const std::string derived = derive_name(*entity_, terms_);
    if (expect(Field::name, derived)) {
      if (detail::xml::is_ncname(name)) return;
      add(entity_->dictionary_rule(),
          fmt::format("{} cannot name an XML element; use letters and digits, with a letter first",
                      detail::quote(name)));
    } else if (entity_->kind == Entity::Kind::basic && name == derive_name_stem(*entity_, terms_)) {
      add("COM05", fmt::format("the name leaves out {}; to allow that, list {} as its equivalent in the configuration",
                               detail::quote((*entity_)[Field::representation_term]),
                               detail::quote((*entity_)[Field::primary_noun])));
    } else if (name.size() < derived.size() && adds_abbreviation(name, derived)) {
      add("COM03", "the name has an abbreviation that is not agreed; spell it out or list it in the configuration");
    }
  }

  void check_unique() {
    const std::string_view name = (*entity_)[Field::entry_name];
    const auto [first, is_new] = rows_by_entry_name_.emplace(name, entity_->row);
    if (is_new || name.empty()) return;
    add("COM10",
        fmt::format("row {} has the same dictionary entry name; qualify or remove one of them", first->second));
  }

  const Model& model_;
  const Terms& terms_;
  Report& report_;
  const Entity* entity_ = nullptr;
  std::set<std::string_view> unlisted_;
  std::set<Field> lacking_;
  std::unordered_map<std::string_view, std::size_t> rows_by_entry_name_;
};

}  // namespace

void check_dictionary(const Model& model, const Terms& terms, Report& report) {
  DictionaryCheck check(model, terms, report);
  for (const Entity& entity : model.entities()) {
    if (!report.full()) check.check(entity);
  }
}

}  // namespace xhe::ndr
