// For a compiled program, whose own `import()` has become a `require`, and would not find the peers.
module.exports = async (name) => (await import(name)).default;
