import { fileURLToPath } from 'node:url';
import type { Rolldown } from 'vite';
import { sendBytes } from './http';
import type { Service } from './service';
import { mediaTypeOf } from './static-files';

const ENTRY = fileURLToPath(new URL('../examples/react/main.js', import.meta.url));

/** The React example imports packages, so its script is bundled when it is asked for. */
export function reactExample(): Service {
  return {
    routes: {
      'GET /examples/react/main.js': async (exchange) =>
        sendBytes(exchange, Buffer.from(await bundle()), { 'Content-Type': mediaTypeOf(ENTRY) }),
    },
  };
}

async function bundle(): Promise<string> {
  const { build } = await import('vite');
  const { output } = (await build({
    configFile: false,
    logLevel: 'error',
    // StrictMode mounts twice only in React's development build.
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { input: ENTRY, output: { codeSplitting: false } },
    },
  })) as Rolldown.RolldownOutput;
  return output[0].code;
}
