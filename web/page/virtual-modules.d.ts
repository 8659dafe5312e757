// Made by the plugins in scripts/bundle.

declare module "catalogue:*" {
  const entries: Record<string, string>;
  export default entries;
}

declare module "lexlab:*" {
  const base64: string;
  export default base64;
}

declare module "*.css" {
  const text: string;
  export default text;
}
