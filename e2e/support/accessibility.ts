import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

const STANDARDS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

interface ScanOptions {
  /** What to scan. @default '.oda-chat-wrapper' */
  selector?: string;
  /** Ids of rules to leave out. Say why, where you use it. */
  except?: string[];
}

/** Fails on anything that axe finds in the widget: WCAG 2.2 AA, and axe's best practices. */
export async function expectAccessible(page: Page, options: ScanOptions = {}): Promise<void> {
  const { selector = '.oda-chat-wrapper', except = [] } = options;
  // Evaluated, not added as a script, which the page's policy would refuse.
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(`${axe.source};0`);

  const settings: axe.RunOptions = {
    runOnly: STANDARDS,
    rules: Object.fromEntries(except.map((id) => [id, { enabled: false }])),
    resultTypes: ['violations'],
    iframes: false,
    preload: false,
  };
  const violations = await page.evaluate(
    async ([selector, settings]) => {
      // Text that is still fading in would fail the contrast rule.
      for (const animation of document.getAnimations()) {
        if (animation.playbackRate && Number.isFinite(animation.effect?.getComputedTiming().endTime)) {
          animation.finish();
        }
      }
      const results = await (window as unknown as { axe: typeof axe }).axe.run(selector, settings);
      return results.violations.flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html.slice(0, 200)}\n${node.failureSummary}`),
      );
    },
    [selector, settings] as const,
  );
  expect(violations, 'what axe found').toEqual([]);
}
