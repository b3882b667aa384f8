import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/** Dark differs from light in its colours alone. */
const RULES = { dark: ['color-contrast', 'link-in-text-block'], light: undefined };

/** axe-core finds nothing serious on what `page` shows now, in light and in dark. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const [colorScheme, rules] of Object.entries(RULES)) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate((runOnly) => {
      // Contrast is not to be measured halfway through a transition.
      for (const animation of document.getAnimations()) {
        if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
      }
      return window.axe.run({ runOnly, resultTypes: ['violations'], preload: false });
    }, rules);
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
    expect(serious, `axe-core, ${colorScheme}`).toEqual([]);
  }
}
