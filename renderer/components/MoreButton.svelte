<!-- @component The "…" that opens a menu. -->
<script lang="ts">
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import { t } from '../../shared/messages/catalogue.ts';
  import type { MenuItem, Overlays } from '../state/overlays.svelte.ts';
  import IconButton from './IconButton.svelte';

  interface Props {
    overlays: Overlays;
    label?: string;
    isOn?: boolean;
    itemsOf: () => MenuItem[];
  }

  const { overlays, label = t('action.more'), isOn, itemsOf }: Props = $props();
</script>

<IconButton
  {label}
  icon={Ellipsis}
  {isOn}
  aria-haspopup="menu"
  onclick={(event) => overlays.showMenuBelow(event.currentTarget, label, itemsOf())}
/>
