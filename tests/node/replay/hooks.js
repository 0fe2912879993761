// Gives the BMP and JPEG decoders the recording kernels in place of the plain ones.
export function resolve(specifier, context, next) {
  const isKernel = /\/picture\/(bmp|jpeg)\/[^/]+$/.test(context.parentURL ?? "") && specifier.startsWith("./kernels/");
  return next(isKernel ? new URL("./recorded.ts", import.meta.url).href : specifier, context);
}
