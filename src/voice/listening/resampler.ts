const TARGET_RATE = 16_000;

/**
 * Turns blocks of samples into 16-bit PCM at 16 kHz, with no seam between blocks.
 * Each sample is the mean of the time that it covers, which damps the tones that would alias.
 */
export function createResampler(rate: number): (block: Float32Array) => Int16Array<ArrayBuffer> {
  // Time is counted in whole units: a sample that comes in lasts TARGET_RATE of them, and one that goes out, `rate`.
  let covered = 0;
  let sum = 0;

  return (block) => {
    const samples: number[] = [];
    for (const sample of block) {
      for (let left = TARGET_RATE; left > 0;) {
        const share = Math.min(left, rate - covered);
        sum += sample * share;
        covered += share;
        left -= share;
        if (covered < rate) break;
        samples.push(Math.round(Math.max(-1, Math.min(1, sum / rate)) * 0x7fff));
        covered = sum = 0;
      }
    }
    return Int16Array.from(samples);
  };
}
