<template>
  <svg class="visually-hidden" aria-hidden="true">
    <pattern id="hatch-scrap" width="4" height="4" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <path d="M2 0v4" />
    </pattern>
    <pattern id="hatch-trim" width="3" height="3" patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
      <path d="M1.5 0v3M0 1.5h3" />
    </pattern>
    <pattern id="hatch-offcut" width="6" height="6" patternUnits="userSpaceOnUse">
      <circle cx="3" cy="3" r="0.8" />
    </pattern>
  </svg>
</template>

<style scoped>
path {
  stroke: var(--line-strong);
}

circle {
  fill: var(--good);
}
</style>
