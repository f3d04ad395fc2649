#include "cva/src/lists/datatype.h"

#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>
#include <xercesc/framework/psvi/XSValue.hpp>
#include <xercesc/util/XMLDateTime.hpp>
#include <xercesc/validators/datatype/DatatypeValidatorFactory.hpp>

#include "base/src/text.h"
#include "base/src/words.h"
#include "base/src/xml/xerces.h"

namespace xhe::cva::lists {
namespace {

using xercesc::XMLDateTime;
using xercesc::XSValue;

xercesc::DatatypeValidator* built_in_validator(std::string_view name) {
  detail::start_xerces();
  return xercesc::DatatypeValidatorFactory::getBuiltInRegistry()->get(detail::to_xerces(name).c_str());
}

XSValue::DataType xsvalue_type(const xercesc::DatatypeValidator& validator) {
  return XSValue::getDataType(validator.getTypeLocalName());
}

std::string xerces_canonical(const std::string& text, XSValue::DataType type) {
  XSValue::Status status{};
  XMLCh* form = XSValue::getCanonicalRepresentation(detail::to_xerces(text).c_str(), type, status);
  const xercesc::ArrayJanitor<XMLCh> owner(form, xercesc::XMLPlatformUtils::fgMemoryManager);
  return form == nullptr ? text : detail::from_xerces(form);
}

/// As XPath writes a decimal: no plus sign, no needless zero, and no point in a whole number.
std::string canonical_decimal(const std::string& text) {
  std::string form = xerces_canonical(text, XSValue::dt_decimal);
  if (form.ends_with(".0")) form.resize(form.size() - 2);
  return form;
}

std::strong_ordering compare_decimals(std::string_view a, std::string_view b) {
  if (a.starts_with('-') != b.starts_with('-')) return b.starts_with('-') <=> a.starts_with('-');
  if (a.starts_with('-')) std::swap(a, b);
  const auto whole_digits = [](std::string_view number) { return std::min(number.size(), number.find('.')); };
  return whole_digits(a) != whole_digits(b) ? whole_digits(a) <=> whole_digits(b) : a <=> b;
}

template <typename Number>
TypedValue floating_value(const std::string& text) {
  Number number = 0;
  const char* begin = text.data() + (text.starts_with('+') ? 1 : 0);
  if (std::from_chars(begin, text.data() + text.size(), number).ec == std::errc::result_out_of_range) {
    const bool huge = xerces_canonical(text, XSValue::dt_float).ends_with("INF");
    if (huge) number = std::numeric_limits<Number>::infinity() * static_cast<Number>(text.starts_with('-') ? -1 : 1);
  }
  if (number == 0) number = 0;  // Minus zero equals zero.
  char digits[400];
  char* end = std::to_chars(std::begin(digits), std::end(digits), number, std::chars_format::fixed).ptr;
  return {TypedValue::Order::floating, {digits, end}, number};
}

std::optional<TypedValue> time_value(const std::string& text, XSValue::DataType type) {
  const std::pair<XSValue::DataType, void (XMLDateTime::*)()> parsers[] = {
      {XSValue::dt_dateTime, &XMLDateTime::parseDateTime}, {XSValue::dt_date, &XMLDateTime::parseDate},
      {XSValue::dt_time, &XMLDateTime::parseTime},         {XSValue::dt_gYearMonth, &XMLDateTime::parseYearMonth},
      {XSValue::dt_gYear, &XMLDateTime::parseYear},        {XSValue::dt_gMonthDay, &XMLDateTime::parseMonthDay},
      {XSValue::dt_gMonth, &XMLDateTime::parseMonth},      {XSValue::dt_gDay, &XMLDateTime::parseDay}};
  for (const auto& [parsed_type, parser] : parsers) {
    if (parsed_type != type) continue;
    // Xerces lets a year wrap round at 32 bits, so that 4294969320 would equal 2024.
    if (std::min(text.size(), text.find_first_not_of("0123456789", 1)) > 9) return std::nullopt;
    // Xerces's own `new` lacks the placement form that `make_shared` needs.
    auto time = std::make_unique<XMLDateTime>(detail::to_xerces(text).c_str());
    ((*time).*parser)();
    return TypedValue{
        .order = TypedValue::Order::moment, .canonical = xerces_canonical(text, type), .time = std::move(time)};
  }
  return std::nullopt;
}

constexpr double kSecondsInDay = 86'400;

/// Months and seconds, as in XPath. Xerces compares durations by counting through them a month at a time, which a
/// document could make last for minutes. `text` is valid.
TypedValue duration_value(std::string_view text) {
  TypedValue value{.order = TypedValue::Order::duration};
  const double sign = text.starts_with('-') ? -1 : 1;
  const std::size_t time_begin = text.find('T');
  for (std::size_t at = 0; (at = text.find_first_of(".0123456789", at)) != std::string_view::npos;) {
    const std::size_t end = std::min(text.find_first_not_of(".0123456789", at), text.size() - 1);
    double amount =
        text[at] == '0' || text[at] == '.' ? 0 : std::numeric_limits<double>::infinity();  // If out of range.
    std::from_chars(&text[at], &text[end], amount);
    const char unit = text[end];
    if (at < time_begin && unit != 'D') {
      value.months += sign * amount * (unit == 'Y' ? 12 : 1);
    } else {
      value.number += sign * amount * (unit == 'D' ? kSecondsInDay : unit == 'H' ? 3600 : unit == 'M' ? 60 : 1);
    }
    at = end + 1;
  }
  value.canonical = fmt::format("{} {}", value.months, value.number);
  return value;
}

/// Unordered if the answer depends on which years and months they are.
std::partial_ordering compare_with_zero(double months, double seconds) {
  const auto with_lengths = [&](double year, double month) {
    return (std::trunc(months / 12) * year + std::fmod(months, 12) * month) * kSecondsInDay + seconds <=> 0.0;
  };
  return with_lengths(365, 28) == with_lengths(366, 31) ? with_lengths(365, 28) : std::partial_ordering::unordered;
}

std::partial_ordering compare_times(const XMLDateTime& a, const XMLDateTime& b) {
  switch (XMLDateTime::compare(&a, &b)) {
    case XMLDateTime::LESS_THAN:
      return std::partial_ordering::less;
    case XMLDateTime::EQUAL:
      return std::partial_ordering::equivalent;
    case XMLDateTime::GREATER_THAN:
      return std::partial_ordering::greater;
    default:
      return std::partial_ordering::unordered;
  }
}

}  // namespace

std::string normalized(std::string_view text, Whitespace whitespace) {
  if (whitespace == Whitespace::collapse) return detail::collapsed(text);
  std::string result(text);
  if (whitespace == Whitespace::replace) std::ranges::replace_if(result, detail::is_space, ' ');
  return result;
}

std::optional<Whitespace> whitespace_named(std::string_view name) {
  if (name == "preserve") return Whitespace::preserve;
  if (name == "replace") return Whitespace::replace;
  if (name == "collapse") return Whitespace::collapse;
  return std::nullopt;
}

std::partial_ordering TypedValue::compare(const TypedValue& other) const {
  if (order == Order::text) return canonical <=> other.canonical;
  if (order == Order::decimal) return compare_decimals(canonical, other.canonical);
  if (order == Order::floating) return number <=> other.number;
  if (order == Order::duration) return compare_with_zero(months - other.months, number - other.number);
  return compare_times(*time, *other.time);
}

std::optional<Datatype> Datatype::named(std::string_view name) {
  xercesc::DatatypeValidator* validator = built_in_validator(name);
  if (validator == nullptr || name == "anySimpleType") return std::nullopt;
  return Datatype(validator);
}

Datatype Datatype::string() { return Datatype(built_in_validator("string")); }
Datatype Datatype::token() { return Datatype(built_in_validator("token")); }
Datatype Datatype::decimal() { return Datatype(built_in_validator("decimal")); }

std::string Datatype::name() const { return detail::from_xerces(validator_->getTypeLocalName()); }

Datatype Datatype::primitive() const {
  xercesc::DatatypeValidator* type = validator_;
  while (type->getBaseValidator() != nullptr) type = type->getBaseValidator();
  return Datatype(type);
}

std::optional<Datatype> Datatype::common_ancestor(Datatype other) const {
  for (auto* mine = validator_; mine != nullptr; mine = mine->getBaseValidator()) {
    for (auto* theirs = other.validator_; theirs != nullptr; theirs = theirs->getBaseValidator()) {
      if (mine == theirs) return Datatype(mine);
    }
  }
  return std::nullopt;
}

Whitespace Datatype::whitespace() const {
  const XSValue::DataType type = xsvalue_type(*validator_);
  if (type == XSValue::dt_string) return Whitespace::preserve;
  return type == XSValue::dt_normalizedString ? Whitespace::replace : Whitespace::collapse;
}

std::optional<TypedValue> Datatype::parse(std::string_view text) const {
  std::string value = normalized(text, whitespace());
  const XSValue::DataType type = xsvalue_type(*validator_);
  if (type == XSValue::dt_string || type == XSValue::dt_normalizedString || type == XSValue::dt_token) {
    return TypedValue{.canonical = std::move(value)};
  }
  if (validator_->getType() == xercesc::DatatypeValidator::List) {
    // Xerces takes time in the square of the number of items.
    const Datatype item(validator_->getBaseValidator());
    const bool fits = !value.empty() && std::ranges::all_of(detail::words_of(value), [&](std::string_view word) {
      return item.parse(word).has_value();
    });
    return fits ? std::optional(TypedValue{.canonical = std::move(value)}) : std::nullopt;
  }
  XSValue::Status status{};
  if (!XSValue::validate(detail::to_xerces(value).c_str(), type, status)) return std::nullopt;
  if (validator_->getType() == xercesc::DatatypeValidator::Decimal) {
    return TypedValue{TypedValue::Order::decimal, canonical_decimal(value)};
  }
  if (type == XSValue::dt_float) return floating_value<float>(value);
  if (type == XSValue::dt_double) return floating_value<double>(value);
  if (type == XSValue::dt_duration) return duration_value(value);
  if (type >= XSValue::dt_dateTime && type <= XSValue::dt_gMonth) return time_value(value, type);
  return TypedValue{.canonical = xerces_canonical(value, type)};
}

std::string Datatype::as_string(std::string_view text) const {
  const std::optional<TypedValue> value = parse(text);
  if (!value || value->time || value->order == TypedValue::Order::duration) return normalized(text, whitespace());
  const double size = std::abs(value->number);
  const bool scientific = size != 0 && !(size >= 1e-6 && size < 1e6);
  return scientific ? xerces_canonical(detail::collapsed(text), xsvalue_type(*validator_)) : value->canonical;
}

}  // namespace xhe::cva::lists
