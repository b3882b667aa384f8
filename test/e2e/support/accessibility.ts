import { expect, type Page } from '@playwright/test';
import axe from 'axe-core';

/** axe-core finds nothing serious on what `page` shows now, in light and in dark. */
export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate(() => {
      // Contrast is not to be measured halfway through a transition.
      for (const animation of document.getAnimations()) {
        if (animation.effect?.getComputedTiming().endTime !== Infinity) animation.finish();
      }
      return window.axe.run({ resultTypes: ['violations'], preload: false });
    });
    const serious = violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) => nodes.map((node) => `${id} at ${node.target}: ${node.failureSummary}`));
    expect(serious, `axe-core, ${colorScheme}`).toEqual([]);
  }
}
