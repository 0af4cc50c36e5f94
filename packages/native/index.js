// Throws where there is no binary for this platform; @mathkern/core then runs on WebAssembly.
const addon = require(`./prebuilds/${process.platform}-${process.arch}.node`);

// Spelled out, so that an ES module finds the names too.
const { protocol, instructionSets, kernels, run } = addon;
module.exports = { protocol, instructionSets, kernels, run };
