#include "engine/files.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>

#include "crossjoin/control.hpp"
#include "engine/notation/text.hpp"

namespace crossjoin {

namespace fs = std::filesystem;

File::File(fs::path path, int flags)
    : path_(std::move(path)), descriptor_(::open(path_.c_str(), flags | O_CLOEXEC, 0666)) {
  if (descriptor_ < 0) fail("open");
}

File::~File() {
  if (descriptor_ >= 0) ::close(descriptor_);
}

void File::fail(std::string_view action) const {
  const std::string reason = std::generic_category().message(errno);
  throw SystemError(fmt::format("cannot {} {}: {}", action, path_.string(), reason));
}

std::uint64_t File::size() const {
  struct stat status {};
  if (::fstat(descriptor_, &status) != 0) fail("inspect");
  return static_cast<std::uint64_t>(status.st_size);
}

void File::read_at(std::uint64_t offset, std::span<std::byte> bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = TEMP_FAILURE_RETRY(
        ::pread(descriptor_, bytes.data(), bytes.size(), static_cast<off_t>(offset)));
    if (count == 0) errno = ENODATA;
    if (count <= 0) fail("read");
    offset += static_cast<std::size_t>(count);
    bytes = bytes.subspan(static_cast<std::size_t>(count));
  }
}

std::size_t File::read_some(std::span<std::byte> bytes) const {
  const ssize_t count = TEMP_FAILURE_RETRY(::read(descriptor_, bytes.data(), bytes.size()));
  if (count < 0) fail("read");
  return static_cast<std::size_t>(count);
}

void File::write(std::span<const std::byte> bytes) const {
  while (!bytes.empty()) {
    const ssize_t count = TEMP_FAILURE_RETRY(::write(descriptor_, bytes.data(), bytes.size()));
    if (count < 0) fail("write");
    bytes = bytes.subspan(static_cast<std::size_t>(count));
  }
}

void File::sync() const {
  // EINVAL means that this kind of file has nothing to flush.
  if (::fsync(descriptor_) != 0 && errno != EINVAL) fail("flush");
}

bool File::try_lock() const {
  if (::flock(descriptor_, LOCK_EX | LOCK_NB) == 0) return true;
  if (errno != EWOULDBLOCK) fail("lock");
  return false;
}

void replace_file(const fs::path& path, std::initializer_list<std::span<const std::byte>> pieces) {
  const fs::path unfinished = fmt::format("{}.{}{}", path.string(), ::getpid(), unfinished_suffix);
  std::error_code error;
  try {
    const File file(unfinished, O_WRONLY | O_CREAT | O_TRUNC);
    for (const auto piece : pieces) file.write(piece);
    file.sync();
    fs::rename(unfinished, path, error);
    if (error)
      throw SystemError(fmt::format("cannot replace {}: {}", path.string(), error.message()));
  } catch (...) {
    fs::remove(unfinished, error);
    throw;
  }
  File(path.has_parent_path() ? path.parent_path() : ".", O_RDONLY | O_DIRECTORY).sync();
}

void replace_file(const fs::path& path, std::string_view text) {
  replace_file(path, {std::as_bytes(std::span(text))});
}

std::string read_text_file(const fs::path& path) {
  std::string bytes;
  try {
    const File file(path == "-" ? "/dev/stdin" : path, O_RDONLY);
    std::array<char, 1 << 16> buffer{};
    while (const std::size_t count = file.read_some(std::as_writable_bytes(std::span(buffer)))) {
      if (bytes.size() + count > max_text_file_bytes) {
        throw InputError(fmt::format("it is past the limit of {} MB", max_text_file_bytes >> 20));
      }
      bytes.append(buffer.data(), count);
    }
    return decode_text(std::move(bytes));
  } catch (const SystemError& error) {
    throw InputError(error.what());
  } catch (const InputError& error) {
    throw InputError(fmt::format("{}: {}", path.string(), error.what()));
  }
}

}  // namespace crossjoin
