import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const { instance } = await WebAssembly.instantiate(readFileSync(process.argv[2]));
assert.equal(instance.exports.feet_in_meters(10), 3.048);
assert.deepEqual([0, 1, 2, 0].map(instance.exports.parsed_meters), [1500, 1.7018, 3.4036, 1500]);
console.log("the module converts and parses");
