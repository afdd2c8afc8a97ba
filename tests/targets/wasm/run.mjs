import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";

const folder = resolve(process.argv[2]);
const module = createRequire(import.meta.url)(`${folder}/module.js`);
assert.equal(module.feet_in_meters(10), 3.048);
const texts = ["1.5 km", "5 ft 7 in", "2 smoots", "8 span", "1.5 km"];
assert.deepEqual(texts.map((text) => module.parsed_meters(text)), [1500, 1.7018, 3.4036, 1.8288, 1500]);

const declared = readFileSync(`${folder}/module_bg.wasm.d.ts`, "utf8").split("\n").filter((line) => line.includes("__register"));
assert.equal(declared.length, 4);
declared.forEach((line) => assert.match(line, /^export const \w+: /));
console.log("the module converts and parses, and its exports are names in TypeScript");
