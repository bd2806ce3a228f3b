<!-- @component Loads the Database's screens when they are first shown, so that launch does not pay for them. -->
<script lang="ts" module>
  import type { Component } from 'svelte';
  import type { App } from '../../state/app.ts';

  /** Kept, so that later visits draw at once and miss no key. */
  let DatabaseScreen: Component<{ app: App }> | undefined = $state.raw();
</script>

<script lang="ts">
  const { app }: { app: App } = $props();

  void import('./DatabaseScreen.svelte').then((loaded) => (DatabaseScreen = loaded.default));
</script>

{#if DatabaseScreen}
  <DatabaseScreen {app} />
{:else}
  <!-- When it goes, the focus passes to the list. -->
  <div tabindex="-1" data-focus></div>
{/if}
