/** Where a plan stands as to its runs, and which state follows each move. Null forbids the move. */
export interface RunState {
  readonly afterCharging: number | null;
  readonly afterResting: number | null;
}

/** The states of a plan with at most `maxRuns` runs (or Infinity) of at least `minRun` slots. It starts in state 0. */
export function runStates(minRun: number, maxRuns: number): RunState[] {
  const counted = Number.isFinite(maxRuns);
  if (!counted && minRun === 1) return [{ afterCharging: 0, afterResting: 0 }];
  const states: RunState[] = [];
  for (let run = 0; run < (counted ? maxRuns : 1); run++) {
    const pause = states.length;
    states.push({ afterCharging: pause + 1, afterResting: pause });
    while (states.length < pause + minRun) states.push({ afterCharging: states.length + 1, afterResting: null });
    states.push({ afterCharging: states.length, afterResting: counted ? states.length + 1 : pause });
  }
  if (counted) states.push({ afterCharging: null, afterResting: states.length });
  return states;
}
