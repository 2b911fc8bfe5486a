// An empty stub, not cross-fetch. cow-sdk imports that polyfill, which does nothing in a browser that has `fetch`.
export {}
