export type WebGlSupport = 'none' | 'software' | 'hardware';

let known: WebGlSupport | undefined;

function probe(): WebGlSupport {
  const context = document.createElement('canvas').getContext('webgl2');
  if (!context) return 'none';
  const details = context.getExtension('WEBGL_debug_renderer_info');
  const renderer = String(context.getParameter(details?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER));
  context.getExtension('WEBGL_lose_context')?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(renderer) ? 'software' : 'hardware';
}

/** Virtual machines and remote desktops often have WebGL with no graphics card behind it. */
export function webGlSupport(): WebGlSupport {
  return (known ??= probe());
}
