#include "mastori/post/files/vtk_file.hpp"

#include <algorithm>
#include <cstring>
#include <stdexcept>

#include <fmt/format.h>
#include <vtkCellArray.h>
#include <vtkCellData.h>
#include <vtkDoubleArray.h>
#include <vtkFloatArray.h>
#include <vtkIntArray.h>
#include <vtkNew.h>
#include <vtkOutputStream.h>
#include <vtkPointData.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridWriter.h>
#include <vtkZLibDataCompressor.h>

#include "mastori/base/text.hpp"
#include "mastori/post/files/base64.hpp"
#include "mastori/post/files/deflate.hpp"

namespace mastori::post {
namespace {

template <class Object>
Object* made() {
  auto* object = new Object;
  object->InitializeObjectBase();
  return object;
}

/// To a reader it is VTK's own. A collection has the same mesh in each file, so a block that is as it was in the last
/// file is not packed again.
class QuickCompressor : public vtkZLibDataCompressor {
 public:
  static QuickCompressor* New() { return made<QuickCompressor>(); }

  VtuMemory* last_file = nullptr;

 protected:
  size_t CompressBuffer(const unsigned char* bytes, size_t count, unsigned char* room, size_t space) override {
    if (next_ == last_file->size()) last_file->emplace_back();
    auto& [given, packed] = (*last_file)[next_++];
    if (given.size() != count || std::memcmp(given.data(), bytes, count) != 0) {
      size_t size = deflate({bytes, count}, {room, space});
      if (size == 0) size = vtkZLibDataCompressor::CompressBuffer(bytes, count, room, space);
      given.assign(bytes, bytes + count);
      packed.assign(room, room + size);
    }
    std::ranges::copy(packed, room);
    return packed.size();
  }

 private:
  size_t next_ = 0;
};

/// VTK's own writes four letters at a time.
class QuickBase64 : public vtkOutputStream {
 public:
  static QuickBase64* New() { return made<QuickBase64>(); }

  int Write(const void* data, size_t length) override {
    const auto* bytes = static_cast<const unsigned char*>(data);
    waiting_.insert(waiting_.end(), bytes, bytes + length);
    return 1;
  }

  int EndWriting() override {
    *Stream << base64(waiting_);
    waiting_.clear();
    return Stream->good() ? 1 : 0;
  }

 private:
  std::vector<unsigned char> waiting_;
};

class QuickWriter : public vtkXMLUnstructuredGridWriter {
 public:
  static QuickWriter* New() {
    auto* writer = made<QuickWriter>();
    writer->SetDataStream(vtkNew<QuickBase64>());
    return writer;
  }
};

template <class Value>
void add_array(const VtkArray& given, const std::vector<Value>& values, vtkFieldData& data) {
  if (!std::ranges::all_of(values, [](Value value) { return std::isfinite(value); })) {
    throw std::runtime_error(fmt::format("the field \"{}\" holds a number that is not finite", given.name));
  }
  using Array = std::conditional_t<std::is_same_v<Value, int>, vtkIntArray,
                                   std::conditional_t<std::is_same_v<Value, float>, vtkFloatArray, vtkDoubleArray>>;
  const vtkNew<Array> array;
  array->SetName(given.name.c_str());
  array->SetNumberOfComponents(given.components);
  array->SetNumberOfValues(std::ssize(values));
  std::ranges::copy(values, array->GetPointer(0));
  data.AddArray(array);
}

void add_arrays(const std::vector<VtkArray>& arrays, vtkFieldData& data) {
  for (const VtkArray& array : arrays)
    std::visit([&](const auto& values) { add_array(array, values, data); }, array.values);
}

/// VTK puts an array's name into the XML as it is.
std::string as_attribute(const std::string& text) {
  std::string safe;
  for (const char letter : text) {
    const bool is_markup = std::string_view("&<>\"'").find(letter) != std::string_view::npos;
    safe += is_markup ? fmt::format("&#{};", static_cast<int>(letter)) : std::string(1, letter);
  }
  return safe;
}

void add_mesh(const solver::Model& model, vtkUnstructuredGrid& grid) {
  const vtkNew<vtkPoints> points;
  points->SetDataTypeToDouble();
  for (const Vec3& node : model.nodes) points->InsertNextPoint(node.x, node.y, node.z);
  grid.SetPoints(points);
  grid.AllocateEstimate(model.shell_count() + model.beam_count(), 4);
  grid.GetCells()->Use32BitStorage();
  const auto add_cell = [&](std::span<const int> nodes) {
    std::array<vtkIdType, 4> ids{};
    std::ranges::copy(nodes, ids.begin());
    grid.InsertNextCell(nodes.size() == 2   ? VTK_LINE
                        : nodes.size() == 3 ? VTK_TRIANGLE
                                            : VTK_QUAD,
                        std::ssize(nodes), ids.data());
  };
  for (const solver::Shell& shell : model.shells) add_cell(shell.nodes());
  for (const solver::Beam& beam : model.beams) add_cell(beam.nodes);
}

}  // namespace

void write_vtu(const solver::Model& model, const VtkContent& content, const std::filesystem::path& file) {
  VtuMemory none;
  write_vtu(model, content, file, none);
}

void write_vtu(const solver::Model& model, const VtkContent& content, const std::filesystem::path& file,
               VtuMemory& last_file) {
  const vtkNew<vtkUnstructuredGrid> grid;
  add_mesh(model, *grid);
  add_arrays(content.points, *grid->GetPointData());
  add_arrays(content.cells, *grid->GetCellData());
  grid->GetPointData()->SetActiveVectors("displacement");
  for (const auto& [name, number] : content.legend) {
    add_arrays({{as_attribute(name), 1, std::vector{number}}}, *grid->GetFieldData());
  }
  // Written by us, a full disk is an exception and not a line in VTK's log.
  const vtkNew<QuickWriter> writer;
  writer->SetInputData(grid);
  writer->SetDataModeToBinary();
  const vtkNew<QuickCompressor> compressor;
  compressor->last_file = &last_file;
  writer->SetCompressor(compressor);
  writer->SetBlockSize(1U << 18U);
  writer->SetIdTypeToInt32();
  writer->WriteToOutputStringOn();
  if (writer->Write() == 0) throw std::runtime_error("VTK could not write " + file.string());
  write_text(file, writer->GetOutputString());
}

// VTK itself has no writer for ParaView's collections.
void write_pvd(const std::vector<std::string>& step_files, const std::filesystem::path& file) {
  std::string text = "<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n  <Collection>\n";
  for (size_t i = 0; i < step_files.size(); ++i)
    text += fmt::format("    <DataSet timestep=\"{}\" file=\"{}\"/>\n", i, step_files[i]);
  write_text(file, text + "  </Collection>\n</VTKFile>\n");
}

std::string step_file(size_t index, const std::string& name) {
  constexpr size_t longest = 60;
  std::string plain;
  for (const char letter : lower_case(name.substr(0, longest))) {
    if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
      plain += letter;
    } else if (!plain.empty() && plain.back() != '-') {
      plain += '-';
    }
  }
  if (plain.ends_with('-')) plain.pop_back();
  return fmt::format("cases/{:02}-{}.vtu", index + 1, plain);
}

VtkArray displacement_array(const solver::NodalField& field) {
  std::vector<double> translations;
  for (auto node = field.values.begin(); node != field.values.end(); node += solver::node_freedoms) {
    translations.insert(translations.end(), node, node + 3);
  }
  return {"displacement", 3, translations};
}

}  // namespace mastori::post
