import { createTimer } from '../../model/teardown';

export interface Pacer {
  /** Runs `step` in its turn, and holds what follows until `delay` milliseconds after it. */
  add(step: () => void, delay?: number): void;
  clear(): void;
}

const LONGEST_DELAY = 10_000;

/** The pause runs from the moment that a step is shown, so a server that paces itself is not slowed again. */
export function createPacer(): Pacer {
  const steps: [step: () => void, delay: number][] = [];
  const timer = createTimer();
  let isPausing = false;

  function advance(): void {
    isPausing = true;
    for (let next = steps.shift(); next; next = steps.shift()) {
      const [step, delay] = next;
      step();
      if (delay > 0) return timer.start(Math.min(delay, LONGEST_DELAY), advance);
    }
    isPausing = false;
  }

  return {
    add(step, delay = 0) {
      steps.push([step, delay]);
      if (!isPausing) advance();
    },
    clear() {
      timer.stop();
      steps.length = 0;
      isPausing = false;
    },
  };
}
