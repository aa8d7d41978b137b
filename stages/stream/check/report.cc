#include "stages/stream/check/report.h"

#include <absl/strings/ascii.h>
#include <absl/strings/str_format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>
#include <vector>

#include "stages/core/status.h"
#include "stages/core/words.h"

namespace mapwright::stream {
namespace {

using Json = nlohmann::ordered_json;
using Figures = google::protobuf::RepeatedPtrField<v1::Report::Figure>;
using Row = std::vector<std::string>;

bool IsWhole(double value) { return value == std::floor(value) && std::abs(value) < 1e15; }

std::string Cell(const v1::Report::Figure& figure) {
  if (!figure.has_value()) return "-";
  return absl::StrFormat("%.*f", IsWhole(figure.value()) ? 0 : 2, figure.value());
}

std::string CellNamed(const Figures& figures, const std::string& name) {
  for (const v1::Report::Figure& figure : figures) {
    if (figure.name() == name) return Cell(figure);
  }
  return "";
}

// The first column is set to the left and the others to the right.
std::string Table(const std::vector<Row>& rows) {
  std::vector<int> widths;
  for (const Row& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (size_t i = 0; i < row.size(); ++i)
      widths[i] = std::max(widths[i], static_cast<int>(row[i].size()));
  }
  std::string text;
  for (const Row& row : rows) {
    for (size_t i = 0; i < row.size(); ++i) {
      text += absl::StrFormat("  %*s", i == 0 ? -widths[i] : widths[i], row[i]);
    }
    absl::StripTrailingAsciiWhitespace(&text);
    text += '\n';
  }
  return text;
}

std::string PlayersTable(const v1::Report& report) {
  if (report.per_player().empty()) return "";
  std::vector<Row> rows = {{""}};
  for (const v1::Report::Column& column : report.per_player()) rows[0].push_back(column.name());
  if (!report.spread().empty()) rows[0].emplace_back("spread");
  for (const v1::Report::Figure& figure : report.per_player(0).figures()) {
    Row& row = rows.emplace_back(Row{figure.label()});
    for (const v1::Report::Column& column : report.per_player())
      row.push_back(CellNamed(column.figures(), figure.name()));
    row.push_back(CellNamed(report.spread(), figure.name()));
  }
  return Table(rows);
}

Json ByName(const Figures& figures) {
  Json object = Json::object();
  for (const v1::Report::Figure& figure : figures) {
    Json& value = object[figure.name()];
    if (!figure.has_value()) continue;
    value =
        IsWhole(figure.value()) ? Json(static_cast<int64_t>(figure.value())) : Json(figure.value());
  }
  return object;
}

}  // namespace

std::string ReportText(const v1::Report& report, size_t position) {
  const int faults = report.faults_size();
  std::string text =
      Cat("map ", position, " (", report.family(),
          report.title().empty() ? "" : Cat(", ", OneLine(report.title())),
          "): ", faults == 0 ? "sound" : Cat(faults, faults == 1 ? " fault" : " faults"), "\n");
  std::vector<Row> figures;
  for (const v1::Report::Figure& figure : report.figures())
    figures.push_back({figure.label(), Cell(figure)});
  text += PlayersTable(report) + Table(figures);
  for (const std::string& remark : report.remarks()) text += Cat("  ", OneLine(remark), "\n");
  for (const v1::Report::Fault& fault : report.faults()) {
    text += Cat("  fault (", fault.kind(), "): ", OneLine(fault.detail()), "\n");
  }
  return text;
}

std::string ReportJson(const v1::Report& report, size_t position) {
  Json faults = Json::array();
  for (const v1::Report::Fault& fault : report.faults()) {
    faults.push_back({{"kind", fault.kind()}, {"detail", fault.detail()}});
  }
  Json per_player = Json::object();
  for (const v1::Report::Column& column : report.per_player())
    per_player[column.name()] = ByName(column.figures());
  const Json json = {{"map", position},
                     {"family", report.family()},
                     {"title", report.title()},
                     {"faults", faults},
                     {"per_player", per_player},
                     {"spread", ByName(report.spread())},
                     {"figures", ByName(report.figures())},
                     {"remarks", Row(report.remarks().begin(), report.remarks().end())}};
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + '\n';
}

Scores ReportScores(const v1::Report& report) {
  Scores scores;
  double sum = 0;
  int count = 0;
  for (const v1::Report::Figure& figure : report.figures()) {
    if (figure.has_value()) scores.Set(figure.name(), figure.value());
  }
  for (const v1::Report::Figure& spread : report.spread()) {
    if (!spread.has_value()) continue;
    scores.Set(Cat(spread.name(), "_spread"), spread.value());
    sum += spread.value();
    ++count;
  }
  scores.Set("score", 1 / (1 + sum / std::max(count, 1)));
  return scores;
}

}  // namespace mapwright::stream
