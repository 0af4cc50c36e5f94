// Throws where there is no binary for this platform; @mathkern/core then runs on WebAssembly.
module.exports = require(`./prebuilds/${process.platform}-${process.arch}.node`);
