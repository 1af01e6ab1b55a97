#include "mastori/post/files/paraview_state.hpp"

#include <algorithm>
#include <sstream>

#include <fmt/format.h>
#include <pugixml.hpp>

namespace mastori::post {
namespace {

double largest_in(const VtkArray& array) {
  return std::visit(
      [&](const auto& values) {
        double most = 0;
        for (size_t i = 0; i < values.size(); i += array.components) {
          double sum = 0;
          for (int k = 0; k < array.components; ++k) sum += square(values[i + k]);
          most = std::max(most, sum);
        }
        return std::sqrt(most);
      },
      array.values);
}

/// One of ParaView's objects. What is not set keeps its default.
struct Proxy {
  pugi::xml_node node;

  int id() const { return node.attribute("id").as_int(); }

  template <class... Values>
  Proxy set(const char* name, const Values&... values) const {
    pugi::xml_node own = property(name, sizeof...(values));
    int index = 0;
    for (const std::string& value : {fmt::format("{}", values)...}) {
      pugi::xml_node element = own.append_child("Element");
      element.append_attribute("index") = index++;
      element.append_attribute("value") = value.c_str();
    }
    return *this;
  }

  Proxy link(const char* name, const std::vector<Proxy>& others) const {
    pugi::xml_node own = property(name, others.size());
    for (const Proxy& other : others) own.append_child("Proxy").append_attribute("value") = other.id();
    return *this;
  }

  Proxy choose(const char* name, bool of_cells, const std::string& array) const {
    return set(name, "", "", "", of_cells ? 1 : 0, array);
  }

  pugi::xml_node property(const char* name, size_t count) const {
    pugi::xml_node own = pugi::xml_node(node).append_child("Property");
    own.append_attribute("name") = name;
    own.append_attribute("number_of_elements") = count;
    return own;
  }
};

class State {
 public:
  State() : root_(document_.append_child("ParaView").append_child("ServerManagerState")) {
    root_.append_attribute("version") = "5.11.0";
  }

  /// With a `list`, it is shown there under its name.
  Proxy add(const char* group, const char* type, const char* list = nullptr, const std::string& name = "") {
    pugi::xml_node node = root_.prepend_child("Proxy");
    node.append_attribute("group") = group;
    node.append_attribute("type") = type;
    node.append_attribute("id") = ++last_;
    if (list != nullptr) {
      pugi::xml_node collection = root_.find_child_by_attribute("ProxyCollection", "name", list);
      if (collection.empty()) (collection = root_.append_child("ProxyCollection")).append_attribute("name") = list;
      pugi::xml_node item = collection.append_child("Item");
      item.append_attribute("id") = last_;
      item.append_attribute("name") = name.empty() ? type : name.c_str();
    }
    return {node};
  }

  Proxy filter(const char* type, const std::string& name, const Proxy& input) {
    return add("filters", type, "sources", name).link("Input", {input});
  }

  std::string text() const {
    std::ostringstream out;
    document_.save(out, " ");
    return out.str();
  }

 private:
  pugi::xml_document document_;
  pugi::xml_node root_;
  int last_ = 9000;
};

/// An arrow on each block that pulls, all of one length.
Proxy gear_arrows(State& state, const Proxy& hull, double length) {
  const Proxy pulls =
      state.filter("Calculator", "pulls", hull).set("ResultArrayName", "kN").set("Function", "mag(gear_force)");
  const Proxy points = state.filter("MaskPoints", "points", pulls)
                           .set("OnRatio", 1)
                           .set("MaximumNumberOfPoints", 100'000'000)
                           .set("GenerateVertices", 1)
                           .set("SingleVertexPerCell", 1);
  const Proxy blocks = state.filter("Threshold", "blocks", points)
                           .choose("SelectInputScalars", false, "kN")
                           .set("LowerThreshold", 1e-6)
                           .set("UpperThreshold", 1e9);
  const Proxy arrows = state.filter("Glyph", "gear", blocks)
                           .link("Source", {state.add("sources", "ArrowSource")})
                           .set("GlyphMode", 0)
                           .set("OrientationArray", 1, 0, 0, 0, "gear_force")
                           .set("ScaleArray", 0, 0, 0, 0, "No scale array")
                           .set("ScaleFactor", length);
  return state.add("representations", "GeometryRepresentation", "representations", "arrows")
      .link("Input", {arrows})
      .set("DiffuseColor", 0.9, 0.1, 0.7)
      .set("Representation", "Surface");
}

}  // namespace

void Outlook::take(size_t index, const VtkContent& step) {
  for (const VtkArray& array : step.points) {
    if (array.name == "displacement") farthest = std::max(farthest, largest_in(array));
    has_gear |= array.name == "gear_force";
  }
  for (const char* name : {"utilisation", "von_mises"}) {
    const auto array = std::ranges::find(step.cells, name, &VtkArray::name);
    if (array == step.cells.end()) continue;
    field = name;
    const double peak = largest_in(*array);
    if (peak > highest || (peak == highest && index < worst_step)) worst_step = index;
    highest = std::max(highest, peak);
    return;
  }
}

std::string paraview_state(const solver::Model& model, const Outlook& outlook,
                           const std::filesystem::path& collection) {
  Vec3 low{1e300, 1e300, 1e300};
  Vec3 high = -low;
  for (const Vec3& node : model.nodes) {
    for (int axis = 0; axis < 3; ++axis)
      std::tie(low[axis], high[axis]) = std::pair(std::min(low[axis], node[axis]), std::max(high[axis], node[axis]));
  }
  const double size = std::max(distance(low, high), 1e-9);
  const std::string scale =
      fmt::format("{:.1g}", outlook.farthest > 0 && !outlook.is_to_scale ? 0.01 * size / outlook.farthest : 1);
  const double largest = outlook.field == "displacement" ? outlook.farthest : outlook.highest;
  const double top = largest > 0 && outlook.field != "utilisation" ? largest : 1;

  State state;
  const Proxy results = state.add("sources", "PVDReader", "sources", "results").set("FileName", collection.string());
  const Proxy warped = state.filter("WarpVector", "deflection x " + scale, results)
                           .choose("SelectInputVectors", false, "displacement")
                           .set("ScaleFactor", scale);
  const Proxy colours = state.add("lookup_tables", "PVLookupTable", "lookup_tables", outlook.field + ".PVLookupTable")
                            .set("RGBPoints", 0, 0.27, 0.35, 0.8, 0.25 * top, 0.2, 0.75, 0.9, 0.5 * top, 0.55, 0.85,
                                 0.3, 0.75 * top, 0.98, 0.8, 0.2, top, 0.85, 0.15, 0.1)
                            .set("ColorSpace", 0)
                            .set("AutomaticRescaleRangeMode", -1)
                            .set("ScalarRangeInitialized", 1)
                            .set("VectorMode", 0);
  std::vector shown{state.add("representations", "UnstructuredGridRepresentation", "representations")
                        .link("Input", {warped})
                        .link("LookupTable", {colours})
                        .choose("ColorArrayName", outlook.field != "displacement", outlook.field)
                        .set("Representation", "Surface")
                        .set("LineWidth", 2)
                        .set("Ambient", 0.3)
                        .set("Diffuse", 0.8),
                    state.add("representations", "ScalarBarWidgetRepresentation", "scalar_bars")
                        .link("LookupTable", {colours})
                        .set("Title", outlook.field)
                        .set("ComponentTitle", "")
                        .set("RangeLabelFormat", "%.3g")
                        .set("Enabled", 1)
                        .set("Visibility", 1)};
  if (outlook.has_gear) shown.push_back(gear_arrows(state, warped, size / 8));

  const Vec3 centre = (low + high) / 2;
  const Vec3 eye = centre + 1.4 * size * Vec3{0.48, -0.8, 0.4};
  const Proxy view = state.add("views", "RenderView", "views")
                         .link("Representations", shown)
                         .set("CameraFocalPoint", centre.x, centre.y, centre.z)
                         .set("CenterOfRotation", centre.x, centre.y, centre.z)
                         .set("CameraPosition", eye.x, eye.y, eye.z)
                         .set("CameraViewUp", 0, 0, 1);
  pugi::xml_node layout = state.add("misc", "ViewLayout", "layouts", "mastori").node.append_child("Layout");
  layout.append_attribute("number_of_elements") = 1;
  pugi::xml_node place = layout.append_child("Item");
  place.append_attribute("direction") = 0;
  place.append_attribute("fraction") = 0.5;
  place.append_attribute("view") = view.id();

  const Proxy clock =
      state.add("misc", "TimeKeeper", "timekeeper").link("TimeSources", {results}).link("Views", {view});
  const Proxy cue = state.add("animation", "TimeAnimationCue", "animation")
                        .link("AnimatedProxy", {clock})
                        .set("AnimatedPropertyName", "Time")
                        .set("UseAnimationTime", 1);
  state.add("animation", "AnimationScene", "animation")
      .link("TimeKeeper", {clock})
      .link("ViewModules", {view})
      .link("Cues", {cue})
      .set("AnimationTime", outlook.worst_step)
      .set("PlayMode", 2);
  return state.text();
}

}  // namespace mastori::post
