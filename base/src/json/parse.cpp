#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>

#include "base/src/io/streams.h"
#include "base/src/json/value.h"
#include "base/src/rejected.h"
#include "base/src/text.h"
#include "base/src/xml/encoding.h"
#include "xhe/error.h"

namespace xhe::detail {
namespace {

/// Feeds the parser, which knows neither where its tokens start nor how much memory they take.
class JsonInput {
 public:
  JsonInput(const Source& source, const Limits& limits) : reader_(source.open()), limits_(limits) { refill(); }

  [[nodiscard]] bool ended() const { return next_ == size_; }
  [[nodiscard]] char peek() const { return buffer_[next_]; }
  [[nodiscard]] Position last() const { return last_; }

  /// Whether `c` is the first character after any whitespace. Only before the first `advance`.
  [[nodiscard]] bool starts_with(char c) const { return trim({buffer_.data(), size_}).starts_with(c); }

  void advance() {
    const char c = peek();
    last_ = position_;
    // The parser would take it for the end, and ignore the rest.
    if (c == '\0') throw Rejected("JSON", "the file holds a zero byte; save it as UTF-8", last_);
    if (token_.line == 0 && !is_space(c) && c != ',' && c != ':') token_ = position_;
    if (c == '\n') {
      position_ = {position_.line + 1, 1};
    } else if ((static_cast<unsigned char>(c) & 0xC0) != 0x80) {
      ++position_.column;
    }
    if (++next_ == size_) refill();
  }

  /// Where the token that was just read starts.
  Position take_token() { return std::exchange(token_, {}); }

  void charge(std::size_t bytes) {
    held_ += bytes;
    require_room(0);
  }

  /// For memory that is needed for a moment, on top of what is held.
  void require_room(std::size_t bytes) const {
    // Real documents take a few times their size. One that takes far more, such as `[0,0,0]`, is stopped early, so that
    // a small file cannot bring the whole program past the limit.
    constexpr std::uint64_t kMostGrowth = 20;
    const std::uint64_t needed = held_ + bytes;
    const std::uint64_t most = limits_.in_memory_size;
    if (needed <= (needed > kMostGrowth * read_ ? most - most / 4 : most)) return;
    throw Rejected("LIMIT",
                   fmt::format("the JSON takes more than {} in memory, where it must be held whole; send a "
                               "document of this size as XML",
                               byte_count(limits_.in_memory_size)),
                   last_);
  }

 private:
  void refill() {
    next_ = 0;
    size_ = reader_.read(buffer_.data(), buffer_.size());
    read_ += size_;
    if (read_ > limits_.size) reject_size(limits_.size);
    charge(size_);
  }

  xml::DecodingReader reader_;
  const Limits& limits_;
  std::string buffer_ = std::string(kChunkSize, '\0');
  std::size_t next_ = 0;
  std::size_t size_ = 0;
  std::uint64_t read_ = 0;
  std::uint64_t held_ = 0;
  Position position_{1, 1};
  Position last_{1, 1};
  Position token_;
};

/// Any two are equal once the input has ended.
struct JsonInputIterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = char;

  char operator*() const { return input->peek(); }
  JsonInputIterator& operator++() {
    input->advance();
    return *this;
  }
  bool operator==(const JsonInputIterator& /*end*/) const { return input->ended(); }

  JsonInput* input;
};

void link_parents(Json& value) {
  for (Json& item : value.items) {
    item.parent = &value;
    link_parents(item);
  }
}

class JsonBuilder final : public nlohmann::json_sax<nlohmann::json> {
 public:
  JsonBuilder(JsonInput& input, Json& root, const Limits& limits) : input_(input), root_(root), limits_(limits) {}

  bool null() override { return scalar(Json::Kind::null, "null"); }
  bool boolean(bool value) override { return scalar(Json::Kind::boolean, value ? "true" : "false"); }
  /// Called only for a number with a minus sign.
  bool number_integer(std::int64_t value) override {
    return scalar(Json::Kind::number, value == 0 ? "-0" : std::to_string(value));
  }
  bool number_unsigned(std::uint64_t value) override { return scalar(Json::Kind::number, std::to_string(value)); }
  bool number_float(double /*rounded*/, const std::string& written) override {
    // The parser has put the locale's decimal point in place of the file's.
    std::string text = written;
    if (const auto point = text.find_first_not_of("0123456789+-eE"); point != std::string::npos) text[point] = '.';
    return scalar(Json::Kind::number, std::move(text));
  }
  bool string(std::string& value) override { return scalar(Json::Kind::string, std::move(value)); }
  bool binary(binary_t& /*value*/) override { return false; }
  bool start_object(std::size_t /*size*/) override { return open(Json::Kind::object); }
  bool start_array(std::size_t /*size*/) override { return open(Json::Kind::array); }
  bool end_array() override { return close(); }
  bool end_object() override {
    refuse_repeated_keys(*open_.back());
    return close();
  }

  bool key(std::string& name) override {
    append().key = std::move(name);
    return true;
  }

  bool parse_error(std::size_t /*offset*/, const std::string& /*token*/,
                   const nlohmann::json::exception& error) override {
    link_parents(root_);
    Finding finding = (open_.empty() ? root_ : *open_.back()).finding("JSON", "not valid JSON: " + cause(error.what()));
    finding.position = input_.last();
    throw Rejected(std::move(finding));
  }

 private:
  /// The parser's words, without its own position and its copy of the token, which may be huge.
  static std::string cause(std::string_view message) {
    if (message.find("out_of_range") < message.find(']')) return "a number is too large";
    if (const auto dash = message.find(" - "); dash != std::string_view::npos) message.remove_prefix(dash + 3);
    return std::string(message.substr(0, message.find("; last read")));
  }

  Json& append() {
    input_.charge(sizeof(Json));
    std::vector<Json>& items = open_.back()->items;
    if (items.size() == items.capacity()) input_.require_room(items.size() * sizeof(Json));
    Json& item = items.emplace_back();
    item.position = input_.take_token();
    return item;
  }

  Json& next(Json::Kind kind) {
    const bool in_array = !open_.empty() && open_.back()->kind == Json::Kind::array;
    Json& value = open_.empty() ? root_ : in_array ? append() : open_.back()->items.back();
    const Position token = input_.take_token();
    if (open_.empty()) value.position = token;
    value.kind = kind;
    return value;
  }

  bool scalar(Json::Kind kind, std::string text) {
    next(kind).text = std::move(text);
    return true;
  }

  bool open(Json::Kind kind) {
    open_.push_back(&next(kind));
    // An element is an object in an array, all in one outer object; the namespaces of markup are one level more.
    if (open_.size() > 2 * limits_.depth + 2) {
      throw Rejected("LIMIT", fmt::format("the JSON nests deeper than {} levels of elements", limits_.depth),
                     input_.last());
    }
    return true;
  }

  bool close() {
    input_.take_token();
    // Spare room is not charged. In a long array it lies in pages that are never touched.
    constexpr std::size_t kLongArray = 4096;
    if (open_.back()->items.size() < kLongArray) open_.back()->items.shrink_to_fit();
    open_.pop_back();
    return true;
  }

  /// Readers differ on which of the two counts, and either choice would lose the other.
  void refuse_repeated_keys(const Json& object) {
    members_.clear();
    for (const Json& member : object.items) members_.push_back(&member);
    std::ranges::sort(members_, [](const Json* a, const Json* b) { return std::tie(a->key, a) < std::tie(b->key, b); });
    const auto first = std::ranges::adjacent_find(members_, {}, &Json::key);
    if (first == members_.end()) return;
    link_parents(root_);
    throw Rejected(first[1]->finding("JSON", "this name appears twice in one object; keep one"));
  }

  JsonInput& input_;
  Json& root_;
  const Limits& limits_;
  std::vector<Json*> open_;
  std::vector<const Json*> members_;
};

}  // namespace

std::unique_ptr<const Json> parse_json(const Source& source, const Limits& limits) {
  auto root = std::make_unique<Json>();
  JsonInput input(source, limits);
  if (input.starts_with('<')) {
    throw Rejected("JSON", "not valid JSON: the file starts with \"<\", so it is probably XML already", {1, 1});
  }
  // Releases of the parser differ in how they say this.
  if (input.ended())
    throw Rejected("JSON", "not valid JSON: the end of input comes first, since the file is empty", {1, 1});
  JsonBuilder builder(input, *root, limits);
  nlohmann::json::sax_parse(JsonInputIterator{&input}, JsonInputIterator{&input}, &builder);
  link_parents(*root);
  return root;
}

std::unique_ptr<const Json> parse_own_json(const Source& source, std::string_view rule) {
  try {
    return parse_json(source, {});
  } catch (Rejected& rejected) {
    rejected.finding.rule = rule;
    rejected.finding.file = source.name();
    throw Error(rejected.finding);
  }
}

}  // namespace xhe::detail
