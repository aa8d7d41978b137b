// The documents of a Foundry adventure, as JSON in the form of version 12, which 13 migrates.
#pragma once

#include <cstdint>
#include <map>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "render/draw/geometry.h"
#include "render/draw/icons.h"
#include "stages/core/status.h"
#include "stages/dungeon/floor/floor.h"
#include "stages/dungeon/key/key.h"

namespace mapwright::foundry {

using Json = nlohmann::json;

// What all documents of a module share.
class Module {
 public:
  // Equal dungeons get equal ids, so that importing one again replaces it.
  Module(std::string_view title, uint64_t seed);

  // The folder's name.
  const std::string& id() const { return id_; }
  // The id of the document that these words name: 16 letters and digits.
  template <typename... Words>
  std::string IdOf(const Words&... words) const {
    return IdOfName(Cat(words...));
  }
  // A document with its id, and the version of Foundry whose form it has.
  template <typename... Words>
  Json Document(const Words&... words) const {
    return {{"_id", IdOf(words...)}, {"_stats", {{"coreVersion", "12.331"}}}};
  }
  // How a document refers to a file of the module.
  std::string Url(std::string_view file) const { return Cat("modules/", id_, "/", file); }
  // The same for an icon's picture, which it adds to icons().
  std::string IconUrl(render::Icon icon, std::string_view name);
  const std::map<std::string, render::Icon>& icons() const { return icons_; }

  std::string JournalId() const { return IdOf("journal"); }
  std::string PageIdOfRoom(int area) const { return IdOf("page of area ", area); }

 private:
  std::string IdOfName(std::string_view name) const;

  uint64_t seed_;
  std::string id_;
  std::map<std::string, render::Icon> icons_;  // By their files.
};

inline std::string PictureFile(int storey) { return Cat("floor", storey + 1, ".png"); }

// One storey of the whole `dungeon`, whose picture covers `extent`.
Json SceneOf(const dungeon::Floor& dungeon, int storey, const dungeon::Key& key,
             const render::Box& extent, Module& module);

Json JournalOf(const dungeon::Key& key, const Module& module);
// A paragraph of HTML in which Foundry finds no markup, links or dice.
std::string Paragraph(std::string_view text);

}  // namespace mapwright::foundry
