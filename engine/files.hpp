// Files, with every system call checked.
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <utility>

namespace crossjoin {

/// The largest list, result or certificate.
inline constexpr std::size_t max_text_file_bytes = 32 << 20;

/// The mark in the name of a file that replace_file has not finished.
inline constexpr std::string_view unfinished_suffix = ".part";

/// An open file. Failures throw SystemError with its path.
class File {
 public:
  File(std::filesystem::path path, int flags);
  File(File&& other) noexcept
      : path_(std::move(other.path_)), descriptor_(std::exchange(other.descriptor_, -1)) {}
  File& operator=(File&&) = delete;
  ~File();

  [[nodiscard]] std::uint64_t size() const;
  void read_at(std::uint64_t offset, std::span<std::byte> bytes) const;
  /// Reads on from the present position, and returns how much. It is 0 at the end.
  [[nodiscard]] std::size_t read_some(std::span<std::byte> bytes) const;
  void write(std::span<const std::byte> bytes) const;
  void sync() const;
  /// Returns false if another process holds the lock. It lasts until the file closes.
  [[nodiscard]] bool try_lock() const;

 private:
  [[noreturn]] void fail(std::string_view action) const;

  std::filesystem::path path_;
  int descriptor_;
};

/// After a crash at any moment, the path holds either its old contents or all of these.
void replace_file(const std::filesystem::path& path,
                  std::initializer_list<std::span<const std::byte>> pieces);
void replace_file(const std::filesystem::path& path, std::string_view text);

/// Reads and decodes a file that a user named, where - is standard input. Throws InputError.
std::string read_text_file(const std::filesystem::path& path);

}  // namespace crossjoin
