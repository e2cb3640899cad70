import { readdirSync, readFileSync } from 'node:fs';
import { expect, type Locator } from '@playwright/test';
import type { JsonObject } from '../../src/model/json';
import type { Guard } from './guard';
import type { PageOptions } from './host-page';

/** A public message of one back end, and the texts that a visitor must be able to read in it. */
export interface Sample {
  name: string;
  message: JsonObject;
  mustShow: string[];
}

const SAMPLES = new URL('../../../shared/samples/', import.meta.url);
const PICTURE = readFileSync(new URL('../../public/products/mug.svg', import.meta.url));

/** Reads a folder such as `oracle/messages`. Only `*.samples.spec.ts` files may: `npm test` runs without them. */
export function loadSamples(folder: string): Sample[] {
  const directory = new URL(`${folder}/`, SAMPLES);
  const names = readdirSync(directory).filter((name) => name.endsWith('.json'));
  if (!names.length) throw new Error(`There are no samples in ${directory.pathname}.`);
  return names.map((name) => ({
    ...(JSON.parse(readFileSync(new URL(name, directory), 'utf8')) as Sample),
    name: name.replace(/\.json$/, ''),
  }));
}

/** Samples name real hosts. This answers for all of them locally, and gives the page options that allow it. */
export function standInForOutsideMedia(guard: Guard): PageOptions {
  guard.expectOutside('*', { contentType: 'image/svg+xml', body: PICTURE });
  return { csp: { 'img-src': '*', 'media-src': '*', 'frame-src': '*' } };
}

/** Waits until each text can be seen in `area`. What is hidden, or only for screen readers, does not count. */
export async function expectShown(area: Locator, texts: string[]): Promise<void> {
  const squeeze = (text: string): string => text.replace(/[\s\u200b]+/g, '');
  await expect(async () => {
    const shown = await area.evaluate(visibleText);
    const missing = texts.filter((text) => !squeeze(shown).includes(squeeze(text)));
    expect(missing, `texts missing from: ${shown}`).toEqual([]);
  }).toPass({ timeout: 15_000 });
}

function visibleText(area: Element): string {
  function read(node: Node): string {
    if (node instanceof Text) return node.data;
    if (!(node instanceof Element)) return '';
    const { display, overflow } = getComputedStyle(node);
    const { width, height } = node.getBoundingClientRect();
    const isClipped = overflow !== 'visible' && (width <= 1 || height <= 1);
    const isDrawn = node.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    if (display !== 'contents' && (isClipped || !isDrawn)) return '';
    if (node instanceof HTMLSelectElement) return [...node.options].map(({ label }) => label).join(' ');
    if (node instanceof HTMLInputElement && ['checkbox', 'radio'].includes(node.type)) return '';
    if (node instanceof HTMLInputElement || node instanceof HTMLTextAreaElement) {
      return node.value || node.placeholder;
    }
    return [...node.childNodes].map(read).join('');
  }
  return read(area);
}
