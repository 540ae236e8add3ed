// What the tests and the benchmark share.

/** Numbers from 0 up to a bound, always the same for a seed. */
export function seeded(seed) {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** The code of a large grid of random arrows, which takes the solver very long. */
export function hardGrid(side = 64) {
  const below = seeded(1);
  const arrow = () => "udlr"[below(4)];
  return `zeiger-${Array.from({ length: side * side }, arrow).join("")}-${side}x${side}`;
}
