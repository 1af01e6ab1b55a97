// The files are read back by the libraries that users' programs read them with.

#include "support/files.hpp"

#include <gmsh.h>
#include <vtkCellData.h>
#include <vtkNew.h>
#include <vtkPointData.h>
#include <vtkSmartPointer.h>
#include <vtkUnstructuredGrid.h>
#include <vtkXMLUnstructuredGridReader.h>

#include "cli/program.hpp"
#include "mastori/base/text.hpp"
#include "mastori/base/vec3.hpp"
#include "support/catch.hpp"

using namespace mastori;
using test::Run;

namespace {

vtkSmartPointer<vtkUnstructuredGrid> read_grid(const std::filesystem::path& file) {
  const vtkNew<vtkXMLUnstructuredGridReader> reader;
  reader->SetFileName(file.c_str());
  reader->Update();
  return reader->GetOutput();
}

double largest(vtkDataArray* array, int component = 0) {
  REQUIRE(array != nullptr);
  return array->GetRange(component)[1];
}

}  // namespace

TEST_CASE("the VTK files hold the results of the JSON") {
  const test::Scratch folder;
  const auto json =
      Run({"check", test::model("barge.toml"), "--mesh-size", "0.5", "--json", "-o", folder / "out"}).json();
  CHECK_THAT(read_text(folder / "out/results.pvd"), has("timestep=\"2\" file=\"cases/03-sea-deck.vtu\""));

  const auto deck = read_grid(folder / "out/cases/02-deck.vtu");
  CHECK(deck->GetNumberOfPoints() == json["model"]["nodes"]);
  CHECK(deck->GetNumberOfCells() == json["model"]["shells"].get<int>() + json["model"]["beams"].get<int>());
  CHECK_THAT(largest(deck->GetPointData()->GetArray("displacement"), -1),
             WithinRel(json["cases"][1]["max_deflection"].get<double>(), 1e-9));
  CHECK(largest(deck->GetCellData()->GetArray("thickness")) == 8);
  CHECK_THAT(largest(deck->GetCellData()->GetArray("pressure")),
             WithinRel(7.35 * 20 / (11.5 * 2.5) * (2.5 * 19.75 / 20 - 1), 1e-6));
  CHECK(largest(deck->GetFieldData()->GetArray("deck_beam")) == 14);
  CHECK(largest(deck->GetFieldData()->GetArray("case sea+deck")) == 2);

  // The deck's plating has no stress along z, and its von Mises stress is that of the tensor.
  vtkCellData& cells = *deck->GetCellData();
  for (vtkIdType i = 0; i < deck->GetNumberOfCells(); ++i) {
    if (cells.GetArray("member")->GetTuple1(i) != 4) continue;
    const double* stress = cells.GetArray("stress")->GetTuple(i);
    const double von_mises =
        std::sqrt(square(stress[0]) + square(stress[1]) - stress[0] * stress[1] + 3 * square(stress[3]));
    REQUIRE_THAT(cells.GetArray("membrane")->GetComponent(i, 0), WithinAbs(von_mises, 1e-4));
  }

  double worst = 0;
  for (const auto& member : json["members"]) worst = std::max(worst, member["fe_utilisation"].get<double>());
  const auto envelope = read_grid(folder / "out/envelope.vtu");
  CHECK_THAT(largest(envelope->GetCellData()->GetArray("utilisation")), WithinRel(worst, 1e-6));
  CHECK(largest(envelope->GetCellData()->GetArray("case")) > 0);
}

TEST_CASE("the mesh is written for VTK and for Gmsh") {
  const test::Scratch folder;
  const auto write = [&](const std::string& name) {
    return Run({"mesh", test::model("trawler22.toml"), "--mesh-size", "0.5", "--json", "-o", folder / name})
        .json()["model"];
  };
  const auto model = write("hull.vtu");
  CHECK(read_grid(folder / "hull.vtu")->GetNumberOfPoints() == model["nodes"]);

  write("hull.msh");
  gmsh::initialize(0, nullptr, false);
  gmsh::option::setNumber("General.Terminal", 0);
  gmsh::open(folder / "hull.msh");
  double nodes = 0;
  double quadrilaterals = 0;
  gmsh::option::getNumber("Mesh.NbNodes", nodes);
  gmsh::option::getNumber("Mesh.NbQuadrangles", quadrilaterals);
  std::string name;
  gmsh::model::getPhysicalName(1, 22, name);
  gmsh::finalize();
  CHECK(nodes == model["nodes"]);
  CHECK_THAT(quadrilaterals,
             WithinRel(model["quadrilateral_share"].get<double>() * model["shells"].get<double>(), 1e-12));
  CHECK(name == "pillar");
}
