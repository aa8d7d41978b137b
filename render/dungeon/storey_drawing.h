// The picture of one storey, or of a part of one, without a title or a legend.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "render/dungeon/scene.h"
#include "render/dungeon/walls.h"
#include "stages/dungeon/floor/storey.h"

namespace mapwright::render {

class StoreyDrawing {
 public:
  // The storey may have cells walled up beyond those of the scene. Nothing on them is drawn. With
  // `scenery_only`, neither are creatures, the story's marks, numbers or overlays.
  StoreyDrawing(std::shared_ptr<const DungeonScene> scene, int z, dungeon::Storey storey,
                bool scenery_only = false);

  int z() const { return z_; }
  // The grid, without the rows and columns of rock beyond the outermost walls.
  const Box& bounds() const { return bounds_; }
  // Costs about as much as there is to see on the canvas.
  void Draw(Canvas& canvas) const;
  bool IsEmpty(const Box& area) const;

 private:
  const dungeon::Floor& floor() const { return storey_.floor; }
  bool Shows(Point p) const { return p.z == z_ && floor().IsOpen({p.x, p.y}); }
  void DrawAllStairs(Canvas& canvas) const;
  void LabelStairs(Canvas& canvas) const;
  void DrawDoors(Canvas& canvas) const;
  void DrawItems(Canvas& canvas) const;
  void DrawTokensAndMarks(Canvas& canvas) const;
  void DrawNumbers(Canvas& canvas) const;

  std::shared_ptr<const DungeonScene> scene_;
  int z_;
  dungeon::Storey storey_;
  bool scenery_only_;
  Box bounds_;
  std::vector<Loop> outline_;
  Coverings coverings_;
  std::vector<Leaf> leaves_;
  std::vector<Vec> middles_;  // Where each area's number goes.
};

}  // namespace mapwright::render
