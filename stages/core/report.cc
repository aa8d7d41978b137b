#include "stages/core/report.h"

#include <vector>

#include "stages/core/lists.h"
#include "stages/core/scores.h"

namespace mapwright {

void AddSpreads(v1::Report& report) {
  if (report.per_player().empty()) return;
  for (int i = 0; i < report.per_player(0).figures_size(); ++i) {
    std::vector<double> values;
    for (const v1::Report::Column& column : report.per_player()) {
      if (column.figures(i).has_value()) values.push_back(column.figures(i).value());
    }
    const v1::Report::Figure& figure = report.per_player(0).figures(i);
    const bool complete = Count(values) == report.per_player_size() && values.size() > 1;
    SetFigure(*report.add_spread(), figure.name(), figure.label(),
              complete ? std::optional(Spread(values)) : std::nullopt);
  }
}

}  // namespace mapwright
