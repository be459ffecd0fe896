// The package ships no types, and this is all that we call.
declare module 'picomatch' {
  export default function picomatch(glob: string, options?: { dot?: boolean }): (path: string) => boolean;
}
