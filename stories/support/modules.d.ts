/** See .storybook/examples-plugin.ts. */
declare module '*.html?example' {
  const page: string;
  export default page;
}

declare module '*.mdx' {
  const component: unknown;
  export default component;
}
