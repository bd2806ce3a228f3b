<!-- @component Loads the Database's screens when they are first shown, so that launch does not pay for them. -->
<script lang="ts">
  import type { App } from '../../state/app.ts';

  const { app }: { app: App } = $props();
</script>

{#await import('./DatabaseScreen.svelte')}
  <!-- When it goes, the focus passes to the list. -->
  <div tabindex="-1" data-focus></div>
{:then { default: DatabaseScreen }}
  <DatabaseScreen {app} />
{/await}
