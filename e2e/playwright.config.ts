import { defineConfig } from '@playwright/test';
import { findChromium } from '../.ci/chromium';

const SAMPLES = '**/*.samples.spec.ts';
const PACKAGE = '**/package.spec.ts';
const ENGINES = '**/engines.spec.ts';

export default defineConfig<{ hasSanitizer: boolean }>({
  outputDir: '../test-results',
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 90_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  use: {
    launchOptions: {
      executablePath: findChromium(),
      args: [
        '--disable-gpu',
        '--disable-quic',
        '--no-first-run',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
      ],
    },
  },
  projects: [
    { name: 'product', testMatch: '**/*.spec.ts', testIgnore: [SAMPLES, PACKAGE, ENGINES] },
    {
      name: 'dompurify',
      testMatch: /(injection|markdown|markup-safety)\.spec/,
      use: { hasSanitizer: false },
    },
    { name: 'samples', testMatch: SAMPLES },
    { name: 'package', testMatch: PACKAGE, timeout: 900_000 },
    { name: 'engines', testMatch: ENGINES, timeout: 240_000 },
  ],
});
