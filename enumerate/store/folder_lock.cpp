#include "enumerate/store/folder_lock.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include "crossjoin/control.hpp"
#include "engine/notation/scanner.hpp"

namespace crossjoin {
namespace {

namespace fs = std::filesystem;

// NAME.PID.part
bool is_unfinished(const fs::path& path) {
  const std::string process = path.stem().extension().string();
  return path.extension() == unfinished_suffix && !process.empty() && is_decimal(process.substr(1));
}

}  // namespace

void require_only_our_files(const fs::path& folder, const NameTest& is_ours) {
  if (!fs::exists(folder)) return;
  if (!fs::is_directory(folder)) throw InputError(folder.string() + " is not a folder");
  for (const fs::path& path : fs::directory_iterator(folder)) {
    const std::string name = (is_unfinished(path) ? path.stem().stem() : path.filename()).string();
    // NFS renames a deleted file to .nfsXXXX while it is open.
    if (is_ours(name) || name == lock_file_name || name.starts_with(".nfs")) continue;
    throw InputError(
        fmt::format("{} holds {}, which is no part of this run; choose a new or empty folder",
                    folder.string(), quote(path.filename().string())));
  }
}

File lock_folder(const fs::path& folder, const std::function<void()>& require_ours) {
  // Look before making the lock file, to leave a refused folder untouched, and again once no other
  // process can change the answer.
  if (!fs::exists(folder / lock_file_name)) require_ours();
  std::error_code error;
  fs::create_directories(folder, error);
  if (error)
    throw SystemError(fmt::format("cannot create {}: {}", folder.string(), error.message()));
  File lock(folder / lock_file_name, O_RDWR | O_CREAT);
  if (!lock.try_lock()) throw InputError(folder.string() + " is in use by another process");
  require_ours();
  return lock;
}

void remove_unfinished_files(const fs::path& folder) {
  for (const fs::path& path : fs::directory_iterator(folder)) {
    if (is_unfinished(path)) fs::remove(path);
  }
}

}  // namespace crossjoin
