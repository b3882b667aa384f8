import { openPage } from '../../open-page.ts';
import { expect, test } from 'vitest';
import { computed, nextTick, shallowRef } from 'vue';
import { flushPendingSaves } from '../../../../renderer/composables/pending-saves.ts';
import { isEditable } from '../../../../renderer/features/plan-editor/is-editable.ts';
import { useSetAside } from '../../../../renderer/features/plan-editor/workbench/set-aside.ts';
import { cutAlike, draftOf } from '../../../../shared/kinds/editor/draft.ts';
import { partRow } from '../../../support/workshop.ts';

async function planned(bar = {}) {
  const page = await openPage();
  const tube = await page.material('Tube', {}, bar);
  const order = await page.order([partRow(tube.id, 3000, 4)]);
  return { page, tube, order, stored: await page.plan(order.id) };
}

test('an edit that is kept but not stored outlasts a click on a padlock, and a later edit that is discarded', async () => {
  const { page, stored } = await planned();
  const { job, plan: original } = stored.sheet.materials[0];
  function openEditor(plan) {
    const draft = shallowRef(draftOf(plan));
    const changed = computed(() => !cutAlike(job, draft.value.layouts, plan.layouts));
    const editor = page.mount(() => useSetAside({ job, plan, draft, changed }, 'run', plan.edited));
    async function change(changes) {
      draft.value = { ...draft.value, layouts: [{ ...draft.value.layouts[0], ...changes }] };
      await nextTick();
      await flushPendingSaves();
    }
    return { ...editor, change };
  }
  async function expectOffer(count) {
    const { offer } = openEditor(original);
    await expect.poll(() => offer.value?.layouts[0].count).toBe(count);
  }

  await openEditor(original).change({ count: 3 });
  const reopened = openEditor({ ...original, edited: true, layouts: [{ ...original.layouts[0], count: 3 }] });
  await reopened.change({ locked: true });
  await expectOffer(3);
  await reopened.change({ count: 4 });
  await expectOffer(4);
  reopened.discard();
  await flushPendingSaves();
  await expectOffer(3);
});

test('the editor opens on a stored plan only while an edit of it would be taken', async () => {
  const { page, tube, order, stored } = await planned({ onHand: 2, canBuy: false });
  const editable = async (id) => isEditable(await page.call('plan/get', { id }));
  const revise = (id) => page.attempt('plan/revise', { actionId: `revise ${id}`, id, edits: [] });
  const { revision } = await page.getOrder(order.id);
  await page.call('order/save', { id: order.id, revision, changes: { customer: 'Adria' } });
  expect(await editable(stored.id)).toBe(true);
  const { id } = (await revise(stored.id)).value;
  await page.saveStock(tube.barId, { onHand: 1 });
  expect([await editable(id), (await revise(id)).ok]).toEqual([false, false]);
});
