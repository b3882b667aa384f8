import { defineStore } from 'pinia';
import { computed, shallowRef } from 'vue';
import type { Material } from '../../shared/api/stock.ts';
import { materialKey } from '../../shared/values/material-key.ts';
import { api } from '../transport/api.ts';
import { valueOrNotify } from '../composables/outcome.ts';

export const useMaterials = defineStore('materials', () => {
  const all = shallowRef<Material[]>([]);
  const active = computed(() => all.value.filter((material) => !material.archived));
  const byId = computed(() => new Map(all.value.map((material) => [material.id, material])));
  const byKey = computed(() => new Map(active.value.map((material) => [materialKey(material.name), material])));

  function named(name: string): Material | undefined {
    return byKey.value.get(materialKey(name));
  }

  async function reload(): Promise<void> {
    all.value = valueOrNotify(await api['material/list']({})) ?? all.value;
  }

  return { all, active, byId, named, reload };
});
