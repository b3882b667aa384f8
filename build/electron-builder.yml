appId: app.kroj.desktop
productName: Kroj
directories:
  buildResources: build
  output: dist

# Every other package is bundled into out/. SQLite's one prebuilt binary serves Node and Electron alike.
npmRebuild: false
files:
  - out/{shell,workers,fonts,renderer}/**
  - '!**/.stamp'
  - '!node_modules/node-addon-api{,/**}'
  - '!node_modules/better-sqlite3/{deps,src}{,/**}'
asarUnpack: node_modules/better-sqlite3/prebuilds/*.node
publish: null
# A deb must name a homepage. Kroj has none, so this is an address reserved for examples.
extraMetadata:
  homepage: https://kroj.example

fileAssociations:
  - ext: kroj
    name: Kroj order
    mimeType: application/x-kroj-order

electronFuses:
  runAsNode: false
  enableNodeOptionsEnvironmentVariable: false
  enableNodeCliInspectArguments: false
  grantFileProtocolExtraPrivileges: false
  onlyLoadAppFromAsar: true
  enableEmbeddedAsarIntegrityValidation: true
  # Changing a fuse breaks the signature without which Apple silicon runs nothing.
  resetAdHocDarwinSignature: true

# A system's own list of files would take in the whole project if it held nothing but exclusions.
win:
  target: [nsis, portable]
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/{darwin,linux}*']
nsis:
  artifactName: Kroj-${version}-setup.${ext}
  # For the user alone, so that nobody needs an administrator.
  oneClick: true
  perMachine: false
  deleteAppDataOnUninstall: false
portable:
  artifactName: Kroj-${version}-portable.${ext}
  # A folder for each start. By default all share one, and a second start wipes it under the first.
  # The option's documentation says false, but NsisTarget.js does this for true.
  unpackDirName: true

mac:
  target:
    - target: dmg
      arch: [arm64, x64]
  category: public.app-category.productivity
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/{linux,win32}*']
dmg:
  artifactName: Kroj-${version}-${arch}.${ext}

# This AppImage runtime is static. The default one needs libfuse2, which current systems lack.
toolsets:
  appimage: 1.0.3
linux:
  target: [AppImage, deb]
  category: Office
  maintainer: The Kroj project
  artifactName: Kroj-${version}-${arch}.${ext}
  files: [package.json, '!node_modules/better-sqlite3/prebuilds/{darwin,linuxmusl,win32}*']
