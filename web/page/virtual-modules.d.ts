// Made by the plugins in scripts/bundle.

declare module "catalogue:*" {
  const entries: Record<string, string>;
  export default entries;
}

declare module "lexlab:*" {
  const base64: string;
  export default base64;
}

declare module "lexlab-importers" {
  /** In the element's build for bundlers, an `import()` of each part. Null in every other build. */
  const importers: Record<string, () => Promise<unknown>> | null;
  export default importers;
}

declare module "*.css" {
  const text: string;
  export default text;
}
