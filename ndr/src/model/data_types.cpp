#include "ndr/src/model/data_types.h"

#include <algorithm>

namespace xhe::ndr {
namespace {

// The attribute names are those of UN/CEFACT's schema module, which follow ATT01 and ATT02.
constexpr Supplement kAmountSupplements[] = {{"currencyID"}, {"currencyCodeListVersionID"}};
constexpr Supplement kBinarySupplements[] = {{"format", "string"}, {"mimeCode"},      {"encodingCode"},
                                             {"characterSetCode"}, {"uri", "anyURI"}, {"filename", "string"}};
constexpr Supplement kCodeSupplements[] = {{"listID"},
                                           {"listAgencyID"},
                                           {"listAgencyName", "string"},
                                           {"listName", "string"},
                                           {"listVersionID"},
                                           {"name", "string"},
                                           {"languageID", "language"},
                                           {"listURI", "anyURI"},
                                           {"listSchemeURI", "anyURI"}};
constexpr Supplement kFormatSupplements[] = {{"format", "string"}};
constexpr Supplement kIdentifierSupplements[] = {
    {"schemeID"},        {"schemeName", "string"},    {"schemeAgencyID"},     {"schemeAgencyName", "string"},
    {"schemeVersionID"}, {"schemeDataURI", "anyURI"}, {"schemeURI", "anyURI"}};
constexpr Supplement kMeasureSupplements[] = {{"unitCode"}, {"unitCodeListVersionID"}};
constexpr Supplement kQuantitySupplements[] = {
    {"unitCode"}, {"unitCodeListID"}, {"unitCodeListAgencyID"}, {"unitCodeListAgencyName", "string"}};
constexpr Supplement kTextSupplements[] = {{"languageID", "language"}, {"languageLocaleID"}};

constexpr CoreType kCoreTypes[] = {
    {"Amount", "decimal", kAmountSupplements},
    {"Binary Object", "base64Binary", kBinarySupplements},
    {"Code", "normalizedString", kCodeSupplements},
    {"Date Time", "string", kFormatSupplements},
    {"Identifier", "normalizedString", kIdentifierSupplements},
    {"Indicator", "string", kFormatSupplements},
    {"Measure", "decimal", kMeasureSupplements},
    {"Numeric", "decimal", kFormatSupplements},
    {"Quantity", "decimal", kQuantitySupplements},
    {"Text", "string", kTextSupplements},
};

constexpr const CoreType* core_type(std::string_view term) {
  return std::ranges::find(kCoreTypes, term, &CoreType::term);
}

constexpr DataType kDataTypes[] = {
    {"Amount", core_type("Amount"), "A sum of money in a currency.", "currencyID"},
    {"Binary Object", core_type("Binary Object"), "A run of bytes, in base64.", "mimeCode"},
    {"Graphic", core_type("Binary Object"), "The bytes of a drawing or chart.", "mimeCode"},
    {"Picture", core_type("Binary Object"), "The bytes of a photograph or similar image.", "mimeCode"},
    {"Sound", core_type("Binary Object"), "The bytes of an audio recording.", "mimeCode"},
    {"Video", core_type("Binary Object"), "The bytes of a film.", "mimeCode"},
    {"Code", core_type("Code"), "A short string that stands for an entry in a list."},
    {"Date Time", core_type("Date Time"), "A moment, given by its day and time.", "", "dateTime"},
    {"Date", core_type("Date Time"), "A day of the calendar.", "", "date"},
    {"Time", core_type("Date Time"), "A time of day.", "", "time"},
    {"Identifier", core_type("Identifier"), "A string that picks out one thing within a scheme."},
    {"Indicator", core_type("Indicator"), "Yes or no.", "", "boolean"},
    {"Measure", core_type("Measure"), "A measured number with its unit.", "unitCode"},
    {"Numeric", core_type("Numeric"), "A number without a unit."},
    {"Value", core_type("Numeric"), "A number, without a unit, that was given or worked out."},
    {"Percent", core_type("Numeric"), "A number of hundredths."},
    {"Rate", core_type("Numeric"), "A ratio of two numbers."},
    {"Quantity", core_type("Quantity"), "How many there are of something other than money."},
    {"Text", core_type("Text"), "Words, usually in a human language."},
    {"Name", core_type("Text"), "The words by which someone or something is known."},
};

}  // namespace

std::span<const CoreType> core_types() { return kCoreTypes; }
std::span<const DataType> data_types() { return kDataTypes; }

const DataType* find_data_type(std::string_view term) {
  const auto* found = std::ranges::find(kDataTypes, term, &DataType::term);
  return found == std::end(kDataTypes) ? nullptr : found;
}

}  // namespace xhe::ndr
