<!-- The copy of a product's parts that an order holds. -->
<script setup lang="ts">
import { computed } from 'vue';
import type { OrderProduct } from '../../../shared/api/orders.ts';
import type { Unit } from '../../../shared/values/length.ts';
import { isBlank } from '../../../shared/orders/part-faults.ts';
import { anglesText } from '../../components/diagram/part-text.ts';
import { useMaterials } from '../../stores/materials.ts';
import AppDialog from '../../components/layout/AppDialog.vue';
import NoticeBanner from '../../components/notices/NoticeBanner.vue';
import { format, t } from '../../composables/text.ts';

const { product } = defineProps<{ product: OrderProduct; unit: Unit; faulty: boolean }>();
const emit = defineEmits<{ close: [] }>();
const materials = useMaterials();

const rows = computed(() => product.parts.rows.filter((row) => !isBlank(row)));
</script>

<template>
  <AppDialog :title="`${format.number(product.count)} × ${product.name}`" size="medium" @close="emit('close')">
    <p class="muted">{{ t('products.copyLead') }}</p>
    <NoticeBanner v-if="faulty" tone="warning">{{ t('products.faulty') }}</NoticeBanner>
    <div class="card flush" tabindex="0" role="group" :aria-label="product.name">
      <table class="data-table">
        <thead>
          <tr>
            <th scope="col">{{ t('rack.label') }}</th>
            <th scope="col">{{ t('rack.material') }}</th>
            <th scope="col" class="num">{{ t('rack.length') }}</th>
            <th scope="col" class="num">{{ t('products.each') }}</th>
            <th scope="col" class="num">{{ t('products.inAll') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="row in rows" :key="row.id">
            <td>{{ row.label }}</td>
            <td>{{ materials.byId.get(row.materialId ?? 0)?.name ?? row.unread.material }}</td>
            <td class="num">
              <span class="small muted">{{ anglesText(row) }}</span>
              {{ row.length === null ? row.unread.length : format.lengthWithUnit(row.length, unit) }}
            </td>
            <td class="num">{{ row.quantity === null ? row.unread.quantity : format.number(row.quantity) }}</td>
            <td class="num">{{ row.quantity && format.number(row.quantity * product.count) }}</td>
          </tr>
        </tbody>
      </table>
    </div>
  </AppDialog>
</template>
