name: Build

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  SKIP_FFMPEG: 'true'

jobs:
  checks:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    # As root on Debian, the scripts install the system packages that they need.
    container:
      image: node:24-bookworm
      options: --init --shm-size=2g
    steps:
      - uses: actions/checkout@v6
      - run: bash .ci/run
      - name: Fail if the tests had to use the fallback runtime
        run: test -x node_modules/electron/dist/electron

  package:
    needs: checks
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, windows-2025, macos-15]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - run: npm ci
      # Only a tag is signed. Windows would take CSC_LINK for its own if it had no other.
      - run: npm run package -- --release
        shell: bash
        env:
          CSC_LINK: ${{ github.ref_type == 'tag' && runner.os == 'macOS' && secrets.CSC_LINK || '' }}
          CSC_KEY_PASSWORD: ${{ github.ref_type == 'tag' && runner.os == 'macOS' && secrets.CSC_KEY_PASSWORD || '' }}
          APPLE_ID: ${{ github.ref_type == 'tag' && secrets.APPLE_ID || '' }}
          APPLE_APP_SPECIFIC_PASSWORD: ${{ github.ref_type == 'tag' && secrets.APPLE_APP_SPECIFIC_PASSWORD || '' }}
          APPLE_TEAM_ID: ${{ github.ref_type == 'tag' && secrets.APPLE_TEAM_ID || '' }}
          WIN_CSC_LINK: ${{ github.ref_type == 'tag' && secrets.WIN_CSC_LINK || '' }}
          WIN_CSC_KEY_PASSWORD: ${{ github.ref_type == 'tag' && secrets.WIN_CSC_KEY_PASSWORD || '' }}
      - uses: actions/upload-artifact@v7
        with:
          name: spindle-${{ runner.os }}
          if-no-files-found: error
          compression-level: 0
          path: |
            dist/*.deb
            dist/*.AppImage
            dist/*.dmg
            dist/*.exe

  # Each package is installed on a machine that did not build it.
  smoke-test:
    needs: package
    strategy:
      fail-fast: false
      matrix:
        include:
          - { package: deb, os: ubuntu-24.04 }
          - { package: AppImage, os: ubuntu-24.04 }
          - { package: nsis, os: windows-2025 }
          - { package: portable, os: windows-2025 }
          - { package: dmg, os: macos-15, arch: arm64 }
          - { package: dmg, os: macos-15-intel, arch: x64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with: { node-version: 24, cache: npm }
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          name: spindle-${{ runner.os }}
          path: dist

      # The deb also brings the libraries that the AppImage expects of a desktop.
      - name: Install on Linux
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y ./dist/*.deb xvfb
          echo "SPINDLE_COMMAND=/usr/bin/spindle" >> "$GITHUB_ENV"
      - name: Use the AppImage in place of the deb
        if: matrix.package == 'AppImage'
        run: |
          sudo dpkg --purge spindle
          install -m 755 dist/*.AppImage "$RUNNER_TEMP/Spindle.AppImage"
          echo "SPINDLE_COMMAND=$RUNNER_TEMP/Spindle.AppImage" >> "$GITHUB_ENV"

      - name: Install on macOS
        if: runner.os == 'macOS'
        run: |
          hdiutil attach -nobrowse -mountpoint "$RUNNER_TEMP/dmg" dist/*-${{ matrix.arch }}.dmg
          ditto "$RUNNER_TEMP/dmg/Spindle.app" /Applications/Spindle.app
          codesign --verify --deep --strict /Applications/Spindle.app
          ln -s /Applications/Spindle.app/Contents/Resources/bin/spindle "$RUNNER_TEMP/spindle"
          echo "SPINDLE_COMMAND=$RUNNER_TEMP/spindle" >> "$GITHUB_ENV"

      # The default temporary folder has an 8.3 name, which would not match the paths that Spindle reports.
      - name: Install on Windows
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          Start-Process -Wait -FilePath (Get-Item dist/*-setup.exe).FullName -ArgumentList '/S'
          $env:Path = [Environment]::GetEnvironmentVariable('Path', 'User')
          "SPINDLE_COMMAND=$((Get-Command spindle.cmd).Source)" >> $env:GITHUB_ENV
          "TEMP=$env:RUNNER_TEMP" >> $env:GITHUB_ENV
      # It has no command line, so the installed command drives its window.
      - name: Open the window with the portable program
        if: matrix.package == 'portable'
        shell: pwsh
        run: |
          "SPINDLE_OPENER=$((Get-Item dist/*-portable.exe).FullName)" >> $env:GITHUB_ENV

      - name: Index and play
        shell: bash
        run: |
          test -n "$SPINDLE_COMMAND"
          ${{ runner.os == 'Linux' && 'xvfb-run' || '' }} npx vitest run --project install test/install/installed
