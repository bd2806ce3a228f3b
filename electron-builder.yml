# Build with `npm run package`. It stages the app and adds what is generated: see build/package/config.ts.
appId: org.spindle.Spindle
productName: Spindle
copyright: Free software under the GNU GPL, version 3 or later
directories:
  buildResources: build/icons
artifactName: ${productName}-${version}-${arch}.${ext}
# No update feed is written into the app, and nothing is uploaded.
publish: null

files:
  - out/**
  - build/icons/icon.png
  # As a set of its own, because a pattern cannot bring in the top node_modules.
  - from: node_modules
    to: node_modules
asar:
  smartUnpack: false
# The system cannot load a native add-on from inside the archive.
asarUnpack:
  - '**/*.node'

# docs/installing.md gives the reasons.
electronFuses:
  runAsNode: true
  enableCookieEncryption: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  enableEmbeddedAsarIntegrityValidation: true
  onlyLoadAppFromAsar: true
  loadBrowserProcessSpecificV8Snapshot: false
  grantFileProtocolExtraPrivileges: false
  resetAdHocDarwinSignature: true

win:
  target:
    - { target: nsis, arch: x64 }
    - { target: portable, arch: x64 }
  icon: build/icons/icon.png
  extraResources:
    - { from: build/package/windows/spindle.cmd, to: bin/spindle.cmd }
nsis:
  artifactName: ${productName}-${version}-${arch}-setup.${ext}
  oneClick: true
  perMachine: false
  deleteAppDataOnUninstall: false
  # These two serve only an updater.
  differentialPackage: false
  packElevateHelper: false
portable:
  artifactName: ${productName}-${version}-${arch}-portable.${ext}
  # A folder for each launch. With a shared one, a second launch would delete the files of the first.
  unpackDirName: true

mac:
  target:
    - { target: dmg, arch: [x64, arm64] }
  icon: build/icons/icon.png
  category: public.app-category.music
  darkModeSupport: true
  hardenedRuntime: true
  entitlements: build/package/mac/entitlements.plist
  entitlementsInherit: build/package/mac/entitlements.plist
  extraResources:
    - { from: build/package/spindle.sh, to: bin/spindle }
  extendInfo:
    NSAppTransportSecurity:
      NSAllowsArbitraryLoads: false
    NSRemovableVolumesUsageDescription: Spindle plays the music on your players and drives.
    NSNetworkVolumesUsageDescription: Spindle plays the music in your shared folders.
dmg:
  writeUpdateInfo: false

# The deb is made by build/package/linux/deb.ts, from the same folder as the AppImage.
linux:
  target: AppImage
  executableName: spindle
  syncDesktopName: true
  icon: build/icons/sizes
  extraResources:
    - { from: build/package/spindle.sh, to: bin/spindle }
toolsets:
  # The default runtime needs libfuse2, and its desktop entry always switches the sandbox off.
  appimage: 1.0.3
