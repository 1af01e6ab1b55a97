#include "mastori/base/file_error.hpp"

namespace mastori {

Message reason_for(std::error_code code) {
  if (code == std::errc::no_such_file_or_directory) return message("No such file or directory");
  if (code == std::errc::permission_denied) return message("Permission denied");
  if (code == std::errc::no_space_on_device) return message("No space left on device");
  return Message::verbatim(code.message());
}

FileError::FileError(std::error_code code, const Message& failure)
    : std::system_error(code, failure.english()),
      reason_(std::make_shared<const Message>(Message::joined({failure, reason_for(code)}, ": "))) {}

}  // namespace mastori
