import type { Locator } from '@playwright/test';

export type Box = Record<'x' | 'y' | 'width' | 'height', number>;

/** Where a shown element is, in whole pixels. */
export async function boxOf(locator: Locator): Promise<Box> {
  await locator.waitFor();
  const { x, y, width, height } = (await locator.boundingBox()) as Box;
  return { x: Math.round(x), y: Math.round(y), width: Math.round(width), height: Math.round(height) };
}
