<script lang="ts">
  import { t } from '../../../shared/messages/catalogue.ts';
  import type { SettingGroup } from '../../../shared/settings/kinds.ts';
  import Button from '../../components/Button.svelte';
  import Card from '../../components/Card.svelte';
  import type { App } from '../../state/app.ts';
  import RowFrame from './RowFrame.svelte';
  import type { Row } from './rows.ts';
  import SettingRow from './SettingRow.svelte';

  const { app, group, rows }: { app: App; group: SettingGroup; rows: Row[] } = $props();
</script>

<div data-group={group}>
  <h3 class="eyebrow">{t(`settings.group.${group}`)}</h3>
  <Card>
    {#each rows as { id, name, label, text, own } (id)}
      {#if name}
        <SettingRow {app} {name} />
      {:else if own?.lines}
        <own.lines {app} />
      {:else if own}
        <RowFrame {id} {label} {text}>
          {#if own.control}<own.control {app} />{/if}
          {#each own.buttons ?? [] as button (button.label)}
            <Button label={t(button.label)} onclick={() => button.run(app)} />
          {/each}
        </RowFrame>
      {/if}
    {/each}
  </Card>
</div>

<style>
  h3 {
    margin: var(--space-5) var(--space-4) var(--space-2);
  }

  div:first-of-type h3 {
    margin-top: var(--space-3);
  }
</style>
