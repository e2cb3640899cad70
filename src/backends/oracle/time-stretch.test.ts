import { expect, test } from 'vitest';
import { createStretcher } from './time-stretch';

const RATE = 16_000;
const HERTZ = 130;
const hum = Float32Array.from({ length: 4 * RATE }, (_, at) => Math.sin((2 * Math.PI * HERTZ * at) / RATE));

function stretch(speed: number, blockLength: number) {
  const next = createStretcher(RATE, speed);
  const blocks = [];
  for (let at = 0; at < hum.length; at += blockLength) blocks.push(next(hum.subarray(at, at + blockLength)));
  return [...blocks, next()].flatMap((block) => [...block]);
}

test.each([0.5, 0.8, 1, 1.7, 3])('at %d times the speed, the pitch stays and nothing clicks', (speed) => {
  const samples = stretch(speed, 1001);
  const seconds = samples.length / RATE;
  const rises = samples.filter((sample, at) => sample >= 0 && samples[at - 1]! < 0).length;
  const steepest = samples.reduce((most, sample, at) => Math.max(most, sample - (samples[at - 1] ?? 0)), 0);
  expect(seconds).toBeCloseTo(4 / speed, 0.7);
  expect(rises / seconds / HERTZ).toBeCloseTo(1, 1.5);
  expect(steepest).toBeLessThan((1.1 * 2 * Math.PI * HERTZ) / RATE);
});

test('the size of the blocks makes no difference', () => {
  expect(stretch(1.5, 7)).toEqual(stretch(1.5, hum.length));
});
