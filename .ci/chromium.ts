import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe'];

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** The browser that `CHROMIUM_PATH` names, else one on the PATH, else Playwright's own download. */
export function findChromium(): string | undefined {
  const path = process.env.CHROMIUM_PATH || (findOnPath(...NAMES) ?? chromium.executablePath());
  return existsSync(path) ? path : undefined;
}
