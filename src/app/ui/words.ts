import type { ModelName } from '../../antenna/radiator.ts';

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

export const MODEL_CHOICES: { value: ModelName; label: string }[] = [
  { value: 'auto', label: 'Auto' },
  { value: 'far-field', label: 'Far field' },
  { value: 'oet65', label: 'OET 65' },
];
