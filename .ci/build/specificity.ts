import type { AtRule, Plugin } from 'postcss';
import parser, { type Node, type Selector } from 'postcss-selector-parser';

/** More type selectors than a page's element-only rule plausibly has. */
const FLOOR = 8;
/** Order is exact for selectors with up to three types and seven classes. */
const WEIGHTS: Partial<Record<Node['type'], number>> = { tag: 1, class: 4, attribute: 4, pseudo: 4, id: 32 };
const AS_HEAVY_AS_ARGUMENT = [':is', ':not', ':has'];

function weightOf(node: Node): number {
  if (node.type === 'selector') return node.nodes.reduce((sum, part) => sum + weightOf(part), 0);
  if (node.type === 'pseudo') {
    const name = node.value.toLowerCase();
    if (name === ':where') return 0;
    if (AS_HEAVY_AS_ARGUMENT.includes(name)) return Math.max(0, ...node.nodes.map(weightOf));
  }
  return WEIGHTS[node.type] ?? 0;
}

function rewrite(selector: Selector): string {
  const split = selector.nodes.findIndex(parser.isPseudoElement);
  const parts = selector.nodes.slice(0, split < 0 ? undefined : split);
  const last = parts.at(-1);
  // A shadow host is featureless, so it would not match `:not()`.
  if (last?.value === ':host') return String(selector).trim();
  const subject = parts.join('').trimStart() + (!last || last.type === 'combinator' ? '*' : '');
  const ballast = ' _'.repeat(parts.reduce((sum, part) => sum + weightOf(part), FLOOR)).trim();
  return `:where(${subject}):not(${ballast})${selector.nodes.slice(parts.length).join('')}`;
}

/**
 * Puts every selector between a page's element-only rules and its one-class rules. `:where()` drops the
 * selector's own specificity, and `:not(_ _ …)`, which always matches, gives it back as type selectors.
 */
export function guestSpecificity(): Plugin {
  return {
    postcssPlugin: 'guest-specificity',
    OnceExit(root) {
      root.walkRules((rule) => {
        if (rule.parent?.type === 'rule')
          throw rule.error('Nested rules are not supported. Write a flat selector.');
        if (rule.parent?.type === 'atrule' && (rule.parent as AtRule).name.endsWith('keyframes')) return;
        rule.selector = parser().astSync(rule.selector).nodes.map(rewrite).join(',');
      });
    },
  };
}
