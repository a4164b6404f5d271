// Named here so that the bundler can drop the library's other twenty algorithms.
export { createCRC32, createMD5, createSHA256 } from 'hash-wasm';
