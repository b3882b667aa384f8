export type Tone = 'neutral' | 'info' | 'good' | 'warning' | 'danger';
