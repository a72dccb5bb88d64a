#pragma once

namespace breptopo::detail::geo {

/// Where `f` vanishes between two samples at which its signs differ, by the Illinois rule. A sample
/// has a parameter `t`, and `sample_at` makes one. It stops when `is_done` accepts the value at the
/// far end of the bracket and that at the newest sample, and returns that sample.
template <class Sample, class SampleAt, class F, class IsDone>
Sample bracketed_root(Sample a, Sample b, SampleAt sample_at, F f, IsDone is_done) {
  constexpr int rounds = 40;
  double fa = f(a);
  double fb = f(b);
  for (int step = 0; step < rounds && !is_done(fa, fb); ++step) {
    const Sample c = sample_at(b.t - fb * (b.t - a.t) / (fb - fa));
    const double fc = f(c);
    if (fc * fb < 0) {
      a = b;
      fa = fb;
    } else {
      fa /= 2;
    }
    b = c;
    fb = fc;
  }
  return b;
}

}  // namespace breptopo::detail::geo
