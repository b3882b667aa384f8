import { defineStore } from 'pinia';
import { computed } from 'vue';
import type { Material } from '../../shared/api/stock.ts';
import { materialKey } from '../../shared/values/material-key.ts';
import { useQuery } from './queries.ts';

export const useMaterials = defineStore('materials', () => {
  const { data, failure, refetch } = useQuery('material/list', () => ({}));
  const all = computed(() => data.value ?? []);
  const active = computed(() => all.value.filter((material) => !material.archived));
  const byId = computed(() => new Map(all.value.map((material) => [material.id, material])));
  const byKey = computed(() => new Map(active.value.map((material) => [materialKey(material.name), material])));

  const ofKind = (...kinds: Material['kind'][]): Material[] => active.value.filter(({ kind }) => kinds.includes(kind));
  /** A plain function, since it is asked of every row with each edit. */
  const isItem = computed(() => {
    const itemIds = new Set(all.value.flatMap(({ id, kind }) => (kind === 'item' ? id : [])));
    return (id: number): boolean => itemIds.has(id);
  });

  function named(name: string): Material | undefined {
    return byKey.value.get(materialKey(name));
  }

  return { all, active, byId, ofKind, isItem, named, failure, refetch };
});
