import baseCss from '../../../styles/base.css?inline';
import controlsCss from '../../../styles/controls.css?inline';
import tokensCss from '../../../styles/tokens.css?inline';

const componentCss = import.meta.glob<string>(
  ['../../../styles/*.css', '!**/{themes,launcher,teaser,tokens,base,controls}.css'],
  { query: '?inline', import: 'default', eager: true },
);

/** From the general to the particular, as later rules win. The theme and the launcher's rules came before. */
export const PANEL_CSS = [tokensCss, baseCss, controlsCss, ...Object.values(componentCss)].join('');
