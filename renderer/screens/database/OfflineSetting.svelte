<!-- @component The body of the row in Settings that tells of offline tracks. -->
<script lang="ts">
  import Unplug from '@lucide/svelte/icons/unplug';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import type { App } from '../../state/app.ts';
  import { askToForget } from './forget.ts';
  import { goTo } from './track-actions.ts';

  const { app, count }: { app: App; count: number } = $props();
</script>

<Unplug size={19} color="var(--warning)" />
<div>
  <p class="count">{t('offline.count', { count })}</p>
  <p class="soft small">{t('offline.why')}</p>
</div>
<Button label={t('offline.show')} onclick={() => goTo(app, { kind: 'offline', title: t('offline.title') })} />
<Button label={t('offline.forget')} onclick={() => askToForget(app, 'all', count)} />

<style>
  div {
    flex: 1;
  }

  .count {
    font-weight: var(--weight-medium);
  }
</style>
