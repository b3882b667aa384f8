<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import { useRouter } from 'vue-router';
import type { OrderFilePreview } from '../../../shared/api/office/order-file.ts';
import type { Message } from '../../../shared/messages/translate.ts';
import { sizedName, withSizes } from '../../../shared/orders/sizing.ts';
import AppButton from '../../components/buttons/AppButton.vue';
import CheckField from '../../components/fields/CheckField.vue';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { orderRoute } from '../../components/orders/order-route.ts';
import { orderTitle } from '../../components/orders/order-title.ts';
import { format, language, locale, say, t } from '../../composables/text.ts';
import { notify } from '../../composables/toasts.ts';
import { useAction } from '../../composables/use-action.ts';
import { send, useQuery } from '../../stores/queries.ts';
import MaterialMatch from './MaterialMatch.vue';

const { content, preview } = defineProps<{ content: string; preview: OrderFilePreview }>();
const emit = defineEmits<{ close: [] }>();
const router = useRouter();
const { data: stock } = useQuery('stock/list', () => ({}));
const { busy, run } = useAction();

const { file } = preview;
const choices = ref(preview.choices.map((choice) => ({ ...choice })));
const takePlan = shallowRef(true);
const addOffcuts = shallowRef(false);
const failure = shallowRef<Message | null>(null);

const hasOtherCurrency = Boolean(file.currency && locale.currency && file.currency !== locale.currency);
const offcuts = (file.plan ?? [])
  .flatMap(({ stock, layouts }) => layouts.filter((layout) => stock[layout.stock].offcut))
  .reduce((sum, { count }) => sum + count, 0);
const facts = [
  file.details.customer,
  file.details.dueDate && format.date(file.details.dueDate),
  file.parts.length > 0 && t('orderFile.holds', { rows: file.parts.length }),
  ...file.products.map(
    ({ name, count, sizing, sizes }) =>
      `${count} × ${sizedName(name, sizing && withSizes(sizing, sizes), language.value)}`,
  ),
].filter(Boolean);

async function submit(): Promise<void> {
  const wanted = { content, choices: choices.value, takePlan: takePlan.value, addOffcuts: addOffcuts.value };
  const outcome = await run((actionId) => send('orderFile/open', { actionId, ...wanted }));
  if (!outcome?.ok) return void (failure.value = outcome?.failure ?? null);
  const { orderId, plan, failure: noPlan } = outcome.value;
  emit('close');
  await router.push(orderRoute(orderId, plan === 'none' ? 'parts' : 'sheet'));
  const text = [t(`orderFile.opened.${plan}`), noPlan && say(noPlan)].filter(Boolean).join(' ');
  notify(text, plan === 'partly' || noPlan ? { tone: 'danger' } : {});
}
</script>

<template>
  <AppDialog
    :title="t('orderFile.title', { order: orderTitle(file.details) })"
    size="large"
    @submit="submit"
    @close="emit('close')"
  >
    <p>{{ facts.join(' · ') }}</p>
    <NoticeBanner v-if="preview.numberInUse" tone="warning">{{ t('orderFile.numberInUse') }}</NoticeBanner>
    <NoticeBanner v-if="hasOtherCurrency" tone="warning">{{
      t('orderFile.otherCurrency', { currency: file.currency ?? '' })
    }}</NoticeBanner>
    <p class="small muted">{{ t('orderFile.lead') }}</p>
    <div v-if="file.materials.length > 0" class="card flush">
      <table class="data-table" :aria-label="t('rack.materials')">
        <thead>
          <tr>
            <th scope="col">{{ t('orderFile.inFile') }}</th>
            <th scope="col" colspan="2">{{ t('orderFile.here') }}</th>
          </tr>
        </thead>
        <tbody>
          <MaterialMatch
            v-for="(material, at) in file.materials"
            :key="at"
            v-model="choices[at]"
            :material
            :new-name="preview.newNames[at]"
            :stock="stock ?? []"
            :currency="file.currency"
            :has-other-currency
          />
        </tbody>
      </table>
    </div>
    <CheckField v-if="file.plan" v-model="takePlan" :label="t('orderFile.takePlan')" />
    <CheckField
      v-if="takePlan && offcuts > 0"
      v-model="addOffcuts"
      :label="t('orderFile.addOffcuts', { count: offcuts })"
    />
    <NoticeBanner v-if="failure" tone="danger">{{ say(failure) }}</NoticeBanner>
    <template #actions>
      <AppButton @click="emit('close')">{{ t('ui.cancel') }}</AppButton>
      <AppButton type="submit" variant="primary" :busy autofocus>{{ t('orderFile.open') }}</AppButton>
    </template>
  </AppDialog>
</template>
