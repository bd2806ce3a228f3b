<!-- @component Play, Shuffle and the rest of the menu, for all the tracks under a heading. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import { t } from '../../shared/messages/catalogue.ts';
  import type { Item } from '../../shared/track.ts';
  import type { App } from '../state/app.ts';
  import { groupItems } from '../state/menus.ts';
  import type { MenuItem } from '../state/overlays.svelte.ts';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';
  import MoreButton from './MoreButton.svelte';

  interface Props {
    app: App;
    item: Item;
    /** They end the menu. */
    more?: MenuItem[];
    onplay?: () => unknown;
  }

  const { app, item, more, onplay = () => app.files.play([item]) }: Props = $props();

  // The keys that the items name act on the list's rows, not on the whole.
  const itemsOf = (): MenuItem[] =>
    groupItems(app, item, more).map((each) => ({ ...each, chord: undefined }));
  const shuffle = (): Promise<void> => app.files.shuffle([item]);
</script>

<div>
  <Button label={t('action.play')} icon={Play} isPrimary isSolidIcon onclick={() => onplay()} />
  <span class="wide"><Button label={t('player.shuffle')} icon={Shuffle} onclick={shuffle} /></span>
  <span class="narrow"><IconButton label={t('player.shuffle')} icon={Shuffle} onclick={shuffle} /></span>
  <MoreButton overlays={app.overlays} {itemsOf} />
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
