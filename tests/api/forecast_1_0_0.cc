// "Adding a stage" from the manual of release 1.0.0. The marked lines must compile as they are.
#include "stages/core/random.h"
#include "stages/core/scores.h"
#include "stages/core/stage.h"
#include "tests/api/weather.pb.h"

namespace v1 = mapwright::v1;
using mapwright::Random;
using mapwright::Scores;

// From the manual:
absl::StatusOr<v1::Weather> Forecast(const v1::Map& map, const v1::ForecastOptions& options,
                                     Random& random, Scores& scores);

int main(int argc, char** argv) { return mapwright::RunStage(argc, argv, Forecast); }
// End of the manual's lines.

absl::StatusOr<v1::Weather> Forecast(const v1::Map& /*map*/, const v1::ForecastOptions& /*options*/,
                                     Random& random, Scores& scores) {
  v1::Weather weather;
  weather.set_rain(random.Chance(0.5));
  scores.Set("score", 1);
  return weather;
}
