#!/usr/bin/env node
import "../dist/numbers.mjs";
