<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { MAX_TEXT_LENGTH } from '../../../shared/smart/rules.ts';

  interface Props extends HTMLInputAttributes {
    label: string;
    isInvalid: boolean;
    ontype: (text: string) => void;
  }

  const { label, isInvalid, ontype, ...attributes }: Props = $props();
</script>

<input
  class="text-field"
  aria-label={label}
  aria-invalid={isInvalid}
  spellcheck="false"
  maxlength={MAX_TEXT_LENGTH}
  oninput={(event) => ontype(event.currentTarget.value)}
  {...attributes}
/>

<style>
  input {
    width: 100%;
    height: 32px;
  }

  input[aria-invalid='true'] {
    box-shadow: inset 0 0 0 1px var(--warning);
  }
</style>
