/** See `logos` in scripts/vite-plugins.ts. */
declare module 'logo:*' {
  const url: string
  export default url
}
