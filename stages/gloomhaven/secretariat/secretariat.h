// An edition file for Gloomhaven Secretariat, the companion app that tracks monsters and rounds.
//
// The app takes it as an "edition data URL" under Data Management. It has rooms, monsters, chests,
// rewards and a campaign's unlocks, but no map. Rules that the app can apply are written as its
// own; every rule and the goal also appear in words at the start of round 1.
#pragma once

#include <absl/status/statusor.h>

#include "proto/combat_options.pb.h"
#include "stages/core/export.h"

namespace mapwright::gloomhaven {

// Writes all the job's scenarios as one edition, numbered from 1 in their order. The chapters of a
// campaign keep their links to those of its chapters that are among them.
absl::StatusOr<Exported> ToSecretariat(const ExportJob& job, const v1::SecretariatOptions& options);

}  // namespace mapwright::gloomhaven
