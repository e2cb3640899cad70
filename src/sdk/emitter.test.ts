import { expect, test, vi } from 'vitest';
import { createEmitter } from './emitter';

test('off with a listener but no event, as from a key that EVENT lacks, removes nothing', () => {
  const { on, off, emit } = createEmitter();
  const listener = vi.fn();
  on('ready', listener);
  off(undefined, vi.fn());
  emit('ready');
  expect(listener).toHaveBeenCalledOnce();
});
