// The part of picomatch that is used here. The package has no types of its own.
declare module "picomatch/posix.js" {
  const picomatch: {
    (glob: string): (path: string) => boolean;
    scan(pattern: string, options: { unescape: boolean }): { isGlob: boolean; base: string; glob: string };
  };
  export default picomatch;
}
