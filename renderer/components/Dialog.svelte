<!-- @component A modal sheet. Escape or a click outside closes it, and the focus returns to where it was. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import { t } from '../../shared/messages/catalogue.ts';
  import IconButton from './IconButton.svelte';

  interface Props {
    label: string;
    /** Shows the label as a heading, with a button to close. */
    hasHeading?: boolean;
    widthPx: number;
    onclose: () => void;
    children: Snippet;
  }

  const { label, hasHeading = true, widthPx, onclose, children }: Props = $props();

  let dialog: HTMLDialogElement;
  /** A click on no control gives the keyboard back to it. */
  let lastFocused: HTMLElement | undefined;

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
  onclick={() => document.activeElement === dialog && lastFocused?.focus()}
  onfocusin={({ target }) => target !== dialog && (lastFocused = target as HTMLElement)}
  onmousedown={(event) => event.target === dialog && cancel(event)}
>
  {#if hasHeading}
    <div class="top">
      <h2 class="two-lines">{label}</h2>
      <IconButton label={t('frame.close')} icon={X} onclick={close} />
    </div>
  {/if}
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
    overflow: hidden auto;
    color: inherit;
  }

  .top {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
    padding-block: var(--space-4) var(--space-2);
    padding-inline: var(--space-5) var(--space-4);
  }

  h2 {
    font-size: var(--font-title);
    letter-spacing: -0.02em;
  }

  dialog > :global(.question) {
    margin: 0 var(--space-5) var(--space-4);
    overflow-wrap: anywhere;
  }

  dialog[open] {
    display: flex;
  }

  dialog::backdrop {
    background: var(--scrim);
  }

  @media (height < 560px) {
    dialog {
      max-height: calc(100vh - 2 * var(--space-3));
      margin-top: var(--space-3);
    }

    .top {
      padding-top: var(--space-3);
    }
  }
</style>
