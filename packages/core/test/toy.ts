import { defineProblem, range } from "@opt/core";

/**
 * A problem on strings of bits, with the cost `costOf`. Its construction prefers zeros, a move flips the bits of
 * `drawMove`, and the crossover has one cut. `log` has every construction and move.
 */
export function bitStrings(length, costOf, { drawMove = (random) => [random.below(length)], ...more } = {}) {
  const log = { built: [], moves: [], proposals: 0 };
  const flipped = (bits, places) => bits.map((bit, place) => (places.includes(place) ? 1 - bit : bit));

  function construction() {
    let bits = [];
    return {
      componentCount: 2 * length,
      restart: () => (bits = []),
      listOptions(candidates) {
        if (bits.length < length) for (const bit of [0, 1]) candidates.add(bit, bit ? 0.9 : 1, 2 * bits.length + bit);
      },
      take: (bit) => bits.push(bit),
      solution: () => log.built[log.built.push([...bits]) - 1],
      componentsOf: (solution) => solution.map((bit, place) => 2 * place + bit),
    };
  }

  function state() {
    let [bits, saved, move] = [[], [], []];
    return {
      size: length,
      load: (solution) => (bits = saved = [...solution]),
      cost: () => costOf(bits),
      objective: () => [costOf(bits)],
      solution: () => [...bits],
      propose(random) {
        log.proposals++;
        move = drawMove(random);
        return costOf(flipped(bits, move)) - costOf(bits);
      },
      apply() {
        log.moves.push({ move, proposals: log.proposals, change: costOf(flipped(bits, move)) - costOf(bits) });
        bits = flipped(bits, move);
      },
      tabuAttributes: () => move,
      ruin: (random) => (move = random.shuffle(range(length)).slice(0, 3)),
      recreate() {
        const choices = range(8).map((mask) =>
          flipped(
            bits,
            move.filter((_, index) => (mask >> index) & 1),
          ),
        );
        bits = choices.reduce((best, choice) => (costOf(choice) < costOf(best) ? choice : best));
      },
      commit: () => (saved = bits),
      rollback: () => (bits = saved),
    };
  }

  const crossover = () => (first, second, random) => {
    const cut = random.between(1, length - 1);
    return [...first.slice(0, cut), ...second.slice(cut)];
  };

  const problem = defineProblem({
    statement: { name: "bits", criteria: [{ name: "cost", sense: "min" }], rules: {} },
    checkInstance() {},
    checkSolution() {},
    prepare: () => undefined,
    bound: () => [],
    validate: (_, bits) => ({ violations: [], objective: [costOf(bits)] }),
    parts: { construction, moves: state, ruinAndRecreate: state, crossover, ...more },
    solvers: { auto: { summary: "none", run() {} } },
  });
  return { log, solve: (method, options) => problem.solve({}, { method, ...options }) };
}
