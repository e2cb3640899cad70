import { spawnSync } from 'node:child_process';
import { findChromium } from './chromium';

const INSTALLERS = ['npx playwright install chromium --no-shell'];
if (process.getuid?.() === 0) INSTALLERS.push('apt-get update && apt-get install --yes chromium');

const named = process.env.CHROMIUM_PATH;
for (const command of named ? [] : INSTALLERS) {
  if (!findChromium()) spawnSync(command, { shell: true, stdio: 'inherit', timeout: 600_000 });
}
if (!findChromium()) {
  console.error(
    named
      ? `CHROMIUM_PATH names ${named}, which does not exist. Correct it or unset it.`
      : 'Install Chromium (on Debian: sudo apt-get install chromium), or set CHROMIUM_PATH to its executable.',
  );
  process.exit(1);
}
