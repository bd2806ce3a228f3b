<!-- @component Sets the points of A-B repeat. It hangs beside the transport, which stays centred. -->
<script lang="ts">
  import { t } from '../../shared/messages/catalogue.ts';
  import { keepFocus } from '../input/focus.ts';
  import type { App } from '../state/app.ts';

  const { app }: { app: App } = $props();

  const { loop, status } = $derived(app.main.player);
  const step = $derived(!loop ? 'setA' : loop.bSeconds === undefined ? 'setB' : 'clear');
</script>

<button
  type="button"
  class="small"
  disabled={status === 'stopped'}
  onmousedown={keepFocus}
  onclick={() => app.transport.markLoop()}
>
  {t(`player.loop.${step}`)}
</button>

<style>
  button {
    position: absolute;
    left: calc(100% + var(--space-1));
    height: 24px;
    padding: 0 var(--space-2);
    border-radius: var(--radius-round);
    background: var(--accent-fill);
    color: var(--accent);
    font-weight: var(--weight-medium);
    white-space: nowrap;
  }
</style>
