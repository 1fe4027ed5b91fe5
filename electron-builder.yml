appId: org.ringback.workbench
productName: Ringback
directories:
  output: release

files:
  - dist/**
  - LICENSE
  - '!node_modules/node{,-*}/**'
  - '!node_modules/better-sqlite3/{deps,src}/**'

# Worker threads load plain files, so everything that one needs lies beside the archive.
asarUnpack:
  - dist/**
  - package.json
  - node_modules/**

# better-sqlite3 ships N-API binaries, which Electron loads as they are.
npmRebuild: false
publish: null

fileAssociations:
  - ext: ringback
    name: Ringback project
    mimeType: application/x-ringback

linux:
  target: AppImage
  category: Science
win:
  target: nsis
mac:
  target: dmg
  category: public.app-category.developer-tools
