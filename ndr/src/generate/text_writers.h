#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Indented text for people to read, one declaration or property to a line.

namespace xhe::ndr {

class TagWriter {
 public:
  /// An attribute whose value is empty is left out.
  using Attributes = std::initializer_list<std::pair<std::string_view, std::string_view>>;

  /// `depth` is how many elements stand around what is written.
  explicit TagWriter(std::size_t depth = 0) : depth_(depth) {}

  void open(std::string_view name, Attributes attributes = {});
  void close();
  void empty(std::string_view name, Attributes attributes);
  void text(std::string_view name, std::string_view text);

  [[nodiscard]] const std::string& bytes() const { return bytes_; }

 private:
  void start(std::string_view name, Attributes attributes);
  void indent() { bytes_.append(2 * (depth_ + open_.size()), ' '); }

  std::size_t depth_;
  std::string bytes_;
  std::vector<std::string> open_;
  bool just_opened_ = false;
};

/// A whole XML document. The root's attributes get a line each.
std::string xml_document(std::string_view comment, std::string_view root,
                         const std::vector<std::pair<std::string, std::string>>& attributes, std::string_view content);

/// Writes one JSON object. In an array, give an empty key.
class JsonWriter {
 public:
  void open_object(std::string_view key) { open(key, "{}"); }
  void open_array(std::string_view key) { open(key, "[]"); }
  void close();
  void string(std::string_view key, std::string_view text);
  /// A number, `true` or `false`.
  void literal(std::string_view key, std::string_view text);
  /// Closes what is open and gives the file.
  std::string finish();

 private:
  void open(std::string_view key, std::string_view brackets);

  std::string bytes_ = "{";
  std::string closers_ = "}";
};

}  // namespace xhe::ndr
