appId: org.spindle.Spindle
productName: Spindle
directories:
  buildResources: build/icons
  output: dist
files:
  - out/**
  - LICENSE
# Native add-ons cannot be loaded from inside the archive.
asarUnpack:
  - '**/*.node'
# Both add-ons use Node-API and come prebuilt.
npmRebuild: false
linux:
  target: dir
  category: AudioVideo
mac:
  target: dir
  category: public.app-category.music
win:
  target: dir
