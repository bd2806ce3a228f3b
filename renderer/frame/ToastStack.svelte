<script lang="ts">
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import X from '@lucide/svelte/icons/x';
  import { t } from '../../shared/messages/catalogue.ts';
  import Button from '../components/Button.svelte';
  import IconButton from '../components/IconButton.svelte';
  import type { App } from '../state/app.ts';
  import { nameOf } from '../text/names.ts';

  const { app }: { app: App } = $props();

  const { toasts } = $derived(app);

  function act(run: () => unknown): void {
    toasts.notice = undefined;
    run();
  }

  function holdWhileInUse(stack: HTMLElement): void {
    toasts.isHeld = () => stack.matches(':hover, :focus-within');
  }

  // That screen says the same, and more.
  $effect(() => {
    if (app.navigation.screen === 'problems') toasts.dismissProblem();
  });

  function showProblems(): void {
    toasts.dismissProblem();
    app.navigation.visit('problems');
  }
</script>

<div class="stack" class:lifted={app.navigation.plugin} {@attach holdWhileInUse}>
  <div role="status">
    {#if toasts.notice}
      {@const { text, action } = toasts.notice}
      <div class="toast notice raised">
        <Info size={16} /><span class="two-lines">{text}</span>
        {#if action}<Button label={action.label} onclick={() => act(action.run)} />{/if}
      </div>
    {/if}
  </div>
  <div role="alert">
    {#if toasts.problem}
      {@const { path, cause } = toasts.problem}
      <div class="toast raised">
        <TriangleAlert size={19} color="var(--warning)" />
        <div class="words">
          <p class="name one-line" title={path}>{nameOf(path)}</p>
          <p class="soft small two-lines">{cause}</p>
        </div>
        <Button label={t('problems.show')} onclick={showProblems} />
        <IconButton label={t('frame.dismiss')} icon={X} onclick={() => toasts.dismissProblem()} />
      </div>
    {/if}
  </div>
</div>

<style>
  .stack {
    position: fixed;
    inset: auto var(--space-4) 92px;
    display: grid;
    justify-items: center;
    pointer-events: none;
  }

  /* Plugins have controls along their lower edge. */
  .lifted {
    bottom: 144px;
  }

  .stack > div {
    max-width: min(480px, 100%);
  }

  .toast {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-top: var(--space-2);
    padding-block: 10px;
    padding-inline: var(--space-4) var(--space-2);
    animation: rise var(--quick) ease-out;
    pointer-events: auto;
  }

  .notice {
    padding-inline-end: var(--space-4);
    border-radius: 24px;
    pointer-events: none;
  }

  .notice:has(:global(button)) {
    padding-block: 6px;
    padding-inline-end: 6px;
    pointer-events: auto;
  }

  .toast > :global(button) {
    flex: none;
  }

  .words {
    flex: 1;
    margin-block: 0;
    margin-inline: var(--space-1) var(--space-2);
  }

  .name {
    font-weight: var(--weight-medium);
  }

  @keyframes rise {
    from {
      opacity: 0;
      translate: 0 var(--space-2);
    }
  }
</style>
