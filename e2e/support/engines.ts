import { spawn } from 'node:child_process';
import { expect } from '@playwright/test';
import puppeteer from 'puppeteer-core';
import { findOnPath } from '../../.ci/chromium';
import { startServer } from '../../demo/server/server';

/** The little that both drivers can do. Clicks and keys are real input, not script. */
export interface Engine {
  goto(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  click(selector: string): Promise<unknown>;
  type(selector: string, text: string): Promise<unknown>;
  close(): Promise<unknown>;
}

const ELEMENT_KEY = 'element-6066-11e4-a52e-4f735466cecf';

/** Playwright drives only its own Firefox build, so the system's goes through Puppeteer. */
export async function startFirefox(): Promise<Engine> {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findOnPath('firefox-esr', 'firefox'),
    defaultViewport: { width: 1024, height: 768 },
    timeout: 120_000,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (selector) => page.locator(selector).click(),
    type: (selector, text) => page.type(selector, text),
    close: () => browser.close(),
  };
}

/** WebKitGTK, through plain WebDriver on a virtual display. */
export async function startWebKit(): Promise<Engine> {
  const spare = await startServer();
  await spare.close();
  // Its sandbox cannot start as root.
  const asRoot = process.getuid?.() === 0 ? { WEBKIT_DISABLE_SANDBOX_THIS_IS_DANGEROUS: '1' } : {};
  const driver = spawn(
    'xvfb-run',
    ['-a', '-s', '-screen 0 1280x1024x24', 'WebKitWebDriver', `--port=${spare.port}`],
    {
      env: { ...process.env, ...asRoot },
      stdio: 'ignore',
      detached: true,
    },
  );
  const stop = (): boolean => process.kill(-Number(driver.pid));

  async function command(path: string, body?: object, method = body ? 'POST' : 'GET') {
    const response = await fetch(spare.origin + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error} ${value.message}`);
    return value;
  }

  let session: string;
  try {
    await expect(() => command('/status')).toPass({ timeout: 60_000 });
    session = `/session/${(await command('/session', { capabilities: {} })).sessionId}`;
    await command(`${session}/timeouts`, { implicit: 15_000 });
  } catch (error) {
    stop();
    throw error;
  }

  async function find(value: string): Promise<string> {
    const found = await command(`${session}/element`, { using: 'css selector', value });
    return `${session}/element/${found[ELEMENT_KEY]}`;
  }

  return {
    goto: (url) => command(`${session}/url`, { url }),
    evaluate: (expression) =>
      command(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    click: async (selector) => command(`${await find(selector)}/click`, {}),
    type: async (selector, text) => command(`${await find(selector)}/value`, { text }),
    close: () => command(session, undefined, 'DELETE').finally(stop),
  };
}
