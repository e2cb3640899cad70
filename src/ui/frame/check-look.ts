import launcherCss from '../../../styles/launcher.css?inline';
import { GLYPHS } from '../icons/glyphs';
import { colorVariable } from '../root/look';
import type { Widget } from '../widget';
import { PANEL_CSS } from './styles';

/** Warns of keys that nothing answers to. Only the panel knows them all, so this waits for it. */
export function checkLook({ settings, warn }: Widget): void {
  const variables = new Set((launcherCss + PANEL_CSS).match(/--color-[\w-]+/g));
  const unknown = {
    colors: Object.keys(settings.colors).filter((key) => !variables.has(colorVariable(key))),
    icons: Object.keys(settings.icons).filter((key) => !Object.hasOwn(GLYPHS, key)),
  };
  for (const [setting, keys] of Object.entries(unknown)) {
    for (const key of keys) warn(`"${setting}.${key}" is not a setting, and is ignored. Check its spelling.`);
  }
}
