#include "stages/gloomhaven/story/plot.h"

#include "stages/core/status.h"
#include "stages/core/text.h"
#include "stages/gloomhaven/model/phrases.h"

namespace mapwright::gloomhaven {
namespace {

std::string PlaceNoun(const Plot& plot, int episode) {
  return Teller(plot.seed)
      .Peek(Cat("places ", TheBox().terrains[plot.episodes[episode].terrain]),
            plot.Turn(episode, &Episode::terrain))
      .text;
}

}  // namespace

std::vector<int> Plot::At(int depth) const {
  std::vector<int> found;
  for (int episode = 0; episode < Count(episodes); ++episode) {
    if (episodes[episode].depth == depth) found.push_back(episode);
  }
  return found;
}

std::string Plot::Site(int episode) const {
  return Cat(Teller(seed).Peek("sites", episode).text, " ", PlaceNoun(*this, episode));
}

Teller Plot::TellerOf(int episode) const {
  Teller teller(seed);
  const std::string place = PlaceNoun(*this, episode);
  teller.Fill("{Place}", place);
  teller.Fill("{place}", Lower(place));
  teller.Fill("{site}", Site(episode));
  teller.Fill("{patron}", teller.Peek("people", 0).text);
  if (villain != kNoType) {
    const MonsterType& boss = TheBox().monsters[villain];
    teller.Fill("{villain}", boss.standees > 1 ? Cat("the ", boss.title, "s") : BossPhrase(boss));
    teller.Fill("{mark}", teller.InOrder(Cat("mark ", boss.name), 0));
    teller.Fill("{token}", teller.InOrder(Cat("mark ", boss.name), 1));
  }
  return teller;
}

Told Plot::Trouble(int episode) const {
  return TellerOf(episode).Peek(Cat("trouble ", TheBox().themes[episodes[episode].theme]),
                                Turn(episode, &Episode::theme));
}

std::string Plot::Title(int episode) const {
  if (IsCampaign() && episodes[episode].depth == LastDepth()) {
    return Cat("The Reckoning at ", Site(episode));
  }
  const int troubles = StockSize(Cat("trouble ", TheBox().themes[episodes[episode].theme]));
  return Turn(episode, &Episode::theme) < troubles ? Trouble(episode).title : Site(episode);
}

Campaign Plot::Book() const {
  Teller teller = TellerOf(0);
  const Told arc = teller.Deal(Cat("villain ", TheBox().monsters[villain].name));
  Campaign book = {arc.title, villain, Paragraphs({arc.text, teller.Line("commission")}), {}};
  for (int episode = 0; episode < Count(episodes); ++episode) {
    Campaign::Chapter& chapter = book.chapters.emplace_back();
    chapter.number = episode + 1;
    chapter.title = Title(episode);
    for (const int next : At(episodes[episode].depth + 1)) chapter.unlocks.push_back(next + 1);
    for (const int other : At(episodes[episode].depth)) {
      if (other != episode) chapter.blocks.push_back(other + 1);
    }
  }
  return book;
}

std::vector<int> CampaignDepths(int count) {
  const int forks = (count + 2) / 6;
  const int steps = count - forks;
  std::vector<int> depths;
  for (int depth = 0, fork = 1; depth < steps; ++depth) {
    depths.push_back(depth);
    if (fork <= forks && depth == fork * steps / (forks + 1)) {
      depths.push_back(depth);
      ++fork;
    }
  }
  return depths;
}

}  // namespace mapwright::gloomhaven
