#pragma once

#include <memory>
#include <system_error>

#include "mastori/base/message.hpp"

namespace mastori {

/// The system's reason. Only those that users meet have a translation.
Message reason_for(std::error_code code);

/// The system refused something that was to be done with a file.
class FileError : public std::system_error {
 public:
  /// `failure` is such as "cannot write a.csv". The system's reason goes after it.
  FileError(std::error_code code, const Message& failure);
  /// For the reason in errno.
  FileError(int number, const Message& failure) : FileError({number, std::generic_category()}, failure) {}

  const Message& reason() const { return *reason_; }

 private:
  std::shared_ptr<const Message> reason_;
};

}  // namespace mastori
