/**
 * The worklet lies beside the single file, and in the folder above the CDN build's chunks.
 * A page's own bundler would leave it behind, so there is none for the ES modules.
 */
export const WORKLET_URL = findWorklet();

function findWorklet(): string | undefined {
  const name = 'web-sdk-worklet.js';
  if (import.meta.env.OUTPUT === 'cdn') return import.meta.url.replace(/[^/]*$/, `../${name}`);
  const script = (globalThis.document as Document | undefined)?.currentScript as HTMLScriptElement | null;
  return import.meta.env.OUTPUT === 'script' && script?.src.startsWith('http')
    ? new URL(name, script.src).href
    : undefined;
}
