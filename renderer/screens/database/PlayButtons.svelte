<!-- @component Play, Shuffle and the rest of the menu, for all the tracks of a level. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import Play from '@lucide/svelte/icons/play';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import type { TrackQuery } from '../../../shared/database.ts';
  import { t } from '../../../shared/messages/catalogue.ts';
  import Button from '../../components/Button.svelte';
  import IconButton from '../../components/IconButton.svelte';
  import type { App } from '../../state/app.ts';
  import type { MenuItem } from '../../state/overlays.svelte.ts';
  import { groupItems, shuffle } from './list-actions.ts';

  const { app, query, more }: { app: App; query: TrackQuery; more?: MenuItem[] } = $props();

  // The keys that the items name act on the list's rows, not on the level.
  const items = (): MenuItem[] => groupItems(app, query, more).map((item) => ({ ...item, chord: undefined }));
</script>

<div>
  <Button
    label={t('action.play')}
    icon={Play}
    isPrimary
    isSolidIcon
    onclick={() => app.files.play([{ query }])}
  />
  <span class="wide">
    <Button label={t('player.shuffle')} icon={Shuffle} onclick={() => shuffle(app, [query])} />
  </span>
  <span class="narrow">
    <IconButton label={t('player.shuffle')} icon={Shuffle} onclick={() => shuffle(app, [query])} />
  </span>
  <IconButton
    label={t('database.more')}
    icon={Ellipsis}
    aria-haspopup="menu"
    onclick={({ currentTarget }) => app.overlays.showMenuBelow(currentTarget, t('action.menu'), items())}
  />
</div>

<style>
  div {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
  }

  .wide {
    display: flex;
  }

  .narrow {
    display: none;
  }

  @container (width < 520px) {
    .wide {
      display: none;
    }

    .narrow {
      display: flex;
    }
  }
</style>
