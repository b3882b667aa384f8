import type { Component } from 'vue';

export interface MenuItem {
  label: string;
  run: () => unknown;
  icon?: Component;
  danger?: boolean;
  disabled?: boolean;
  /** Draws a line above it. */
  separated?: boolean;
}
