// The records that follow objects in a map file. None says its length, so each must be walked.
#pragma once

#include "stages/homm3/h3m/cursor.h"
#include "stages/homm3/world/world.h"

namespace mapwright::homm3::h3m {

// Reads the body that the object's template calls for, and keeps what Object has a field for.
void ReadBody(Cursor& in, Object& object);

// Records that the header and the end of the file share with bodies.
void SkipEquipment(Cursor& in);
void SkipTimedEvent(Cursor& in);

}  // namespace mapwright::homm3::h3m
