<!-- @component Draws a view once it has been loaded. Use it through `lazy`. -->
<script lang="ts" generics="Props extends object">
  import type { Component } from 'svelte';

  const { view: View, props }: { view: Component<Props> | undefined; props: Props } = $props();
</script>

{#if View}<View {...props} />{/if}
