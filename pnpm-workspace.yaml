packages:
  - packages/*
  - packages/dev/*
  - examples/*

onlyBuiltDependencies:
  - better-sqlite3

# Prisma's install scripts download engines, which nothing here needs.
ignoredBuiltDependencies:
  - "@prisma/client"
  - "@prisma/engines"
  - prisma
  - cpu-features
  - esbuild
  - protobufjs
  - ssh2

shellEmulator: true

# drizzle-kit 0.31 imports drizzle-orm without declaring it, and would get whichever of our two versions is hoisted.
packageExtensions:
  drizzle-kit@0:
    peerDependencies:
      drizzle-orm: "*"
