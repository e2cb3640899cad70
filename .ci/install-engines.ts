import { spawnSync } from 'node:child_process';
import { findOnPath } from './chromium';

const INSTALL = 'apt-get install --yes --no-install-recommends firefox-esr webkit2gtk-driver xvfb xauth';
const areThere = (): boolean =>
  [['firefox-esr', 'firefox'], ['WebKitWebDriver'], ['xvfb-run']].every((names) => findOnPath(...names));

if (!areThere() && process.getuid?.() === 0) {
  spawnSync(`apt-get update && ${INSTALL}`, { shell: true, stdio: 'inherit', timeout: 900_000 });
}
if (!areThere()) {
  console.error(`Install Firefox and WebKit's driver (on Debian: sudo ${INSTALL}).`);
  process.exit(1);
}
