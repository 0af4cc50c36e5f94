# Builds and tests the addon on each platform, and packs the packages with all the binaries.
# It publishes nothing: see docs/releasing.md.
name: addon

on:
  workflow_dispatch:
  pull_request:
    paths:
      - .github/workflows/addon.yml
      - packages/*/kernels/**
      - packages/native/**
      - tools/kernelgen/**

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        include:
          # The oldest image, since a binary needs the glibc that it was linked with, or a later one.
          - { target: linux-x64, os: ubuntu-22.04, cc: gcc-12 }
          - { target: linux-arm64, os: ubuntu-22.04-arm, cc: gcc-12 }
          - { target: darwin-x64, os: macos-15-intel, cc: clang }
          - { target: darwin-arm64, os: macos-15, cc: clang }
          - { target: win32-x64, os: windows-2022, cc: clang }
    runs-on: ${{ matrix.os }}
    env:
      CC: ${{ matrix.cc }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20

      # The addon needs pthreads and Clang's vector extensions, which MSVC lacks.
      - if: runner.os == 'Windows'
        id: msys2
        uses: msys2/setup-msys2@v2
        with:
          msystem: CLANG64
          install: mingw-w64-clang-x86_64-clang mingw-w64-clang-x86_64-llvm mingw-w64-clang-x86_64-lld
      - if: runner.os == 'Windows'
        run: echo '${{ steps.msys2.outputs.msys2-location }}\clang64\bin' >> "$GITHUB_PATH"
      - if: runner.os == 'macOS'
        run: echo MACOSX_DEPLOYMENT_TARGET=11.0 >> "$GITHUB_ENV"

      - run: npm run setup
      - run: node ../../tools/build/bin.js native --required
        working-directory: packages/native
      - run: npm run build
      - name: The addon loads
        run: MATHKERN_BACKEND=native node -p "require('@mathkern/core').backend()"
      - run: npx vitest run
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.target }}
          path: packages/native/prebuilds/${{ matrix.target }}.node
          if-no-files-found: error

  pack:
    needs: build
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: npm run setup && npm run build:portable
      - uses: actions/download-artifact@v4
        with:
          pattern: addon-*
          merge-multiple: true
          path: packages/native/prebuilds
      - run: |
          for folder in . packages/*; do
            (cd "$folder" && "$GITHUB_WORKSPACE/node_modules/.bin/pnpm" pack --pack-destination "$RUNNER_TEMP/tarballs")
          done
      - uses: actions/upload-artifact@v4
        with:
          name: tarballs
          path: ${{ runner.temp }}/tarballs
