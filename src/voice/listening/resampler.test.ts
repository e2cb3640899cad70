import { expect, test } from 'vitest';
import { createResampler } from './resampler';

test.each([8000, 16_000, 44_100, 48_000])(
  'a second at %i Hz gives 16,000 samples, however it is cut',
  (rate) => {
    const second = Float32Array.from({ length: rate }, (_, index) =>
      Math.sin((2 * Math.PI * 440 * index) / rate),
    );
    const whole = [...createResampler(rate)(second)];
    const resample = createResampler(rate);
    expect(whole).toHaveLength(16_000);
    expect(Math.max(...whole)).toBeGreaterThan(32_000);
    expect([...resample(second.subarray(0, 1001)), ...resample(second.subarray(1001))]).toEqual(whole);
  },
);

test('what is too loud is clipped, not wrapped around', () => {
  expect([...createResampler(16_000)(Float32Array.of(2, -2))]).toEqual([32_767, -32_767]);
});
