<!-- @component A modal sheet. Escape or a click outside closes it, and the focus returns to where it was. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    label: string;
    widthPx: number;
    onclose: () => void;
    children: Snippet;
  }

  const { label, widthPx, onclose, children }: Props = $props();

  let dialog: HTMLDialogElement;

  export function close(): void {
    dialog.close();
    onclose();
  }

  function cancel(event: Event): void {
    event.preventDefault();
    close();
  }

  $effect(() => dialog.showModal());
</script>

<dialog
  class="raised"
  aria-label={label}
  style:width="{widthPx}px"
  bind:this={dialog}
  oncancel={cancel}
  onmousedown={(event) => event.target === dialog && cancel(event)}
>
  {@render children()}
</dialog>

<style>
  dialog {
    --gutter: 20px;

    flex-direction: column;
    max-width: calc(100vw - 2 * var(--space-4));
    max-height: 84vh;
    margin: 8vh auto auto;
    padding: 0;
    overflow: hidden;
    color: inherit;
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: var(--scrim);
  }
</style>
