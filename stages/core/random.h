// Random numbers that repeat on every machine.
//
// The std:: distributions and std::shuffle differ between libraries, so seeded
// code uses only this class.
#pragma once

#include <cstdint>
#include <iterator>
#include <pcg_random.hpp>
#include <span>
#include <string_view>
#include <utility>

namespace mapwright {

// Combines two values into 64 well-mixed bits, to derive one seed from another.
uint64_t Mix(uint64_t seed, uint64_t value);
uint64_t Mix(uint64_t seed, std::string_view value);

class Random {
 public:
  explicit Random(uint64_t seed) : engine_(seed) {}

  uint64_t Bits() {
    const uint64_t high = engine_();
    return high << 32 | engine_();
  }
  // From 0 to count - 1; 0 if count is not positive.
  int Below(int count) {
    return count <= 0 ? 0
                      : static_cast<int>(uint64_t{engine_()} * static_cast<uint32_t>(count) >> 32);
  }
  // From low to high, both included.
  int Between(int low, int high) { return low + Below(high - low + 1); }
  // From 0 up to, but without, 1.
  double Unit() { return engine_() * 0x1p-32; }
  double Uniform(double low, double high) { return low + (high - low) * Unit(); }
  bool Chance(double probability) { return Unit() < probability; }
  // Bell-shaped with mean 0 and deviation 1.
  double Normal();
  // Rounds up or down at random, so that the mean is `value`.
  int Round(double value);
  // An index, with a chance in proportion to its weight; any index if no weight is positive.
  int Roulette(std::span<const double> weights);

  // One element of a container that is not empty.
  template <typename Items>
  const auto& Pick(const Items& items) {
    return items[Below(static_cast<int>(std::size(items)))];
  }

  template <typename Items>
  void Shuffle(Items& items) {
    using std::swap;
    for (int i = static_cast<int>(std::size(items)); i > 1; --i)
      swap(items[i - 1], items[Below(i)]);
  }

  // An independent generator, for a part of the work whose number of draws may vary.
  Random Fork() { return Random(Bits()); }

 private:
  pcg32 engine_;
};

// Smooth noise from -1 to 1, with bumps about one unit wide.
double Noise(uint64_t seed, double x, double y);

}  // namespace mapwright
