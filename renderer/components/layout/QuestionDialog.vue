<!-- Shows what `ask` asks. -->
<script setup lang="ts">
import { openQuestion as question } from '../../composables/question.ts';
import { t } from '../../composables/text.ts';
import { ignoreSecondClick } from '../../composables/use-action.ts';
import AppButton from '../buttons/AppButton.vue';
import AppDialog from './AppDialog.vue';
</script>

<template>
  <AppDialog v-if="question" :title="question.title" size="medium" @close="question.answer(undefined)">
    <p v-for="paragraph in question.paragraphs" :key="paragraph">{{ paragraph }}</p>
    <template #actions>
      <AppButton @click="question.answer(undefined)">{{ t('rounding.back') }}</AppButton>
      <span v-for="({ label, value }, position) in question.answers" :key="label" @click.capture="ignoreSecondClick">
        <AppButton
          :variant="position === question.answers.length - 1 ? 'primary' : 'plain'"
          :autofocus="position === question.answers.length - 1"
          @click="question.answer(value)"
          >{{ label }}</AppButton
        >
      </span>
    </template>
  </AppDialog>
</template>
