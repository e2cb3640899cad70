// Installs the packages when one is missing or is not the locked version. It runs before any is there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined);
const { dependencies, devDependencies } = read('package.json');
const { packages } = read('package-lock.json');

const isComplete = Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
  const installed = read(`node_modules/${name}/package.json`);
  return installed && installed.version === packages[`node_modules/${name}`]?.version;
});
// No package needs its install script, and this project's own would build a second time.
if (!isComplete) execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { stdio: 'inherit' });
