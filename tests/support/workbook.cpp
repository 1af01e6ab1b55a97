#include "support/workbook.hpp"

#include <map>

#include <zip.h>

namespace mastori::test {

std::string workbook_of(const std::string& rows, const std::string& texts, const std::string& after_the_rows) {
  const std::map<std::string, std::string> parts{
      {"xl/workbook.xml",
       R"(<workbook><sheets><sheet name="Ofset" r:id="rId1"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>)"},
      {"xl/styles.xml", R"(<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>)"},
      {"xl/_rels/workbook.xml.rels",
       R"(<Relationships><Relationship Id="rId1" Target="worksheets/a.xml"/></Relationships>)"},
      {"xl/sharedStrings.xml", "<sst>" + texts + "</sst>"},
      {"xl/worksheets/a.xml", "<worksheet><sheetData>" + rows + "</sheetData>" + after_the_rows + "</worksheet>"}};
  zip_source_t* buffer = zip_source_buffer_create(nullptr, 0, 0, nullptr);
  zip_source_keep(buffer);
  zip_t* archive = zip_open_from_source(buffer, ZIP_TRUNCATE, nullptr);
  for (const auto& [name, text] : parts) {
    const zip_int64_t part =
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, text.data(), text.size(), 0), 0);
    zip_set_file_compression(archive, part, text.size() > 10000 ? ZIP_CM_DEFLATE : ZIP_CM_STORE, 1);
  }
  zip_close(archive);
  zip_stat_t packed;
  zip_source_stat(buffer, &packed);
  std::string bytes(packed.size, '\0');
  zip_source_open(buffer);
  zip_source_read(buffer, bytes.data(), bytes.size());
  zip_source_close(buffer);
  zip_source_free(buffer);
  return bytes;
}

}  // namespace mastori::test
