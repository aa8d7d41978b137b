// Deals sentences from the stocks of this folder's .txtpb files, and fills in their blanks.
//
//   Teller teller(seed);
//   teller.Fill("{site}", "Harrow Mill");
//   const Told offer = teller.Deal("offer");  // offer.text now, offer.sequel in the conclusion
//
// Each stock is a deck, shuffled by the seed. Tellers with one seed share the decks, so those that
// take different turns say different things, until a deck has gone round.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "stages/gloomhaven/model/rules.h"

namespace mapwright::gloomhaven {

struct Told {
  std::string text;
  std::string sequel = {};
  std::string title = {};
  std::vector<Prize> prizes = {};
};

class Teller {
 public:
  explicit Teller(std::uint64_t seed) : seed_(seed) {}

  void Fill(const std::string& blank, std::string words) { blanks_[blank] = std::move(words); }

  // The card at place `turn` of a stock's deck, or the next each time it is asked again. It is
  // empty if there is no such stock, or if this teller has dealt all of it.
  Told Deal(const std::string& stock, int turn = 0);
  std::string Line(const std::string& stock, int turn = 0) { return Deal(stock, turn).text; }
  // The card at place `turn`, however often it is asked for.
  Told Peek(const std::string& stock, int turn) const;
  // A line of a stock whose order matters.
  std::string InOrder(const std::string& stock, int index) const;

 private:
  Told Card(const std::string& stock, int index) const;

  std::uint64_t seed_;
  std::map<std::string, std::string> blanks_;
  std::map<std::string, int> dealt_;
};

// The cards in a stock; 0 if there is none of that name.
int StockSize(const std::string& stock);

// Sentences with a space between them, and paragraphs with a blank line. Empty ones are left out.
std::string Sentences(const std::vector<std::string>& sentences);
std::string Paragraphs(const std::vector<std::string>& paragraphs);

}  // namespace mapwright::gloomhaven
