/** Seconds. A grain spans a period of the lowest voices, so that one can always be joined to the next in step. */
const GRAIN = 0.015;
/** Every so many samples are compared. Speech has little that is faster. */
const STRIDE = 4;

/** Takes the next block of sound, or nothing at its end, and gives what is ready to be played. */
export type Stretcher = (block?: Float32Array) => Float32Array;

/**
 * Makes speech `speed` times as fast at the same pitch. Grains are taken from where the new pace wants them,
 * each shifted to where it best resembles the sound that it fades in over.
 */
export function createStretcher(sampleRate: number, speed: number): Stretcher {
  if (speed === 1) return (block = new Float32Array()) => block;
  const grain = Math.round(sampleRate * GRAIN);
  let input: number[] = [];
  /** Where the last grain would go on. */
  let sequel = 0;
  /** Where the search for the next grain starts. */
  let wanted = 0;

  const at = (index: number): number => input[index] ?? 0;

  function findGrain(from: number): number {
    let best = from;
    let least = Infinity;
    for (let start = from; start < from + grain; start += 1) {
      let difference = 0;
      for (let index = 0; index < grain; index += STRIDE)
        difference += (at(start + index) - at(sequel + index)) ** 2;
      if (difference < least) [best, least] = [start, difference];
    }
    return best;
  }

  return (block) => {
    if (!block) return Float32Array.from(input.slice(sequel));
    const output: number[] = [];
    input = [...input, ...block];
    for (; Math.max(sequel, wanted + grain) + grain <= input.length; wanted += grain * speed) {
      const start = findGrain(Math.floor(wanted));
      for (let index = 0; index < grain; index += 1)
        output.push((at(sequel + index) * (grain - index) + at(start + index) * index) / grain);
      sequel = start + grain;
    }
    const used = Math.floor(Math.min(sequel, wanted));
    input = input.slice(used);
    sequel -= used;
    wanted -= used;
    return Float32Array.from(output);
  };
}
